// The calculators' one door to the generated arithmetic.

import {
  type BcValue,
  getMaxDigits,
  getScale,
  setScale,
  withMaxDigits,
} from "../generated/bc/index.js";

export {
  BcValue as Num,
  getMaxDigits,
  getScale,
  MathError,
  setMaxDigits,
  setNotation,
  setScale,
  withMaxDigits,
} from "../generated/bc/index.js";

/** Computes with another `scale`. After a failure, `Globals.restore` puts the program's back. */
export function atScale<T>(scale: number, compute: () => T): T {
  const outer = getScale();
  setScale(scale);
  const result = compute();
  setScale(outer);
  return result;
}

const ROOM = 4;
const HIGHEST_LIMIT = 250_000_000;

/** Lets the steps of a library function pass the size limit, which its result may not. */
export function roomy(compute: () => BcValue): BcValue {
  return withMaxDigits(Math.min(ROOM * getMaxDigits(), HIGHEST_LIMIT), compute).limited();
}
