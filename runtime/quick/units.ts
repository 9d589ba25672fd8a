/** From the runtime's numbers to bare units in doubles, and back. NaN stands for all that is long. */
import { Dec } from "../decimal/dec.js";
import type { Int } from "../integer/index.js";
import { getMaxDigits } from "../limit.js";

/** The language reads each of these as its nearest double. */
const TENS = /* @__PURE__ */ Float64Array.from({ length: 31 }, (_, n) => Number(`1e${n}`));

/** 10^n to one rounding, and 1 for a negative n. */
export function tenTo(n: number): number {
  return n > 30 ? Number.NaN : TENS[Math.max(n, 0)];
}

export function whole(value: Int): number {
  return typeof value === "number" ? value : Number.NaN;
}

/** x to two roundings. */
export function float({ units, scale }: Dec): number {
  return whole(units) / tenTo(scale);
}

/** The units of x, if it has the scale that the code was compiled for. */
export function unitsAt({ units, scale }: Dec, expected: number): number {
  return typeof units === "number" && scale === expected ? units : Number.NaN;
}

/** Whether a result can have this scale under any size limit. */
export function isScale(scale: number): boolean {
  return scale >= 0 && scale <= 100;
}

/** Whether the exact path would take on this much work, and not refuse it for its size. */
export function isWithinLimit(digits: number): boolean {
  return digits <= getMaxDigits();
}

/** Adding 0 turns the -0 of `-1 * 0` into 0. */
export function decimal(units: number, scale: number): Dec {
  return new Dec(units + 0, scale);
}

/** As `decimal`, without trailing zeros past `minScale` places. */
export function trimmed(units: number, scale: number, minScale: number): Dec {
  for (; scale > minScale && scale > 0 && Number.isInteger(units / 10); scale--) units /= 10;
  return decimal(units, scale);
}
