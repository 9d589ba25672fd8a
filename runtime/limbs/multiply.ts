import { FFT_MAX_LIMBS, multiplyFft } from "./fft-multiply.js";
import { multiplyKaratsuba } from "./karatsuba.js";
import type { Limbs } from "./limbs.js";
import { multiplySchoolbook } from "./schoolbook.js";
import { thresholds } from "./thresholds.js";

/** a * b. Passing the same array twice makes it a square, which is cheaper. */
export function multiply(a: Limbs, b: Limbs): Limbs {
  if (a.length < b.length) return multiply(b, a);
  if (b.length === 0) return b;
  if (b.length < thresholds.karatsuba) return multiplySchoolbook(a, b);
  if (b.length >= thresholds.fft && a.length + b.length <= FFT_MAX_LIMBS) return multiplyFft(a, b);
  // This also halves whatever is too long for one transform.
  return multiplyKaratsuba(a, b, multiply);
}
