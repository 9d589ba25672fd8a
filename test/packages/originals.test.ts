/** What the ported packages have in common: arguments that count, callbacks, lists and sorting. */
import { describe, expect, test } from "vitest";
import * as algebra from "../../generated/algebra/index.js";
import { BcNumber } from "../../generated/bcmath/index.js";
import {
  BigDecimal,
  BigInteger,
  BigNumber,
  BigRational,
} from "../../generated/big-number/index.js";
import { BnNumber } from "../../generated/bn/index.js";
import { Decimal } from "../../generated/decimal/index.js";
import { Fraction, withMaxDigits } from "../../generated/fraction/index.js";
import { Calc, MathBigInt } from "../../generated/math-bigint/index.js";
import { N } from "../../generated/tpa/index.js";

describe("the index that map and reduce pass is taken for no argument", () => {
  test("by Fraction", () => {
    const half = new Fraction(1, 2);
    expect([1, 2, 3].map(half.add, half).join()).toBe("3/2,5/2,7/2");
    expect([1, 2, 3].map(half.mul, half).join()).toBe("1/2,1,3/2");
    expect([0, 1, 2].filter(half.lt, half)).toEqual([1, 2]);
    expect(`${["1/2", "1/3", "1/6"].reduce(Fraction.add)}`).toBe("1");
    expect(["2/4", "0.25"].map(Fraction.simplify).map(Fraction.toString)).toEqual(["1/2", "1/4"]);
  });

  test("by sqrt", () => {
    const three = BigDecimal.of(3);
    expect([1, 2].map(three.sqrt, three).join()).toBe("1.7,1.73");
  });

  test("by MathBigInt", () => {
    const numbers = ["123", "456", "789"].map(MathBigInt.new);
    expect(`${numbers.reduce(MathBigInt.badd)}`).toBe("1368");
    expect([-123, -456, -789].map(MathBigInt.babs).join()).toBe("123,456,789");
  });

  test("by algebra", () => {
    const half = new algebra.Fraction(1, 2);
    expect(["2/4", "2/4"].map(half.mul, half).join()).toBe("2/8,2/8");
  });
});

test.each(
  [
    BcNumber,
    BigInteger,
    BigDecimal,
    BigRational,
    BnNumber,
    Fraction,
    MathBigInt,
    Calc,
    N,
    algebra.Decimal,
    algebra.Fraction,
  ].map((type) => [type.name, type]),
)("%s.compare sorts by value", (_, type) => {
  const numbers = ["100", "9", "20"].map((text) => new type(text));
  expect(numbers.sort(type.compare).join()).toBe("9,20,100");
});

test("a sum may pass the size limit on its way, and keeps its notation", () => {
  const nines = "9".repeat(100);
  withMaxDigits(100, () => {
    for (const type of [BigNumber, BigInteger, BigDecimal, BigRational, Decimal, Fraction]) {
      expect(`${type.sum(nines, 1, -1)}`).toBe(nines);
      expect(() => type.sum(nines, 1)).toThrow("exceed 100 digits");
    }
  });
  expect([BigNumber.sum("1.50", 1), BigNumber.sum("1/2", 1)].join()).toBe("2.50,3/2");
});

test("MathBigInt.compare puts NaN last", () => {
  const numbers = ["NaN", "inf", "1", "NaN", "-inf"].map(MathBigInt.new);
  expect(numbers.sort(MathBigInt.compare).join()).toBe("-inf,1,inf,NaN,NaN");
});

test.each([BigNumber, BigInteger, BigDecimal, BigRational, Fraction].map((t) => [t.name, t]))(
  "sum, min and max of %s take an array too long to spread",
  (_, type) => {
    const values = Array.from({ length: 130_000 }, (_, index) => index + 1);
    const results = [type.sum(values), type.min(values), type.max(values)];
    expect(results.join()).toBe("8450065000,1,130000");
  },
);
