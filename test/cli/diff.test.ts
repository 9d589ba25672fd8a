import { expect, test } from "vitest";
import { diff } from "../../generator/index.js";
import { edited } from "../support/project.js";
import { enterProject, numsmith } from "./support.js";

const SPEC = `spec: 1
package: shop
errors:
  Low: { code: E_LOW, message: too low }
  High: { message: too high }
enums:
  Mode: { values: { Up: up, Down: down } }
types:
  Parts: { min: 1, max: 100 }
context:
  places: { type: int, default: 2 }
formulas:
  rate: 5 / 100
templates:
  cents: { scale: 2, rounding: halfEven }
classes:
  Price:
    domain: decimal
    parse: { scale: 2 }
    operations:
      plus: { aliases: [add], params: { other: Price }, value: this + other, scale: 2 }
      taxed: { like: cents, value: this * (1 + rate()) }
      share:
        params: { parts: Parts, mode: Mode }
        requires: { Low: this > 0, High: this < 1000 }
        value: this / parts
        scale: 2
        rounding: mode
      rest: { params: { unit: Price }, value: this % unit, sign: divisor, scale: 2 }
      between:
        params: { low: decimal, high: decimal }
        returns: boolean
        value: low < this && this < high
      times: { params: { by: { type: int, default: 2 } }, value: this * by, scale: 2 }
  Ratio: { domain: rational, reduce: always }
`;

function changesAfter(from, to) {
  const project = enterProject();
  const changes = diff(
    project.write("old.yaml", SPEC),
    project.write("new.yaml", edited(SPEC, from, to)),
  );
  return changes.map(({ effect, subject, message }) => `${effect} ${subject}: ${message}`);
}

test.each([
  ["this + other", "(this)+other"],
  ["other, scale: 2", "other, scale: 2, rounding: exact, sign: dividend"],
  ["like: cents", "scale: 2, rounding: halfEven"],
  ["like: cents", "like: cents, examples: [{ this: 1, gives: 1.05 }]"],
])("%s to %s is no change", (from, to) => {
  expect(changesAfter(from, to)).toEqual([]);
});

test.each([
  ["plus: { aliases: [add]", "add: { aliases: [plus, sum]", "Price#sum: alias of add added"],
  ["other: Price }, value: this + other", "b: Price }, value: this + b", "other renamed to b"],
  ["other: Price }", "other: Price, note: string? }", "new optional parameter note"],
  ["max: 100", "max: 200", "range of parameter parts changed from `1 to 100` to `1 to 200`"],
  ["Down: down", "Down: down, Floor: floor", "Mode.Floor: added"],
  ["too low", "much too low", "error Low: message changed"],
  ["like: cents", "like: cents, doc: With tax.", "Price#taxed: doc changed"],
  ["  Ratio:", "  Count: { domain: integer }\n  Ratio:", "class Count: added"],
])("%s to %s is compatible", (from, to, message) => {
  const changes = changesAfter(from, to);
  expect(changes).toEqual([expect.stringContaining(message)]);
  expect(changes[0]).toMatch(/^compatible/);
});

test.each([
  [
    "this + other",
    "this - other",
    "Price#plus: value changed from `this + other` to `this - other`",
  ],
  ["halfEven", "halfUp", "Price#taxed: rounding changed from `halfEven` to `halfUp`"],
  [
    "5 / 100",
    "6 / 100",
    "Price#taxed: in the formula rate, value changed from `5 / 100` to `6 / 100`",
  ],
  [", High: this < 1000", "", "Price#share: dropped rule requires High: `this < 1000`"],
  [
    "Low: this > 0, High: this < 1000",
    "High: this < 1000, Low: this > 0",
    "Price#share: its rules are tried in another order",
  ],
  ["default: 2 } }", "default: 3 } }", "Price#times: default by changed from `2` to `3`"],
  ["default: 2 }\n", "default: 3 }\n", "context places: default changed"],
  [
    "sign: divisor",
    "sign: nonNegative",
    "Price#rest: sign changed from `divisor` to `nonNegative`",
  ],
  ["Up: up", "Up: ceiling", "Mode.Up: rounding changed from `up` to `ceiling`"],
  ["reduce: always", "reduce: never", "class Ratio: reduce changed from `always` to `never`"],
  [
    "parse: { scale: 2 }",
    "parse: { scale: 2, rounding: up }",
    "class Price: new rule parse rounding: `up`",
  ],
])("%s to %s may change results", (from, to, message) => {
  expect(changesAfter(from, to)).toContain(`results ${message}`);
});

test.each([
  ["taxed:", "withTax:", "Price#taxed: method removed"],
  ["aliases: [add], ", "", "Price#add: alias of plus removed"],
  ["other: Price }", "other: Price, fee: int }", "Price#plus: new required parameter fee"],
  [
    "{ type: int, default: 2 } }",
    "int }",
    "Price#times: parameter by changed from `optional` to `required`",
  ],
  [
    "low: decimal, high: decimal",
    "high: decimal, low: decimal",
    "Price#between: parameter low moved from place 1 to place 2",
  ],
  [
    "low: decimal",
    "low: integer",
    "Price#between: type of parameter low changed from `decimal` to `integer`",
  ],
  [
    "like: cents",
    "like: cents, returns: string",
    "Price#taxed: result type changed from `Price` to `string`",
  ],
  [
    "max: 100",
    "max: 10",
    "Price#share: range of parameter parts changed from `1 to 100` to `1 to 10`",
  ],
  ["E_LOW", "E_SMALL", "error Low: code changed from `E_LOW` to `E_SMALL`"],
  [", Down: down", "", "Mode.Down: removed"],
  [
    "enums:",
    "faults: { inexact: Low }\nenums:",
    "package shop: error for the fault inexact changed from `InexactError` to `Low`",
  ],
  ["  Ratio: { domain: rational, reduce: always }\n", "", "class Ratio: removed"],
])("%s to %s breaks callers", (from, to, message) => {
  expect(changesAfter(from, to)).toContain(`breaking ${message}`);
});

test.each([
  ["too low", "too low", 0, "No changes for callers.\n"],
  ["too low", "low", 0, "Compatible:\n  error Low: message changed from `too low` to `low`\n"],
  ["Up: up", "Up: floor", 1, expect.stringMatching(/^Results may change:\n {2}Mode\.Up/)],
  ["aliases: [add], ", "", 1, "Callers may break:\n  Price#add: alias of plus removed\n"],
  ["this + other", "this + othr", 1, ""],
])("from %s to %s, the command exits with %i", async (from, to, code, stdout) => {
  const project = enterProject();
  project.write("old.yaml", SPEC);
  project.write("new.yaml", edited(SPEC, from, to));
  expect(await numsmith("diff", "old.yaml", "new.yaml")).toMatchObject({ code, stdout });
});
