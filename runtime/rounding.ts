import { InexactError } from "./faults.js";

/** How a value between two neighbours is brought to one of them. `exact` refuses to choose. */
export type Rounding =
  | "up"
  | "down"
  | "ceiling"
  | "floor"
  | "halfUp"
  | "halfDown"
  | "halfEven"
  | "halfOdd"
  | "halfCeiling"
  | "halfFloor"
  | "exact";

/** Whose sign a remainder takes. */
export type RemainderSign = "dividend" | "divisor" | "nonNegative";

/**
 * Whether an inexact value goes to its neighbour farther from zero.
 *
 * @param half Negative, zero or positive as the lost part is below, at or above one half.
 * @param odd Whether the neighbour nearer to zero is odd.
 */
export function roundsAway(mode: Rounding, half: number, negative: boolean, odd: boolean): boolean {
  switch (mode) {
    case "down":
      return false;
    case "up":
      return true;
    case "ceiling":
      return !negative;
    case "floor":
      return negative;
    case "exact":
      throw new InexactError();
    default:
      return half === 0 ? tieGoesAway(mode, negative, odd) : half > 0;
  }
}

function tieGoesAway(mode: Rounding, negative: boolean, odd: boolean): boolean {
  return (
    mode === "halfUp" ||
    mode === (odd ? "halfEven" : "halfOdd") ||
    mode === (negative ? "halfFloor" : "halfCeiling")
  );
}
