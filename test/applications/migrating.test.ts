/** Runs each row of docs/migrating.md on the real library and on ours. */
import { readFileSync } from "node:fs";
import Big from "big.js";
import DecimalJs from "decimal.js";
import { describe, expect, test } from "vitest";
import { Decimal } from "../../generated/decimal/index.js";
import { Decimal128 } from "../../generated/decimal128/index.js";
import { Money } from "../../generated/money/index.js";
import { sourcePath } from "../../generator/home.js";

const dinero = await import("dinero.js");

const PAIRS = [
  ["-1234.565", "7"],
  ["2.5", "0.3"],
  ["-0.5", "12.125"],
];
const decimals = (Class) =>
  PAIRS.map(([x, y]) => ({ Decimal: Class, Big: Class, x: new Class(x), y: new Class(y) }));

const CENTS = [
  [1999, 500],
  [-1001, -1001],
  [0, 7],
];
const amounts = (names, make) => {
  const [usd, eur] = ["USD", "EUR"].map((code) => (cents) => make(cents, code));
  return CENTS.map(([x, y]) => ({ ...names, usd, eur, x: usd(x), y: usd(y) }));
};

/** The names that each side's calls may use, by the section of the page. */
const SCOPES = {
  "From decimal.js": [decimals(DecimalJs), decimals(Decimal)],
  "From big.js": [decimals(Big), decimals(Decimal)],
  "From dinero.js": [
    amounts(dinero, (amount, code) => dinero.dinero({ amount, currency: dinero[code] })),
    amounts({ Money }, Money.fromMinorUnits),
  ],
};

/** Each table of a section as its rows, each row as its cells, and each cell as its code spans. */
function tablesOf(title) {
  const page = readFileSync(sourcePath("docs/migrating.md"), "utf8");
  const section = page.split(/^## /m).find((one) => one.startsWith(title));
  const spans = (cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, code]) => code);
  return section.match(/(^\|.*\n)+/gm).map((table) =>
    table
      .trim()
      .split("\n")
      .slice(2)
      .map((row) => row.split("|").slice(1, -1).map(spans)),
  );
}

const run = (code, scope) =>
  new Function(...Object.keys(scope), `return ${code};`)(...Object.values(scope));

function textOf(value) {
  if (Array.isArray(value)) return `[${value.map(textOf).join(", ")}]`;
  const isDinero = value.calculator !== undefined;
  return isDinero ? `${dinero.toDecimal(value)} ${value.toJSON().currency.code}` : String(value);
}

function outcomeOf(code, scope) {
  try {
    return textOf(run(code, scope));
  } catch (error) {
    return error.name;
  }
}

describe.each(Object.entries(SCOPES))("%s", (title, [theirScopes, ourScopes]) => {
  const [same, different] = tablesOf(title);

  test.each(same)("%s agree with ours", (theirs, listed) => {
    const ours = listed.length > 0 ? listed : theirs;
    const answers = (calls, scopes) =>
      scopes.flatMap((scope) => calls.map((code) => textOf(run(code, scope))));
    expect(answers(ours, ourScopes)).toEqual(answers(theirs, theirScopes));
  });

  test.each(different)("%s differs as the page says", (calls, [theirs], [ours]) => {
    expect([outcomeOf(calls[0], theirScopes[0]), outcomeOf(calls.at(-1), ourScopes[0])]).toEqual([
      theirs,
      ours,
    ]);
  });
});

test.each(
  Object.entries({ down: "floor", up: "ceiling", halfUp: "halfCeiling", halfDown: "halfFloor" }),
)("the mode %s of dinero.js is our %s", (theirs, ours) => {
  for (const amount of [-16, -15, -14, -10, 10, 14, 15, 16]) {
    const mills = dinero.dinero({ amount, currency: dinero.USD, scale: 3 });
    expect(textOf(dinero.transformScale(mills, 2, dinero[theirs]))).toBe(
      `${Money.of(`${amount}/1000`, "USD", ours)}`,
    );
  }
});

test("Decimal128 has the methods of Decimal", () => {
  const names = Object.getOwnPropertyNames(Decimal.prototype).filter((name) => name !== "_value");
  expect(names.filter((name) => !(name in Decimal128.prototype))).toEqual([]);
});
