import { type FunctionFamily, partial } from "./overload.js";

/** Numbers as people write them in their own language. */
export const LOCALE_FUNCTIONS: FunctionFamily = {
  toLocale: partial({
    "extended decimal, locales?, numberFormat? -> string": "notation.toLocale($0, $1, $2)",
  }),
};
