import { isTrue, numberOf, truth, type Value } from "./values.js";

export type Unary = (operand: Value) => Value;
export type Binary = (left: Value, right: Value) => Value;

type UnaryName = "-" | "!" | "$" | "abs" | "sqrt" | "irand" | "is_number" | "is_string";

/** The operations on one value that both languages have, under bc's names. */
export const UNARY: Readonly<Record<UnaryName, Unary>> = {
  "-": (a) => numberOf(a).neg(),
  "!": (a) => truth(!isTrue(a)),
  $: (a) => numberOf(a).trunc(),
  abs: (a) => numberOf(a).abs(),
  sqrt: (a) => numberOf(a).sqrt(),
  irand: (a) => numberOf(a).irand(),
  is_number: (a) => truth(typeof a !== "string"),
  is_string: (a) => truth(typeof a === "string"),
};

type Arithmetic = "+" | "-" | "*" | "/" | "%" | "^" | "@" | "<<" | ">>";
export type Relation = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type BinaryName = Arithmetic | Relation | "&&" | "||";

/** The operations on two values that both languages have, under bc's names. */
export const BINARY: Readonly<Record<BinaryName, Binary>> = {
  "+": (a, b) => numberOf(a).add(numberOf(b)),
  "-": (a, b) => numberOf(a).sub(numberOf(b)),
  "*": (a, b) => numberOf(a).mul(numberOf(b)),
  "/": (a, b) => numberOf(a).div(numberOf(b)),
  "%": (a, b) => numberOf(a).mod(numberOf(b)),
  "^": (a, b) => numberOf(a).pow(numberOf(b)),
  "@": (a, b) => numberOf(a).places(numberOf(b)),
  "<<": (a, b) => numberOf(a).lshift(numberOf(b)),
  ">>": (a, b) => numberOf(a).rshift(numberOf(b)),
  "==": (a, b) => truth(numberOf(a).cmp(numberOf(b)) === 0),
  "!=": (a, b) => truth(numberOf(a).cmp(numberOf(b)) !== 0),
  "<": (a, b) => truth(numberOf(a).cmp(numberOf(b)) < 0),
  "<=": (a, b) => truth(numberOf(a).cmp(numberOf(b)) <= 0),
  ">": (a, b) => truth(numberOf(a).cmp(numberOf(b)) > 0),
  ">=": (a, b) => truth(numberOf(a).cmp(numberOf(b)) >= 0),
  "&&": (a, b) => truth(countTrue(a, b) === 2),
  "||": (a, b) => truth(countTrue(a, b) > 0),
};

/** Looks at both operands, so that a string is an error on either side. */
function countTrue(a: Value, b: Value): number {
  return Number(isTrue(a)) + Number(isTrue(b));
}
