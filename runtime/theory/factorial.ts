import { DomainError } from "../faults.js";
import * as int from "../integer/index.js";
import type { Int } from "../integer/index.js";
import { log10 } from "../integer/size.js";
import { checkSize } from "../limit.js";
import { product } from "./product.js";

export function factorial(n: Int): Int {
  return multifactorial(n, 1);
}

/** n (n - step) (n - 2 step) ..., for as long as the factors are positive. */
export function multifactorial(n: Int, step: Int): Int {
  if (int.sign(n) < 0) throw new DomainError("a negative number has no factorial");
  if (int.sign(step) < 1) throw new DomainError("a multifactorial's step must be at least 1");
  const count = int.toCount(int.divide(n, step, "up"));
  if (count > 1) checkSize(leastDigits(n, count - 1));
  return product((i) => int.sub(n, int.mul(step, i)), 0, count);
}

/**
 * As step < n / c, the first c factors are at least n, n (c - 1) / c, ... n / c, whose product is
 * n^c c! / c^c, and Stirling's formula bounds that from below.
 */
function leastDigits(n: Int, c: number): number {
  return c * (log10(n) - Math.LOG10E) + Math.log10(2 * Math.PI * c) / 2;
}
