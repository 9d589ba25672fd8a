import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { DivisionByZeroError, N } from "../../generated/tpa/index.js";

const check = (property) => fc.assert(property, { seed: 1, numRuns: 200 });
const integers = fc.oneof(fc.bigInt({ min: -50n, max: 50n }), fc.bigInt());

const LIMB_BASE = N.getBASE();
afterEach(() => N.setBASE(LIMB_BASE));

test("a chain changes one number as bigint would, and no operand", () => {
  const steps = {
    add: (a, b) => a + b,
    subtract: (a, b) => a - b,
    multiply: (a, b) => a * b,
    quotient: (a, b) => a / b,
    set: (_, b) => b,
  };
  const step = fc.tuple(fc.constantFrom(...Object.keys(steps)), integers.filter(Boolean));
  check(
    fc.property(integers, fc.array(step), (start, chain) => {
      const n = new N(start);
      let expected = start;
      for (const [name, value] of chain) {
        const operand = new N(value);
        expect(n[name](operand)).toBe(n);
        expected = steps[name](expected, value);
        expect([`${n}`, `${operand}`]).toEqual([`${expected}`, `${value}`]);
      }
    }),
  );
});

test("divide leaves the quotient and returns the remainder", () => {
  check(
    fc.property(integers, integers.filter(Boolean), (a, b) => {
      const n = new N(a);
      const remainder = n.divide(new N(b));
      expect([`${n}`, `${remainder}`]).toEqual([`${a / b}`, `${a % b}`]);
    }),
  );
});

test("a failed division changes nothing", () => {
  const n = new N(17);
  for (const name of ["divide", "quotient", "digitDivide", "isDivisibleBy"]) {
    expect(() => n[name](0)).toThrow(DivisionByZeroError);
  }
  expect(`${n}`).toBe("17");
});

test("a number may be its own operand", () => {
  const n = new N("100000000000000000001");
  expect(`${n.add(n).multiply(n)}`).toBe(`${200000000000000000002n ** 2n}`);
  expect([`${n.divide(n)}`, `${n}`]).toEqual(["0", "1"]);
});

test("copies are independent", () => {
  const original = new N("-100000000000000000000");
  const copies = [new N(original), N.abs(original), new N().set(original)];
  for (const copy of copies) copy.add(1).negate();
  expect(`${original}`).toBe("-100000000000000000000");
});

test("a number's fraction is dropped, and anything but digits is refused", () => {
  expect([2.9, -2.9, -0.5, 1e21].map((x) => `${new N(x)}`)).toEqual([
    "2",
    "-2",
    "0",
    `${10n ** 21n}`,
  ]);
  for (const text of ["1.5", "1e3", " 1", "0x10", "", "-"]) {
    expect(() => new N(text)).toThrow(/badly formed/);
  }
  for (const bad of [Number.NaN, Infinity, {}, true, null])
    expect(() => new N(bad)).toThrow(TypeError);
  for (const bad of [null, undefined]) expect(() => new N(1).add(bad)).toThrow(TypeError);
});

test("lsb and digitDivide spell a number in the base, and setBASE harms none", () => {
  const n = new N(3n ** 100n);
  for (const base of [LIMB_BASE, 2 ** 25, 10]) {
    N.setBASE(base);
    const rest = new N(n);
    let sum = 0n;
    for (let weight = 1n; !rest.isZero(); weight *= BigInt(N.getBASE())) {
      sum += BigInt(rest.lsb()) * weight;
      rest.digitDivide(base);
    }
    expect(sum).toBe(3n ** 100n);
  }
});

test("random gives the digits that were asked for", () => {
  for (const digits of [1, 7, 8, 500]) expect(`${new N().random(digits)}`).toHaveLength(digits);
  expect(new N().random(40)).not.toEqual(new N().random(40));
});

test("a number keeps every digit before its point", () => {
  expect([2 ** 60, -1e23, -2.9].map((x) => `${new N(x)}`)).toEqual([
    "1152921504606846976",
    "-99999999999999991611392",
    "-2",
  ]);
});
