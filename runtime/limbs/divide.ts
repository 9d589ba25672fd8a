import { allocate, compare, type Limbs } from "./limbs.js";
import { divideLong } from "./long-division.js";

/** Quotient and remainder of a / b, for b > 0. */
export function divide(a: Limbs, b: Limbs): [Limbs, Limbs] {
  if (compare(a, b) < 0) return [allocate(0), a];
  return divideLong(a, b);
}
