/** As in exponential.ts, each function is within 16 roundings (16u) of the size that it names. */
import { factorial, polynomial, series } from "./polynomial.js";
import { sqrt } from "./power.js";

/** π / 2 in two parts. The first has 33 bits, so its product with a count below 2^20 is exact. */
const HALF_PI_HIGH = 1.5707963267341256;
const HALF_PI_LOW = 6.077100506506192e-11;

const alternating = (i: number) => 1 - 2 * (i % 2);
const SIN = /* @__PURE__ */ series(9, (i) => alternating(i) / factorial(2 * i + 1));
const COS = /* @__PURE__ */ series(9, (i) => alternating(i) / factorial(2 * i));
const ATAN = /* @__PURE__ */ series(21, (i) => alternating(i) / (2 * i + 1));

/**
 * sin(x + quarters * π / 2), by way of r = x - n * π / 2 with |r| < 0.79.
 *
 * The first subtraction cancels, and is exact; the second leaves r off by u * |r| + n * u / 10^9.
 * With one rounding in r², the polynomials are off by 2.6u and 3.8u, terms left out included. So
 * the sine of r is off by 4.6u * |r|, and its cosine by 4.5u, beside that term in n.
 */
function sine(x: number, quarters: number): number {
  if (!(Math.abs(x) < 1e6)) return Number.NaN;
  const n = Math.floor(x * (2 / Math.PI) + 0.5);
  const r = x - n * HALF_PI_HIGH - n * HALF_PI_LOW;
  const quarter = n + quarters;
  const size = quarter & 1 ? polynomial(COS, r * r) : r * polynomial(SIN, r * r);
  return quarter & 2 ? -size : size;
}

/** Within 6u * |x|, since the cosine of r is used only from |x| = 0.78 on. */
export function sin(x: number): number {
  return sine(x, 0);
}

/** Within 5u * (1 + |x|). */
export function cos(x: number): number {
  return sine(x, 1);
}

/** Within 3.6u of the result for |t| < 0.415, of which the polynomial has 2.6u. */
function smallAtan(t: number): number {
  return t * polynomial(ATAN, t * t);
}

/**
 * Within 9u of the result. The middle range is the worst. Its argument has 3 roundings, which
 * the arctangent does not magnify, so a term below 0.4 is off by 6.6u of itself. π / 4 is off by
 * 0.3u, and the sum, which is above 0.39, adds one rounding.
 */
export function atan(x: number): number {
  const t = Math.abs(x);
  if (t < 0.414) return smallAtan(x);
  if (t < 2.414) return Math.sign(x) * (Math.PI / 4 + smallAtan((t - 1) / (t + 1)));
  return Number.isFinite(t) ? Math.sign(x) * (Math.PI / 2 - smallAtan(1 / t)) : Number.NaN;
}

/** Within 15u of the result for |x| < 1: the argument of `atan` has 3/2 + 3 + 1 roundings. */
export function asin(x: number): number {
  return atan(x / sqrt((1 - x) * (1 + x)));
}

/** Within 14u of the result for |x| < 1: the argument of `atan` has 3/2 + 3 roundings. */
export function acos(x: number): number {
  return 2 * atan(sqrt((1 - x) / (1 + x)));
}
