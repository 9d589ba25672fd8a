// Limbs of 7 digits are cut into pieces of 3 to 6, and gathered again. A real polynomial of 2N
// pieces is held as N complex ones, with t^N standing for i.
//
// Multiplying by an inverse stands in for division. Every dividend is below 2^49, so adding 1/2
// first keeps the quotient clear of the integers by more than the inverse's error.

import { PAIR } from "./vectors";

const LIMB_DIGITS = 7;
const POWERS = memory.data<f64>([1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7]);
const INVERSES = memory.data<f64>([1, 0.1, 0.01, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7]);
/** Adding 2^52 leaves a small whole number in a double's low bits. */
const TO_BITS: f64 = 4503599627370496;

function power(n: i32): f64 {
  return load<f64>(8 * n, POWERS);
}

function inverse(n: i32): f64 {
  return load<f64>(8 * n, INVERSES);
}

/** Where piece j is in a polynomial of this size: in the real parts, and then in the imaginary. */
function offsetOf(j: usize, size: usize): usize {
  const pair = (j >> 1) * PAIR;
  return (pair & (size - 1)) + (usize(pair >= size) << 4) + ((j & 1) << 3);
}

/**
 * Fills z with the pieces of `count` limbs, and gives the sum of their squares. It overwrites the
 * limb after the last.
 *
 * A piece of half the radix or more lends one to the next, so each is at most half the radix in
 * size. Whether it lends is decided before it borrows, so no piece waits for the one before.
 */
export function cut(limbs: usize, count: usize, digits: i32, z: usize, size: usize): f64 {
  const end = limbs + count * 4;
  store<i32>(end, 0);
  memory.fill(z, 0, size);
  const radix = power(digits);
  const toRadix = inverse(digits);
  const bias = radix / 2 + 0.5;
  let squares: f64 = 0;
  let lent: f64 = 0;
  let j: usize = 0;
  for (let place = 0; limbs < end; limbs += 4, place -= LIMB_DIGITS) {
    const window = f64(load<i32>(limbs)) + f64(load<i32>(limbs, 4)) * 1e7 + 0.5;
    do {
      const rest = floor(window * inverse(place));
      const balanced = rest - floor((rest + bias) * toRadix) * radix;
      const piece = balanced + lent;
      lent = 0.5 - copysign(0.5, balanced);
      store<f64>(z + offsetOf(j++, size), piece);
      squares += piece * piece;
      place += digits;
    } while (place < LIMB_DIGITS);
  }
  store<f64>(z + offsetOf(j, size), lent);
  return squares + lent;
}

/**
 * Rounds the coefficients that `convolve` has left in z, and carries them into `count` limbs.
 *
 * Each is below 2^48, or the error bound would not have held. It is cut in two at the end of the
 * limb in which it starts, so that only one carry for each limb waits for the one before.
 */
export function gather(z: usize, size: usize, digits: i32, limbs: usize, count: usize): void {
  const scale = f64(PAIR) / f64(size);
  const end = limbs + count * 4;
  let carry: f64 = 0;
  let above: f64 = 0;
  let j: usize = 0;
  for (let place = 0; limbs < end; limbs += 4, place -= LIMB_DIGITS) {
    let sum = above;
    above = 0;
    do {
      const coefficient = nearest(load<f64>(z + offsetOf(j++, size)) * scale);
      const high = nearest(coefficient * inverse(LIMB_DIGITS - place));
      sum += (coefficient - high * power(LIMB_DIGITS - place)) * power(place);
      above += high;
      place += digits;
    } while (place < LIMB_DIGITS);
    const total = sum + carry;
    carry = floor((sum + 0.5 + carry) * 1e-7);
    store<i32>(limbs, i32(reinterpret<i64>(total - carry * 1e7 + TO_BITS)));
  }
}
