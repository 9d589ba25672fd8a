import { LIMB_DIGITS, leading, POWERS_OF_TEN } from "../limbs/limbs.js";
import { checkSize, getMaxDigits, refuseSize } from "../limit.js";
import type { Int } from "./int.js";

/** The number of decimal digits in |a|; 1 for zero. */
export function digitCount(a: Int): number {
  const top = typeof a === "number" ? Math.abs(a) : a.limbs[a.limbs.length - 1];
  let count = 1;
  while (top >= POWERS_OF_TEN[count]) count++;
  return typeof a === "number" ? count : count + (a.limbs.length - 1) * LIMB_DIGITS;
}

/** The number of zeros that end a's decimal digits; 0 for zero. */
export function trailingZeros(a: Int): number {
  if (a === 0) return 0;
  const index = typeof a === "number" ? 0 : a.limbs.findIndex((limb) => limb !== 0);
  const lowest = typeof a === "number" ? a : a.limbs[index];
  let count = 0;
  while (Number.isInteger(lowest / POWERS_OF_TEN[count + 1])) count++;
  return count + index * LIMB_DIGITS;
}

/** log10 |a|, to about 15 significant digits. */
export function log10(a: Int): number {
  if (typeof a === "number") return Math.log10(Math.abs(a));
  const from = a.limbs.length - 3;
  return Math.log10(leading(a.limbs, from)) + from * LIMB_DIGITS;
}

/**
 * Returns a if it is within the size limit. An estimate refuses oversized work beforehand; this
 * settles the last digit, which no estimate can.
 */
export function checked(a: Int): Int {
  if (typeof a !== "number" && a.limbs.length * LIMB_DIGITS > getMaxDigits()) {
    checkSize(digitCount(a));
  }
  return a;
}

/** An integer that counts digits, places or steps, which a `Big` would have too many of. */
export function toCount(a: Int): number {
  return typeof a === "number" ? a : refuseSize();
}
