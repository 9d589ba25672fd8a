import { fromSafe, type Limbs, leading } from "../limbs/limbs.js";

/** An integer beyond the safe range of a `number`. */
export class Big {
  declare readonly negative: boolean;
  declare readonly limbs: Limbs;

  constructor(negative: boolean, limbs: Limbs) {
    this.negative = negative;
    this.limbs = limbs;
  }
}

/** An integer: a `number` exactly when it is safe, and never -0. Each value has one form. */
export type Int = number | Big;

/**
 * Whether a sum or product of safe integers is itself safe, and so exact. Rounding is monotonic,
 * so a result that is out of range cannot round back into it.
 */
export function isSafe(value: number): boolean {
  return Math.abs(value) < 2 ** 53;
}

export function fromLimbs(negative: boolean, limbs: Limbs): Int {
  if (limbs.length <= 3) {
    const value = leading(limbs, 0);
    if (value < 2 ** 53) return negative ? 0 - value : value;
  }
  return new Big(negative, limbs);
}

/** The limbs of |a|. */
export function limbsOf(a: Int): Limbs {
  return typeof a === "number" ? fromSafe(Math.abs(a)) : a.limbs;
}

export function isNegative(a: Int): boolean {
  return typeof a === "number" ? a < 0 : a.negative;
}

export function isEven(a: Int): boolean {
  return ((typeof a === "number" ? a : a.limbs[0]) & 1) === 0;
}

export function sign(a: Int): -1 | 0 | 1 {
  return a === 0 ? 0 : isNegative(a) ? -1 : 1;
}

export function neg(a: Int): Int {
  return typeof a === "number" ? 0 - a : new Big(!a.negative, a.limbs);
}

export function abs(a: Int): Int {
  return isNegative(a) ? neg(a) : a;
}
