// The calculators' one door to the generated arithmetic.

import { getScale, setScale } from "../generated/bc/index.js";

export {
  BcValue as Num,
  getMaxDigits,
  getScale,
  MathError,
  setMaxDigits,
  setNotation,
  setScale,
} from "../generated/bc/index.js";

/** Computes with another `scale`. After a failure, `Globals.restore` puts the program's back. */
export function atScale<T>(scale: number, compute: () => T): T {
  const outer = getScale();
  setScale(scale);
  const result = compute();
  setScale(outer);
  return result;
}
