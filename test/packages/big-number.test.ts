import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  BigDecimal,
  BigInteger,
  BigNumber,
  BigRational,
  DivisionByZeroException,
  IntegerOverflowException,
  InvalidArgumentException,
  MathException,
  NegativeNumberException,
  NumberFormatException,
  RoundingMode,
  RoundingNecessaryException,
} from "../../generated/big-number/index.js";

const SEEDED = { seed: 1, numRuns: 200 };
const anyInteger = fc.bigInt({ min: -(2n ** 200n), max: 2n ** 200n });

/** A source of random bytes that hands out the given ones. */
function dealing(...bytes) {
  return (count) => Uint8Array.from(bytes.splice(0, count));
}

describe("the class of a result", () => {
  test.each([
    ["12", "BigInteger(12)"],
    [12, "BigInteger(12)"],
    [12n, "BigInteger(12)"],
    ["12\n", "BigInteger(12)"],
    ["12.", "BigDecimal(12)"],
    ["1e3", "BigDecimal(1000)"],
    ["1.50e1", "BigDecimal(15.0)"],
    [0.1 + 0.2, "BigDecimal(0.30000000000000004)"],
    [1e21, "BigDecimal(1000000000000000000000)"],
    ["4/1", "BigRational(4)"],
    ["-2/4", "BigRational(-2/4)"],
  ])("BigNumber.of(%o) is %s", (value, shown) => {
    expect(inspect(BigNumber.of(value))).toBe(shown);
  });

  test("BigNumber.of keeps an instance's class", () => {
    for (const type of [BigInteger, BigDecimal, BigRational]) {
      expect(BigNumber.of(type.one())).toBeInstanceOf(type);
      expect(type.one()).toBeInstanceOf(BigNumber);
    }
  });

  test("a sum has the widest class of its terms", () => {
    expect(inspect(BigNumber.sum(1, 2n))).toBe("BigInteger(3)");
    expect(inspect(BigNumber.sum(1, "2.0"))).toBe("BigDecimal(3.0)");
    expect(inspect(BigNumber.sum("0.5", "1/3", 1))).toBe("BigRational(55/30)");
  });

  test("min and max give the first of equal values", () => {
    expect(inspect(BigNumber.min("2/2", "1.0", 1))).toBe("BigRational(2/2)");
    expect(inspect(BigNumber.max("1.0", "2/2", 1))).toBe("BigDecimal(1.0)");
  });

  test("a subclass converts its operands, and its constructor is its `of`", () => {
    expect(inspect(BigDecimal.min("1/4", 1))).toBe("BigDecimal(0.25)");
    expect(inspect(new BigInteger(new BigDecimal("7.00")))).toBe("BigInteger(7)");
    expect(inspect(new BigRational(0.5))).toBe("BigRational(5/10)");
    expect(() => BigInteger.one().plus(BigRational.nd(1, 2))).toThrow(RoundingNecessaryException);
  });
});

describe("exceptions", () => {
  test.each([
    [DivisionByZeroException, () => BigNumber.of("1/0")],
    [IntegerOverflowException, () => BigInteger.of(-(2n ** 53n)).toInt()],
    [NegativeNumberException, () => BigInteger.of(-1).toBytes(false)],
    [NumberFormatException, () => BigDecimal.of("1e9223372036854775807")],
    [NumberFormatException, () => BigInteger.fromBase("\u212a", 36)],
    [RoundingNecessaryException, () => new BigDecimal("1/3")],
  ])("%o is a MathException", (type, fail) => {
    expect(fail).toThrow(type);
    expect(fail).toThrow(MathException);
  });

  test("InvalidArgumentException is not", () => {
    expect(() => BigDecimal.one().toScale(1, "halfUp")).toThrow(InvalidArgumentException);
    expect(InvalidArgumentException.prototype).not.toBeInstanceOf(MathException);
  });

  test.each([
    () => BigNumber.of("1e999999999"),
    () => BigNumber.of("1e-999999999"),
    () => BigDecimal.one().toScale(2147483647),
    () => BigDecimal.one().withPointMovedLeft(Number.MAX_SAFE_INTEGER),
    () => BigDecimal.one().withPointMovedRight(Number.MAX_SAFE_INTEGER),
    () => BigInteger.of("1e100").power(1_000_000),
    () => BigInteger.randomBits(2 ** 40),
  ])("an oversized result is refused: %s", (fail) => {
    expect(fail).toThrow(expect.objectContaining({ name: "MathException", code: "TooLarge" }));
  });

  test.each([null, undefined, Number.NaN, Number.POSITIVE_INFINITY, {}])(
    "%o is no operand",
    (x) => {
      expect(() => BigNumber.of(x)).toThrow(TypeError);
    },
  );

  test("exponents and shifts reach one million", () => {
    const power = BigInteger.of(2).power(1_000_000);
    expect(BigInteger.one().shiftedLeft(1_000_000).isEqualTo(power)).toBe(true);
    expect(power.testBit(1_000_000)).toBe(true);
    expect(() => BigInteger.one().power(1_000_001)).toThrow(InvalidArgumentException);
  });
});

describe("conversions", () => {
  test("toInt reaches the ends of the safe integers", () => {
    for (const end of [Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER]) {
      expect(BigRational.nd(BigInt(end) * 3n, 3).toInt()).toBe(end);
    }
  });

  test("toFloat rounds once, also where both terms overflow a double", () => {
    const huge = 10n ** 400n;
    expect(BigRational.nd(huge, 3n * huge).toFloat()).toBe(1 / 3);
    const tie = (2n ** 53n + 1n) * huge;
    expect(BigRational.nd(tie, huge).toFloat()).toBe(2 ** 53);
    expect(BigRational.nd(tie + 1n, huge).toFloat()).toBe(2 ** 53 + 2);
    expect(BigRational.nd(1, 2n ** 1074n).toFloat()).toBe(Number.MIN_VALUE);
  });

  test("a fraction's terms may be long", () => {
    const text = `${"7".repeat(5000)}/${"3".repeat(5000)}`;
    expect(String(BigRational.of(text).simplified())).toBe("7/3");
  });

  test("JSON keeps scale and terms, and operators throw", () => {
    const values = [BigDecimal.of("1.50"), BigRational.of("2/4")];
    expect(JSON.stringify(values)).toBe('["1.50","2/4"]');
    expect(() => values[0] < values[1]).toThrow(TypeError);
  });

  test("signed bytes are the shortest two's complement, and read back", () => {
    const property = fc.property(anyInteger, (n) => {
      const bytes = BigInteger.of(n).toBytes();
      const bits = 8 * bytes.length;
      expect(BigInt.asIntN(bits, BigInt(`0x${Buffer.from(bytes).toString("hex")}`))).toBe(n);
      if (bits > 8) expect(BigInt.asIntN(bits - 8, n)).not.toBe(n);
      expect(String(BigInteger.fromBytes(bytes))).toBe(String(n));
    });
    fc.assert(property, SEEDED);
    expect(String(BigInteger.fromBytes("\xff\x7f"))).toBe("-129");
  });

  test("bases agree with bigint, and read back", () => {
    const property = fc.property(anyInteger, fc.integer({ min: 2, max: 36 }), (n, base) => {
      expect(BigInteger.of(n).toBase(base)).toBe(n.toString(base));
      expect(String(BigInteger.fromBase(n.toString(base).toUpperCase(), base))).toBe(String(n));
    });
    fc.assert(property, SEEDED);
  });

  test("an alphabet's digits are code points, and a repeat has its first value", () => {
    expect(BigInteger.of(5).toArbitraryBase("🌑🌕")).toBe("🌕🌑🌕");
    expect(String(BigInteger.fromArbitraryBase("🌕🌑🌕", "🌑🌕"))).toBe("5");
    expect(() => BigInteger.of(5).toArbitraryBase("🌑")).toThrow(InvalidArgumentException);
    expect(String(BigInteger.fromArbitraryBase("ba", "aba"))).toBe("3");
  });

  test("rounding modes equal their names", () => {
    expect(Object.keys(RoundingMode)).toHaveLength(21);
    expect(Object.values(RoundingMode)).toEqual(Object.keys(RoundingMode));
  });
});

describe("random integers", () => {
  test("randomBits masks the first byte", () => {
    expect(String(BigInteger.randomBits(12, dealing(0xab, 0xcd)))).toBe(String(0xbcd));
  });

  test("randomRange draws again until it is in range", () => {
    expect(String(BigInteger.randomRange(10, 14, dealing(0xff, 0x05, 0x0c)))).toBe("14");
  });

  test("the default source reaches both ends", () => {
    const seen = new Set(Array.from({ length: 200 }, () => String(BigInteger.randomRange(-1, 1))));
    expect([...seen].sort()).toEqual(["-1", "0", "1"]);
  });
});
