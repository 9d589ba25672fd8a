/** What `tsc` lets a caller do with distinct classes and units, and what it says otherwise. */
import { expect, test } from "vitest";
import { example, typeErrors } from "./support.js";

const PREAMBLE = `import { Cash, type Currency, Quantity } from "./index.js";
declare const someCurrency: Currency;
declare const someText: string;
declare const dollars: Cash<"USD">[];
const usd = new Cash("1.50", "USD");
const yen = new Cash("1000 JPY");
const quantity = new Quantity(2);`;

const ALLOWED = [
  'usd.plus(usd).plus("1").plus(2n) satisfies Cash<"USD">',
  'usd.unit satisfies "USD"',
  'yen.negated() satisfies Cash<"JPY">',
  'yen.split([1, 1]) satisfies Cash<"JPY">[]',
  'usd.exchanged("151.2", "JPY").plus(yen)',
  'usd.times(quantity).times("2.5")',
  'Cash.total(dollars) satisfies Cash<"USD">',
  'Cash.total([usd, usd]) satisfies Cash<"USD">',
  "new Cash(1, someCurrency).plus(usd)",
  "new Cash(someText).plus(yen)",
];

const USD_FOR_JPY = `Type '"JPY"' is not assignable to type '"USD"'`;
const REFUSED = [
  ["usd.plus(yen)", USD_FOR_JPY],
  ['usd.plus(new Cash("1 JPY"))', /JPY.*USD/s],
  ['usd.plus(new Cash(1, "JPY"))', /JPY.*USD/s],
  ["usd.plus(yen.negated())", USD_FOR_JPY],
  ['usd.plus(usd.exchanged(150, "JPY"))', /JPY.*USD/s],
  ["Cash.total([usd, yen])", USD_FOR_JPY],
  ["usd.plus(new Cash(1, someCurrency))", /Cash<Currency>.*Cash<"USD">/s],
  ['new Cash(1, "UDS")', /"UDS"/],
  [
    "usd.plus(quantity)",
    /'Quantity' is not assignable to parameter of type 'Cash<"USD"> \| Operand'/,
  ],
  ["usd.times(usd)", /'Cash<"USD">' is not assignable to parameter of type 'Quantity \| Operand'/],
  ['usd.exchanged(quantity, "JPY")', /'Quantity' is not assignable to parameter of type 'Operand'/],
];

const lines = [...ALLOWED, ...REFUSED.map(([code]) => code)];
const output = await typeErrors(example("ledger"), { caller: [PREAMBLE, ...lines].join(";\n") });
const messages = output.join("\n").split(/\n(?=\S)/);
const messagesOf = (code) => {
  const line = PREAMBLE.split("\n").length + lines.indexOf(code) + 1;
  return messages.filter((message) => message.startsWith(`caller.ts(${line},`));
};

test("the package itself is well typed", () => {
  expect(messages.filter((message) => !message.startsWith("caller.ts"))).toEqual([]);
});

test.each(ALLOWED)("%s compiles", (code) => {
  expect(messagesOf(code)).toEqual([]);
});

test.each(REFUSED)("%s is refused in a few lines that name the cause", (code, cause) => {
  const [message = "no error", ...more] = messagesOf(code);
  expect(message).toMatch(cause);
  expect(more).toEqual([]);
  expect(message.split("\n").length, message).toBeLessThanOrEqual(5);
});
