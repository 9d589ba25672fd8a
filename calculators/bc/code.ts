import type { Position } from "../errors.js";
import type { Literal } from "../literal.js";
import type { Num } from "../numbers.js";
import type { Binary, Unary } from "../operators.js";
import { type Table, type Value, ZERO } from "../values.js";

/** The current binding of a name. A call rebinds its locals and puts them back on return. */
export interface Cell<T> {
  readonly name: string;
  value: T;
}

export type Variable = Cell<Value>;
export type ArrayVariable = Cell<Table>;

export type Local =
  | { readonly kind: "variable"; readonly cell: Variable }
  | { readonly kind: "array" | "reference"; readonly cell: ArrayVariable };

/** A function written in bc. */
export interface Routine {
  readonly isVoid: boolean;
  readonly parameters: readonly Local[];
  readonly autos: readonly Local[];
  readonly instructions: readonly Instruction[];
}

/** A function of the library. It takes `length` numbers. */
export type Native =
  | { readonly isVoid: false; readonly run: (...args: Num[]) => Num }
  | { readonly isVoid: true; readonly run: (...args: Num[]) => void };

export type Callee = Cell<Routine | Native | undefined>;

export interface CallSite {
  readonly callee: Callee;
  /** The array that each argument names; `undefined` for a value, which is on the stack. */
  readonly args: readonly (ArrayVariable | undefined)[];
  /** What becomes of the result. A void function cannot give a "value". */
  use: "value" | "print" | "discard";
}

/** The machine has an accumulator, `x` below, and a stack of waiting operands. */
export enum Op {
  /** x = variable */
  Load,
  /** x = literal */
  LoadLiteral,
  /** variable = x */
  Store,
  Push,
  /** x = apply(x) */
  Apply,
  /** x = apply(pop(), x) */
  Combine,
  /** x = apply(x, variable), with the load before it and the store after it folded in. */
  CombineVariable,
  /** x = apply(x, literal), likewise. */
  CombineLiteral,
  /** Jumps are relative to the next instruction, so code can be moved. */
  Jump,
  JumpIfZero,
  JumpUnlessZero,
  Call,
  /** Calls the expression on the next line of input. */
  Read,
  /** Returns x, or ends a top-level statement. */
  Return,
}

type Shape<O extends Op, Operand = undefined, Apply = undefined> = {
  readonly op: O;
  operand: Operand;
  readonly apply: Apply;
  readonly position: Position;
  /** The variable that stands in for x as the left operand. */
  from: Variable | undefined;
  /** The variable that also takes the result. */
  into: Variable | undefined;
};

/** All instructions have the same fields in the same order, which keeps the machine's loop fast. */
export function instruction<O extends Op, Operand, Apply>(
  op: O,
  operand: Operand,
  apply: Apply,
  position: Position,
): Shape<O, Operand, Apply> {
  return { op, operand, apply, position, from: undefined, into: undefined };
}

export type Instruction =
  | Shape<Op.Load | Op.Store, Variable>
  | Shape<Op.LoadLiteral, Literal>
  | Shape<Op.Push | Op.Read | Op.Return>
  | Shape<Op.Apply, undefined, Unary>
  | Shape<Op.Combine, undefined, Binary>
  | Shape<Op.CombineVariable, Variable, Binary>
  | Shape<Op.CombineLiteral, Literal, Binary>
  | Jump
  | Shape<Op.Call, CallSite>;

export type Jump = Shape<Op.Jump | Op.JumpIfZero | Op.JumpUnlessZero, number>;

/** Creates a name's cell when the name is first used. */
export class Namespace<T> {
  private readonly cells = new Map<string, Cell<T>>();
  private readonly initial: () => T;

  constructor(initial: () => T) {
    this.initial = initial;
  }

  get(name: string): Cell<T> {
    let cell = this.cells.get(name);
    if (!cell) {
      cell = { name, value: this.initial() };
      this.cells.set(name, cell);
    }
    return cell;
  }
}

/** Variables, arrays and functions may share a name. */
export class Symbols {
  readonly variables: Namespace<Value> = new Namespace<Value>(() => ZERO);
  readonly arrays: Namespace<Table> = new Namespace<Table>(() => []);
  readonly functions: Namespace<Callee["value"]> = new Namespace<Callee["value"]>(() => undefined);
}
