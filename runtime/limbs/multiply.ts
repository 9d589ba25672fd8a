import { FFT_MAX_LIMBS, multiplyFft } from "./fft-multiply.js";
import { multiplyKaratsuba } from "./karatsuba.js";
import type { Limbs } from "./limbs.js";
import { multiplySchoolbook } from "./schoolbook.js";
import { thresholds } from "./thresholds.js";

/**
 * a * b. Passing the same array twice makes it a square, which saves the FFT a transform.
 *
 * The FFT overtakes schoolbook before Karatsuba does, so Karatsuba's job is to halve whatever is
 * too long for one transform.
 */
export function multiply(a: Limbs, b: Limbs): Limbs {
  if (a.length < b.length) return multiply(b, a);
  if (b.length < thresholds.fft) return multiplySchoolbook(a, b);
  if (a.length + b.length <= FFT_MAX_LIMBS) return multiplyFft(a, b);
  return multiplyKaratsuba(a, b, multiply);
}
