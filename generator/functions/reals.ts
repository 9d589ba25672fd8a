import { type FunctionFamily, partial, total } from "./overload.js";

/** Functions whose value may be irrational. */
export const REAL_FUNCTIONS: FunctionFamily = {
  ...Object.fromEntries(
    "sqrt cbrt exp ln log10 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh"
      .split(" ")
      .map((name) => [name, partial({ "rational -> real": `real.${name}($0)` })]),
  ),
  root: partial({ "rational, integer -> real": "real.root($0, $1)" }),
  log: partial({ "rational, rational -> real": "real.log($0, $1)" }),
  atan2: partial({ "rational, rational -> real": "real.atan2($0, $1)" }),
  besselJ: partial({ "integer, rational -> real": "real.besselJ($0, $1)" }),
  pi: total({ "-> real": "real.pi()" }),
};
