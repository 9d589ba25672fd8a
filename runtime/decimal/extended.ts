/** Decimals that may be NaN or infinite, which are held as those `number`s. */
import { compare } from "./arithmetic.js";
import type { Dec } from "./dec.js";
import { trim } from "./round.js";

type Extended = Dec | number;

/** It is no type guard, as a guard would make TypeScript refuse code that can never run. */
export function isFiniteNumber(x: Extended): boolean {
  return typeof x !== "number";
}

/** Negative, zero or positive as `a` is below, at or above `b`; NaN if either is NaN. */
export function order(a: Extended, b: Extended): number {
  if (typeof a !== "number" && typeof b !== "number") return compare(a, b);
  return a === b ? 0 : (typeof a === "number" ? a : 0) - (typeof b === "number" ? b : 0);
}

export function shortest(x: Extended): Extended {
  return typeof x === "number" ? x : trim(x, 0);
}

/** The units, if they are a safe integer. */
export function shortUnits(x: Extended): number | undefined {
  return typeof x !== "number" && typeof x.units === "number" ? x.units : undefined;
}
