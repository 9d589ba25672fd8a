import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Decimal, Fraction } from "../../generated/algebra/index.js";
import { Fraction as Reduced } from "../../generated/fraction/index.js";

const check = (property) => fc.assert(property, { seed: 1, numRuns: 200 });
const terms = fc.stringMatching(/^-?[1-9]\d{0,18}(\.\d{0,2}[1-9])?$/);
const fractions = fc.tuple(terms, terms).map(([numer, denom]) => new Fraction(numer, denom));
const termsOf = ({ numer, denom }) => [`${numer}`, `${denom}`];
const draw = (random) => new Set(Array.from({ length: 400 }, () => `${random()}`));

describe("Fraction", () => {
  test("keeps its terms as written, as Decimals", () => {
    check(
      fc.property(terms, terms, (numer, denom) => {
        expect(termsOf(new Fraction(numer, denom))).toEqual([numer, denom]);
      }),
    );
    const { numer, denom } = new Fraction(0.25, new Decimal(2));
    expect(numer).toBeInstanceOf(Decimal);
    expect([numer.val, numer.int, numer.exp, denom.val]).toEqual([0.25, 25, 2, 2]);
    expect(termsOf(new Fraction(0, 5))).toEqual(["0", "1"]);
    expect(termsOf(new Fraction(1e21, 1e-7))).toEqual([`${10n ** 21n}`, "0.0000001"]);
  });

  test("arithmetic has the value of that in lowest terms, and simplify gives those terms", () => {
    const names = { add: "add", sub: "subtract", mul: "multiply", div: "divide" };
    check(
      fc.property(fractions, fractions, (a, b) => {
        for (const [ours, theirs] of Object.entries(names)) {
          const expected = new Reduced(a)[theirs](b);
          expect(`${new Reduced(a[ours](b))}`).toBe(`${expected}`);
          expect(`${a[ours](b, true)}`.replace(/\/1$/, "")).toBe(`${expected}`);
        }
      }),
    );
  });

  test("a sum is over the least common multiple, of decimals too", () => {
    expect(`${new Fraction(1, 0.4).add(new Fraction(1, 0.6))}`).toBe("5/1.2");
    expect(`${new Fraction(1, -4).sub(new Fraction(1, 6))}`).toBe("-5/12");
    expect(`${new Fraction(2, 4).add(1)}`).toBe("6/4");
    expect(`${new Fraction(2, 4).sub("1/2")}`).toBe("0");
  });

  test("a missing argument gives an equal but new fraction", () => {
    const half = new Fraction(2, 4);
    for (const name of ["add", "sub", "mul", "div"]) {
      expect(half[name]()).toEqual(half);
      expect(half[name]()).not.toBe(half);
      expect(() => half[name](null)).toThrow(TypeError);
      expect(`${half[name](undefined, true)}`).toBe("1/2");
    }
  });

  test("works with JavaScript's operators", () => {
    expect([1 + new Fraction(1, 2), 0.1 + new Fraction(1, 5)]).toEqual([1.5, 0.30000000000000004]);
  });

  test("comes back from JSON with its terms", () => {
    check(
      fc.property(fractions, (fraction) => {
        const back = new Fraction(JSON.parse(JSON.stringify(fraction)));
        expect([back.eq(fraction), `${back}`]).toEqual([true, `${fraction}`]);
      }),
    );
  });

  test("is frozen, however it was made", () => {
    const half = new Fraction(1, 2);
    expect([half, half.add(1), Fraction.random(), half.numer].every(Object.isFrozen)).toBe(true);
    expect(() => Object.assign(half, { numer: 3 })).toThrow(TypeError);
  });

  test("throws algebra.js's errors", () => {
    for (const [call, message] of [
      [() => new Fraction(), "Invalid Argument."],
      [() => new Fraction(null), "Invalid Argument."],
      [() => new Fraction("1/2/3"), "Invalid Argument."],
      [() => new Fraction(1, 0), "Division by Zero."],
      [() => new Fraction(0, 0), "Division by Zero."],
      [() => new Fraction("1/0"), "Division by Zero."],
      [() => new Fraction(0).div(0), "Division by Zero."],
      [() => Fraction.random().div(0), "Division by Zero."],
      [() => Fraction.random(1, 9, 0, 0, 0), "Division by Zero."],
      [() => Fraction.random(1, 9, 0, 0.5), "Must be type of Integer."],
    ]) {
      expect(call, String(call)).toThrow(TypeError);
      expect(call, String(call)).toThrow(`[algebra.js] ${message}`);
    }
  });

  test("random reaches both bounds, and no zero denominator", () => {
    expect(draw(() => Fraction.random().numer)).toEqual(new Set("0123456789"));
    expect(draw(() => Fraction.random(1, 1).denom)).toEqual(new Set("123456789"));
    const denominators = (...bounds) => draw(() => Fraction.random(1, 1, 0, ...bounds).denom);
    expect(denominators(2, -2)).toEqual(new Set(["-2", "-1", "1", "2"]));
    expect(denominators(-2, 0)).toEqual(new Set(["-2", "-1"]));
    expect(denominators(0, 2)).toEqual(new Set(["1", "2"]));
  });
});

describe("Decimal", () => {
  test("random has exactly the places asked for, within its bounds", () => {
    const texts = [...draw(() => Decimal.random(1, -1, 1))];
    expect(texts.every((text) => /^-?0\.[1-9]$/.test(text))).toBe(true);
    expect(texts).toHaveLength(18);
  });

  test("a quotient's val is that of the doubles", () => {
    const small = fc.integer({ min: 1, max: 1000 });
    check(fc.property(small, small, (a, b) => new Decimal(a).div(b).val === a / b));
  });
});
