import { readDigits } from "../../../limbs/digits.js";
import { getMaxDigits, refuseSize } from "../../../limit.js";
import { isSafe } from "../../safe.js";
import { fromLimbs, type Int } from "./big.js";
import { print } from "./print.js";

export function parse(text: string, start: number, point: number): Int | undefined {
  const limbs = readDigits(text, start, point);
  return limbs && fromLimbs(text[0] === "-", limbs);
}

// Both directions go through decimal text. That is linear on our side, and V8 converts its side by
// divide and conquer, about as quickly as we could.

export function fromBigInt(value: bigint): Int {
  const approximate = Number(value);
  if (isSafe(approximate)) return approximate;
  const size = value < 0n ? -value : value;
  if (size >> BigInt(Math.ceil(getMaxDigits() * Math.log2(10))) > 0n) refuseSize();
  return parse(`${value}`, value < 0n ? 1 : 0, -1) as Int;
}

export function toBigInt(a: Int): bigint {
  return BigInt(typeof a === "number" ? a : print(a, 0));
}
