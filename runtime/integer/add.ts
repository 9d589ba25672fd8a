import { add as addLimbs, subtract } from "../limbs/add.js";
import { compare as compareLimbs } from "../limbs/limbs.js";
import { fromLimbs, type Int, isNegative, isSafe, limbsOf } from "./int.js";
import { checked } from "./size.js";

export function add(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number" && isSafe(a + b)) return a + b;
  return checked(sum(a, b));
}

export function sub(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number" && isSafe(a - b)) return a - b;
  return checked(addSigned(a, b, !isNegative(b)));
}

/** a + b, free of the size limit: for intermediate values. */
export function sum(a: Int, b: Int): Int {
  if (typeof a === "number" && typeof b === "number" && isSafe(a + b)) return a + b;
  return addSigned(a, b, isNegative(b));
}

/** a - |b| if `minus`, and otherwise a + |b|. */
function addSigned(a: Int, b: Int, minus: boolean): Int {
  const x = limbsOf(a);
  const y = limbsOf(b);
  if (isNegative(a) === minus) return fromLimbs(minus, addLimbs(x, y));
  if (compareLimbs(x, y) < 0) return fromLimbs(minus, subtract(y, x));
  return fromLimbs(!minus, subtract(x, y));
}

export function compare(a: Int, b: Int): -1 | 0 | 1 {
  if (typeof a === "number") {
    if (typeof b === "number") return a < b ? -1 : a > b ? 1 : 0;
    return b.negative ? 1 : -1;
  }
  if (typeof b === "number" || a.negative !== b.negative) return a.negative ? -1 : 1;
  return a.negative ? compareLimbs(b.limbs, a.limbs) : compareLimbs(a.limbs, b.limbs);
}
