import type { Position } from "../errors.js";
import type { Literal } from "../literal.js";
import type { Binary, Unary } from "../operators.js";
import { type CallSite, type Instruction, type Jump, Op, type Variable } from "./code.js";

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
    this.instructions.push({ op, operand: undefined, apply: undefined, position });
  }

  variable(op: Op.Load | Op.Store, operand: Variable, position: Position): void {
    this.instructions.push({ op, operand, apply: undefined, position });
  }

  literal(operand: Literal, position: Position): void {
    this.instructions.push({ op: Op.LoadLiteral, operand, apply: undefined, position });
  }

  apply(apply: Unary, position: Position): void {
    this.instructions.push({ op: Op.Apply, operand: undefined, apply, position });
  }

  /** Joins the value last pushed with x. A plain right operand needs no trip over the stack. */
  combine(apply: Binary, position: Position): void {
    const code = this.instructions;
    const right = code.at(-2)?.op === Op.Push ? code.at(-1) : undefined;
    if (right?.op === Op.Load) {
      code.splice(-2, 2, { op: Op.CombineVariable, operand: right.operand, apply, position });
    } else if (right?.op === Op.LoadLiteral) {
      code.splice(-2, 2, { op: Op.CombineLiteral, operand: right.operand, apply, position });
    } else {
      code.push({ op: Op.Combine, operand: undefined, apply, position });
    }
  }

  call(operand: CallSite, position: Position): void {
    this.instructions.push({ op: Op.Call, operand, apply: undefined, position });
  }

  /** Emits a jump whose target `land` sets. */
  jump(op: Jump["op"], position: Position): PendingJump {
    const jump: Jump = { op, operand: 0, apply: undefined, position };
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
    for (const instruction of instructions) this.instructions.push(instruction);
  }
}
