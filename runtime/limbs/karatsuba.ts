import { add, addInto, subtract } from "./add.js";
import { allocate, type Limbs, lowLimbs, normalize } from "./limbs.js";

/**
 * a * b from three products of half the size, for a.length >= b.length and a.length >= 4.
 *
 * With a = a1 X + a0 and b = b1 X + b0, the middle term a1 b0 + a0 b1 is
 * (a1 + a0)(b1 + b0) - a1 b1 - a0 b0. Where b is so short that b1 is zero, it is just a1 b0.
 */
export function multiplyKaratsuba(
  a: Limbs,
  b: Limbs,
  multiply: (a: Limbs, b: Limbs) => Limbs,
): Limbs {
  const half = (a.length + 1) >> 1;
  const a0 = lowLimbs(a, half);
  const a1 = a.slice(half);
  const b0 = a === b ? a0 : lowLimbs(b, half);
  const b1 = a === b ? a1 : b.slice(half);
  const product = allocate(a.length + b.length).fill(0);
  const low = multiply(a0, b0);
  addInto(product, low, 0);
  if (b1.length === 0) {
    addInto(product, multiply(a1, b0), half);
  } else {
    const high = multiply(a1, b1);
    const sum = add(a0, a1);
    const mixed = multiply(sum, a === b ? sum : add(b0, b1));
    addInto(product, subtract(mixed, add(low, high)), half);
    addInto(product, high, 2 * half);
  }
  return normalize(product);
}
