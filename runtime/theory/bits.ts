/** Bit operations, in two's complement. Decimal limbs have no bits, so `bigint` does the work. */
import * as int from "../integer/index.js";
import type { Int } from "../integer/index.js";
import { ilog } from "./logarithm.js";

function isInt32(a: Int): a is number {
  return typeof a === "number" && (a | 0) === a;
}

export function bitAnd(a: Int, b: Int): Int {
  return isInt32(a) && isInt32(b) ? a & b : int.fromBigInt(int.toBigInt(a) & int.toBigInt(b));
}

export function bitOr(a: Int, b: Int): Int {
  return isInt32(a) && isInt32(b) ? a | b : int.fromBigInt(int.toBigInt(a) | int.toBigInt(b));
}

export function bitXor(a: Int, b: Int): Int {
  return isInt32(a) && isInt32(b) ? a ^ b : int.fromBigInt(int.toBigInt(a) ^ int.toBigInt(b));
}

/** The number of bits in |a|; 0 for 0. */
export function bitLength(a: Int): number {
  const size = int.abs(a);
  return isInt32(size) ? 32 - Math.clz32(size) : ilog(size, 2) + 1;
}

/** The position of the lowest 1 bit; -1 for 0. */
export function lowestSetBit(a: Int): number {
  if (isInt32(a)) return 31 - Math.clz32(a & -a);
  const bits = int.toBigInt(a);
  return bigBitLength(bits & -bits) - 1;
}

export function bigAbs(a: bigint): bigint {
  return a < 0n ? -a : a;
}

/** The number of bits in a `bigint` that is not negative. */
export function bigBitLength(a: bigint): number {
  const text = a.toString(32);
  return 5 * (text.length - 1) + 32 - Math.clz32(Number.parseInt(text[0], 32));
}
