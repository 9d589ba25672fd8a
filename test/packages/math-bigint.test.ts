import { inspect } from "node:util";
import { afterEach, describe, expect, test } from "vitest";
import { bcadd } from "../../generated/bcmath/index.js";
import {
  Calc,
  MathBigInt,
  SizeLimitError,
  TrapError,
  withMaxDigits,
} from "../../generated/math-bigint/index.js";

const big = (value: string | number | bigint) => new MathBigInt(value);
const state = (x: MathBigInt) => [x.bstr(), x.accuracy(), x.precision()];

afterEach(() => {
  MathBigInt.config({ accuracy: null, round_mode: "even", trap_nan: false, trap_inf: false });
});

test("a call on the class makes a number of its first argument, or changes the one it is given", () => {
  const x = big(20);
  expect(`${MathBigInt.badd(20, 22)}`).toBe("42");
  expect(MathBigInt.badd(x, 22, 1)).toBe(x);
  expect(state(x)).toEqual(["40", 1, undefined]);
});

test("a count may be a number", () => {
  expect(`${big(98765).bround(big(2))}`).toBe("99000");
  expect(state(big(98765).badd(0, null, big(3)))).toEqual(["99000", undefined, 3]);
  expect(big(98765).digit(big(-1))).toBe(9);
  expect(() => big(98765).bround(big("NaN"))).toThrow(TypeError);
});

test("the up-arrows and Ackermann's function follow their recursions", () => {
  const arrows = (a, n, b) =>
    n === 0 ? a * b : n === 1 ? a ** b : b === 0n ? 1n : arrows(a, n - 1, arrows(a, n, b - 1n));
  const cases = [0, 1, 2, 3, 4].flatMap((n) => [
    ...[0n, 1n, 2n, 3n, 4n].flatMap((b) => [
      [0n, n, b],
      [1n, n, b],
      [b, n, 1n],
    ]),
    [2n, n, 2n],
  ]);
  for (const [a, n, b] of [...cases, [2n, 2, 5n], [5n, 2, 3n], [3n, 3, 2n], [2n, 3, 3n]]) {
    expect(`${big(a).uparrow(n, b)}`).toBe(`${arrows(a, n, b)}`);
  }
  const ackermann = (m, n) =>
    m === 0 ? n + 1 : ackermann(m - 1, n === 0 ? 1 : ackermann(m, n - 1));
  for (let m = 0; m < 4; m++) {
    for (let n = 0; n < 5; n++) expect(big(m).ackermann(n).numify()).toBe(ackermann(m, n));
  }
  expect(`${big(4).ackermann(2)}`).toBe(`${2n ** 65536n - 3n}`);
  expect(() => big(4).ackermann(3)).toThrow(SizeLimitError);
});

test("an lcm with a zero is zero, however long the others' would be", () => {
  const lcm = (...others) => withMaxDigits(100, () => `${big(10n ** 99n).blcm(...others)}`);
  expect([lcm(77, 0), lcm(0, "NaN")]).toEqual(["0", "NaN"]);
});

describe("mutation", () => {
  test("a method changes its receiver, returns it, and leaves its operands", () => {
    const [x, y] = [big(7), big(3)];
    expect(x.bmul(y).badd(y).bneg()).toBe(x);
    expect([x, y].map(String)).toEqual(["-24", "3"]);
  });

  test("a copy is independent, however long the number", () => {
    const x = big("9".repeat(40));
    const copies = [x.copy(), MathBigInt.new(x), new MathBigInt(x)];
    x.binc();
    expect(copies.map(String)).toEqual(Array(3).fill("9".repeat(40)));
  });

  test("bgcd and blcm leave their receiver", () => {
    const x = big(12);
    expect([x.bgcd(18), x.blcm(18), MathBigInt.bgcd(x, 8, 6), x].map(String)).toEqual([
      "6",
      "36",
      "2",
      "12",
    ]);
  });

  test.each([
    "badd",
    "bsub",
    "bmul",
    "bdiv",
    "btdiv",
    "bmod",
    "btmod",
    "band",
    "bior",
    "bxor",
    "bnok",
    "blog",
  ] as const)("%s takes its receiver as its operand", (method) => {
    for (const text of ["-123456789012345678901234567890", "5", "0", "inf"]) {
      const x = big(text);
      expect(x[method](x).bstr()).toBe(big(text)[method](text).bstr());
    }
  });

  test("bmuladd reads all three operands before it writes", () => {
    const x = big(5);
    expect(x.bmuladd(x, x).bstr()).toBe("30");
  });
});

describe("accuracy and precision", () => {
  test("a number keeps the class's accuracy of when it was made", () => {
    const before = big(1234567);
    MathBigInt.accuracy(4);
    const after = big(1234567);
    MathBigInt.accuracy(5);
    expect(state(before)).toEqual(["1234567", undefined, undefined]);
    expect(state(after.badd(1))).toEqual(["1235000", 4, undefined]);
    expect(state(before.binc())).toEqual(["1234600", 5, undefined]);
  });

  test("new's own accuracy replaces the class's, and two empty settings turn it off", () => {
    MathBigInt.accuracy(2);
    expect(state(MathBigInt.new(1234567, 5))).toEqual(["1234600", 5, undefined]);
    expect(state(new MathBigInt(1234567, 5))).toEqual(["1234600", 5, undefined]);
    expect(state(MathBigInt.new(1234567, null, null))).toEqual(["1234567", undefined, undefined]);
  });

  test("the coarsest operand decides, and the result keeps its setting", () => {
    expect(state(big(1234567).badd(MathBigInt.new(1, 3)))).toEqual(["1230000", 3, undefined]);
    expect(state(big(1234567).bfround(1).bmul(big(1000).bfround(2)).bdiv(1001))).toEqual([
      "1233300",
      undefined,
      2,
    ]);
  });

  test("an accuracy that meets a precision gives NaN", () => {
    expect(big(12345).bround(3).badd(big(12345).bfround(1)).is_nan()).toBe(true);
  });

  test("setting one clears the other, and an empty argument clears both", () => {
    const x = big(1234567);
    x.accuracy(5);
    x.precision(3);
    expect(state(x.copy())).toEqual(["1235000", undefined, 3]);
    x.precision(undefined);
    expect(state(x.binc())).toEqual(["1235001", undefined, undefined]);
  });

  test("config reads and sets the class's settings", () => {
    MathBigInt.precision(2);
    MathBigInt.config("round_mode", "trunc");
    expect(MathBigInt.config({ accuracy: 2 })).toEqual({
      accuracy: 2,
      precision: undefined,
      round_mode: "trunc",
      div_scale: 40,
      trap_nan: false,
      trap_inf: false,
    });
    expect(big(199).bstr()).toBe("190");
  });
});

describe("traps", () => {
  test("throw, and leave the receiver as it was", () => {
    MathBigInt.config({ trap_nan: true, trap_inf: true });
    const x = big(-4);
    for (const call of [
      () => x.bsqrt(),
      () => x.bdiv(0),
      () => x.bdiv_list(0),
      () => x.badd("x"),
    ]) {
      expect(call).toThrow(TrapError);
    }
    expect(x.bstr()).toBe("-4");
  });

  test("are independent of each other", () => {
    MathBigInt.trap_nan(true);
    expect(big(1).bdiv(0).bstr()).toBe("inf");
  });
});

describe("operands", () => {
  test("may be a bigint, a special number, or a number of another package", () => {
    expect(
      big(2n ** 70n)
        .badd(Calc._new(1))
        .bstr(),
    ).toBe("1180591620717411303425");
    expect([big(Number.NaN), big(-Infinity), new MathBigInt()].map(String)).toEqual([
      "NaN",
      "-inf",
      "0",
    ]);
    expect(bcadd(big("1e20"), "0.5", 1)).toBe("100000000000000000000.5");
  });

  test.each([undefined, null, {}, 1.5, 2 ** 53])("%s is refused", (operand) => {
    expect(() => big(1).badd(operand as never)).toThrow(TypeError);
  });

  test("bytes pass as a string or an array", () => {
    expect(MathBigInt.from_bytes("\xf3\x6b").to_bytes()).toBe("\xf3\x6b");
    expect(MathBigInt.from_bytes(Uint8Array.of(1, 0)).bstr()).toBe("256");
    expect(big(0).to_bytes()).toBe("\0");
  });

  test("a collation sequence is read by code points", () => {
    expect(big(5).to_base(2, "🌑🌕")).toBe("🌕🌑🌕");
    expect(MathBigInt.from_base("🌕🌑🌕", 2, "🌑🌕").bstr()).toBe("5");
  });

  test("a number fits JavaScript", () => {
    expect(JSON.stringify([big("-inf"), big(12)])).toBe('["-inf","12"]');
    expect(inspect(big(12))).toBe("MathBigInt(12)");
    expect(() => Number(big(12))).toThrow(TypeError);
  });
});

describe("size", () => {
  const HUGE = "999999999999999999999";

  test.each<[string, () => unknown]>([
    ["new", () => big(`1e${HUGE}`)],
    ["from_hex", () => MathBigInt.from_hex(`1p${HUGE}`)],
    ["bpow", () => big(7).bpow(HUGE)],
    ["blsft", () => big(7).blsft(HUGE)],
    ["bfac", () => big(HUGE).bfac()],
    ["bfib", () => big(HUGE).bfib()],
    ["bexp", () => big(HUGE).bexp()],
    ["_1ex", () => Calc._1ex(999999999999)],
  ])("%s refuses a result past the limit", (_name, call) => {
    expect(call).toThrow(SizeLimitError);
  });

  test("a huge operand is fine where the result is small", () => {
    const results = [
      big(`0e${HUGE}`),
      big(`1e-${HUGE}`),
      big(-1).bpow(HUGE),
      big(-7).brsft(HUGE),
      big(7).blsft(HUGE, 1),
      big(7).broot(HUGE),
      big(`-${HUGE}`).bexp(),
      big(HUGE).bnok(HUGE),
      big(7).bfround(Number.MAX_SAFE_INTEGER),
    ];
    expect(results.map(String)).toEqual(["0", "NaN", "-1", "-1", "7", "1", "0", "1", "7"]);
  });
});

describe("Calc", () => {
  test("changes its first operand and returns it", () => {
    const [x, y] = [Calc._new("99999999999999999999"), Calc._ten()];
    expect(Calc._mul(Calc._inc(x), y)).toBe(x);
    expect(Calc._add(x, x)).toBe(x);
    expect([x, y].map(Calc._str)).toEqual(["2000000000000000000000", "10"]);
  });

  test("_sub puts the difference in the operand that the flag names", () => {
    const [x, y] = [Calc._ten(), Calc._two()];
    Calc._sub(x, y, true);
    expect([x, y].map(String)).toEqual(["10", "8"]);
    Calc._sub(x, y);
    expect([x, y].map(String)).toEqual(["2", "8"]);
    Calc._sub(x, x);
    Calc._sub(y, y, true);
    expect([x, y].map(String)).toEqual(["0", "0"]);
  });

  test("_gcd leaves both operands", () => {
    const [x, y] = [Calc._new(12), Calc._new(18)];
    expect([Calc._gcd(x, y), x, y].map(String)).toEqual(["6", "12", "18"]);
  });

  test("refuses a negative operand or result, and changes nothing", () => {
    const x = Calc._two();
    expect(() => Calc._add(x, -1)).toThrow(RangeError);
    expect(() => Calc._sub(x, 3)).toThrow(RangeError);
    expect(Calc._num(x)).toBe(2);
  });
});
