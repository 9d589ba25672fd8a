import { expect, test } from "vitest";
import { DivisionByZeroError, Fraction, SizeLimitError } from "../../generated/fraction/index.js";

test("every way to write a half gives the same fraction", () => {
  const halves = [
    [1, 2],
    [0.5],
    ["1/2"],
    ["1", "2"],
    [-2n, -4],
    ["5e-1"],
    ["0.4(9)"],
    [0.25, "1/2"],
  ];
  for (const args of halves) expect(`${new Fraction(...args)}`).toBe("1/2");
});

test("a number is its shortest decimal text", () => {
  expect([0.1, 1e21, 1.5e-7].map((x) => `${new Fraction(x)}`)).toEqual([
    "1/10",
    "1000000000000000000000",
    "3/20000000",
  ]);
});

test("a chain leaves its first fraction unchanged", () => {
  const half = new Fraction("1/2");
  expect(`${half.add("2/3").divide("5/6").subtract("7/8").multiply("6/5")}`).toBe("63/100");
  expect([half.numerator, half.denominator]).toEqual([1n, 2n]);
});

test("each notation reads back", () => {
  const x = new Fraction(-1234, 700);
  for (const text of [x.toString(), x.toMixed(), x.toRepeating()])
    expect(x.equals(text), text).toBe(true);
  expect(Fraction.fromContinued(x.toContinued()).equals(x)).toBe(true);
});

test("valueOf is correctly rounded where both terms overflow a double", () => {
  expect(+new Fraction(10n ** 400n + 1n, 3n * 10n ** 400n)).toBe(1 / 3);
});

test("faults have their classes", () => {
  expect(() => new Fraction("1/0")).toThrow(DivisionByZeroError);
  expect(() => new Fraction("1e999999999")).toThrow(SizeLimitError);
});
