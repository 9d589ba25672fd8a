import { POLL_INTERVAL } from "../calculator.js";
import { CalculatorError, fail } from "../errors.js";
import { locate } from "../locate.js";
import { sourceOf } from "../text.js";
import { isTrue, numberOf, type Value, ZERO } from "../values.js";
import { type CallSite, type Instruction, type Native, Op, type Routine } from "./code.js";
import { Emitter } from "./emitter.js";
import { ExpressionCompiler } from "./expressions.js";
import { Lexer } from "./lexer.js";
import type { State } from "./state.js";

/** Runs one top-level statement. */
export function execute(state: State, statement: readonly Instruction[]): void {
  const { globals, calls, host } = state;
  const stack: Value[] = [];
  let code = statement;
  let next = 0;
  let x: Value = ZERO;
  let untilPoll = POLL_INTERVAL;
  try {
    for (;;) {
      const instruction = code[next++];
      // Instructions that cannot start a loop or a recursion `continue`, and so skip the poll.
      switch (instruction.op) {
        case Op.Load:
          x = instruction.operand.value;
          continue;
        case Op.LoadLiteral:
          x = instruction.operand.value(globals.values.ibase);
          continue;
        case Op.Store:
          instruction.operand.value = x;
          continue;
        case Op.Push:
          stack.push(x);
          continue;
        case Op.Apply:
          x = instruction.apply(x);
          continue;
        case Op.Combine:
          x = instruction.apply(stack.pop() ?? ZERO, x);
          continue;
        case Op.CombineVariable:
          if (instruction.from !== undefined) x = instruction.from.value;
          x = instruction.apply(x, instruction.operand.value);
          if (instruction.into !== undefined) instruction.into.value = x;
          continue;
        case Op.CombineLiteral:
          if (instruction.from !== undefined) x = instruction.from.value;
          x = instruction.apply(x, instruction.operand.value(globals.values.ibase));
          if (instruction.into !== undefined) instruction.into.value = x;
          continue;
        case Op.JumpIfZero:
          if (!isTrue(x)) next += instruction.operand;
          continue;
        case Op.JumpUnlessZero:
          if (isTrue(x)) next += instruction.operand;
          break;
        case Op.Jump:
          next += instruction.operand;
          break;
        case Op.Call: {
          const site = instruction.operand;
          const callee = resolve(site);
          const printsResult = site.use === "print" && !callee.isVoid;
          if ("run" in callee) {
            x = callNative(callee, site, stack);
            if (printsResult) state.print(x, true);
          } else {
            calls.enter(code, next, printsResult, false);
            calls.bindLocals(callee, site, stack);
            code = callee.instructions;
            next = 0;
          }
          break;
        }
        case Op.Read: {
          const expression = readExpression(state);
          calls.enter(code, next, false, true);
          code = expression;
          next = 0;
          continue;
        }
        case Op.Return: {
          const frame = calls.leave();
          if (!frame) return;
          code = frame.instructions;
          next = frame.next;
          if (frame.printsResult) state.print(x, true);
          continue;
        }
      }
      if (--untilPoll === 0) {
        untilPoll = POLL_INTERVAL;
        host.poll();
      }
    }
  } catch (error) {
    throw locate(error, code[Math.max(next - 1, 0)].position);
  }
}

function resolve({ callee: { name, value: callee }, args, use }: CallSite): Routine | Native {
  if (!callee) fail("runtime", `the function ${name}() is not defined`);
  const count = "run" in callee ? callee.run.length : callee.parameters.length;
  if (args.length !== count) {
    fail(
      "runtime",
      `${name}() takes ${count} argument${count === 1 ? "" : "s"}, not ${args.length}`,
    );
  }
  if (callee.isVoid && use === "value") fail("runtime", `the void function ${name}() has no value`);
  return callee;
}

function callNative(native: Native, { callee, args }: CallSite, stack: Value[]): Value {
  if (args.some((array) => array)) fail("runtime", `${callee.name}() takes no array`);
  const numbers = stack.splice(stack.length - args.length).map(numberOf);
  if (!native.isVoid) return native.run(...numbers);
  native.run(...numbers);
  return ZERO;
}

function readExpression(state: State): readonly Instruction[] {
  if (state.calls.isReading) fail("runtime", "read() was called inside read()");
  let text = state.host.readLine() ?? fail("runtime", "read() found the end of the input");
  while (text.endsWith("\\\n")) text += state.host.readLine() ?? "\n";
  const lexer = new Lexer(sourceOf("<read>", text), state.dialect);
  const emitter = new Emitter();
  try {
    new ExpressionCompiler(lexer, emitter, state).value();
    lexer.accept("newline");
    if (!lexer.sees("end")) throw lexer.unexpected("the end of the line");
  } catch (error) {
    if (!(error instanceof CalculatorError)) throw error;
    fail("runtime", `read() got a bad expression: ${error.reason}`);
  }
  emitter.plain(Op.Return, lexer.peek().position);
  return emitter.instructions;
}
