import { getMaxDigits, refuseSize } from "../limit.js";
import { sum } from "./add.js";
import { type Int, isSafe, neg } from "./int.js";
import { product } from "./multiply.js";
import { checked } from "./size.js";
import { parse } from "./text.js";

// Both directions split a number in the base that it has, where splitting is free, and join the
// halves in the other base by one multiplication. That costs O(M(n) log n).

/** Up to this many bits, the engine's own decimal text is the quickest way. */
const DIRECT_BITS = 256n;

export function fromBigInt(value: bigint): Int {
  const approximate = Number(value);
  if (isSafe(approximate)) return approximate;
  if (value < 0n) return neg(fromBigInt(-value));
  if (value >> BigInt(Math.ceil(getMaxDigits() * Math.log2(10))) > 0n) refuseSize();

  // weights[i] is 2^(DIRECT_BITS * 2^i).
  const weights: Int[] = [];
  for (let bits = DIRECT_BITS; value >> bits > 0n; bits *= 2n) {
    const last = weights.at(-1);
    weights.push(last === undefined ? convert(1n << bits, weights, -1) : product(last, last));
  }
  return checked(convert(value, weights, weights.length - 1));
}

/** Converts a value below the square of weights[level]. */
function convert(value: bigint, weights: readonly Int[], level: number): Int {
  if (level < 0 || value === 0n) return parse(`${value}`) as Int;
  const bits = DIRECT_BITS << BigInt(level);
  const high = convert(value >> bits, weights, level - 1);
  const low = convert(BigInt.asUintN(Number(bits), value), weights, level - 1);
  return sum(product(high, weights[level]), low);
}

export function toBigInt(a: Int): bigint {
  if (typeof a === "number") return BigInt(a);
  const { limbs } = a;
  // Invariant: `parts` are the digits of |a| in base `weight`, least significant first.
  let parts = pairUp(limbs, (low, high = 0) => BigInt(high * 1e7 + low));
  for (let weight = 100_000_000_000_000n; parts.length > 1;) {
    parts = pairUp(parts, (low, high = 0n) => high * weight + low);
    if (parts.length > 1) weight *= weight;
  }
  return a.negative ? -parts[0] : parts[0];
}

function pairUp<T>(items: readonly T[], join: (low: T, high?: T) => bigint): bigint[] {
  const pairs: bigint[] = [];
  for (let i = 0; i < items.length; i += 2) pairs.push(join(items[i], items[i + 1]));
  return pairs;
}
