import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import * as bcmath from "../../generated/bcmath/index.js";
import { BnNumber, InvalidArgumentException } from "../../generated/bn/index.js";

const check = (property) => fc.assert(property, { seed: 1, numRuns: 200 });
const decimals = fc.stringMatching(/^-?[1-9]\d{0,20}(\.\d{1,12})?$/);

afterEach(() => BnNumber.resetGlobalScale());

test("at a scale, local or global, the answers are BCMath's", () => {
  const functions = {
    add: "bcadd",
    subtract: "bcsub",
    multiply: "bcmul",
    divide: "bcdiv",
    modulo: "bcmod",
  };
  const { bcpow, bcsqrt, ...others } = bcmath;
  check(
    fc.property(
      decimals,
      decimals,
      fc.integer({ min: 2, max: 30 }),
      fc.boolean(),
      (a, b, scale, isLocal) => {
        const x = new BnNumber(a);
        BnNumber.setGlobalScale(isLocal ? 1 : scale);
        if (isLocal) x.setLocalScale(scale);
        for (const [method, name] of Object.entries(functions)) {
          expect(`${x[method](b)}`, method).toBe(others[name](a, b, scale));
        }
        expect(`${x.power(3)}`).toBe(bcpow(a, "3", scale));
        if (x.isPositive()) expect(`${x.power("0.5")}`).toBe(bcsqrt(a, scale));
        if (x.isPositive()) expect(`${x.sqrt()}`).toBe(bcsqrt(a, scale));
      },
    ),
  );
});

test("with no scale, quotient and modulo rebuild the dividend", () => {
  check(
    fc.property(decimals, decimals, (a, b) => {
      const x = new BnNumber(a);
      expect(x.quotient(b).multiply(b).add(x.modulo(b)).isEqual(a)).toBe(true);
    }),
  );
});

test("a local scale belongs to one number and its clones", () => {
  const two = new BnNumber(2).setLocalScale(3);
  const clone = two.clone();
  BnNumber.setGlobalScale(5);
  expect(`${two.divide(3)}`).toBe("0.666");
  expect(`${two.add(0).divide(3)}`).toBe("0.66666");
  expect(`${new BnNumber(1).divide(two)}`).toBe("0.50000");
  expect(`${two.resetLocalScale().divide(3)}`).toBe("0.66666");
  expect(`${clone.divide(3)}`).toBe("0.666");
  BnNumber.resetGlobalScale();
  expect([`${two.divide(8)}`, BnNumber.getGlobalScale()]).toEqual(["0.25", undefined]);
});

test("no scale spoils rounding", () => {
  BnNumber.setGlobalScale(0);
  const rounded = [
    ["8.6256", 20, "8.60"],
    ["-8.695", 20, "-8.80"],
    ["1.024", 5, "1.0"],
    ["1.0126", 125, "1.000"],
    ["175", -50, "200"],
    ["-175", -50, "-200"],
    ["174.6", -50, "150"],
  ];
  for (const [text, precision, expected] of rounded) {
    expect(`${new BnNumber(text).setLocalScale(2).roundToNumber(precision)}`).toBe(expected);
  }
});

test("each bad argument is an InvalidArgumentException, and changes no scale", () => {
  const x = new BnNumber(-2).setLocalScale(3);
  for (const call of [
    () => x.divide("0.00"),
    () => x.quotient(0),
    () => x.modulo(0),
    () => x.sqrt(),
    () => x.power(0.5),
    () => new BnNumber(0).power(-1),
    () => x.add("two"),
    () => x.round(1.5),
    () => x.round("two"),
    () => x.roundToNumber(0),
    () => x.setLocalScale(1),
    () => x.setLocalScale(2.5),
    () => BnNumber.setGlobalScale(-1),
  ]) {
    expect(call, String(call)).toThrow(InvalidArgumentException);
  }
  expect([`${x.divide(3)}`, BnNumber.getGlobalScale()]).toEqual(["-0.666", undefined]);
});

test("a whole power goes by logarithms where its exponent is long", () => {
  const power = (x, n) => `${new BnNumber(x).setLocalScale(5).power(n)}`;
  const nearOne = `1.${"0".repeat(39)}1`;
  expect([
    power(nearOne, "1e40"),
    power(`-${nearOne}`, 10n ** 40n + 1n),
    power(-1, "1e40"),
    power("0.5", "1e40"),
  ]).toEqual(["2.71828", "-2.71828", "1.00000", "0.00000"]);
});
