import { reduceByLehmer } from "../limbs/gcd.js";
import { divide, remainder } from "./divide.js";
import { abs, fromLimbs, type Int } from "./int.js";
import { mul } from "./multiply.js";

/** The greatest common divisor, never negative. gcd(0, 0) is 0. */
export function gcd(a: Int, b: Int): Int {
  if (typeof b === "number") {
    if (typeof a === "number") return gcdSafe(Math.abs(a), Math.abs(b));
    return b === 0 || b === 1 ? (b === 0 ? abs(a) : 1) : gcd(b, remainder(a, b, "dividend"));
  }
  if (typeof a === "number") return gcd(b, a);
  const [x, y] = reduceByLehmer(a.limbs, b.limbs);
  return gcd(fromLimbs(false, x), fromLimbs(false, y));
}

/** Euclid's algorithm on safe integers >= 0: in doubles, then in the quicker 32-bit integers. */
export function gcdSafe(a: number, b: number): number {
  while (a > 0x7fffffff || b > 0x7fffffff) {
    if (b === 0) return a;
    const rest = a - Math.floor(a / b) * b;
    a = b;
    b = rest;
  }
  let x = a | 0;
  let y = b | 0;
  while (y !== 0) {
    const rest = (x % y) | 0;
    x = y;
    y = rest;
  }
  return x;
}

/** The least common multiple, never negative. */
export function lcm(a: Int, b: Int): Int {
  return a === 0 || b === 0 ? 0 : abs(mul(divide(a, gcd(a, b), "down"), b));
}
