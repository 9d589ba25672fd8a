import { getMaxDigits, refuseSize } from "../limit.js";
import { type Int, isSafe } from "./int.js";
import { parse } from "./parse.js";
import { print } from "./print.js";

// Both directions go through decimal text. That is linear on our side, and V8 converts its side by
// divide and conquer, about as quickly as we could.

export function fromBigInt(value: bigint): Int {
  const approximate = Number(value);
  if (isSafe(approximate)) return approximate;
  const size = value < 0n ? -value : value;
  if (size >> BigInt(Math.ceil(getMaxDigits() * Math.log2(10))) > 0n) refuseSize();
  return parse(`${value}`) as Int;
}

export function toBigInt(a: Int): bigint {
  return BigInt(typeof a === "number" ? a : print(a));
}
