import { checkSize, getMaxDigits } from "../limit.js";
import * as big from "./backend.js";
import type { Int } from "./int.js";
import { isSafe } from "./safe.js";
import { checked, digitCount, isWithin } from "./size.js";

export function mul(a: Int, b: Int): Int {
  const half = getMaxDigits() >> 1;
  if (isWithin(a, half) && isWithin(b, half)) return product(a, b);
  checkSize(digitCount(a) + digitCount(b) - 1);
  return checked(product(a, b));
}

/** a * b, free of the size limit: for intermediate values. */
export function product(a: Int, b: Int): Int {
  // Adding 0 turns the -0 of `-1 * 0` into 0.
  if (typeof a === "number" && typeof b === "number" && isSafe(a * b)) return a * b + 0;
  return a === 0 || b === 0 ? 0 : big.mul(a, b);
}
