// Limbs of 7 digits are cut into pieces of 3 to 6, and gathered again. A real polynomial of 2N
// pieces is held as N complex ones, with t^N standing for i: its pieces fill the real parts, and then
// the imaginary ones. Any further piece goes on in the imaginary parts of the pairs that follow.
//
// One lane takes the lower half of the limbs, and the other the upper. The halves are a whole number
// of groups of 14 pieces, so both lanes meet the ends of limbs and pairs together. Rounding up to
// that takes in at most 24 limbs, or 28 pieces, past the end.
//
// Multiplying by an inverse stands in for division. Every dividend is below 2^49, so adding 1/2
// first keeps the quotient clear of the integers by more than the inverse's error.

import { add, both, mul, PAIR, sub, total } from "./vectors";

const LIMB_DIGITS = 7;
const POWERS = memory.data<f64>([1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7]);
const INVERSES = memory.data<f64>([1, 0.1, 0.01, 1e-3, 1e-4, 1e-5, 1e-6, 1e-7]);
/** Adding 2^52 leaves a small whole number in a double's low bits. */
const TO_BITS: f64 = 4503599627370496;

function power(n: i32): v128 {
  return v128.load64_splat(8 * n, POWERS);
}

function inverse(n: i32): v128 {
  return v128.load64_splat(8 * n, INVERSES);
}

/** The number of groups in each half of `count` limbs. A group has 2 * digits limbs. */
function groupsOf(count: usize, digits: i32): usize {
  return (count + 4 * digits - 1) / (4 * digits);
}

/** Where the pieces after this many groups start. */
function addressOf(groups: usize, z: usize, size: usize): usize {
  const offset = groups * 7 * PAIR;
  return z + (offset < size ? offset : offset - size + 16);
}

/** The address of the next piece, which is 8 or 24 bytes on, unless the real parts end there. */
function after(piece: usize, step: usize, z: usize, size: usize): usize {
  return piece + step === z + size ? z + 16 : piece + step;
}

/** The limb at this address, and the one `half` bytes on. */
function limbsAt(limbs: usize, half: usize): v128 {
  return f64x2.convert_low_i32x4_s(v128.load32_lane(limbs + half, v128.load32_zero(limbs), 1));
}

/**
 * Fills z with the pieces of `count` limbs, and gives the sum of their squares. It overwrites what
 * it takes in past their ends.
 *
 * A piece of half the radix or more lends one to the next, so each is at most half the radix in
 * size. Whether it lends is decided before it borrows, so no piece waits for the one before.
 */
export function cut(limbs: usize, count: usize, digits: i32, z: usize, size: usize): f64 {
  const groups = groupsOf(count, digits);
  const half = groups * digits * 8;
  memory.fill(limbs + count * 4, 0, 2 * half + 4 - count * 4);
  memory.fill(z, 0, size);
  const radix = power(digits);
  const toRadix = inverse(digits);
  const oneHalf = both(0.5);
  const base = both(1e7);
  const bias = add(mul(radix, oneHalf), oneHalf);
  let squares = both(0);
  let lent = both(0);
  let lower = z;
  let upper = addressOf(groups, z, size);
  let step: usize = 8;
  let next = limbsAt(limbs, half);
  for (let place = 0, end = limbs + half; limbs < end; place -= LIMB_DIGITS) {
    const limb = add(next, oneHalf);
    limbs += 4;
    next = limbsAt(limbs, half);
    const window = add(limb, mul(next, base));
    do {
      const rest = f64x2.floor(mul(window, inverse(place)));
      const balanced = sub(rest, mul(f64x2.floor(mul(add(rest, bias), toRadix)), radix));
      const piece = add(balanced, lent);
      lent = v128.and(f64x2.lt(balanced, both(0)), add(oneHalf, oneHalf));
      squares = add(squares, mul(piece, piece));
      v128.store64_lane(lower, piece, 0);
      v128.store64_lane(upper, piece, 1);
      lower = after(lower, step, z, size);
      upper = after(upper, step, z, size);
      step ^= 16;
      place += digits;
    } while (place < LIMB_DIGITS);
  }
  // The lower half has ended where the upper began, and each may have one more to lend.
  const first = load<f64>(lower);
  const lentBelow = f64x2.extract_lane(lent, 0);
  const lentAbove = f64x2.extract_lane(lent, 1);
  store<f64>(lower, first + lentBelow);
  store<f64>(upper, lentAbove);
  return total(squares) + lentBelow * (2 * first + 1) + lentAbove;
}

/**
 * Rounds the coefficients that `convolve` has left in z, and carries them into `count` limbs. What
 * it takes in past their ends reaches only the limbs past `count`.
 *
 * Each is below 2^48, or the error bound would not have held. It is cut in two at the end of the
 * limb in which it starts, so that only one carry for each limb waits for the one before.
 */
export function gather(z: usize, size: usize, digits: i32, limbs: usize, count: usize): void {
  const groups = groupsOf(count, digits);
  const half = groups * digits * 8;
  const scale = both(f64(PAIR) / f64(size));
  const oneHalf = both(0.5);
  const base = both(1e7);
  const toBase = both(1e-7);
  const toBits = both(TO_BITS);
  let carry = both(0);
  let above = both(0);
  let lower = z;
  let upper = addressOf(groups, z, size);
  let step: usize = 8;
  for (let place = 0, at = limbs; at < limbs + half; at += 4, place -= LIMB_DIGITS) {
    let sum = above;
    above = v128.xor(above, above);
    do {
      const scaled = v128.load64_lane(upper, v128.load64_zero(lower), 1);
      const coefficient = f64x2.nearest(mul(scaled, scale));
      const high = f64x2.nearest(mul(coefficient, inverse(LIMB_DIGITS - place)));
      sum = add(sum, mul(sub(coefficient, mul(high, power(LIMB_DIGITS - place))), power(place)));
      above = add(above, high);
      lower = after(lower, step, z, size);
      upper = after(upper, step, z, size);
      step ^= 16;
      place += digits;
    } while (place < LIMB_DIGITS);
    const whole = add(sum, carry);
    carry = f64x2.floor(mul(add(add(sum, oneHalf), carry), toBase));
    const limb = add(sub(whole, mul(carry, base)), toBits);
    v128.store32_lane(at, limb, 0);
    v128.store32_lane(at + half, limb, 2);
  }
  carryInto(limbs + half, limbs + count * 4, f64x2.extract_lane(add(above, carry), 0));
}

/** Adds a whole number of either sign to the limbs up to `end`. */
function carryInto(limbs: usize, end: usize, carry: f64): void {
  for (; limbs < end && carry !== 0; limbs += 4) {
    const whole = f64(load<i32>(limbs)) + carry;
    carry = floor((whole + 0.5) * 1e-7);
    store<i32>(limbs, i32(reinterpret<i64>(whole - carry * 1e7 + TO_BITS)));
  }
}
