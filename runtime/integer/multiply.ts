import { multiply } from "../limbs/multiply.js";
import { checkSize } from "../limit.js";
import { Big, type Int, isNegative, isSafe, limbsOf } from "./int.js";
import { checked, digitCount } from "./size.js";

export function mul(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number") return product(a, b);
  checkSize(digitCount(a) + digitCount(b) - 1);
  return checked(product(a, b));
}

/** a * b, free of the size limit: for intermediate values. */
export function product(a: Int, b: Int): Int {
  // Adding 0 turns the -0 of `-1 * 0` into 0.
  if (typeof a === "number" && typeof b === "number" && isSafe(a * b)) return a * b + 0;
  return multiplyLarge(a, b);
}

/** a * b, where that is zero or not safe. */
function multiplyLarge(a: Int, b: Int): Int {
  if (a === 0 || b === 0) return 0;
  if (a === 1) return b;
  if (b === 1) return a;
  return new Big(isNegative(a) !== isNegative(b), multiply(limbsOf(a), limbsOf(b)));
}
