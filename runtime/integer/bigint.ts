import { BASE, limbAt } from "../limbs/limbs.js";
import { getMaxDigits, refuseSize } from "../limit.js";
import { sum } from "./add.js";
import { type Int, isSafe, neg } from "./int.js";
import { product } from "./multiply.js";
import { power } from "./power.js";
import { checked } from "./size.js";
import { parse } from "./parse.js";

// Both directions split a number in the base that it has, where splitting is free, and join the
// halves in the other base by one multiplication. That costs O(M(n) log n).

/** Up to this many bits, the engine's own decimal text is the quickest way. */
const DIRECT_BITS = 256;

export function fromBigInt(value: bigint): Int {
  const approximate = Number(value);
  if (isSafe(approximate)) return approximate;
  if (value < 0n) return neg(fromBigInt(-value));
  if (value >> BigInt(Math.ceil(getMaxDigits() * Math.log2(10))) > 0n) refuseSize();

  const weights: Record<number, Int> = {};
  const convert = (part: bigint, bits: number): Int => {
    if (bits <= DIRECT_BITS) return parse(`${part}`) as Int;
    const half = Math.ceil(bits / 2);
    weights[half] ??= power(2, half);
    const high = product(convert(part >> BigInt(half), half), weights[half]);
    return sum(high, convert(BigInt.asUintN(half, part), half));
  };
  return checked(convert(value, value.toString(16).length * 4));
}

export function toBigInt(a: Int): bigint {
  if (typeof a === "number") return BigInt(a);
  const weights: Record<number, bigint> = {};
  const convert = (from: number, count: number): bigint => {
    if (count === 2) return BigInt(limbAt(a.limbs, from + 1) * BASE + limbAt(a.limbs, from));
    const half = count / 2;
    if (from + half >= a.limbs.length) return convert(from, half);
    weights[half] ??= BigInt(BASE) ** BigInt(half);
    return convert(from + half, half) * weights[half] + convert(from, half);
  };
  const size = convert(0, 2 ** (32 - Math.clz32(a.limbs.length)));
  return a.negative ? -size : size;
}
