import { DomainError } from "../faults.js";
import * as int from "../integer/index.js";
import type { Int } from "../integer/index.js";
import { log10 } from "../integer/size.js";
import { checkSize } from "../limit.js";
import { Rat } from "../rational/index.js";
import { append, type Convergents, concatenate, euclid, NO_QUOTIENTS } from "./euclid.js";

/** The terms of the simple continued fraction: floor(x), then positive integers. */
export function continuedFraction(x: Rat): Int[] {
  const rest = int.remainder(x.num, x.den, "nonNegative");
  const quotients: bigint[] = [];
  euclid(int.toBigInt(x.den), int.toBigInt(rest), 0, quotients);
  return [int.divide(x.num, x.den, "floor"), ...quotients.map((term) => int.fromBigInt(term))];
}

/** The value, in lowest terms, of a simple continued fraction. */
export function fromContinuedFraction(terms: readonly Int[]): Rat {
  if (terms.length === 0) throw new DomainError("a continued fraction needs a term");
  let leastDigits = 0;
  for (let i = 1; i < terms.length; i++) {
    if (int.sign(terms[i]) < 1) {
      throw new DomainError("a continued fraction's terms after the first must be positive");
    }
    leastDigits += log10(terms[i]);
  }
  // The denominator is at least the product of those terms, and at least a Fibonacci number.
  checkSize(Math.max(leastDigits, (terms.length - 2) * 0.2089));
  const { p, q } = convergents(terms, 0, terms.length);
  return new Rat(int.fromBigInt(p), int.fromBigInt(q));
}

function convergents(terms: readonly Int[], from: number, to: number): Convergents {
  if (to - from === 1) return append(NO_QUOTIENTS, int.toBigInt(terms[from]));
  const middle = (from + to) >>> 1;
  return concatenate(convergents(terms, from, middle), convergents(terms, middle, to));
}

/**
 * The fraction nearest to `x` whose denominator is at most `max`, in lowest terms. It is the last
 * convergent that fits or the last semiconvergent that does, and a tie goes to the convergent.
 */
export function limitDenominator(x: Rat, max: Int): Rat {
  if (int.sign(max) < 1) throw new DomainError("the largest denominator must be at least 1");
  const limit = int.toBigInt(max);
  let a = int.toBigInt(x.den);
  let b = int.toBigInt(int.remainder(x.num, x.den, "nonNegative"));
  let best = append(NO_QUOTIENTS, int.toBigInt(int.divide(x.num, x.den, "floor")));
  // Invariant: x.den = q a + lastQ b, and x is b / (q x.den) away from p / q.
  while (b !== 0n) {
    const quotient = a / b;
    const next = append(best, quotient);
    if (next.q > limit) {
      const times = (limit - best.lastQ) / best.q;
      const between = append(best, times);
      if ((a - times * b) * best.q < b * between.q) best = between;
      break;
    }
    [a, b, best] = [b, a - quotient * b, next];
  }
  return new Rat(int.fromBigInt(best.p), int.fromBigInt(best.q));
}
