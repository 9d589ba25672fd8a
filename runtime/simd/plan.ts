import { POWERS_OF_TEN } from "../integer/safe.js";
import { LIMB_DIGITS } from "../limbs/limbs.js";

/** How factors are cut: the digits in a piece, and the pairs of complex points in the transform. */
export interface Plan {
  readonly digits: number;
  readonly pairs: number;
}

/**
 * The most by which a coefficient of the product can be off, where `squares` is |x|^2 |y|^2 for the
 * Euclidean norms of the factors' pieces. Below 1/2, rounding gives every coefficient exactly.
 *
 * The argument is Percival's (Math. Comp. 72, 2003). WebAssembly rounds each operation to nearest
 * and fuses none. In units of 2^-53, a complex sum then has a relative error of 1, a complex product
 * of sqrt(5), and a root of the table of 2.6 (kernel/assembly/roots.ts).
 *
 * 1. In a pass, each value meets one root, one product and two sums: under 7 in all. A lone level
 *    costs less, and counts as a pass. For p passes, let e = 7p.
 * 2. A pass is a multiple of a unitary map. So the transform X of x, in M pairs, has the norm
 *    sqrt(M) |x|, and its error has at most e times that norm.
 * 3. A leaf's ac + w bd or ad + bc is at most the product of the two pairs' norms. Over all leaves
 *    these add up to at most |X| |Y| = M |x| |y|, by Cauchy and Schwarz. Their errors add up to at
 *    most that times 2e for the inputs, and 2 sqrt(5) + 2.6 + 1 < 9 for the leaf's own arithmetic.
 * 4. A coefficient is the sum over all leaves of such a value times a root of unity, divided exactly
 *    by M. On its way each term takes on a further relative error of e.
 *
 * That makes |x| |y| (3e + 9). Rounding 6.84 up to 7 more than covers the terms of second order, and
 * the rounding of `squares`. Nothing overflows, and an underflow would lose less than 2^-1074.
 */
export function errorBound({ pairs }: Plan, squares: number): number {
  const passes = (32 - Math.clz32(pairs)) >> 1;
  return (Math.sqrt(squares) * (21 * passes + 9)) / 2 ** 53;
}

/**
 * The widest pieces, of at most `widest` digits, that are safe for random factors of m and n limbs.
 * The mean square of those is radix^2 / 12, a third of the worst, so the caller must check the true
 * norms, and may have to ask again for narrower pieces.
 */
export function planSimd(m: number, n: number, widest: number): Plan {
  for (let digits = widest; ; digits--) {
    // Balancing may carry into one more piece.
    const first = Math.ceil((m * LIMB_DIGITS) / digits) + 1;
    const second = Math.ceil((n * LIMB_DIGITS) / digits) + 1;
    const plan = { digits, pairs: Math.max(1 << (30 - Math.clz32(first + second - 1)), 8) };
    const meanSquare = POWERS_OF_TEN[2 * digits] / 12;
    // The margin below 1/2 makes a second attempt rare.
    if (errorBound(plan, first * second * meanSquare * meanSquare) < 0.46) return plan;
  }
}
