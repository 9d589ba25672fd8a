/** A class whose values are more than a number, since its constructor sets a field. */
import { expect, test } from "vitest";
import { compile, runEmittedTests, specOf, typeErrors } from "./support.js";

const SPEC = specOf(`
enums:
  Cur: { values: [EUR, USD] }
classes:
  Tagged:
    domain: decimal
    fields: { cur: { type: Cur, default: Cur.EUR } }
    print: "\`\${plain(this)} \${this.cur}\`"
    json: "\`\${this.cur}:\${plain(this)}\`"
    new: { params: { amount: decimal, cur: Cur }, value: amount, sets: { this.cur: cur } }
    operations:
      plus:
        params: { other: Self }
        value: this + other
        sets: { result.cur: this.cur }
        examples:
          - { this: 5, other: 2, gives: 7 EUR }
    statics:
      tags: { params: { all: "Tagged[]" }, returns: "Cur[]", value: "map(all, one => one.cur)" }
`);
const { api, files, subject } = await compile(SPEC);
const dollars = new api.Tagged("1.50", "USD");

test("the code is well typed, and passes its emitted tests", async () => {
  expect(await typeErrors(SPEC)).toEqual([]);
  expect(runEmittedTests(files, subject).failed).toEqual([]);
});

test("an operand needs none of the constructor's other arguments", () => {
  expect(`${dollars.plus("5")}`).toBe("6.50 USD");
});

test("print, json and list items read fields", () => {
  expect([`${dollars}`, dollars.toJSON()]).toEqual(["1.50 USD", "USD:1.50"]);
  expect(api.Tagged.tags([dollars, "2"])).toEqual(["USD", "EUR"]);
});
