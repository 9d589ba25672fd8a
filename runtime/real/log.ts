/** Logarithms. With x = 2^k m and m near 1, ln x = k ln 2 + 2 atanh((m - 1) / (m + 1)). */
import { DomainError } from "../faults.js";
import * as int from "../integer/index.js";
import * as rat from "../rational/index.js";
import type { Rat } from "../rational/index.js";
import { arctangent, HYPERBOLIC } from "./arctangent.js";
import * as ball from "./ball.js";
import type { Ball } from "./ball.js";
import { log2Ratio, type Ratio, shift, toRatio } from "./binary.js";
import { remembered } from "./constant.js";
import { exactLog } from "./exact.js";
import { type Enclosure, GUARD, Irrational, quotient, type Real } from "./real.js";

export function ln(x: Rat): Real {
  checkPositive(x);
  if (int.compare(x.num, x.den) === 0) return rat.fromInt(0);
  const argument = toRatio(x);
  return new Irrational((bits) => encloseLn(argument, bits));
}

export function log10(x: Rat): Real {
  return log(x, rat.fromInt(10));
}

export function log(x: Rat, base: Rat): Real {
  checkPositive(x);
  if (rat.sign(base) < 1 || int.compare(base.num, base.den) === 0) {
    throw new DomainError("a logarithm's base must be positive and not 1");
  }
  const [argument, radix] = [toRatio(x), toRatio(base)];
  return (
    exactLog(x, base) ??
    quotient(
      (bits) => encloseLn(argument, bits),
      (bits) => encloseLn(radix, bits),
    )
  );
}

function checkPositive(x: Rat): void {
  if (rat.sign(x) < 1) throw new DomainError("a logarithm needs a positive argument");
}

/** For a positive `x` other than 1. At most a bit cancels, so all `bits` are correct. */
export function encloseLn(x: Ratio, bits: number): Ball {
  const working = bits + GUARD;
  const twos = Math.round(log2Ratio(x));
  const [n, d] = twos < 0 ? [shift(x.n, -twos), x.d] : [x.n, shift(x.d, twos)];
  const parts: Ball[] = [];
  if (twos !== 0)
    parts.push(ball.mul(encloseLn2(working), ball.fromInteger(BigInt(twos)), working));
  if (n !== d) parts.push(timesAtanh(2n, { n: n - d, d: n + d }, bits));
  return parts.reduce((a, b) => ball.add(a, b, working));
}

function timesAtanh(factor: bigint, x: Ratio, bits: number): Ball {
  return ball.mul(arctangent(HYPERBOLIC, x, bits), ball.fromInteger(factor), bits + GUARD);
}

/** ln 2 = 18 atanh(1/26) - 2 atanh(1/4801) + 8 atanh(1/8749). */
const encloseLn2: Enclosure = /* @__PURE__ */ remembered((bits) =>
  [
    timesAtanh(18n, { n: 1n, d: 26n }, bits),
    timesAtanh(-2n, { n: 1n, d: 4801n }, bits),
    timesAtanh(8n, { n: 1n, d: 8749n }, bits),
  ].reduce((a, b) => ball.add(a, b, bits + GUARD)),
);
