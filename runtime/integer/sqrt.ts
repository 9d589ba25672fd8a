import { DomainError } from "../faults.js";
import { holding } from "../limbs/scratch.js";
import { sqrtRem } from "../limbs/sqrt.js";
import { fromLimbs, type Int, isNegative, limbsOf } from "./int.js";

/** floor(sqrt(a)), for a >= 0. */
export function sqrt(a: Int): Int {
  if (typeof a !== "number" || a < 0) return sqrtAndExactness(a)[0];
  // Just below a large square, the double may round up to its root.
  const root = Math.floor(Math.sqrt(a));
  return root * root > a ? root - 1 : root;
}

/** floor(sqrt(a)) for a >= 0, and whether a is its square. */
export function sqrtAndExactness(a: Int): [root: Int, exact: boolean] {
  if (isNegative(a)) throw new DomainError("a negative number has no square root");
  const [root, rest] = holding(() => sqrtRem(limbsOf(a)));
  return [fromLimbs(false, root), rest.length === 0];
}
