/**
 * atan and atanh near zero. They share a series and, with s = 1 for atan and -1 for atanh, the
 * addition formula f(x) = f(r) + f((x - r) / (1 + s x r)).
 */
import * as ball from "./ball.js";
import type { Ball } from "./ball.js";
import { log2Ratio, type Ratio, shift, toFixed } from "./binary.js";
import { leadingPiece, needsNoPieces } from "./burst.js";
import { GUARD } from "./real.js";
import { type Series, sum } from "./series.js";

export const CIRCULAR = 1n;
export const HYPERBOLIC = -1n;
type Kind = typeof CIRCULAR | typeof HYPERBOLIC;

const ARCTANGENT: Series = { p: (k) => 2 * k - 1, q: (k) => 2 * k + 1 };

/** For 0 < |x| < 0.45. */
export function arctangent(kind: Kind, x: Ratio, bits: number): Ball {
  const zeros = Math.floor(-log2Ratio(x));
  // f(x) is within |x|^3 of x.
  if (2 * zeros > bits + GUARD) return ball.around(x, bits + GUARD);
  const places = bits + zeros + GUARD;
  if (needsNoPieces(x, places)) return { mid: bySeries(kind, x, places), rad: 2n, exp: -places };

  // f' < 1.3, so cutting the argument costs under 2 units; each series costs 2 more.
  let [mid, rad] = [0n, 2n];
  for (let left = toFixed(x, places); left !== 0n; rad += 6n) {
    const [piece, rest] = leadingPiece(left, places);
    mid += bySeries(kind, piece, places);
    if (rest !== 0n)
      left = shift(rest * piece.d, places) / (shift(piece.d, places) + kind * left * piece.n);
    else left = 0n;
  }
  return { mid, rad, exp: -places };
}

/** f(x) 2^places, less than 2 off. */
function bySeries(kind: Kind, { n, d }: Ratio, places: number): bigint {
  return (sum(ARCTANGENT, { n: -kind * n * n, d: d * d }, places) * n) / d;
}
