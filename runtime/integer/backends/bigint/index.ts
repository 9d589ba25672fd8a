/** The back end on the engine's own `bigint`. */
export { add, compare, divide, divRem, mul, sub } from "./arithmetic.js";
export {
  type Big,
  fromBigInt,
  isBig,
  isEven,
  isNegative,
  neg,
  toBigInt,
  toDoubles,
} from "./big.js";
export { digitCount, isWithin, log10, scaleDown, scaleUp, trailingZeros } from "./decimal.js";
export { reduceGcd } from "./half-gcd.js";
export { sqrt } from "./sqrt.js";
export { parse, print } from "./text.js";
