/** Sine, cosine and tangent: whole quarter turns come off first, with as much of pi as that takes. */
import * as rat from "../rational/index.js";
import type { Rat } from "../rational/index.js";
import * as ball from "./ball.js";
import type { Ball } from "./ball.js";
import {
  floorDivide,
  floorRoot,
  log2Ratio,
  type Ratio,
  shift,
  toFixed,
  toRatio,
} from "./binary.js";
import { leadingPiece, needsNoPieces } from "./burst.js";
import { enclosePi } from "./pi.js";
import { GUARD, irrational, type Real, refine } from "./real.js";
import { type Series, sum } from "./series.js";

/** sin(x) / x, in powers of -x^2. */
const SINE: Series = { p: () => 1, q: (k) => 2 * k * (2 * k + 1) };
const COSINE: Series = { p: () => 1, q: (k) => 2 * k * (2 * k - 1) };

/** An angle below 2 to this power is not reduced if that would make it long. */
const UNREDUCED_BITS = 3;

/** The cosine and the sine of one angle, each computed when asked for. */
export interface Point {
  cos(): Ball;
  sin(): Ball;
}

export function sin(x: Rat): Real {
  if (x.num === 0) return rat.fromInt(0);
  const angle = toRatio(x);
  return irrational("sin", [x], (bits) => pointAt(angle, bits).sin());
}

export function cos(x: Rat): Real {
  if (x.num === 0) return rat.fromInt(1);
  const angle = toRatio(x);
  return irrational("cos", [x], (bits) => pointAt(angle, bits).cos());
}

export function tan(x: Rat): Real {
  if (x.num === 0) return rat.fromInt(0);
  const angle = toRatio(x);
  return irrational("tan", [x], (bits) =>
    refine(bits, (working) => {
      const point = pointAt(angle, working);
      const run = point.cos();
      return ball.accuracy(run) >= bits ? ball.div(point.sin(), run, bits + GUARD) : undefined;
    }),
  );
}

/** For a nonzero angle. Near any other zero of the sine or cosine, leading bits cancel. */
export function pointAt(x: Ratio, bits: number): Point {
  const size = log2Ratio(x);
  const working = bits + GUARD;
  if (2 * size < -working) {
    return { cos: () => ball.besideOne(true, working), sin: () => ball.around(x, working) };
  }
  const places = working + Math.max(Math.ceil(-size), 0);
  if (size < UNREDUCED_BITS && needsNoPieces(x, places)) return bySeries(x, places, 0n);

  const [quarters, rest] =
    size < -0.4 ? [0n, toFixed(x, places)] : reduce(x, Math.ceil(size), places);
  const angle = { n: rest, d: shift(1n, places) };
  let point = needsNoPieces(angle, places)
    ? bySeries(angle, places, 2n)
    : byPieces(rest, places, 2n);
  for (let turns = quarters & 3n; turns > 0n; turns--) point = turnedLeft(point);
  return point;
}

function turnedLeft(point: Point): Point {
  return { cos: () => ball.neg(point.sin()), sin: point.cos };
}

/** x = quarters pi / 2 + rest / 2^places, where the rest is at most 0.79 and less than 2 units off. */
function reduce(x: Ratio, size: number, places: number): [quarters: bigint, rest: bigint] {
  // There are at most 2^size quarters, and each is off by fewer than 16 of these finer units.
  const fine = places + Math.max(size, 0) + 8;
  const quarter = ball.rescale(enclosePi(fine + 2), 1 - fine).mid;
  const angle = toFixed(x, fine);
  const quarters = floorDivide(angle + quarter / 2n, quarter);
  return [quarters, shift(angle - quarters * quarter, places - fine)];
}

/** For |x| < 8 that is up to `error` units off. */
function bySeries({ n, d }: Ratio, places: number, error: bigint): Point {
  const z = { n: -n * n, d: d * d };
  return {
    cos: () => ({ mid: sum(COSINE, z, places), rad: error + 2n, exp: -places }),
    sin: () => ({ mid: (sum(SINE, z, places + 3) * n) / (8n * d), rad: error + 3n, exp: -places }),
  };
}

/**
 * For |x| <= 0.79 in fixed point: turns (1, 0) by each piece. A piece's sine is under 3 units off
 * and so its cosine under 5; with the two roundings, a turn moves the point under 8 units astray.
 */
function byPieces(x: bigint, places: number, error: bigint): Point {
  let [run, rise, rad] = [shift(1n, places), 0n, error];
  for (let rest = x; rest !== 0n; rad += 8n) {
    const [piece, next] = leadingPiece(rest, places);
    const s = bySeries(piece, places, 0n).sin().mid;
    const c = floorRoot(shift(1n, 2 * places) - s * s, 2);
    [run, rise] = [shift(run * c - rise * s, -places), shift(run * s + rise * c, -places)];
    rest = next;
  }
  return {
    cos: () => ({ mid: run, rad, exp: -places }),
    sin: () => ({ mid: rise, rad, exp: -places }),
  };
}
