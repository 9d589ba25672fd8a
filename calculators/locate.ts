import { CalculatorError, type Position } from "./errors.js";
import { MathError } from "./numbers.js";

/** Gives a failure of the running program its position. Anything else passes through. */
export function locate(error: unknown, position: Position): unknown {
  if (error instanceof MathError) return new CalculatorError("math", error.message, position);
  if (error instanceof CalculatorError && !error.position) {
    return new CalculatorError(error.kind, error.reason, position);
  }
  return error;
}
