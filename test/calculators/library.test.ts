import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { bc } from "../../calculators/index.js";
import { failure, lines } from "./helpers.js";

const run = (program: string) => bc(program, { mathLibrary: true, lineLength: 0 });

describe("the standard library", () => {
  // Recorded from GNU bc 1.07.1.
  test.each([
    ["s(1); c(1); a(1)", ".84147098480789650665 .54030230586813971740 .78539816339744830961"],
    ["l(2); e(1); e(-1)", ".69314718055994530941 2.71828182845904523536 .36787944117144232159"],
    ["j(1, 2); j(-3, 2.5)", ".57672480775687338720 -.21660039103911352476"],
    ["s(0); c(0); a(0); l(1); e(0)", "0 1.00000000000000000000 0 0 1.00000000000000000000"],
    ["scale = 3; l(0); l(-1)", "-999.000 -999.000"],
    ["scale = 25; p = 4 * a(1); scale = 20; c(p)", "-1.00000000000000000000"],
    ["s(1000000000)", ".54584344944870046659"],
    ["scale = 0; e(3); s(2); l(100)", "20 0 4"],
  ])("%s", (program, expected) => {
    expect(run(program)).toBe(lines(expected));
  });

  test.each(["s(2)", "c(2)", "a(2)", "l(3)", "e(-2.5)"])(
    "the series for %s agrees with the correctly truncated value",
    (call) => {
      expect(run(`scale = 1100; x = ${call}; scale = 300; abs(x - ${call}) < 2e-300`)).toBe("1\n");
    },
  );

  test("a huge exponent is no slower than its result is long", () => {
    expect(run("length(e(100000)$); e(-1000000)")).toBe(lines("43430 0"));
  });

  test("it depends on neither ibase nor the program's functions, and leaves scale alone", () => {
    expect(run("define a(x) { return 9 }; ibase = 2; s(1); scale")).toBe(run("s(1); 20"));
  });
});

describe("the extended library", () => {
  test.each([
    ["scale = 5; p(2, .5); p(2, -3); p(.5, 2.5); p(0, 1.5)", "1.41421 .12500 .17677 0"],
    ["r(2.5, 0); r(-2.45, 1); r(1, 2); ceil(2.01, 1); ceil(-2.01, 0)", "3 -2.5 1.00 2.1 -3"],
    ["f(-5.9); perm(5, 2); comb(5, 2); perm(2, 5); comb(2, 5); fib(10)", "120 20 10 0 0 55"],
    ["gcd(-12, 18.5); lcm(4, 6); max(1, 2.0); min(1, 2)", "6 12 2.0 1"],
    ["scale = 3; l2(8); l10(1000); log(10, 3)", "3.000 3.000 2.095"],
    ["scale = 3; cbrt(-27); root(2, 5.9); root(2.25, 2); root(7, 1)", "-3.000 1.148 1.500 7"],
    ["scale = 3; pi(4); t(1); r2d(1); d2r(90)", "3.1415 1.557 57.295 1.570"],
    ["scale = 3; a2(1, 1); a2(1, -1); a2(-1, -1); a2(-1, 0)", ".785 2.356 -2.356 -1.570"],
    ["ubytes(0); ubytes(65536); sbytes(-128); sbytes(128)", "1 4 1 2"],
    ["s2u(-1); s2u(-129); s2u(5); s2un(-2, 3)", "255 65407 5 16777214"],
    ["bnot(1); brev(1); brol(129, 1); bror(256, 9); bunrev(22)", "254 128 3 32768 6"],
    ["hex(255); binary(-5); output(8, 3); 10", "FF -101 22 10"],
    ["plznl(-.5); pnlznl(.5); plz(.1); pnlz(.2); .3", "-0.5 .5 0.1.2.3"],
    ["x = frand(5); scale(x); x < 1; scale(ifrand(9, 2)); abs(srand(3)); brand() < 2", "5 1 2 3 1"],
    ["for (i = 0; i < 200; i++) a[i2rand(3, 1)] = 1; a[0]; a[1]; a[3]; a[4]", "0 1 1 0"],
  ])("%s", (program, expected) => {
    expect(run(program)).toBe(lines(expected));
  });

  test("a seed gives the numbers that it gives in Howard's bc", () => {
    const seed =
      "12183415694832323910165063565742029266.782011434881733524035230061793945070378736950427" +
      "624807661309782603334547845701871118893194756438447257096413522958755493164062500";
    const draws = "for (i = 1; i < 37; i++) x = irand(10 ^ i); irand(10 ^ i)";
    expect(run(`seed = ${seed}; ${draws}`)).toBe("982360002329187383971171836321012954\n");
  });

  test("integers as bytes", () => {
    expect(run("uint(256); int8(-2)")).toBe("00000001 00000000\n01 00\n11111110\nFE\n");
    expect(run("hex_uint(74565, 2); obase = 8; output_byte(2304, 1)")).toBe("23 45\n011");
    expect(run("uint(-1); int(1.0); intn(128, 1)")).toBe(
      "Error: -1 is negative.\nError: 1.0 is not an integer.\n" +
        "Error: 128 cannot fit into 1 signed byte(s).\n",
    );
  });

  test("bitwise functions agree with bigint", () => {
    const word = fc.bigInt({ min: 0n, max: 2n ** 80n });
    fc.assert(
      fc.property(word, word, fc.bigInt({ min: 0n, max: 200n }), (a, b, n) => {
        const low = BigInt.asUintN(64, a);
        const turn = n % 64n;
        const expected = {
          [`band(${a}, -${b}.5)`]: a & b,
          [`bor(${a}, ${b})`]: a | b,
          [`bxor(${a}, ${b})`]: a ^ b,
          [`bshl(${a}, ${n})`]: a << n,
          [`bshr(${a}, ${n})`]: a >> n,
          [`bmod64(${a})`]: low,
          [`bnot64(${a})`]: BigInt.asUintN(64, ~a),
          [`brev64(${a})`]: BigInt(
            `0b${[...low.toString(2).padStart(64, "0")].reverse().join("")}`,
          ),
          [`brol64(${a}, ${n})`]: BigInt.asUintN(64, (low << turn) | (low >> (64n - turn))),
          [`bror64(${a}, ${n})`]: BigInt.asUintN(64, (low >> turn) | (low << (64n - turn))),
        };
        expect(run(Object.keys(expected).join("\n"))).toBe(
          lines(Object.values(expected).join(" ")),
        );
      }),
      { seed: 4 },
    );
  });

  test.each([
    "p(0, -1)",
    "p(-2, .5)",
    "root(-1, 4)",
    "root(2, 0)",
    "a2(0, 0)",
    "log(2, 1)",
    "f(10 ^ 9)",
    "fib(10 ^ 30)",
    "e(10 ^ 9)",
    "pi(10 ^ 30)",
    "bshl(1, 10 ^ 30)",
    "bnotn(1, 10 ^ 30)",
    "brevn(1, 10 ^ 12)",
    "uintn(1, 10 ^ 400)",
  ])("%s is a math error", (program) => {
    expect(failure(() => run(program)).status).toBe(1);
  });
});
