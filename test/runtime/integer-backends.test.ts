import fc from "fast-check";
import { expect, test } from "vitest";
import * as bigint from "../../runtime/integer/backends/bigint/index.js";
import * as limbs from "../../runtime/integer/backends/limbs/index.js";
import { forAll, gcd, naturals, ten } from "./integer-support.js";

// The other tests of the runtime run on each back end. These go to the sizes at which `bigint`
// changes its method, and which those are too short for.

const LENGTHS = [
  17, 99, 100, 101, 307, 308, 309, 310, 500, 1023, 1024, 1025, 4321, 4932, 4933, 9999,
];

test.each([
  ["limbs", limbs],
  ["bigint", bigint],
])("%s measures numbers at and beside powers of ten", (_, backend) => {
  for (const n of LENGTHS) {
    for (const value of [ten(n) - 1n, ten(n), ten(n) + 10n, -ten(n), 1n - ten(n), 3n * ten(n)]) {
      const a = backend.fromBigInt(value);
      const digits = `${value}`.replace("-", "");
      const { length } = digits;
      expect(backend.digitCount(a)).toBe(length);
      expect(backend.trailingZeros(a)).toBe(
        length - digits.lastIndexOf(digits.match(/[1-9]/g).at(-1)) - 1,
      );
      const limits = [-1e300, 0, 1, length - 2, length - 1, length, length + 1, 1e300];
      expect(limits.map((limit) => backend.isWithin(a, limit))).toEqual(
        limits.map((limit) => length <= limit),
      );
      if (digits[0] === "3") expect(backend.log10(a)).toBeCloseTo(n + Math.log10(3), 11);
      else if (n > 17) expect(backend.log10(a)).toBe(n);
    }
  }
});

test("bigint's square roots, at and beside squares", () => {
  const check = (root, random) => {
    for (const rest of [0n, 1n, 2n * root, random % (2n * root)]) {
      const found = bigint.sqrt(bigint.fromBigInt(root * root + rest));
      expect(found).toEqual([bigint.fromBigInt(root), rest === 0n]);
    }
  };
  for (let bits = 1n; bits < 300n; bits++)
    for (const step of [-1n, 0n]) check(2n ** bits + step, 2n);
  forAll([naturals(1, 3000), naturals(1, 3000)], check, 100);
});

test("bigint's gcd, with quotients of every size", () => {
  const run = fc.oneof(
    fc.array(fc.bigInt(1n, 9n), { minLength: 100, maxLength: 500 }),
    fc.nat(3000).map((length) => new Array(length).fill(1n)),
    fc.array(naturals(1, 20), { maxLength: 60 }),
    fc.tuple(naturals(1, 1500)),
  );
  forAll(
    [fc.array(run, { minLength: 1, maxLength: 8 }), naturals(17, 2000)],
    (runs, common) => {
      const [a, b] = [1n, ...runs.flat()].reduceRight(([x, y], q) => [q * x + y, x], [1n, 1n]);
      const [x, y] = bigint.reduceGcd(-b * common, a * common);
      expect(typeof y).toBe("number");
      expect(gcd(BigInt(x), BigInt(y))).toBe(common);
    },
    60,
  );
});
