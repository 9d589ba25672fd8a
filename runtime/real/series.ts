/** Sums 1 + z c(1) + z^2 c(1) c(2) + ..., the form that every Taylor series here takes. */
import { log2, log2Ratio, type Ratio, shift, toFixed } from "./binary.js";
import { split } from "./splitting.js";

/**
 * c(k) = p(k) / q(k) <= 1, in positive safe integers. Once |z| c(k) is at most 1/2, it stays so.
 */
export interface Series {
  p(k: number): number;
  q(k: number): number;
}

/** Below this precision, exact sums cost more than they save. */
const SPLITTING_BITS = 1500;
/** Splitting multiplies out z^terms, which pays while that is at most this many precisions long. */
const SPLITTING_GROWTH = 32;

/** The sum times 2^places, less than 2 off. */
export function sum(series: Series, z: Ratio, places: number): bigint {
  // Stops at a term below 1/8 of a unit, from which on terms halve: the tail is below 1/4.
  const log2z = log2Ratio(z);
  let terms = 0;
  let peak = 0;
  for (let size = 0; ; terms++) {
    const step = log2z + Math.log2(series.p(terms + 1) / series.q(terms + 1));
    size += step;
    peak = Math.max(peak, size);
    if (size < -places - 3 && step <= -1) break;
  }
  if (terms === 0) return shift(1n, places);

  const bits = places + Math.ceil(peak + 2 * Math.log2(terms + 1)) + 6;
  const splits =
    bits > SPLITTING_BITS &&
    terms > SPLITTING_GROWTH &&
    terms * log2(z.n) < SPLITTING_GROWTH * bits;
  return splits
    ? bySplitting(series, z, terms, places)
    : shift(byRectangles(series, toFixed(z, bits), terms, bits), places - bits);
}

/** Exact until the one division at the end, so cancellation costs nothing. */
function bySplitting(series: Series, z: Ratio, terms: number, places: number): bigint {
  const twos = Math.round(log2(z.d & -z.d));
  const odd = shift(z.d, -twos);
  const term = (k: number) => {
    const p = z.n * BigInt(series.p(k));
    return { p, q: odd * BigInt(series.q(k)), twos, t: p };
  };
  const run = split(term, 1, terms + 1);
  // Keeps 8 bits more of the divisor than the quotient has, so that cutting it costs under 1/16.
  const scale = places - run.twos;
  const length = Math.max(log2(run.t) - log2(run.q) + scale, 0);
  const cut = Math.max(Math.floor(log2(run.q) - length) - 8, -8);
  return shift(1n, places) + shift(run.t, scale - cut) / shift(run.q, -cut);
}

/**
 * Smith's rectangular scheme, for a long `z` in fixed point: Horner's rule, with z taken out only
 * once every `width` terms, so that there are about 2 sqrt(terms) long multiplications.
 *
 * After step k, `total` is z^(k mod width) times the sum from term k on, divided by term k. A power
 * z^j is off by at most 2j max(1, |z|^j) units, so the result by 8 (terms + 1)^2 times the peak term.
 */
function byRectangles(series: Series, z: bigint, terms: number, bits: number): bigint {
  const point = BigInt(bits);
  const width = Math.ceil(Math.sqrt(terms));
  const powers = [1n << point, z];
  for (let j = 2; j <= width; j++) powers.push((powers[j - 1] * z) >> point);

  let total = powers[terms % width];
  for (let k = terms; k > 0; k--) {
    if (k % width === 0) total = (total * powers[width]) >> point;
    const p = series.p(k);
    total = powers[(k - 1) % width] + (p === 1 ? total : total * BigInt(p)) / BigInt(series.q(k));
  }
  return total;
}
