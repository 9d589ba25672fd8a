/**
 * Ball arithmetic: a value is known to lie in (mid ± rad) * 2^exp, and each operation's result
 * holds every value that its operands allow. Errors are thus counted, never estimated.
 */
import { bigAbs } from "../theory/bits.js";
import { floorDivide, log2, log2Ratio, type Ratio, shift, toFixed } from "./binary.js";

export interface Ball {
  readonly mid: bigint;
  readonly rad: bigint;
  readonly exp: number;
}

/** The ball from `low * 2^exp` to `high * 2^exp`. */
export function between(low: bigint, high: bigint, exp: number): Ball {
  return { mid: low + high, rad: high - low, exp: exp - 1 };
}

/** The numbers within 2^-bits of 1, on one side of it. */
export function besideOne(below: boolean, bits: number): Ball {
  const low = shift(1n, bits) - (below ? 1n : 0n);
  return between(low, low + 1n, -bits);
}

export function fromInteger(a: bigint): Ball {
  return { mid: a, rad: 0n, exp: 0 };
}

/** A ball around a nonzero `x`, and around anything within |x| 2^-bits of it. */
export function around(x: Ratio, bits: number): Ball {
  const places = bits - Math.floor(log2Ratio(x));
  return { mid: toFixed(x, places), rad: 4n, exp: -places };
}

/** log2 of the largest absolute value in the ball. */
export function size(a: Ball): number {
  return log2(bigAbs(a.mid) + a.rad) + a.exp;
}

/** How many leading bits all of the ball's values share. */
export function accuracy(a: Ball): number {
  return log2(a.mid) - log2(a.rad);
}

/** The same ball, or a slightly larger one, in units of 2^exp. */
export function rescale(a: Ball, exp: number): Ball {
  const by = a.exp - exp;
  return { mid: shift(a.mid, by), rad: shift(a.rad, by) + (by < 0 ? 2n : 0n), exp };
}

/** Keeps about `bits` bits. */
export function trim(a: Ball, bits: number): Ball {
  const exp = Math.ceil(size(a)) - bits;
  return exp > a.exp ? rescale(a, exp) : a;
}

/** Widens the ball by 2^-bits of its largest value. */
export function blur(a: Ball, bits: number): Ball {
  return { mid: a.mid, rad: a.rad + shift(bigAbs(a.mid) + a.rad, -bits) + 1n, exp: a.exp };
}

export function neg(a: Ball): Ball {
  return { mid: -a.mid, rad: a.rad, exp: a.exp };
}

/** The sum, to `bits` bits of the larger operand, which is not zero. */
export function add(a: Ball, b: Ball, bits: number): Ball {
  const exp = Math.ceil(Math.max(size(a), size(b))) - bits;
  const x = rescale(a, exp);
  const y = rescale(b, exp);
  return { mid: x.mid + y.mid, rad: x.rad + y.rad, exp };
}

export function mul(a: Ball, b: Ball, bits: number): Ball {
  const rad = bigAbs(a.mid) * b.rad + (bigAbs(b.mid) + b.rad) * a.rad;
  return trim({ mid: a.mid * b.mid, rad, exp: a.exp + b.exp }, bits);
}

/** The product with a nonzero `x`. It works on the two ends, so an end at zero stays there. */
export function scale(a: Ball, x: Ratio, bits: number): Ball {
  if (x.n < 0n) return scale(neg(a), { n: -x.n, d: x.d }, bits);
  const places = Math.max(bits - Math.floor(size(a) - a.exp + log2Ratio(x)), 0);
  const end = (value: bigint): bigint => floorDivide(shift(value * x.n, places), x.d);
  return between(end(a.mid - a.rad), -end(-a.mid - a.rad), a.exp - places);
}

/** The quotient, where `b.rad` is at most half of `|b.mid|`. */
export function div(a: Ball, b: Ball, bits: number): Ball {
  const places = Math.max(bits - Math.floor(size(a) - a.exp - log2(b.mid)), 0);
  const mid = shift(a.mid, places) / b.mid;
  // |a / b - a.mid / b.mid| <= (a.rad + |a.mid / b.mid| b.rad) / (|b.mid| - b.rad)
  const rad = (shift(a.rad, places) + (bigAbs(mid) + 1n) * b.rad) / (bigAbs(b.mid) - b.rad) + 2n;
  return { mid, rad, exp: a.exp - b.exp - places };
}

/** The power for a whole `n >= 0`. It loses about log2(n) bits. */
export function pow(a: Ball, n: number, bits: number): Ball {
  if (n < 2) return n === 0 ? fromInteger(1n) : a;
  const half = pow(a, Math.floor(n / 2), bits);
  const square = mul(half, half, bits);
  return n % 2 === 0 ? square : mul(square, a, bits);
}
