import { DomainError } from "../faults.js";
import { quotientToNumber } from "../integer/number.js";
import { POWERS_OF_TEN } from "../integer/safe.js";
import { Dec } from "./dec.js";
import { movePoint } from "./round.js";
import { parse } from "./text.js";

/** The nearest double, ties to even. */
export function toNumber(x: Dec): number {
  if (typeof x.units === "number" && x.scale <= 15) return x.units / POWERS_OF_TEN[x.scale];
  return quotientToNumber(x.units, x.scale);
}

/** The shortest decimal that reads back as this finite double: 0.1 gives 0.1. */
export function fromNumber(value: number): Dec {
  if (Number.isSafeInteger(value)) return new Dec(value + 0, 0);
  const [digits, exponent = "0"] = `${value}`.split("e");
  const mantissa = parse(digits);
  if (mantissa === undefined) throw new DomainError(`${value} is not a finite number`);
  return movePoint(mantissa, Number(exponent));
}
