import { expect, test } from "vitest";
import { compile, faultsOf, runEmittedTests, specOf } from "./support.js";

const { api, files, subject } = await compile(
  specOf(`
templates:
  rounded: { params: { x: rational }, returns: decimal, value: x, rounding: halfUp }
classes:
  Float:
    domain: decimal
    parse: { digits: 4, scale: 6, trim: 0, rounding: halfEven }
    operations:
      over: { params: { y: Self }, value: this / y, rounding: halfEven }
  Price:
    domain: decimal
    parse: { scale: 2 }
    operations:
      roughly: { value: this, digits: 2, rounding: halfUp }
      snapped: { params: { step: decimal }, value: this, increment: step, rounding: halfEven }
      split: { params: { weights: "rational[]" }, returns: "Price[]", value: "allocate(this, weights)" }
functions:
  threeDigits: { like: rounded, digits: 3 }
  coarser: { like: rounded, digits: 3, scale: 2 }
  nickels: { like: rounded, increment: 0.05 }
  exactDigits: { params: { x: decimal }, returns: decimal, value: x, digits: 3 }
  root: { params: { x: decimal }, returns: decimal, value: sqrt(x), digits: 5, rounding: down }
`),
);
const { Float, Price } = api;

test("the emitted tests pass", () => {
  expect(runEmittedTests(files, subject).failed).toEqual([]);
});

test.each([
  ["threeDigits", "1/3", "0.333"],
  ["threeDigits", "-12350", "-12400"],
  ["threeDigits", "0.0009995", "0.00100"],
  ["threeDigits", "999.5", "1000"],
  ["threeDigits", "2", "2.00"],
  ["coarser", "12.345", "12.3"],
  ["coarser", "0.12345", "0.12"],
  // Rounding twice would give 0.125, and then 0.13.
  ["coarser", "0.12499", "0.12"],
  ["nickels", "7.325", "7.35"],
  ["nickels", "-7.3249", "-7.30"],
  ["nickels", "1/3", "0.35"],
  ["root", "0.000002", "0.0014142"],
  ["root", "1000000", "1000.0"],
])("%s(%s) is %s", (name, operand, expected) => {
  expect(api[name](operand)).toBe(expected);
});

test("without a mode, no digit is lost", () => {
  expect(api.exactDigits("12300")).toBe("12300");
  expect(() => api.exactDigits("12340")).toThrow(api.InexactError);
});

test("a class's digits apply to what it reads and returns", () => {
  const values = [
    new Float("1.2345"),
    new Float("0.0000015"),
    new Float(2).over(3),
    new Float(3).over(2),
  ];
  expect(values.map(String)).toEqual(["1.234", "0.000002", "0.6667", "1.5"]);
});

test("a class keeps its scale under digits and increments", () => {
  const price = new Price("12.50");
  expect([price.roughly(), price.snapped(5), price.snapped(1)].map(String)).toEqual([
    "13.00",
    "10.00",
    "12.00",
  ]);
  expect(() => price.snapped("0.003")).toThrow(api.InexactError);
  expect(() => price.snapped(0)).toThrow(RangeError);
});

test.each([
  ["0.05", [3, 7], "0.02,0.03"],
  ["0.10", [1, 1, 1], "0.04,0.03,0.03"],
  ["-0.10", [0, 1, 2], "0.00,-0.03,-0.07"],
  ["1.00", ["1/3", "0.5", "1/6"], "0.33,0.50,0.17"],
])("%s in shares of %j is %s", (total, weights, shares) => {
  expect(`${new Price(total).split(weights)}`).toBe(shares);
});

test.each([[[]], [[0, 0]], [[2, -1]]])("the weights %j are refused", (weights) => {
  expect(() => new Price(1).split(weights)).toThrow(api.DomainError);
});

test.each([
  ["digits: 0", /"digits" must be above zero/],
  ["increment: 0", /"increment" must be above zero/],
  ["digits: 2, increment: 5", /a result is rounded once/],
  ["digits: 1.5", /"digits" must be int/],
])("%s is refused", (keys, message) => {
  const text = specOf(`functions: { f: { returns: decimal, value: 1, ${keys} } }`);
  expect(faultsOf(text)[0]).toMatch(message);
});
