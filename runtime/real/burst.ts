/**
 * The bit-burst method. A long argument is a sum of pieces, each twice as long as the last and as
 * small as its square, so binary splitting is as quick on each; an addition formula joins them.
 */
import { log2, type Ratio, shift } from "./binary.js";

/** Up to this precision, one series on the whole argument is quicker. */
const BURST_BITS = 3000;
/** So it is when that series has no more than this many terms. */
const BURST_TERMS = 200;

/** Whether `x` suits binary splitting as it is, or the precision is too low for that to matter. */
export function needsNoPieces(x: Ratio, places: number): boolean {
  return places <= BURST_BITS || log2(x.n) <= 32;
}

/**
 * The leading piece of `x / 2^places`, which is at most 1 and not zero, and the rest, which is below
 * both 2^-8 and the square of about `x`, and not negative. There are fewer than 32 pieces in all.
 */
export function leadingPiece(x: bigint, places: number): [piece: Ratio, rest: bigint] {
  const zeros = Math.floor(places - log2(x));
  const end = zeros * BURST_TERMS >= places ? places : Math.max(2 * zeros, 8);
  const n = shift(x, end - places);
  return [{ n, d: shift(1n, end) }, x - shift(n, places - end)];
}
