/**
 * Exact answers about a real number. Each comes down to finding the cell of some grid that holds
 * it: an irrational is strictly inside one, so a narrow enough ball shows which.
 */
import { Dec } from "../decimal/index.js";
import { InexactError } from "../faults.js";
import * as int from "../integer/index.js";
import type { Int } from "../integer/index.js";
import { shifted } from "../integer/scale.js";
import { checkSize } from "../limit.js";
import * as rat from "../rational/index.js";
import { Rat } from "../rational/index.js";
import type { Rounding } from "../rounding.js";
import * as ball from "./ball.js";
import type { Ball } from "./ball.js";
import { floorDivide, LOG2_10, log2, log2Ratio, type Ratio, shift } from "./binary.js";
import { add, encloseSum, type Irrational, neg, type Real, refine, sharpen } from "./real.js";

/** Bits past the grid in a first attempt, which then fails about once in a million. */
const MARGIN = 20;
/** A result this short is tried at once; a longer one is first measured at this precision. */
const PROBE_BITS = 256;

/**
 * The least and the greatest value of floor(whole + factor * x), for `x` strictly inside the ball.
 * Nothing here grows with a very negative exponent.
 */
function floors(whole: bigint, factor: bigint, x: Ball): [bigint, bigint] {
  const mid = shift(x.mid * factor, Math.max(x.exp, 0));
  const rad = shift(x.rad * factor, Math.max(x.exp, 0));
  const down = Math.min(x.exp, 0);
  return [whole + shift(mid - rad, down), whole + shift(mid + rad - 1n, down)];
}

/** floor(r * grid), where `probe` is r's ball at `probeBits`. */
function cell(r: Irrational, grid: Ratio, probe: Ball, probeBits: number): bigint {
  const { n, d } = r.offset;
  const [whole, factor, divisor] = [n * grid.n, d * grid.n, d * grid.d];
  const cellOf = (x: Ball): bigint | undefined => {
    const [least, greatest] = floors(whole, factor, x);
    const found = floorDivide(least, divisor);
    return greatest < (found + 1n) * divisor ? found : undefined;
  };
  const needed = Math.ceil(ball.size(probe) + log2Ratio(grid)) + MARGIN;
  const early = needed < probeBits + MARGIN ? cellOf(probe) : undefined;
  return early ?? refine(Math.max(needed, probeBits + MARGIN), (bits) => cellOf(r.enclose(bits)));
}

/** `r` correctly rounded to `scale` places; a negative scale rounds to tens, hundreds and so on. */
export function round(r: Real, scale: number, rounding: Rounding): Dec {
  if (r instanceof Rat) return rat.round(r, scale, rounding);
  if (rounding === "exact") throw new InexactError();
  checkSize(scale);
  const places = Math.max(scale, 0);
  const direct = Math.ceil(places * LOG2_10) + MARGIN + 8;
  const probeBits = direct <= PROBE_BITS ? direct : 64;
  const probe = r.enclose(probeBits);
  const digits = Math.max(ball.size(probe), log2Ratio(r.offset)) / LOG2_10;
  checkSize(digits + places - 1e-6);

  // Every grid that is much coarser than the number puts it in the same cell.
  const tens = Math.min(places - scale, Math.max(Math.ceil(digits) + 2, 0));
  const halves = { n: 2n * 10n ** BigInt(places), d: 10n ** BigInt(tens) };
  const units = int.fromBigInt(roundHalves(cell(r, halves, probe, probeBits), rounding));
  return new Dec(scale >= 0 || units === 0 ? units : int.scaleUp(units, -scale), places);
}

/**
 * Rounds a number strictly between `halves / 2` and the next half. Moving it toward zero by an even
 * integer changes no mode's choice, so a few quarters stand in for it.
 */
function roundHalves(halves: bigint, rounding: Rounding): bigint {
  const quarters = 2n * halves + 1n;
  return (quarters / 8n) * 2n + BigInt(int.divide(Number(quarters % 8n), 4, rounding) as number);
}

export function toInt(r: Real, rounding: Rounding): Int {
  return round(r, 0, rounding).units;
}

export function sign(r: Real): -1 | 0 | 1 {
  if (r instanceof Rat) return rat.sign(r);
  const { n, d } = r.offset;
  // At this exponent a nonzero end outweighs the offset already.
  const highest = Math.ceil(Math.max(log2(n), 0)) + 1;
  return refine(32, (bits) => {
    const x = r.enclose(bits);
    const [least, greatest] = floors(n, d, { ...x, exp: Math.min(x.exp, highest) });
    return least >= 0n ? 1 : greatest < 0n ? -1 : undefined;
  });
}

export function compare(r: Real, q: Rat): -1 | 0 | 1 {
  return r instanceof Rat ? rat.compare(r, q) : sign(add(r, rat.neg(q)));
}

export function abs(r: Real): Real {
  return sign(r) < 0 ? neg(r) : r;
}

/** floor(log10 |r|), and 0 for 0. */
export function magnitude(r: Real): number {
  let guess: number;
  if (r instanceof Rat) {
    if (r.num === 0) return 0;
    guess = int.digitCount(r.num) - int.digitCount(r.den);
  } else {
    const estimate = ball.size(sharpen(encloseSum(r), 48)) / LOG2_10;
    guess = Math.floor(estimate + 0.5);
    if (Math.abs(estimate - guess) > 1e-9 + Math.abs(estimate) * 1e-15) return Math.floor(estimate);
  }
  checkSize(Math.abs(guess) / 3);
  const power = guess < 0 ? new Rat(1, shifted(1, -guess)) : rat.fromInt(shifted(1, guess));
  return compare(abs(r), power) < 0 ? guess - 1 : guess;
}

/** The nearest double. */
export function toNumber(r: Real): number {
  if (r instanceof Rat) return rat.toNumber(r);
  const enclose = encloseSum(r);
  const size = refine(32, (bits) => {
    const x = enclose(bits);
    return ball.accuracy(x) > 2 || ball.size(x) < -1076 ? Math.floor(ball.size(x)) : undefined;
  });
  if (size > 1026) return sign(r) * Number.POSITIVE_INFINITY;

  // A grid finer than the doubles near r, but never than half of the smallest.
  const places = Math.min(60 - size, 1075);
  const grid = { n: shift(1n, Math.max(places, 0)), d: shift(1n, Math.max(-places, 0)) };
  const below = cell(r, grid, r.enclose(60 + MARGIN), 60 + MARGIN);
  const [side, steps] = below < 0n ? [-1, -below - 1n] : [1, below];
  if (steps < 2n ** 53n) return side * Number((steps + 1n) / 2n) * Number.MIN_VALUE;
  // The middle of the cell rounds as r does. 2^-places alone might underflow, so it goes in halves.
  const half = places >> 1;
  return side * Number(2n * steps + 1n) * 2 ** -half * 2 ** (half - places - 1);
}
