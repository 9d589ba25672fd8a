import { allocate, LIMB_DIGITS, POWERS_OF_TEN } from "../limbs/limbs.js";
import { lostQuarters, shiftDown, shiftUp } from "../limbs/shift.js";
import { checkSize } from "../limit.js";
import type { Rounding } from "../rounding.js";
import { divide, roundLimbs } from "./divide.js";
import { Big, fromLimbs, type Int, isNegative, isSafe, limbsOf } from "./int.js";
import { digitCount } from "./size.js";

/** 10^n, for n >= 0. */
export function pow10(n: number): Int {
  return scaleUp(1, n);
}

/** a * 10^n, for n >= 0. */
export function scaleUp(a: Int, n: number): Int {
  // Two safe factors are within every limit.
  if (a !== 0 && (n > 15 || typeof a !== "number")) checkSize(digitCount(a) + n);
  return shifted(a, n);
}

/** a * 10^n for n >= 0, free of the size limit: for intermediate values. */
export function shifted(a: Int, n: number): Int {
  if (n === 0 || a === 0) return a;
  if (typeof a === "number" && n <= 15 && isSafe(a * POWERS_OF_TEN[n])) return a * POWERS_OF_TEN[n];
  return new Big(isNegative(a), shiftUp(limbsOf(a), n));
}

/** a / 10^n rounded, for n >= 0 of any size. */
export function scaleDown(a: Int, n: number, rounding: Rounding): Int {
  if (typeof a !== "number") return scaleDownLarge(a, n, rounding);
  // From 10^17 on, every divisor leaves less than one half of a safe integer.
  return divide(a, n <= 16 ? POWERS_OF_TEN[n] : 1e17, rounding);
}

function scaleDownLarge(a: Big, n: number, rounding: Rounding): Int {
  if (n === 0) return a;
  const room = a.limbs.length * LIMB_DIGITS;
  const kept = n < room ? shiftDown(a.limbs, n) : allocate(0);
  const lost = rounding === "down" ? 0 : n > room ? 1 : lostQuarters(a.limbs, n);
  if (lost === 0) return fromLimbs(a.negative, kept);
  return roundLimbs(a.negative, kept, lost - 2, rounding);
}
