/**
 * Pi by the Chudnovskys' series: pi = 426880 sqrt(10005) / S, where S sums
 * (13591409 + 545140134 k) (6k)! / ((3k)! k!^3 (-640320)^(3k)), and each term adds over 47 bits.
 */
import * as ball from "./ball.js";
import type { Ball } from "./ball.js";
import { floorRoot, shift } from "./binary.js";
import { remembered } from "./constant.js";
import { type Enclosure, GUARD, irrational, type Real } from "./real.js";
import { type Run, split } from "./splitting.js";

/** 640320^3 / 24 is this times 2^15. */
const ODD_PART = 333833583375n;

function term(index: number): Run {
  const k = BigInt(index);
  const weight = 13591409n + 545140134n * k;
  if (index === 0) return { p: 1n, q: 1n, twos: 0, t: weight };
  const p = (5n - 6n * k) * (2n * k - 1n) * (6n * k - 1n);
  return { p, q: k * k * k * ODD_PART, twos: 15, t: p * weight };
}

function chudnovsky(bits: number): Ball {
  const working = bits + GUARD;
  // Two spare terms leave a tail far below 2^-working of the sum, which the blur covers.
  const { q, twos, t } = split(term, 0, Math.ceil(working / 47) + 2);
  const total = ball.blur(ball.trim({ mid: t, rad: 0n, exp: -twos }, working), working);
  const root = { mid: floorRoot(shift(10005n, 2 * working), 2), rad: 1n, exp: -working };
  const factor = ball.trim(ball.fromInteger(426880n * q), working);
  return ball.div(ball.mul(root, factor, working), total, working);
}

export const enclosePi: Enclosure = /* @__PURE__ */ remembered(chudnovsky);

export function pi(): Real {
  return irrational("pi", [], enclosePi);
}
