import { allocate, BASE, type Limbs, normalize } from "./limbs.js";

/**
 * a * b column by column, where b has from 1 to 90 limbs.
 *
 * Invariant: a column is at most 90 products below 10^14 and a carry below 10^9. That is less than
 * 2^53, so it is summed exactly in a double and carried once.
 */
export function multiplySchoolbook(a: Limbs, b: Limbs): Limbs {
  const last = a.length + b.length - 1;
  const product = allocate(last + 1);
  let carry = 0;
  for (let k = 0; k < last; k++) {
    let column = 0;
    const end = Math.min(k + 1, b.length);
    for (let j = Math.max(0, k + 1 - a.length); j < end; j++) column += a[k - j] * b[j];
    column += carry;
    carry = Math.floor(column / BASE);
    product[k] = (column - carry * BASE) | 0;
  }
  product[last] = carry | 0;
  return normalize(product);
}
