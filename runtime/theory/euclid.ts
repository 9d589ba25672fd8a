/**
 * Euclid's quotients in subquadratic time. The first quotients of two numbers depend on their
 * leading bits alone, so they are found there, by recursion, and applied as one matrix.
 *
 * If (a, b) = M (a', b'), where M is made of positive quotients, and a' > b' > 0, then those are
 * the true first quotients of a / b. Guesses are taken back until that holds.
 */
import { bigBitLength } from "./bits.js";

/** Up to this length, single steps are quicker than recursion. */
const RECURSION_BITS = 1024;

/** The product of [[quotient, 1], [1, 0]] over some quotients: two convergents, p / q the later. */
export interface Convergents {
  readonly p: bigint;
  readonly q: bigint;
  readonly lastP: bigint;
  readonly lastQ: bigint;
}

export const NO_QUOTIENTS: Convergents = { p: 1n, q: 0n, lastP: 0n, lastQ: 1n };

export function append(m: Convergents, quotient: bigint): Convergents {
  return { p: m.p * quotient + m.lastP, q: m.q * quotient + m.lastQ, lastP: m.p, lastQ: m.q };
}

export function concatenate(m: Convergents, n: Convergents): Convergents {
  return {
    p: m.p * n.p + m.lastP * n.q,
    q: m.q * n.p + m.lastQ * n.q,
    lastP: m.p * n.lastP + m.lastP * n.lastQ,
    lastQ: m.q * n.lastP + m.lastQ * n.lastQ,
  };
}

export function dropLast(m: Convergents, quotient: bigint): Convergents {
  return {
    p: m.lastP,
    q: m.lastQ,
    lastP: m.p - m.lastP * quotient,
    lastQ: m.q - m.lastQ * quotient,
  };
}

/**
 * Runs Euclid's algorithm on `a >= b >= 0` until the remainder has at most `stopBits` bits, and
 * adds the quotients to `quotients`.
 */
export function euclid(a: bigint, b: bigint, stopBits: number, quotients: bigint[]): Convergents {
  const stop = 1n << BigInt(stopBits);
  let matrix = NO_QUOTIENTS;
  let length = bigBitLength(a);
  while (b >= stop) {
    if (length > RECURSION_BITS) {
      // Twice as many leading bits as are to be removed, but at most half of them all.
      const leading = Math.min(2 * (length - stopBits), length >> 1);
      const cut = BigInt(length - leading);
      const start = quotients.length;
      let guess = euclid(a >> cut, b >> cut, (leading >> 1) + 1, quotients);
      [a, b] = [guess.lastQ * a - guess.lastP * b, guess.p * b - guess.q * a];
      if ((quotients.length - start) % 2 === 1) [a, b] = [-a, -b];
      while (quotients.length > start && !(a > b && b > 0n)) {
        const wrong = quotients.pop() as bigint;
        [a, b, guess] = [wrong * a + b, a, dropLast(guess, wrong)];
      }
      matrix = concatenate(matrix, guess);
      length = bigBitLength(b);
    }
    const quotient = a / b;
    [a, b] = [b, a - quotient * b];
    quotients.push(quotient);
    matrix = append(matrix, quotient);
  }
  return matrix;
}
