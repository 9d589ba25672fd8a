/** Powers and roots. The engine's own are at most a guess, which is checked by multiplying back. */
import { HUGE, ROUNDING } from "./estimate.js";
import { isWithinLimit } from "./units.js";

/**
 * x^n for a safe integer n, within |n| roundings, or NaN outside 1e-60 to 1e60.
 *
 * However the |n| factors are grouped, there are |n| - 1 products, and then perhaps a division.
 * Each partial product that is used lies between 1 and the whole, so none overflows or underflows.
 * A power that the size limit might refuse is left to the exact path.
 */
export function power(x: number, n: number): number {
  let left = Math.abs(n);
  if (!isWithinLimit(100 * left)) return Number.NaN;
  let product = 1;
  for (let square = x; left > 0; left >>>= 1, square *= square) {
    if (left & 1) product *= square;
  }
  const size = Math.abs(product);
  return size < HUGE && size > 1 / HUGE ? (n < 0 ? 1 / product : product) : Number.NaN;
}

/** Within 3 roundings for x from 1e-60 on: the true square of the result is within 5.6u of x. */
export function sqrt(x: number): number {
  const root = Math.sqrt(x);
  return root >= 0 && Math.abs(root * root - x) <= 4 * ROUNDING * x ? root : Number.NaN;
}

/** Within 16 roundings for |x| from 1e-60 on: the true cube of the result is within 21u of x. */
export function cbrt(x: number): number {
  const root = Math.cbrt(x);
  return Math.abs(root * root * root - x) <= 16 * ROUNDING * Math.abs(x) ? root : Number.NaN;
}
