import { DivisionByZeroError, DomainError } from "../faults.js";
import type { RemainderSign } from "../rounding.js";
import { fromBigInt, toBigInt } from "./bigint.js";
import { remainder } from "./divide.js";
import { abs, type Int, isEven, isNegative, neg } from "./int.js";

/** Below this, the product of two residues is a safe integer. */
const SMALL_MODULUS = 94_906_266;

/** remainder(a^e, m, sign), for e >= 0. */
export function powMod(a: Int, e: Int, m: Int, sign: RemainderSign): Int {
  if (m === 0) throw new DivisionByZeroError();
  if (isNegative(e)) throw new DomainError("the exponent is negative");
  const modulus = abs(m);
  const base = abs(remainder(a, m, "dividend"));
  const residue =
    typeof e === "number" && typeof modulus === "number" && modulus < SMALL_MODULUS
      ? powModSmall(base as number, e, modulus)
      : fromBigInt(powModWindowed(toBigInt(base), toBigInt(e).toString(2), toBigInt(modulus)));
  return remainder(isNegative(a) && !isEven(e) ? neg(residue) : residue, m, sign);
}

function powModSmall(base: number, e: number, m: number): number {
  if (e === 0) return 1;
  const square = base * base;
  const rest = powModSmall(square - Math.floor(square / m) * m, Math.floor(e / 2), m);
  return isEven(e) ? rest : rest * base - Math.floor((rest * base) / m) * m;
}

/**
 * Sliding windows on native `bigint`, whose binary limbs win here even after conversion.
 *
 * Invariant: `result` is base to the power that bits[0..at) spell. A window starts and ends with a
 * one, so only odd powers are tabled, and it costs one product however many ones it holds.
 */
function powModWindowed(base: bigint, bits: string, m: bigint): bigint {
  // About the width w that minimises 2^(w-1) + bits / (w + 1), the products besides squares.
  const width = Math.min(Math.ceil(Math.log(bits.length + 1) * 0.8), 8);
  const square = (base * base) % m;
  const oddPowers = [base];
  for (let i = 1; i < 1 << (width - 1); i++) oddPowers.push((oddPowers[i - 1] * square) % m);

  let result = 1n;
  for (let at = 0; at < bits.length;) {
    const end = bits[at] === "0" ? at + 1 : bits.lastIndexOf("1", at + width - 1) + 1;
    const window = Number.parseInt(bits.slice(at, end), 2);
    for (; at < end; at++) result = (result * result) % m;
    if (window > 0) result = (result * oddPowers[window >> 1]) % m;
  }
  return result;
}
