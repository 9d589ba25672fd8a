/**
 * Hankel's expansion of J(n, x) far from zero: J = (P cos w - Q sin w) sqrt(2 / (pi x)), with
 * w = x - (2n + 1) pi / 4, where P + iQ sums terms whose ratio is i (4n^2 - (2k - 1)^2) / (8kx).
 *
 * With c = n^2 / 2x, the terms stay below e^c, and halve from k = 2c to k = x. The series diverges
 * later, but past k = n each sum is off by less than its next term (DLMF 10.17(iii)).
 */
import * as ball from "./ball.js";
import type { Ball } from "./ball.js";
import { log2, log2Ratio, type Ratio, shift } from "./binary.js";
import { enclosePi } from "./pi.js";
import { encloseRoot } from "./power.js";
import { pointAt } from "./trig.js";

/** The work grows with the square of the bits that cancel. */
const MAX_CANCELLED_BITS = 100_000;

/** log2 of e^c. */
function cancelledBits(order: bigint, x: Ratio): number {
  return Math.ceil(Math.LOG2E * 2 ** (2 * log2(order) - log2Ratio(x) - 1));
}

/** Whether the terms vanish before k = x, and at a fair cost. */
export function suitsHankel(order: bigint, x: Ratio, bits: number): boolean {
  return (
    log2Ratio(x) > log2(order + BigInt(bits)) + 1 && cancelledBits(order, x) < MAX_CANCELLED_BITS
  );
}

export function byHankel(order: bigint, x: Ratio, bits: number): Ball {
  const [p, q] = sums(order, x, bits);
  // sqrt(2) (P + iQ) e^(iw) is e^(ix) times (P + iQ) (1 - i) (-i)^n.
  let [re, im] = [p + q, q - p];
  for (let turns = order & 3n; turns > 0n; turns--) [re, im] = [im, -re];
  const point = pointAt(x, bits);
  const part = (mid: bigint, wave: Ball): Ball =>
    ball.mul({ mid, rad: 4n, exp: -bits }, wave, bits);
  const wave = ball.add(part(re, point.cos()), part(-im, point.sin()), bits);

  // pi is at most 16 units off, which blurs the root by less than 2^-bits.
  const pi = ball.rescale(enclosePi(bits + 8), -bits - 4);
  const root = encloseRoot({ n: shift(x.d, -pi.exp), d: pi.mid * x.n }, 2, bits);
  return ball.mul(wave, ball.blur(root, bits), bits);
}

/** P and Q times 2^places, less than 2 off. Term k is off by at most k e^c of the finer units. */
function sums(order: bigint, x: Ratio, places: number): [p: bigint, q: bigint] {
  const cancelled = cancelledBits(order, x);
  const guard = cancelled + 2 * Math.ceil(Math.log2(4 * cancelled + places)) + 6;
  let [p, q] = [0n, 0n];
  for (let k = 0n, term = shift(1n, places + guard); term !== 0n; k++) {
    const signed = k & 2n ? -term : term;
    if (k & 1n) q += signed;
    else p += signed;
    term = (term * ((4n * order * order - (2n * k + 1n) ** 2n) * x.d)) / (8n * (k + 1n) * x.n);
  }
  return [shift(p, -guard), shift(q, -guard)];
}
