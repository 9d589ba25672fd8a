import { expect, test } from "vitest";
import {
  DivisionByZeroError,
  Fraction,
  IrrationalError,
  SizeLimitError,
} from "../../generated/fraction/index.js";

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
    ["1.5/3"],
    [" 2 / 4 "],
    ["-2/-4"],
    ["1:2"],
    ["0.4'9'"],
    ["1_000/2_000"],
    [[1, 2]],
    [["0.5"]],
    [{ n: 1n, d: 2n }],
    [{ s: -1, n: -1, d: 2 }],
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

test("what only looks like a pair is refused", () => {
  const loop = [1];
  loop[0] = loop;
  for (const input of [[], [1, 2, 3], [[1, 2], 3], { n: 1 }, [1, null], loop]) {
    expect(() => new Fraction(input)).toThrow(TypeError);
  }
  expect(() => new Fraction([1, 0])).toThrow(DivisionByZeroError);
  for (const text of ["", " ", "1/", "1/2/3", "1:2:3", "1 /2 3", "_1"]) {
    expect(() => new Fraction(text), text).toThrow("not a fraction");
  }
});

test("two arguments are one operand, in every method that takes one", () => {
  const x = new Fraction(4, 9);
  const names = "add sub mul div mod gcd lcm roundTo compare equals lt lte gt gte divisible";
  for (const name of names.split(" ")) {
    expect(`${x[name](8, 18)}`, name).toBe(`${x[name]("4/9")}`);
  }
  expect([x.pow(2, 4), x.log(4, 6), new Fraction(1, 2).add(1, 3)].join()).toBe("2/3,2,5/6");
});

test("a power or logarithm that is no fraction throws", () => {
  expect(() => new Fraction(2).pow(0.5)).toThrow(IrrationalError);
  expect(() => new Fraction(-8).pow(1, 3)).toThrow(IrrationalError);
  expect(() => new Fraction(2).log(1)).toThrow(IrrationalError);
});

test("the terms are also those of fraction.js", () => {
  const { s, n, d } = new Fraction(-6, 8);
  expect([s, n, d]).toEqual([-1n, 3n, 4n]);
});

test("the statics of Fractions.js leave the class printable", () => {
  expect(Fraction.toString(new Fraction(3, 8))).toBe("3/8");
  expect(Fraction.valueOf("3/8")).toBe(0.375);
  expect(`${Fraction.decimalToFraction(-1.25)}`).toBe("-5/4");
  expect(Fraction.greatestCommonDivisor(12, 18)).toBe(6);
  expect([new Fraction(1), "1", null].map(Fraction.fromFraction)).toEqual([true, false, false]);
  for (const text of [`${Fraction}`, `${Fraction.valueOf()}`]) expect(text).toMatch(/^class/);
});
