import { DivisionByZeroError } from "../faults.js";
import { sum } from "../integer/add.js";
import * as int from "../integer/index.js";
import { isNegative } from "../integer/int.js";
import { product } from "../integer/multiply.js";
import { shifted } from "../integer/scale.js";
import { log10 } from "../integer/size.js";
import { checkSize } from "../limit.js";
import type { Rounding } from "../rounding.js";
import { Dec } from "./dec.js";
import { atScale, rescale, roundCell, scaledQuotient } from "./round.js";

/** A power that was cut to p digits at each step is short by less than 10^19 in its last place. */
const ERROR_DIGITS = 19;

/** digits * 10^exponent, which is too small unless `exact`. */
type Approximation = [digits: int.Int, exponent: number, exact: boolean];

/** x^n for n >= 0, at n times the scale. */
export function pow(x: Dec, n: int.Int): Dec {
  const scale = x.scale === 0 || isNegative(n) ? 0 : x.scale * int.toCount(n);
  checkSize(scale);
  return new Dec(int.pow(x.units, n), scale);
}

/**
 * x^n rounded to a scale, for n of either sign.
 *
 * The work follows the size of the result, not of the exact power: 1.0000001^10000000 has 70
 * million digits, and needs about 50. The precision doubles until the power is exact, or both ends
 * of its error interval agree to one place beyond the scale.
 */
export function powerTo(x: Dec, n: int.Int, scale: number, rounding: Rounding): Dec {
  const inverted = isNegative(n);
  if (x.units === 0 && inverted) throw new DivisionByZeroError();
  if (x.units === 0 || n === 0) return rescale(n === 0 ? 1 : 0, 0, scale, rounding);
  const negative = isNegative(x.units) && !int.isEven(n);
  // Without trailing zeros in the base there are none in its powers, so every cut loses something.
  const zeros = int.trailingZeros(x.units);
  const digits = int.scaleDown(int.abs(x.units), zeros, "down");
  if (digits === 1 && zeros === x.scale) return rescale(negative ? -1 : 1, 0, scale, rounding);

  const size = int.sign(n) * 10 ** log10(n) * logOfMagnitude(x) + scale;
  checkSize(Math.max(scale, size - 1, size - scale - 1));
  if (size < -9) return roundCell(0, false, negative, scale, rounding);
  const count = Math.abs(int.toCount(n));

  for (let precision = Math.ceil(size) + 2 * ERROR_DIGITS; ; precision *= 2) {
    checkSize(precision / 8);
    const [power, shift, exact] = approximatePower(digits, zeros - x.scale, count, precision);
    const units = (value: int.Int, places: number, mode: Rounding): int.Int =>
      inverted
        ? scaledQuotient(1, value, places - shift, mode)
        : scaledQuotient(value, 1, places + shift, mode);
    if (exact) return atScale(units(negative ? int.neg(power) : power, scale, rounding), scale);
    const cell = units(power, scale + 1, "down");
    const other = units(sum(power, shifted(1, ERROR_DIGITS)), scale + 1, "down");
    if (int.compare(cell, other) === 0) return roundCell(cell, false, negative, scale, rounding);
  }
}

/** log10 |x|, with a small relative error even where x is near 1. */
function logOfMagnitude(x: Dec): number {
  const rough = log10(x.units) - x.scale;
  if (Math.abs(rough) > 0.2) return rough;
  const excess = sum(int.abs(x.units), shifted(-1, x.scale));
  return Math.log1p(int.sign(excess) * 10 ** (log10(excess) - x.scale)) / Math.LN10;
}

/**
 * (base * 10^exponent)^n for a safe n >= 0, cut to `precision` digits after each step. A cut loses
 * less than 10^(1 - precision) of the value, and each later squaring doubles that: below 2n times
 * it in all.
 */
function approximatePower(
  base: int.Int,
  exponent: number,
  n: number,
  precision: number,
): Approximation {
  if (n === 0) return [1, 0, true];
  const [half, shift, exact] = approximatePower(base, exponent, Math.floor(n / 2), precision);
  const digits = product(product(half, half), int.isEven(n) ? 1 : base);
  const cut = Math.max(int.digitCount(digits) - precision, 0);
  return [
    int.scaleDown(digits, cut, "down"),
    2 * shift + (int.isEven(n) ? 0 : exponent) + cut,
    exact && cut === 0,
  ];
}
