import * as int from "../integer/index.js";
import { getMaxDigits, refuseSize } from "../limit.js";
import * as rat from "../rational/index.js";
import { Rat } from "../rational/index.js";
import * as ball from "./ball.js";
import type { Ball } from "./ball.js";
import { LOG2_10, type Ratio, toRatio } from "./binary.js";

/**
 * Gives a ball with a number strictly inside. It aims at `bits` correct leading bits and may fall
 * short, as where terms cancel; more bits give a narrower ball.
 */
export type Enclosure = (bits: number) => Ball;

/** Bits that a function carries beyond those asked for, to cover its own few roundings. */
export const GUARD = 16;

const ZERO: Ratio = { n: 0n, d: 1n };

/**
 * `offset` plus an enclosed number. The sum is no fraction that the size limit allows, so it is on
 * no rounding boundary. The offset stays exact, so 0.1 + exp(-1e9) is known to be above 0.1.
 */
export class Irrational {
  constructor(
    readonly enclose: Enclosure,
    readonly offset: Ratio = ZERO,
  ) {}
}

export type Real = Rat | Irrational;

/**
 * Ziv's loop: makes attempts at rising precision until one has an answer. Cancellation among numbers
 * of an allowed size costs a few times their length; a question that needs more is refused.
 */
export function refine<T>(bits: number, attempt: (bits: number) => T | undefined): T {
  const most = 4 * LOG2_10 * getMaxDigits() + 4096;
  for (let extra = 0; bits + extra <= most; extra = 2 * extra + 64 + Math.floor(bits / 16)) {
    const answer = attempt(bits + extra);
    if (answer !== undefined) return answer;
  }
  return refuseSize();
}

/** A ball whose leading `bits` bits are all correct. */
export function sharpen(enclose: Enclosure, bits: number): Ball {
  return refine(bits + 8, (working) => {
    const found = enclose(working);
    return ball.accuracy(found) >= bits ? found : undefined;
  });
}

/** The enclosure of the whole number, offset and all. */
export function encloseSum({ enclose, offset }: Irrational): Enclosure {
  if (offset.n === 0n) return enclose;
  return (bits) => ball.add(enclose(bits), ball.around(offset, bits + GUARD), bits + GUARD);
}

export function add(r: Real, q: Rat): Real {
  if (r instanceof Rat) return rat.add(r, q);
  const [a, b] = [r.offset, toRatio(q)];
  return new Irrational(r.enclose, { n: a.n * b.d + b.n * a.d, d: a.d * b.d });
}

export function mul(r: Real, q: Rat): Real {
  if (r instanceof Rat) return rat.mul(r, q);
  if (int.sign(q.num) === 0) return rat.fromInt(0);
  const factor = toRatio(q);
  const offset = r.offset.n === 0n ? ZERO : { n: r.offset.n * factor.n, d: r.offset.d * factor.d };
  return new Irrational((bits) => ball.scale(r.enclose(bits), factor, bits + GUARD), offset);
}

export function neg(r: Real): Real {
  if (r instanceof Rat) return rat.neg(r);
  return new Irrational((bits) => ball.neg(r.enclose(bits)), { n: -r.offset.n, d: r.offset.d });
}

export function inverse(r: Real): Real {
  if (r instanceof Rat) return rat.inverse(r);
  return quotient(() => ball.fromInteger(1n), encloseSum(r));
}

/** The quotient of two enclosed numbers, for a caller who knows it to be irrational. */
export function quotient(dividend: Enclosure, divisor: Enclosure): Irrational {
  return new Irrational((bits) => ball.div(dividend(bits), sharpen(divisor, bits), bits + GUARD));
}
