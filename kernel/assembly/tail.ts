// A product P that is a little longer than the n pieces of a transform does not need one of 2n. That
// transform gives A = P modulo t^n + 1, so P = A + (t^n + 1) Q for a short Q, the tail. A second one
// of m pieces gives B = P modulo t^m + 1. Where n / m is even, t^n + 1 is 2 there, so Q is (B - A) / 2
// modulo t^m + 1. All of this is on rounded coefficients, and exact.

import { add, both, im, mul, PAIR, put, re, sub, sumOfProducts, total } from "./vectors";

/**
 * Fills `tail` with z modulo t^m + 1, after multiplying each piece by `scale` and rounding it. Gives
 * the sum of the squares.
 */
export function fold(z: usize, size: usize, tail: usize, tailSize: usize, scale: f64): f64 {
  let squares = both(0);
  for (let at: usize = 0; at < tailSize; at += PAIR) {
    let real = both(0);
    let imaginary = both(0);
    let factor = both(scale);
    for (let part = z; part < z + PAIR; part += 16) {
      for (let from = part + at; from < z + size; from += 2 * tailSize) {
        real = add(real, rounded(v128.load(from), factor));
        imaginary = add(imaginary, rounded(v128.load(from + tailSize), factor));
        factor = f64x2.neg(factor);
      }
    }
    put(tail + at, real, imaginary);
    squares = add(squares, sumOfProducts(real, real, imaginary, imaginary));
  }
  return total(squares);
}

/**
 * Turns A, in z, into P, given B in `tail`. All three are scaled as `convolve` leaves them. It
 * overwrites `tailSize` bytes at `spare`, and twice as many after z, where P goes on.
 */
export function unfold(z: usize, size: usize, tail: usize, tailSize: usize, spare: usize): void {
  const scale = f64(PAIR) / f64(size);
  const tailScale = both(f64(PAIR) / f64(tailSize));
  fold(z, size, spare, tailSize, scale);
  for (let at: usize = 0; at < tailSize; at += PAIR) {
    const real = sub(rounded(re(tail + at), tailScale), re(spare + at));
    const imaginary = sub(rounded(im(tail + at), tailScale), im(spare + at));
    addTail(z + at, size, mul(real, both(0.5)), scale);
    addTail(z + at + tailSize, size, mul(imaginary, both(0.5)), scale);
  }
}

/** Adds two coefficients of Q to the real parts of a pair, and puts them n pieces on. */
function addTail(pair: usize, size: usize, q: v128, scale: f64): void {
  const unscale = both(1 / scale);
  v128.store(pair, mul(add(rounded(re(pair), both(scale)), q), unscale));
  v128.store(pair + size, mul(q, unscale), 16);
}

function rounded(scaled: v128, scale: v128): v128 {
  return f64x2.nearest(mul(scaled, scale));
}
