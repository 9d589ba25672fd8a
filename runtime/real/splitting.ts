/**
 * Binary splitting: the exact sum of a series whose terms have rational ratios, as one fraction.
 * Joining halves of like size leaves the work to fast multiplication.
 */

/**
 * A run of terms, relative to the term before it. The product of their ratios is
 * p / (q 2^twos), and their sum is t / (q 2^twos). The power of two costs only shifts.
 */
export interface Run {
  readonly p: bigint;
  readonly q: bigint;
  readonly twos: number;
  readonly t: bigint;
}

/** Joins `term(k)` for `from <= k < to`. The `p` of the run that ends the series is left out. */
export function split(term: (k: number) => Run, from: number, to: number, last = true): Run {
  if (to - from === 1) return term(from);
  const middle = (from + to) >>> 1;
  const left = split(term, from, middle, false);
  const right = split(term, middle, to, last);
  return {
    p: last ? 0n : left.p * right.p,
    q: left.q * right.q,
    twos: left.twos + right.twos,
    t: ((left.t * right.q) << BigInt(right.twos)) + left.p * right.t,
  };
}
