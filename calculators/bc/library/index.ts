import type { Num } from "../../numbers.js";
import type { State } from "../state.js";
import { bitFunctions } from "./bits.js";
import { EXTENDED } from "./extended.js";
import { outputFunctions } from "./output.js";
import { atan, cos, exp, ln, sin } from "./series.js";

const STANDARD = {
  s: sin,
  c: cos,
  a: atan,
  l: ln,
  e: exp,
  j: (order: Num, x: Num) => x.besselJ(order),
};

/** The library's functions that have a value. */
export function valuedFunctions(extended: boolean): Record<string, (...args: Num[]) => Num> {
  return extended ? { ...STANDARD, ...EXTENDED, ...bitFunctions() } : STANDARD;
}

/** Defines the library's functions. A program may redefine any without harming the others. */
export function loadLibrary(state: State, extended: boolean): void {
  const { functions } = state.symbols;
  for (const [name, run] of Object.entries(valuedFunctions(extended))) {
    functions.get(name).value = { isVoid: false, run };
  }
  for (const [name, run] of Object.entries(extended ? outputFunctions(state) : {})) {
    functions.get(name).value = { isVoid: true, run };
  }
}
