/**
 * `Math.exp` and `Math.log` may be as inexact as an engine likes. These use only + - * /, and are
 * within 16 roundings (16u) of their own result, which is what the compiler counts on.
 */
import { factorial, polynomial, series } from "./polynomial.js";

/** ln 2 in two parts. The first has 32 bits, so its product with an exponent is exact. */
const LN2_HIGH = 0.6931471803691238;
const LN2_LOW = 1.9082149292705877e-10;

const EXP = /* @__PURE__ */ series(14, (i) => 1 / factorial(i));
const ATANH = /* @__PURE__ */ series(11, (i) => 1 / (2 * i + 1));

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

function twoTo(n: number): number {
  bits.setUint32(0, (n + 1023) << 20);
  bits.setUint32(4, 0);
  return bits.getFloat64(0);
}

/**
 * e^x = 2^n * e^r with |r| < 0.35, or NaN where that might leave 1e-60 to 1e60.
 *
 * The first subtraction cancels, and is exact; the second leaves r off by 0.36u. The polynomial is
 * off by 2u * (1 + |r|) * e^|r| < 3.9u, and by 0.06u for the terms left out, of at least 0.7: that
 * is 5.7u. In all, less than 7u.
 */
export function exp(x: number): number {
  if (!(Math.abs(x) < 138)) return Number.NaN;
  const n = Math.floor(x * Math.LOG2E + 0.5);
  return twoTo(n) * polynomial(EXP, x - n * LN2_HIGH - n * LN2_LOW);
}

/**
 * ln x = n * ln 2 + 2 * atanh((f - 1) / (f + 1)) with f from 0.7 to 1.42, for x from 1e-60 to 1e60.
 *
 * f - 1 is exact, so s has 2 roundings and s² < 0.03 has 5. The polynomial is then off by 2.1u, and
 * ln f by 5.2u. If n is not 0, the result is at least as large as ln f and half as large as
 * n * ln 2, which has 2 roundings. With the last sum that is 5.2u + 4u + u < 11u.
 */
export function ln(x: number): number {
  bits.setFloat64(0, x * Math.SQRT2);
  const n = (bits.getUint32(0) >>> 20) - 1023;
  const f = x * twoTo(-n);
  const s = (f - 1) / (f + 1);
  return n * Math.LN2 + 2 * s * polynomial(ATANH, s * s);
}
