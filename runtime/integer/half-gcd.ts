import { divide } from "../limbs/divide.js";
import { reduceByLehmer } from "../limbs/gcd.js";
import { fromSafe, LIMB_DIGITS, type Limbs } from "../limbs/limbs.js";
import { join, shiftLimbs } from "../limbs/shift.js";
import { thresholds } from "../limbs/thresholds.js";
import { sum } from "./add.js";
import { fromLimbs, type Int, limbsOf, neg } from "./int.js";
import { product } from "./multiply.js";
import { scaleDown, shifted } from "./scale.js";

/** Lehmer's last pass may remove two limbs too many. This many more keep cut-off limbs harmless. */
const GUARD_LIMBS = 6;

/**
 * As `reduceByLehmer`, in subquadratic time.
 *
 * The steps that remove r limbs depend only on the leading 2r, so they are found there, by
 * recursion, and applied as one matrix. Invariant: every matrix has determinant ±1. That alone keeps
 * the gcd, so a step that differs from Euclid's needs no undoing: it costs a sign or a swap.
 */
export function reduceByHalves(a: Limbs, b: Limbs, stop: number): [Limbs, Limbs] {
  const half = (Math.max(a.length, b.length) - stop + 2) >> 1;
  while (Math.min(a.length, b.length) > Math.max(stop, thresholds.halfGcd - 1)) {
    // This orders the pair, and takes any quotient that is too long for the leading limbs.
    [a, b] = [b, divide(a, b)[1]];
    const remove = Math.min(a.length - stop, half, a.length >> 2);
    if (b.length > a.length - remove) [a, b] = removeLimbs(a, b, remove);
  }
  return reduceByLehmer(a, b, stop);
}

/**
 * Reduces the leading limbs of a >= b, and does the same to the whole. Each head carries its
 * cofactors below it, as head X^2 + p X + q, so that reducing the pair computes the matrix too.
 */
function removeLimbs(a: Limbs, b: Limbs, count: number): Limbs[] {
  const width = count + GUARD_LIMBS;
  const head = (x: Limbs, tag: number): Limbs =>
    join(x.slice(a.length - count - width), shiftLimbs(fromSafe(1), tag), 2 * width);
  // A cofactor is below X / 2 in size, so rounding takes it off whatever its sign.
  const split = (x: Int): [Int, Int] => {
    const high = scaleDown(x, width * LIMB_DIGITS, "halfUp");
    return [high, sum(x, neg(shifted(high, width * LIMB_DIGITS)))];
  };
  return reduceByHalves(head(a, width), head(b, 0), 3 * width).map((reduced) => {
    const [rest, q] = split(fromLimbs(false, reduced));
    const [, p] = split(rest);
    return limbsOf(sum(product(p, fromLimbs(false, a)), product(q, fromLimbs(false, b))));
  });
}
