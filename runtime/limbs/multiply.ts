import { multiplyKaratsuba } from "./karatsuba.js";
import type { Limbs } from "./limbs.js";
import { multiplySchoolbook } from "./schoolbook.js";
import { thresholds } from "./thresholds.js";

/** a * b. Passing the same array twice makes it a square, which is cheaper. */
export function multiply(a: Limbs, b: Limbs): Limbs {
  if (a.length < b.length) return multiply(b, a);
  if (b.length === 0) return b;
  if (b.length < thresholds.karatsuba) return multiplySchoolbook(a, b);
  return multiplyKaratsuba(a, b, multiply);
}
