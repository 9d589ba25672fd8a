import { expect, test } from "vitest";
import { sourcePath } from "../../generator/home.js";
import { explain, UsageError } from "../../generator/index.js";
import { numsmith } from "../cli/support.js";

const example = (name) => sourcePath(`test/fixtures/examples/${name}.yaml`);
const stepsOf = (spec, call) =>
  explain(spec, call).steps.map(({ kind, name, value }) =>
    [kind, name, value].filter(Boolean).join(" "),
  );

test("the command shows each step at its line", async () => {
  const { code, stdout } = await numsmith(
    "explain",
    example("money"),
    'new Money("19.99").withTax("8.25")',
  );
  expect([code, stdout]).toEqual([
    0,
    `new Money("19.99").withTax("8.25")
  money.yaml:26  operation  Money#withTax
                 operand    this: new Money("19.99") → 19.99
                 operand    percent: "8.25" → 8.25
  money.yaml:29  exact      this * (1 + percent / 100) → 21.639175
  money.yaml:30  scale      2
  money.yaml:31  rounding   halfEven → 21.64
                 result     21.64
`,
  ]);
});

test("a program gets the exact value, the rounding and the result", () => {
  expect(explain(example("finance"), "deviation([1, 2, 4])")).toMatchObject({
    operation: "deviation",
    exact: expect.stringMatching(/^1\.52752523165194666886/),
    rounding: { digits: "6", mode: "halfEven" },
    gives: "1.52753",
    steps: expect.arrayContaining([
      expect.objectContaining({ kind: "let", name: "mean", line: 39 }),
    ]),
  });
});

test("the case that is taken is told, after those that are not", () => {
  const steps = explain(
    sourcePath("test/mutation/specs/payroll.yaml"),
    'new Pay("12").weekly("41", Contract.hourly, 30)',
  ).steps.filter(({ kind }) => kind === "case");
  expect(steps.map(({ formula, value }) => `${formula}: ${value}`)).toEqual([
    "contract == Contract.salaried: no",
    "hours > 60: no",
    "hours > 40: taken",
  ]);
});

test("the rounding is the operation's, and not that which then fits the result to its class", () => {
  expect(explain("decimal128", "new Decimal128(2).div(3)")).toMatchObject({
    exact: "2/3",
    rounding: { digits: "34", mode: "halfEven" },
  });
});

test("a formula that each item of a list needs is told once", () => {
  const steps = stepsOf(example("ledger"), 'new Cash("1 USD").split([1, 1, 1])');
  expect(steps.filter((step) => step.startsWith("formula"))).toEqual([
    'formula minorUnits("USD") 2',
  ]);
});

test("earlier calls come first, and may change settings", () => {
  const { earlier, gives } = explain("bcmath", 'bcscale(3); bcdiv("2", "3")');
  expect([earlier.map(({ operation }) => operation), gives]).toEqual([["bcscale"], "0.666"]);
});

test.each([
  [
    "money",
    'new Money("1").share(0)',
    ["requires BadParts fails", "error BadParts parts must be at least 1"],
  ],
  [
    "money",
    'new Money("1").withTax(8.25)',
    ["operand percent refused", expect.stringMatching(/^error TypeError/)],
  ],
  [
    "ledger",
    'new Cash("1 USD").plus("1 JPY")',
    ["cause other is in JPY, not USD", "error MixedCurrencies the currencies differ"],
  ],
])("in %s, the error of %s is its answer", (name, call, last) => {
  expect(stepsOf(example(name), call).slice(-2)).toEqual(last);
});

test.each([
  ["process.exit(1)", 'unknown function "process"'],
  ['new Money("1").plus(1 + 2)', '"1 + 2" is no literal, name or call'],
  ['new Money("1").pluss(1)', "plus"],
  ['new Money("1").plus(', "cannot read the call"],
  ['new Money("1").plus()', "takes (other), and is given 0"],
  ['new Money("1").compounded(5, 99999999)', "not explained"],
  ["", "it is empty"],
])("%j is refused", (call, message) => {
  expect(() => explain(example("money"), call)).toThrow(
    expect.objectContaining({ constructor: UsageError, message: expect.stringContaining(message) }),
  );
});
