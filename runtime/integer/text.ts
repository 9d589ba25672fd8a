import { readDigits, writeDigits, writeLimb } from "../limbs/digits.js";
import { BASE } from "../limbs/limbs.js";
import { checkSize, getMaxDigits } from "../limit.js";
import { fromLimbs, type Int } from "./int.js";

const PLUS = 43;
const MINUS = 45;

/** Reads `[+-]?[0-9]+`; gives undefined for any other text. */
export function parse(text: string): Int | undefined {
  return parseAround(text, -1);
}

/** As `parse`, leaving out the character at `skip` (-1 for none). */
export function parseAround(text: string, skip: number): Int | undefined {
  if (text === "") return undefined;
  const first = text.charCodeAt(0);
  let start = first === MINUS || first === PLUS ? 1 : 0;
  if (text.length === start + (skip < 0 ? 0 : 1)) return undefined;
  if (text.length > getMaxDigits()) {
    // Leading zeros do not count, and text that is no number is not too large a number.
    while (text[start] === "0" || start === skip) start++;
    if (skip < start) skip = -1;
    if (/\D/.test(text.slice(start, Math.max(skip, 0)))) return undefined;
    if (/\D/.test(text.slice(Math.max(start, skip + 1)))) return undefined;
    checkSize(text.length - start - (skip < 0 ? 0 : 1));
  }
  const limbs = readDigits(text, start, skip);
  return limbs && fromLimbs(first === MINUS, limbs);
}

export function print(a: Int): string {
  if (typeof a === "number") return a < 0 ? `-${printSafe(-a)}` : printSafe(a);
  return a.negative ? `-${writeDigits(a.limbs)}` : writeDigits(a.limbs);
}

/** The digits of a safe integer >= 0. Beyond 31 bits, the engine would use its slower float printer. */
export function printSafe(value: number): string {
  if (value < 1e9) return `${value | 0}`;
  const high = Math.floor(value / BASE) | 0;
  return high + writeLimb((value - high * BASE) | 0);
}
