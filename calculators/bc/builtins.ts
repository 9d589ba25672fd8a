import { MAX_RAND } from "../globals.js";
import { Num } from "../numbers.js";
import { UNARY, type Unary } from "../operators.js";
import { asciify, lengthOf, MAX_ARRAY_LENGTH, numberOf, type Table, truth } from "../values.js";
import { MAX_CALL_DEPTH } from "../calculator.js";
import type { Callee } from "./code.js";
import type { State } from "./state.js";

/** Keywords that are called with no argument. */
export const QUERIES: Readonly<Record<string, ((state: State) => Num) | undefined>> = {
  global_stacks: ({ calls }) => truth(calls.globalStacks),
  leading_zero: ({ globals }) => truth(globals.leadingZeroes),
  line_length: ({ printer }) => new Num(printer.columns),
  maxibase: ({ globals }) => new Num(globals.max.ibase),
  maxobase: ({ globals }) => new Num(globals.max.obase),
  maxscale: ({ globals }) => new Num(globals.max.scale),
  maxrand: () => MAX_RAND,
  rand: () => Num.rand(),
};

/** Keywords that are called with one value. */
export const FUNCTIONS: Readonly<Record<string, Unary | undefined>> = {
  abs: UNARY.abs,
  asciify,
  irand: UNARY.irand,
  is_number: UNARY.is_number,
  is_string: UNARY.is_string,
  length: lengthOf,
  scale: (value) => new Num(numberOf(value).scale),
  sqrt: UNARY.sqrt,
};

/** Those of them that also take an array. */
export const ARRAY_FUNCTIONS: Readonly<
  Record<string, ((table: Table) => Num | string) | undefined>
> = {
  asciify: (table) => table.map((value) => asciify(value ?? "")).join(""),
  length: (table) => new Num(table.length),
};

export const MODEXP: Callee = {
  name: "modexp",
  value: { isVoid: false, run: (base, exponent, modulus) => base.modexp(exponent, modulus) },
};

/** What the `limits` statement prints. */
export function describeLimits({ globals }: State): string {
  const limits = {
    BC_BASE_MAX: globals.max.obase,
    BC_DIM_MAX: MAX_ARRAY_LENGTH,
    BC_SCALE_MAX: globals.max.scale,
    BC_NUM_MAX: globals.max.scale,
    BC_RAND_MAX: MAX_RAND,
    "Call depth": MAX_CALL_DEPTH,
  };
  return Object.entries(limits)
    .map(([name, limit]) => `${name.padEnd(16)} = ${limit.toString()}\n`)
    .join("");
}
