import type { Position } from "../errors.js";
import type { Literal } from "../literal.js";
import type { Binary, Unary } from "../operators.js";
import {
  type CallSite,
  type Instruction,
  instruction,
  type Jump,
  Op,
  type Variable,
} from "./code.js";

/** A jump, and where it stands. */
export interface PendingJump {
  readonly jump: Jump;
  readonly index: number;
}

/** Collects the instructions of one function or top-level statement. */
export class Emitter {
  readonly instructions: Instruction[] = [];

  /** The index of the next instruction. */
  get here(): number {
    return this.instructions.length;
  }

  plain(op: Op.Push | Op.Read | Op.Return, position: Position): void {
    this.instructions.push(instruction(op, undefined, undefined, position));
  }

  load(variable: Variable, position: Position): void {
    this.instructions.push(instruction(Op.Load, variable, undefined, position));
  }

  store(variable: Variable, position: Position): void {
    const last = this.instructions.at(-1);
    const folds = last?.op === Op.CombineVariable || last?.op === Op.CombineLiteral;
    if (folds && !last.into) last.into = variable;
    else this.instructions.push(instruction(Op.Store, variable, undefined, position));
  }

  literal(literal: Literal, position: Position): void {
    this.instructions.push(instruction(Op.LoadLiteral, literal, undefined, position));
  }

  apply(apply: Unary, position: Position): void {
    this.instructions.push(instruction(Op.Apply, undefined, apply, position));
  }

  /**
   * Joins the value last pushed with x. Plain operands need no trip over the stack. No jump lands
   * inside an expression, so its instructions can be merged.
   */
  combine(apply: Binary, position: Position): void {
    const code = this.instructions;
    const right = code.at(-2)?.op === Op.Push ? code.at(-1) : undefined;
    if (right?.op !== Op.Load && right?.op !== Op.LoadLiteral) {
      code.push(instruction(Op.Combine, undefined, apply, position));
      return;
    }
    const merged =
      right.op === Op.LoadLiteral
        ? instruction(Op.CombineLiteral, right.operand, apply, position)
        : instruction(Op.CombineVariable, right.operand, apply, position);
    const left = code.at(-3);
    if (left?.op === Op.Load) merged.from = left.operand;
    code.splice(merged.from ? -3 : -2, 3, merged);
  }

  call(site: CallSite, position: Position): void {
    this.instructions.push(instruction(Op.Call, site, undefined, position));
  }

  /** Emits a jump whose target `land` sets. */
  jump(op: Jump["op"], position: Position): PendingJump {
    const jump: Jump = instruction(op, 0, undefined, position);
    return { jump, index: this.instructions.push(jump) - 1 };
  }

  land({ jump, index }: PendingJump, target: number = this.here): void {
    jump.operand = target - index - 1;
  }

  /** Takes out everything from `start` on, for `paste` to put back later. */
  cut(start: number): Instruction[] {
    return this.instructions.splice(start);
  }

  paste(instructions: readonly Instruction[]): void {
    for (const one of instructions) this.instructions.push(one);
  }
}
