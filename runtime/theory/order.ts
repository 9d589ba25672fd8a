/** The order of 10 modulo m: the length of the period of 1/m. */
import * as int from "../integer/index.js";
import type { Int } from "../integer/index.js";
import { product } from "../integer/multiply.js";
import { shifted } from "../integer/scale.js";

/**
 * The least k > 0 with 10^k = 1 modulo m, for an m > 1 that is prime to 10. Infinity if that is
 * past `most`.
 *
 * Both searches take giant steps. If k is at least the stride, the first multiple of the stride
 * whose residue is that of some 10^t, with t below the stride, is k + t.
 */
export function orderOfTen(m: Int, most: number): number {
  const stride = Math.ceil(Math.sqrt(Math.max(most, 1)));
  const order =
    int.digitCount(m) > 2 * stride
      ? searchByDivision(m, most)
      : searchByTable(int.toBigInt(m), stride, most);
  return order <= most ? order : Number.POSITIVE_INFINITY;
}

/** Baby steps fill a table with each 10^t: 2 sqrt(most) products in all. */
function searchByTable(m: bigint, stride: number, most: number): number {
  const exponents = new Map<bigint, number>();
  let power = 1n;
  for (let k = 0; k < stride; k++) {
    exponents.set(power, k);
    power = (power * 10n) % m;
    if (power === 1n) return k + 1;
  }
  for (let k = stride, giant = power; k < most + stride; k += stride, giant = (giant * power) % m) {
    const overshoot = exponents.get(giant);
    if (overshoot !== undefined) return k - overshoot;
  }
  return Number.POSITIVE_INFINITY;
}

/**
 * A long m strides by its own length, and needs no table: a power of ten below m is its own
 * residue. The work is that of one division to `most` digits.
 */
function searchByDivision(m: Int, most: number): number {
  const stride = int.digitCount(m);
  for (let k = stride, giant: Int = 1; k < most + stride; k += stride) {
    giant = int.remainder(shifted(giant, stride), m, "dividend");
    const zeros = int.trailingZeros(giant);
    if (int.scaleDown(giant, zeros, "down") === 1) return k - zeros;
  }
  return Number.POSITIVE_INFINITY;
}

/** For n = 2^a 5^b m, with m prime to 10: max(a, b), and m. */
export function withoutTens(n: Int): [places: number, rest: Int] {
  const [twos, odd] = removeFactor(n, 2);
  const [fives, rest] = removeFactor(odd, 5);
  return [Math.max(twos, fives), rest];
}

/** How often `factor` divides `n`, and what is left. Taking out its square first halves the work. */
function removeFactor(n: Int, factor: Int): [count: number, rest: Int] {
  if (int.remainder(n, factor, "dividend") !== 0) return [0, n];
  const [pairs, rest] = removeFactor(n, product(factor, factor));
  const [quotient, left] = int.divRem(rest, factor);
  return left === 0 ? [2 * pairs + 1, quotient] : [2 * pairs, rest];
}
