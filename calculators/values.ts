import { fail } from "./errors.js";
import { Num } from "./numbers.js";
import { byteString } from "./text.js";

/** What a variable, a register or an array element holds. */
export type Value = Num | string;

/** An array. Its holes stand for zero. */
export type Table = (Value | undefined)[];

export const ZERO: Num = /* @__PURE__ */ new Num(0);
export const ONE: Num = /* @__PURE__ */ new Num(1);

export const MAX_ARRAY_LENGTH: number = 2 ** 24;

export function numberOf(value: Value): Num {
  return typeof value === "string" ? fail("runtime", "a string is not a number") : value;
}

export function truth(condition: boolean): Num {
  return condition ? ONE : ZERO;
}

/** A comparison gives one of the two constants, which need no arithmetic. */
export function isTrue(value: Value): boolean {
  return value === ONE || (value !== ZERO && !numberOf(value).isZero());
}

/** The whole part of a value that must not be negative. */
export function countOf(value: Value, what: string): number {
  const number = numberOf(value);
  return number.isNegative() ? fail("math", `${what} must not be negative`) : number.toCount();
}

function indexOf(value: Value): number {
  const index = countOf(value, "an array index");
  if (index >= MAX_ARRAY_LENGTH) fail("math", `an array index must be below ${MAX_ARRAY_LENGTH}`);
  return index;
}

/** Reading an element makes the array long enough to hold it, as storing one does. */
export function loadElement(table: Table, indexValue: Value): Value {
  const index = indexOf(indexValue);
  if (index >= table.length) table[index] = ZERO;
  return table[index] ?? ZERO;
}

export function storeElement(table: Table, index: Value, value: Value): Value {
  table[indexOf(index)] = value;
  return value;
}

export function lengthOf(value: Value): Num {
  return new Num(typeof value === "string" ? value.length : value.length());
}

/** A string as it is, or a number's whole part in base 256. */
export function bytesOf(value: Value): string {
  return typeof value === "string" ? value : byteString(value.toBytes(1));
}

/** A string's first character, or the character of a number's lowest byte; none for byte 0. */
export function asciify(value: Value): string {
  if (typeof value === "string") return value.slice(0, 1);
  const char = bytesOf(value.lowBits(8));
  return char === "\0" ? "" : char;
}
