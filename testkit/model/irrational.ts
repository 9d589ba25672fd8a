/** Real numbers as fractions that are as near as one asks, and the questions that they answer. */
import { afford, asFraction, type Exact, type Fraction, fraction, raise } from "./fraction.js";
import { round as roundExact } from "./rounding.js";

/** A number that is no fraction. `near(places)` is within 10 ** -places of it. */
export interface Irrational {
  near(places: bigint): Fraction;
}

export type Real = Exact | Irrational;

export function isIrrational(r: Real): r is Irrational {
  return typeof r === "object" && "near" in r;
}

/** The number of digits before the point, so that |x| < 10 ** wholeDigits(x). */
export function wholeDigits({ n, d }: Fraction): bigint {
  return BigInt(`${(n < 0n ? -n : n) / d}`.length);
}

const plus = (a: Fraction, b: Fraction): Fraction => fraction(a.n * b.d + b.n * a.d, a.d * b.d);
const times = (a: Fraction, b: Fraction): Fraction => fraction(a.n * b.n, a.d * b.d);

/** Narrows in on `r` until `ask`, a monotonic function, has one answer on both sides of it. */
function settle<T>(r: Real, from: bigint, ask: (x: Fraction) => T): T {
  if (!isIrrational(r)) return ask(asFraction(r));
  for (let places = from + 10n; ; places *= 2n) {
    afford(3n * places);
    const middle = r.near(places);
    const [low, high] = [-1n, 1n].map((side) => ask(plus(middle, fraction(side, 10n ** places))));
    if (Object.is(low, high)) return low;
  }
}

export function add(r: Real, q: Exact): Real {
  if (!isIrrational(r)) return plus(asFraction(r), asFraction(q));
  return { near: (places) => plus(r.near(places), asFraction(q)) };
}

export function mul(r: Real, q: Exact): Real {
  const factor = asFraction(q);
  if (!isIrrational(r)) return times(asFraction(r), factor);
  if (factor.n === 0n) return fraction(0n);
  return { near: (places) => times(r.near(places + wholeDigits(factor)), factor) };
}

export function neg(r: Real): Real {
  return mul(r, -1n);
}

export function abs(r: Real): Real {
  return sign(r) < 0n ? neg(r) : r;
}

export function inverse(r: Real): Real {
  const flip = ({ n, d }: Fraction): Fraction => fraction(d, n);
  if (!isIrrational(r)) return flip(asFraction(r));
  // An error e in r is about e / r ** 2 in its inverse.
  const size = magnitude(r);
  return { near: (places) => flip(r.near(places + 2n + (size < 0n ? -2n * size : 0n))) };
}

export function sign(r: Real): bigint {
  return settle(r, 0n, ({ n }) => (n > 0n ? 1n : n < 0n ? -1n : 0n));
}

export function compare(r: Real, q: Exact): bigint {
  return sign(add(r, times(asFraction(q), fraction(-1n))));
}

export function round(r: Real, scale: bigint, mode: string): Fraction {
  if (!isIrrational(r)) return roundExact(r, scale, mode);
  if (mode === "exact") raise("inexact");
  const places = scale < 0n ? 0n : scale;
  const n = settle(r, places, (x) => roundExact(x, scale, mode).n);
  return { n, d: 10n ** places, scale: places };
}

export function toInt(r: Real, mode: string): bigint {
  return round(r, 0n, mode).n;
}

/** floor(log10 |r|), and 0 for 0. */
export function magnitude(r: Real): bigint {
  if (sign(r) === 0n) return 0n;
  return settle(abs(r), 0n, ({ n, d }) => {
    if (n <= 0n) return undefined;
    const guess = BigInt(`${n}`.length - `${d}`.length);
    const reached = guess < 0n ? n * 10n ** -guess >= d : n >= d * 10n ** guess;
    return reached ? guess : guess - 1n;
  }) as bigint;
}

/** Lets the engine read 1,100 places, more than any tie between doubles has, and a sticky digit. */
export function toNumber(r: Real): number {
  return settle(r, 20n, ({ n, d }) => {
    const scaled = (n < 0n ? -n : n) * 10n ** 1100n;
    return Number(`${n < 0n ? "-" : ""}${scaled / d}${scaled % d === 0n ? 0 : 1}e-1101`);
  });
}
