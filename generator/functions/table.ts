/**
 * The one table of what formulas can call. Each name has a twin of the same name in
 * testkit/model, which the emitted tests use, and a row in docs/formulas.md.
 */
import { HANDLE_FUNCTIONS, RANDOM_FUNCTIONS } from "./effects.js";
import { INTEGER_FUNCTIONS } from "./integers.js";
import { LOCALE_FUNCTIONS } from "./locales.js";
import { NUMBER_FUNCTIONS } from "./numbers.js";
import type { Overload } from "./overload.js";
import { REAL_FUNCTIONS } from "./reals.js";
import { TEXT_FUNCTIONS } from "./text.js";

export const FUNCTIONS: ReadonlyMap<string, readonly Overload[]> = new Map(
  Object.entries({
    ...NUMBER_FUNCTIONS,
    ...REAL_FUNCTIONS,
    ...INTEGER_FUNCTIONS,
    ...TEXT_FUNCTIONS,
    ...LOCALE_FUNCTIONS,
    ...RANDOM_FUNCTIONS,
    ...HANDLE_FUNCTIONS,
  }),
);

/** The name under which generated code imports each module of the runtime. */
export const RUNTIME_MODULES: Readonly<Record<string, string>> = {
  int: "integer/index.js",
  dec: "decimal/index.js",
  rat: "rational/index.js",
  real: "real/index.js",
  theory: "theory/index.js",
  notation: "text/index.js",
  exact: "exact.js",
  special: "special.js",
  operand: "operand.js",
  list: "list.js",
  random: "random.js",
  settings: "settings.js",
  handles: "handles.js",
  faults: "faults.js",
  modes: "rounding.js",
};
