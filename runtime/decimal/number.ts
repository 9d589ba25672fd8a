import { DomainError } from "../faults.js";
import { ratioToNumber } from "../integer/number.js";
import { print } from "../integer/print.js";
import { shifted } from "../integer/scale.js";
import { digitCount } from "../integer/size.js";
import { POWERS_OF_TEN } from "../limbs/limbs.js";
import { Dec } from "./dec.js";
import { movePoint } from "./round.js";
import { parse } from "./text.js";

/** The nearest double, ties to even. */
export function toNumber(x: Dec): number {
  if (typeof x.units === "number" && x.scale <= 15) return x.units / POWERS_OF_TEN[x.scale];
  // The language promises to read up to 20 digits correctly, and is quicker at it.
  if (digitCount(x.units) <= 20) return Number(`${print(x.units)}e-${x.scale}`);
  return ratioToNumber(x.units, shifted(1, x.scale));
}

/** The shortest decimal that reads back as this finite double: 0.1 gives 0.1. */
export function fromNumber(value: number): Dec {
  if (Number.isSafeInteger(value)) return new Dec(value + 0, 0);
  const [digits, exponent = "0"] = `${value}`.split("e");
  const mantissa = parse(digits);
  if (mantissa === undefined) throw new DomainError(`${value} is not a finite number`);
  return movePoint(mantissa, Number(exponent));
}
