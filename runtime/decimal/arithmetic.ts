import * as int from "../integer/index.js";
import { product } from "../integer/multiply.js";
import { shifted } from "../integer/scale.js";
import { checkSize } from "../limit.js";
import type { RemainderSign, Rounding } from "../rounding.js";
import { Dec, neg } from "./dec.js";
import { atScale, rescale, scaledQuotient } from "./round.js";

/** The units of x at a scale that is at least its own. */
function unitsAt(x: Dec, scale: number): int.Int {
  return shifted(x.units, scale - x.scale);
}

/** a + b, at the larger scale. */
export function add(a: Dec, b: Dec): Dec {
  const x = a.units;
  const y = b.units;
  const scale = Math.max(a.scale, b.scale);
  return new Dec(
    typeof x === "number" &&
      typeof y === "number" &&
      a.scale === b.scale &&
      Math.abs(x + y) < 2 ** 53
      ? x + y
      : int.add(unitsAt(a, scale), unitsAt(b, scale)),
    scale,
  );
}

/** a - b, at the larger scale. */
export function sub(a: Dec, b: Dec): Dec {
  return add(a, neg(b));
}

export function compare(a: Dec, b: Dec): -1 | 0 | 1 {
  if (a.scale === b.scale || a.units === 0 || b.units === 0) return int.compare(a.units, b.units);
  const scale = Math.max(a.scale, b.scale);
  return int.compare(unitsAt(a, scale), unitsAt(b, scale));
}

/** a * b, at the sum of the scales. */
export function mul(a: Dec, b: Dec): Dec {
  const x = a.units;
  const y = b.units;
  const scale = a.scale + b.scale;
  return new Dec(
    // No size limit is below 100.
    typeof x === "number" && typeof y === "number" && scale <= 100 && Math.abs(x * y) < 2 ** 53
      ? x * y + 0
      : mulTo(a, b, scale, "exact").units,
    scale,
  );
}

/** a * b, rounded to a scale. */
export function mulTo(a: Dec, b: Dec, scale: number, rounding: Rounding): Dec {
  if (typeof a.units !== "number" || typeof b.units !== "number") checkProduct(a, b, scale);
  return rescale(product(a.units, b.units), a.scale + b.scale, scale, rounding);
}

function checkProduct(a: Dec, b: Dec, scale: number): void {
  if (a.units === 0 || b.units === 0) return;
  const wholeDigits = int.digitCount(a.units) - a.scale + int.digitCount(b.units) - b.scale - 1;
  checkSize(wholeDigits + scale);
}

/** a / b, rounded to a scale. */
export function divide(a: Dec, b: Dec, scale: number, rounding: Rounding): Dec {
  return atScale(scaledQuotient(a.units, b.units, scale + b.scale - a.scale, rounding), scale);
}

/** a / b, rounded to an integer. */
export function quotient(a: Dec, b: Dec, rounding: Rounding): int.Int {
  return divide(a, b, 0, rounding).units;
}

/** What is left of a after taking out a whole multiple of b, at the larger scale. */
export function remainder(a: Dec, b: Dec, sign: RemainderSign): Dec {
  const scale = Math.max(a.scale, b.scale);
  return atScale(int.remainder(unitsAt(a, scale), unitsAt(b, scale), sign), scale);
}
