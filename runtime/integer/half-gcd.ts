/**
 * Shortens a pair of numbers in subquadratic time, keeping its gcd.
 *
 * The steps that remove d limbs depend only on the leading 2d, so they are found there, in two
 * halves, and applied as one matrix. Invariant: every matrix has determinant ±1. That alone keeps
 * the gcd, so a step that differs from Euclid's needs no undoing: it costs a sign or a swap.
 */
import { reduceByLehmer } from "../limbs/gcd.js";
import { LIMB_DIGITS, type Limbs } from "../limbs/limbs.js";
import { holding } from "../limbs/scratch.js";
import { thresholds } from "../limbs/thresholds.js";
import { compare, sum } from "./add.js";
import { divRem } from "./divide.js";
import { fromLimbs, type Int, isNegative, limbsOf, neg } from "./int.js";
import { product } from "./multiply.js";
import { scaleDown, shifted } from "./scale.js";

/** The number p a + q b, for the pair (a, b) that the work began with. */
interface Row {
  value: Int;
  p: Int;
  q: Int;
}

/** The larger first, and neither negative. */
type Rows = [Row, Row];

/** Lehmer's last pass may remove two limbs too many. This many more keep cut-off limbs harmless. */
const GUARD_LIMBS = 6;
/** Up to this many limbs are removed by Lehmer's method. */
const DIRECT_LIMBS = 30;

const lengthOf = (a: Int): number => limbsOf(a).length;

/** A pair with the gcd of a and b, of which one is below the threshold. */
export function shortenByHalves(a: Limbs, b: Limbs): [Limbs, Limbs] {
  if (Math.min(a.length, b.length) < thresholds.halfGcd) return [a, b];
  return holding(() => {
    // No cofactors are wanted here, and zeros cost nothing to carry along.
    const row = (limbs: Limbs): Row => ({ value: fromLimbs(false, limbs), p: 0, q: 0 });
    let rows = ordered(row(a), row(b));
    while (lengthOf(rows[1].value) >= thresholds.halfGcd) {
      const length = lengthOf(rows[0].value);
      rows = step(shorten(rows, length - Math.ceil(length / 3)));
    }
    return [limbsOf(rows[0].value), limbsOf(rows[1].value)];
  });
}

/** Goes on from `rows` until the smaller has about `stop` limbs, over half of the larger's. */
function shorten(rows: Rows, stop: number): Rows {
  if (lengthOf(rows[1].value) <= stop) return rows;
  const remove = lengthOf(rows[0].value) - stop;
  const cut = Math.max(stop - remove - GUARD_LIMBS, 0);
  const [a, b] = rows.map(({ value }) => scaleDown(value, cut * LIMB_DIGITS, "down"));
  const [first, second] =
    remove <= DIRECT_LIMBS ? byLehmer(a, b, stop - cut) : byHalves(a, b, stop - cut);
  return ordered(combine(rows, first), combine(rows, second));
}

function byHalves(a: Int, b: Int, stop: number): Rows {
  const start: Rows = [
    { value: a, p: 1, q: 0 },
    { value: b, p: 0, q: 1 },
  ];
  const half = shorten(start, (lengthOf(a) + stop) >> 1);
  // The step takes the one large quotient that may have stopped the first half.
  return lengthOf(half[1].value) <= stop ? half : shorten(step(half), stop);
}

/**
 * Lehmer's method keeps no cofactors, so they ride along in limbs below each number: value X^2 +
 * p X + q, where X is more than twice any cofactor. Rounding takes the three apart again.
 */
function byLehmer(a: Int, b: Int, stop: number): Rows {
  const width = lengthOf(a) - stop + GUARD_LIMBS;
  const digits = width * LIMB_DIGITS;
  const pack = (value: Int, p: Int, q: Int): Limbs =>
    limbsOf(sum(shifted(sum(shifted(value, digits), p), digits), q));
  const split = (packed: Int): [Int, Int] => {
    const high = scaleDown(packed, digits, "halfUp");
    return [high, sum(packed, neg(shifted(high, digits)))];
  };
  return reduceByLehmer(pack(a, 1, 0), pack(b, 0, 1), stop + 2 * width).map((limbs) => {
    const [rest, q] = split(fromLimbs(false, limbs));
    const [value, p] = split(rest);
    return { value, p, q };
  }) as Rows;
}

/** One step of Euclid's algorithm, if there is one left. */
function step(rows: Rows): Rows {
  const [a, b] = rows;
  if (b.value === 0) return rows;
  const [quotient, value] = divRem(a.value, b.value);
  const less = (x: Int, y: Int): Int => sum(x, neg(product(quotient, y)));
  return [b, { value, p: less(a.p, b.p), q: less(a.q, b.q) }];
}

/** p a + q b, or its negation if that is the positive one. */
function combine([a, b]: Rows, { p, q }: Row): Row {
  const mix = (x: Int, y: Int): Int => sum(product(p, x), product(q, y));
  const row = { value: mix(a.value, b.value), p: mix(a.p, b.p), q: mix(a.q, b.q) };
  return isNegative(row.value) ? { value: neg(row.value), p: neg(row.p), q: neg(row.q) } : row;
}

function ordered(a: Row, b: Row): Rows {
  return compare(a.value, b.value) < 0 ? [b, a] : [a, b];
}
