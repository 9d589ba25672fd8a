import { DivisionByZeroError, DomainError } from "../faults.js";
import type { RemainderSign } from "../rounding.js";
import { fromBigInt, toBigInt } from "./bigint.js";
import { remainder } from "./divide.js";
import { abs, type Int, isEven, isNegative, neg } from "./int.js";
import { digitCount } from "./size.js";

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
      : fromBigInt(powModWindowed(toBigInt(base), e, toBigInt(modulus)));
  return remainder(isNegative(a) && !isEven(e) ? neg(residue) : residue, m, sign);
}

function powModSmall(base: number, e: number, m: number): number {
  if (e === 0) return 1;
  const square = base * base;
  const rest = powModSmall(square - Math.floor(square / m) * m, Math.floor(e / 2), m);
  return isEven(e) ? rest : rest * base - Math.floor((rest * base) / m) * m;
}

/**
 * Windows on native `bigint`, whose binary limbs win here even after conversion.
 *
 * Invariant: `result` is base to the power that the windows so far spell. A window costs a square
 * for each bit and one product, by a tabled power, however many ones it holds.
 */
function powModWindowed(base: bigint, e: Int, m: bigint): bigint {
  // About the width w that minimises 2^w + bits / w. A digit in radix 32 is the widest window.
  const width = Math.min(Math.ceil(Math.log(digitCount(e) + 1)), 5);
  const radix = 1 << width;
  const powers = [1n];
  for (let i = 1; i < radix; i++) powers.push((powers[i - 1] * base) % m);

  let result = 1n;
  for (const window of toBigInt(e).toString(radix)) {
    for (let i = 0; i < width; i++) result = (result * result) % m;
    result = (result * powers[Number.parseInt(window, radix)]) % m;
  }
  return result;
}
