import { DivisionByZeroError } from "../faults.js";
import { add as addLimbs, increment } from "../limbs/add.js";
import { divide as divideLimbs } from "../limbs/divide.js";
import { compare as compareLimbs, type Limbs } from "../limbs/limbs.js";
import { type RemainderSign, type Rounding, stepAway } from "../rounding.js";
import { sum } from "./add.js";
import { abs, fromLimbs, type Int, isNegative, limbsOf } from "./int.js";

// For safe integers, a / b is at least 1 / b from any integer that it does not equal. That is more
// than half an ulp, so truncating the rounded quotient gives the true one.

/** a / b, rounded to an integer. For a safe a, b may also be a whole double past the safe range. */
export function divide(a: Int, b: Int, rounding: Rounding): Int {
  if (b === 0) throw new DivisionByZeroError();
  if (typeof a !== "number" || typeof b !== "number") return divideLarge(a, b, rounding);
  if (b < 0) return divide(0 - a, -b, rounding);
  const size = Math.abs(a);
  let quotient = Math.floor(size / b);
  const rest = size - quotient * b;
  if (rest !== 0) quotient += stepAway(rounding, 2 * rest - b, a < 0, quotient);
  return a < 0 ? 0 - quotient : quotient;
}

function divideLarge(a: Int, b: Int, rounding: Rounding): Int {
  if (b === 1) return a;
  const negative = isNegative(a) !== isNegative(b);
  const divisor = limbsOf(b);
  const [quotient, rest] = divideLimbs(limbsOf(a), divisor);
  if (rest.length === 0 || rounding === "down") return fromLimbs(negative, quotient);
  return roundLimbs(negative, quotient, compareLimbs(addLimbs(rest, rest), divisor), rounding);
}

/** Rounds a magnitude that was cut short; `half` compares the lost part, never zero, with 1/2. */
export function roundLimbs(negative: boolean, kept: Limbs, half: number, rounding: Rounding): Int {
  const step = stepAway(rounding, half, negative, kept.length > 0 ? kept[0] : 0);
  return fromLimbs(negative, step > 0 ? increment(kept) : kept);
}

/** The quotient toward zero, and the remainder with the sign of a. */
export function divRem(a: Int, b: Int): [Int, Int] {
  if (b === 0) throw new DivisionByZeroError();
  if (typeof a === "number" && typeof b === "number") {
    const quotient = Math.trunc(a / b) + 0;
    return [quotient, a - quotient * b];
  }
  const [quotient, rest] = divideLimbs(limbsOf(a), limbsOf(b));
  return [fromLimbs(isNegative(a) !== isNegative(b), quotient), fromLimbs(isNegative(a), rest)];
}

export function remainder(a: Int, b: Int, sign: RemainderSign): Int {
  if (b === 0) throw new DivisionByZeroError();
  const rest =
    typeof a === "number" && typeof b === "number" ? a - Math.trunc(a / b) * b : divRem(a, b)[1];
  if (rest === 0 || sign === "dividend") return rest;
  const modulus = sign === "divisor" ? b : abs(b);
  return isNegative(rest) === isNegative(modulus) ? rest : sum(rest, modulus);
}
