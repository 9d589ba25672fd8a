import fc from "fast-check";
import { expect, test } from "vitest";
import {
  isSigned,
  isSymbolicNumber,
  MAX_INT,
  MAX_SIGNED_INT,
  MIN_SIGNED_INT,
  round,
  signedInt,
  twosComplement,
} from "../../generated/number-utils/index.js";

const check = (property) => fc.assert(property, { seed: 1, numRuns: 300 });

test("isSigned sees the sign of zero", () => {
  expect([-0, -Number.MIN_VALUE, -Infinity, "-1"].every(isSigned)).toBe(true);
  expect([0, Number.MIN_VALUE, Infinity, Number.NaN].some(isSigned)).toBe(false);
});

test("isSymbolicNumber converts as Number() does", () => {
  expect([Number.NaN, Infinity, "-Infinity", "abc", undefined].every(isSymbolicNumber)).toBe(true);
  expect([0, Number.MAX_VALUE, "12", null].some(isSymbolicNumber)).toBe(false);
});

test("round is Math.round at any falsy precision", () => {
  const falsy = fc.constantFrom(undefined, null, false, 0, "", Number.NaN);
  const halves = fc.integer().map((n) => n / 2);
  check(
    fc.property(fc.oneof(fc.double(), halves), falsy, (x, precision) => {
      expect(round(x, precision)).toBe(Math.round(x) + 0);
    }),
  );
});

test("round works on the digits that were written", () => {
  check(
    fc.property(fc.integer(), fc.integer({ min: 1, max: 300 }), (units, places) => {
      const tie = Number(`${units * 10 + 5}e-${places + 1}`);
      expect(round(tie, places)).toBe(Number(`${units + 1}e-${places}`));
    }),
  );
  expect([round(1e308, 10), round(Number.MIN_VALUE, Infinity)]).toEqual([1e308, Number.MIN_VALUE]);
});

test("signedInt clamps", () => {
  check(
    fc.property(fc.double(), (x) => {
      expect(signedInt(x)).toBe(Math.min(Math.max(x, MIN_SIGNED_INT), MAX_SIGNED_INT));
    }),
  );
});

test("twosComplement gives the 53 bits of a negative number", () => {
  check(
    fc.property(fc.integer({ min: MIN_SIGNED_INT, max: -1 }), (n) => {
      expect(twosComplement(n)).toBe(Number(BigInt.asUintN(53, BigInt(n))));
    }),
  );
  expect([0, Infinity, Number.NaN].map(twosComplement)).toEqual([MAX_INT, 2 ** 52 + 1, Number.NaN]);
});
