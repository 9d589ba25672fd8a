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
