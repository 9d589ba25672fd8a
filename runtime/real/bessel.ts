/**
 * Bessel functions of the first kind, of whole order: a power series, and Hankel's expansion far
 * from zero. Siegel showed that they are transcendental at every rational point but zero.
 */
import * as int from "../integer/index.js";
import type { Int } from "../integer/index.js";
import { checkSize } from "../limit.js";
import * as rat from "../rational/index.js";
import type { Rat } from "../rational/index.js";
import * as ball from "./ball.js";
import type { Ball } from "./ball.js";
import { LOG2_10, log2, log2Ratio, type Ratio, shift, toRatio } from "./binary.js";
import { enclosePi } from "./pi.js";
import { encloseRoot } from "./power.js";
import { GUARD, Irrational, neg, type Real } from "./real.js";
import { sum } from "./series.js";
import { pointAt } from "./trig.js";

/** J(n, x). Changing the sign of either argument multiplies it by (-1)^n. */
export function besselJ(n: Int, x: Rat): Real {
  if (x.num === 0) return rat.fromInt(n === 0 ? 1 : 0);
  const [order, argument] = [int.toBigInt(int.abs(n)), toRatio(rat.abs(x))];
  const value = new Irrational((bits) => encloseJ(order, argument, bits));
  return !int.isEven(n) && int.sign(n) !== rat.sign(x) ? neg(value) : value;
}

function encloseJ(order: bigint, x: Ratio, bits: number): Ball {
  const working = bits + GUARD;
  const size = log2Ratio(x);
  if (size > log2(order * order + BigInt(2 * working))) return byHankel(order, x, working);
  if (order === 0n && 2 * size < -working) return ball.besideOne(true, working);

  // J is positive before x = n, and below (x / 2)^n / n! < (e x / 2n)^n.
  const n = Math.min(Number(order), 2 ** 40);
  const bound = n === 0 ? 0 : n * (size + Math.LOG2E - 1 - log2(order) + 1e-6);
  if (n > 1000 && bound < -4 * working) {
    return ball.between(0n, 1n, Math.ceil(Math.max(bound, -(2 ** 47))));
  }
  // The terms rise to about e^x before they cancel.
  checkSize((2 ** size * Math.LOG2E) / LOG2_10 / 3);
  return byPowerSeries(n, x, working);
}

/** J = (x / 2)^n / n! times the sum of (-x^2 / 4)^k / (k! (n + 1) ... (n + k)). */
function byPowerSeries(n: number, x: Ratio, bits: number): Ball {
  const half = { n: x.n, d: 2n * x.d };
  const working = bits + 32;
  const power = ball.pow(ball.around(half, working), n, working);
  const first = ball.div(power, encloseProduct(1, n + 1, working), working);
  const places = bits + Math.max(Math.ceil(ball.size(first)), 0);
  const z = { n: -half.n * half.n, d: half.d * half.d };
  const total = sum({ p: () => 1, q: (k) => k * (k + n) }, z, places);
  return ball.mul(first, { mid: total, rad: 2n, exp: -places }, bits);
}

/** The product of the integers from `from` to just before `to`. */
function encloseProduct(from: number, to: number, bits: number): Ball {
  if (to - from < 2) return ball.fromInteger(to > from ? BigInt(from) : 1n);
  const middle = Math.floor((from + to) / 2);
  return ball.mul(encloseProduct(from, middle, bits), encloseProduct(middle, to, bits), bits);
}

/**
 * J = (P cos w - Q sin w) sqrt(2 / (pi x)), with w = x - (2n + 1) pi / 4. P + iQ sums terms whose
 * ratio is i (4n^2 - (2k - 1)^2) / (8kx). For x > n^2 + 2 bits they halve until k = x, and after
 * k = n each sum is off by less than its next term (DLMF 10.17(iii)).
 */
function byHankel(order: bigint, x: Ratio, bits: number): Ball {
  let [p, q, rad] = [0n, 0n, 8n];
  for (let k = 1n, term = shift(1n, bits); term !== 0n; k++, rad += 2n) {
    const signed = (k - 1n) & 2n ? -term : term;
    if (k & 1n) p += signed;
    else q += signed;
    term = (term * (4n * order * order - (2n * k - 1n) ** 2n) * x.d) / (8n * k * x.n);
  }
  // sqrt(2) (P + iQ) e^(iw) is e^(ix) times (P + iQ) (1 - i) (-i)^n.
  let [re, im] = [p + q, q - p];
  for (let turns = order & 3n; turns > 0n; turns--) [re, im] = [im, -re];
  const point = pointAt(x, bits);
  const part = (mid: bigint, wave: Ball): Ball =>
    ball.mul({ mid, rad: 2n * rad, exp: -bits }, wave, bits);
  const wave = ball.add(part(re, point.cos()), part(-im, point.sin()), bits);

  // pi is at most 16 units off, which blurs the root by less than 2^-bits.
  const pi = ball.rescale(enclosePi(bits + 8), -bits - 4);
  const root = encloseRoot({ n: shift(x.d, -pi.exp), d: pi.mid * x.n }, 2, bits);
  return ball.mul(wave, ball.blur(root, bits), bits);
}
