import { DomainError } from "../faults.js";
import { holding } from "../limbs/scratch.js";
import { sqrtRem } from "../limbs/sqrt.js";
import { fromLimbs, type Int, isNegative } from "./int.js";

/** floor(sqrt(a)), for a >= 0. */
export function sqrt(a: Int): Int {
  return sqrtAndExactness(a)[0];
}

/** floor(sqrt(a)) for a >= 0, and whether a is its square. */
export function sqrtAndExactness(a: Int): [root: Int, exact: boolean] {
  if (isNegative(a)) throw new DomainError("the square root of a negative number is not real");
  if (typeof a === "number") {
    // Just below a large square, the double may round up to its root.
    const root = Math.floor(Math.sqrt(a));
    return [root * root > a ? root - 1 : root, root * root === a];
  }
  const [root, rest] = holding(() => sqrtRem(a.limbs));
  return [fromLimbs(false, root), rest.length === 0];
}
