import { type Position, Quit } from "../errors.js";
import { bytesOf, ONE, type Value, ZERO } from "../values.js";
import { describeLimits } from "./builtins.js";
import { type Instruction, Op, type Variable } from "./code.js";
import { Emitter, type PendingJump } from "./emitter.js";
import { ExpressionCompiler } from "./expressions.js";
import type { Lexer, Token } from "./lexer.js";
import type { State } from "./state.js";

interface Loop {
  readonly breaks: PendingJump[];
  readonly continues: PendingJump[];
}

/** Where statements stand. At a keyboard, an empty line tells that no `else` will follow. */
export type Setting = "script" | "keyboard" | "function" | "void function";

/** A top-level `if` that ran without waiting to see whether a later line brings its `else`. */
export interface OpenIf {
  /** 1 once its condition has failed. */
  readonly failed: Variable;
}

const STATEMENT_ENDS = [";", "newline", "}", "else", "end"];

function halt(): never {
  throw new Quit();
}

/** Compiles one top-level statement or one function body. */
export class StatementCompiler {
  private readonly lexer: Lexer;
  private readonly state: State;
  private readonly setting: Setting;
  private readonly emitter = new Emitter();
  private readonly expressions: ExpressionCompiler;
  private readonly loops: Loop[] = [];
  private openBlocks = 0;
  /** Innermost first, which is the order in which `else` finds them. */
  private readonly openIfs: OpenIf[] = [];

  constructor(lexer: Lexer, state: State, setting: Setting) {
    this.lexer = lexer;
    this.state = state;
    this.setting = setting;
    this.expressions = new ExpressionCompiler(lexer, this.emitter, state);
  }

  /** A statement, or the `else` of one of `earlier`, which the statement before left open. */
  topLevel(earlier: readonly OpenIf[]): { instructions: Instruction[]; openIfs: OpenIf[] } {
    const { lexer, emitter, openIfs } = this;
    const { position } = lexer.peek();
    const [innermost, ...outer] = earlier;
    if (innermost && lexer.accept("else")) {
      emitter.load(innermost.failed, position);
      const skip = emitter.jump(Op.JumpIfZero, position);
      this.branch();
      emitter.land(skip);
      openIfs.push(...outer);
    } else {
      this.statement();
    }
    emitter.plain(Op.Return, position);
    return { instructions: emitter.instructions, openIfs };
  }

  /** The statements of a function, through its closing brace. */
  body(): Instruction[] {
    this.returnZero(this.restOfBlock());
    return this.emitter.instructions;
  }

  private statement(): void {
    const { lexer } = this;
    const token = lexer.peek();
    lexer.enter();
    if (lexer.accept("{")) {
      this.restOfBlock();
      this.expectEnd();
    } else if (lexer.accept("if")) this.ifElse(token);
    else if (lexer.accept("while")) this.whileLoop(token);
    else if (lexer.accept("for")) this.forLoop(token);
    else if (!lexer.sees(";")) {
      this.simple(token);
      this.expectEnd();
    }
    lexer.leave();
  }

  private atEnd(): boolean {
    return STATEMENT_ENDS.includes(this.lexer.peek().kind);
  }

  private expectEnd(): void {
    if (!this.atEnd()) throw this.lexer.unexpected("the end of the statement");
  }

  /** Returns the closing brace. */
  private restOfBlock(): Token {
    const { lexer } = this;
    this.openBlocks++;
    for (skipSeparators(lexer); !lexer.sees("}") && !lexer.sees("end"); skipSeparators(lexer)) {
      this.statement();
    }
    this.openBlocks--;
    return lexer.expect("}");
  }

  private simple(token: Token): void {
    const { lexer, emitter, state } = this;
    const { kind, text, position } = token;
    // `quit` and `limits` act when they are read, even on a branch that is never taken.
    if (lexer.accept("quit")) halt();
    else if (lexer.accept("limits")) state.printer.text(describeLimits(state));
    else if (lexer.accept("halt")) emitter.apply(halt, position);
    else if (lexer.accept("return")) this.returning(token);
    else if (lexer.accept("print")) this.list((value) => state.print(value, false));
    else if (lexer.accept("stream")) this.list((value) => this.stream(value));
    else if (lexer.accept("string")) emitter.apply(() => this.stream(text), position);
    else if (kind === "break" || kind === "continue") {
      const loop = this.loops.at(-1);
      if (!loop) throw lexer.error(`'${kind}' is outside a loop`);
      lexer.next();
      loop[kind === "break" ? "breaks" : "continues"].push(emitter.jump(Op.Jump, position));
    } else if (kind === "auto")
      throw lexer.error("'auto' must come first in a function, and only once");
    else if (kind === "define") throw lexer.error("a function must be defined at the top level");
    else this.expressions.statement();
  }

  private stream(value: Value): Value {
    this.state.printer.text(bytesOf(value));
    return value;
  }

  private list(output: (value: Value) => Value): void {
    do {
      const { position } = this.lexer.peek();
      this.expressions.value();
      this.emitter.apply(output, position);
    } while (this.lexer.accept(","));
  }

  private returning(token: Token): void {
    const { lexer, setting } = this;
    if (setting === "script" || setting === "keyboard") {
      throw lexer.error("'return' is outside a function");
    }
    if (lexer.sees("(", ")")) {
      lexer.extension("'return ()'");
      lexer.next();
      lexer.next();
    } else if (!this.atEnd()) {
      if (setting === "void function") throw lexer.error("a void function cannot return a value");
      if (!this.expressions.value()) lexer.extension("a return value without parentheses");
      this.emitter.plain(Op.Return, token.position);
      return;
    }
    this.returnZero(token);
  }

  private returnZero({ position }: Token): void {
    this.emitter.apply(() => ZERO, position);
    this.emitter.plain(Op.Return, position);
  }

  private branch(): void {
    this.lexer.skipNewlines();
    if (this.openBlocks === 0 || !this.lexer.sees("}")) this.statement();
  }

  private condition(): void {
    this.lexer.expect("(");
    this.lexer.skipNewlines();
    this.expressions.condition();
    this.lexer.skipNewlines();
    this.lexer.expect(")");
  }

  /** A chain of `else if` is a loop here, so that its length is not limited as nesting is. */
  private ifElse({ position }: Token): void {
    const { lexer, emitter } = this;
    const exits: PendingJump[] = [];
    const runsOnce = this.openBlocks === 0 && this.loops.length === 0;
    for (;;) {
      this.condition();
      const skip = emitter.jump(Op.JumpIfZero, position);
      this.branch();
      const hasElse = this.acceptElse(runsOnce);
      if (hasElse || runsOnce) exits.push(emitter.jump(Op.Jump, position));
      emitter.land(skip);
      if (!hasElse && runsOnce) this.leaveOpen(position);
      if (!hasElse) break;
      if (lexer.accept("if")) continue;
      this.branch();
      break;
    }
    for (const exit of exits) emitter.land(exit);
  }

  private leaveOpen(position: Position): void {
    const failed: Variable = { name: "if", value: ZERO };
    this.emitter.apply(() => ONE, position);
    this.emitter.store(failed, position);
    this.openIfs.push({ failed });
  }

  /** An `else` may stand on a later line. Inside a block or a loop, the `if` has to wait for it. */
  private acceptElse(thisLineOnly: boolean): boolean {
    const { lexer } = this;
    while (lexer.accept(";"));
    if (thisLineOnly) return lexer.accept("else");
    const mayStop = this.setting === "keyboard" && this.openBlocks === 0;
    while (!(mayStop && lexer.sees("newline", "newline"))) {
      if (!lexer.accept("newline") && !lexer.accept(";")) break;
    }
    return lexer.accept("else");
  }

  private whileLoop(token: Token): void {
    const start = this.emitter.here;
    this.condition();
    this.loop(token, this.emitter.cut(start), []);
  }

  private forLoop(token: Token): void {
    this.lexer.expect("(");
    this.emitter.paste(this.clause(";", () => this.expressions.effect()));
    const condition = this.clause(";", () => this.expressions.condition());
    const update = this.clause(")", () => this.expressions.effect());
    this.loop(token, condition, update);
  }

  private clause(end: string, compile: () => void): Instruction[] {
    const start = this.emitter.here;
    this.lexer.skipNewlines();
    if (this.lexer.sees(end)) this.lexer.extension("an empty part in 'for'");
    else compile();
    this.lexer.skipNewlines();
    this.lexer.expect(end);
    return this.emitter.cut(start);
  }

  /** The condition goes last, so that each round takes one jump. */
  private loop({ position }: Token, condition: Instruction[], update: Instruction[]): void {
    const { emitter } = this;
    const loop: Loop = { breaks: [], continues: [] };
    const entry = emitter.jump(Op.Jump, position);
    const start = emitter.here;
    this.loops.push(loop);
    this.branch();
    this.loops.pop();
    for (const jump of loop.continues) emitter.land(jump);
    emitter.paste(update);
    emitter.land(entry);
    emitter.paste(condition);
    emitter.land(emitter.jump(condition.length > 0 ? Op.JumpUnlessZero : Op.Jump, position), start);
    for (const jump of loop.breaks) emitter.land(jump);
  }
}

export function skipSeparators(lexer: Lexer): void {
  while (lexer.accept("newline") || lexer.accept(";"));
}
