/** The JSON of classes that print in their own way and have no `json`. */
import { expect, test } from "vitest";
import { compile, typeErrors } from "./support.js";

const SPEC = `spec: 1
package: printed
enums:
  Currency: { values: [USD, EUR] }
classes:
  Raw: { domain: integer, print: plain(asDecimal(this / 256) ?? 0) }
  Scaled:
    domain: integer
    print: plain(asDecimal(this / 256) ?? 0)
    new: { params: { value: decimal }, value: trunc(value * 256) }
  Tagged: { domain: decimal, print: '"#" + plain(this)' }
  Marked:
    domain: integer
    print: '"#" + plain(this)'
    parse: { otherwise: "readInteger(slice(text, 1))" }
  Lenient:
    domain: integer
    specials: { nan: NaN, inf: inf, -inf: -inf }
    print: '"#" + plain(this)'
  Cut:
    domain: decimal
    operations:
      toString: { returns: string, value: plain(trunc(this)) }
  Bare:
    domain: decimal
    unit: Currency
    operations:
      toString: { returns: string, value: plain(this) + " EUR" }
  Labelled:
    domain: decimal
    fields: { cur: { type: Currency, default: Currency.USD } }
    print: "\`\${plain(this)} \${this.cur}\`"
  Doubled:
    domain: integer
    print: plain(this + 1)
    new: { params: { value: integer }, value: value * 2 }
`;

const { api } = await compile(SPEC);

test("the code type-checks", async () => {
  expect(await typeErrors(SPEC)).toEqual([]);
});

test.each([
  ["Scaled", "2.5"],
  ["Marked", "#5"],
  ["Lenient", "-inf"],
  ["Lenient", "NaN"],
  ["Bare", "1 EUR"],
])("%s keeps %j, which reads back", (name, text) => {
  const number = new api[name](text);
  expect([`${number}`, number.toJSON()]).toEqual([text, text]);
});

test.each([
  ["Raw", "512", "2"],
  ["Raw", "1", "0.00390625"],
  ["Tagged", "1.50", "#1.50"],
  ["Lenient", "5", "#5"],
  ["Cut", "1.5", "1"],
  ["Bare", "1 USD", "1 EUR"],
])("%s gives %j, since %j does not", (name, text, printed) => {
  const number = new api[name](text);
  expect([`${number}`, number.toJSON()]).toEqual([printed, text]);
});

test("no field is dropped for the sake of a round trip", () => {
  expect(new api.Labelled("1.5").toJSON()).toBe("1.5 USD");
});

test("it is an error where every text reads back as another number", () => {
  expect(() => JSON.stringify(new api.Doubled(2))).toThrow(
    '"5" would read back as another number; give the class a "json"',
  );
});
