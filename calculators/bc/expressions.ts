import type { Position } from "../errors.js";
import { BINARY, type BinaryName, UNARY, type Unary } from "../operators.js";
import { numberOf, ONE, storeElement, ZERO } from "../values.js";
import { ARRAY_FUNCTIONS, FUNCTIONS, MODEXP, QUERIES } from "./builtins.js";
import { type ArrayVariable, type Callee, type CallSite, Op, type Variable } from "./code.js";
import type { Emitter } from "./emitter.js";
import type { Lexer } from "./lexer.js";
import { elementPlace, globalPlace, type Place, seedPlace, variablePlace } from "./places.js";
import type { State } from "./state.js";

/** An expression's outermost operation, where a statement has to know it. */
type Root = "assignment" | "postfix" | "parentheses" | "other" | CallSite;

const RELATION = 3;
/** Assignment binds tighter than comparison: `a = b < c` is `(a = b) < c`. */
const ASSIGNMENT = 4;
/** `^` and `@` group from the right. */
const POWER = 8;

const PRECEDENCE: Readonly<Record<BinaryName, number>> = {
  "||": 1,
  "&&": 2,
  "==": RELATION,
  "!=": RELATION,
  "<": RELATION,
  "<=": RELATION,
  ">": RELATION,
  ">=": RELATION,
  "<<": 5,
  ">>": 5,
  "+": 6,
  "-": 6,
  "*": 7,
  "/": 7,
  "%": 7,
  "^": POWER,
  "@": POWER + 1,
};

const UNIT: Variable = { name: "1", value: ONE };

const NOT_POSIX = /^(\|\||&&|!|\$|(<<|>>|@)=?)$/;

function isBinary(kind: string): kind is BinaryName {
  return Object.hasOwn(PRECEDENCE, kind);
}

/** Compiles expressions in one pass, by precedence climbing. Each leaves its value in x. */
export class ExpressionCompiler {
  private readonly lexer: Lexer;
  private readonly emitter: Emitter;
  private readonly state: State;
  /** POSIX allows one comparison, and only as the whole of a condition. */
  private mayCompare = false;

  constructor(lexer: Lexer, emitter: Emitter, state: State) {
    this.lexer = lexer;
    this.emitter = emitter;
    this.state = state;
  }

  /** Returns whether the whole expression stands in parentheses. */
  value(): boolean {
    const { mayCompare } = this;
    this.mayCompare = false;
    const root = this.binary(0);
    this.mayCompare = mayCompare;
    return root === "parentheses";
  }

  condition(): void {
    this.mayCompare = true;
    this.binary(0);
    this.mayCompare = false;
  }

  /** An expression whose value is printed unless it is an assignment. */
  statement(): void {
    const { position } = this.lexer.peek();
    const { state } = this;
    const root = this.binary(0);
    if (typeof root === "object") root.use = "print";
    else if (root !== "assignment") this.emitter.apply((x) => state.print(x, true), position);
  }

  /** An expression whose value is not needed. */
  effect(): void {
    const root = this.binary(0);
    if (typeof root === "object") root.use = "discard";
    else if (root === "postfix") this.emitter.cut(this.emitter.here - 1);
  }

  private binary(lowest: number): Root {
    const { lexer, emitter } = this;
    lexer.enter();
    let root = this.truncations(this.unary());
    for (;;) {
      const { kind } = lexer.peek();
      if (!isBinary(kind) || PRECEDENCE[kind] < lowest) break;
      const precedence = PRECEDENCE[kind];
      const position = this.operator();
      if (precedence === RELATION) {
        if (!this.mayCompare) lexer.extension("a comparison here", position);
        this.mayCompare = false;
      }
      emitter.plain(Op.Push, position);
      this.binary(precedence >= POWER ? precedence : precedence + 1);
      emitter.combine(BINARY[kind], position);
      root = "other";
    }
    lexer.leave();
    return root;
  }

  private operator(): Position {
    const { kind, position } = this.lexer.next();
    if (NOT_POSIX.test(kind)) this.lexer.extension(`the operator ${kind}`, position);
    return position;
  }

  private unary(): Root {
    const { kind } = this.lexer.peek();
    if (kind !== "-" && kind !== "!") return this.operand();
    const position = this.operator();
    this.lexer.enter();
    if (this.unary() === "assignment")
      throw this.lexer.error(`cannot assign to a result of ${kind}`);
    this.lexer.leave();
    this.emitter.apply(UNARY[kind], position);
    return "other";
  }

  private truncations(root: Root): Root {
    if (!this.lexer.sees("$")) return root;
    while (this.lexer.sees("$")) this.emitter.apply(UNARY.$, this.operator());
    return "other";
  }

  private operand(): Root {
    const { lexer, emitter } = this;
    const { kind, text, position, literal } = lexer.peek();
    if (literal) {
      lexer.next();
      emitter.literal(literal, position);
    } else if (lexer.accept("string")) {
      lexer.extension("a string as a value", position);
      emitter.apply(() => text, position);
    } else if (lexer.accept("(")) {
      this.value();
      lexer.expect(")");
      return "parentheses";
    } else if (kind === "++" || kind === "--") {
      lexer.next();
      this.step(this.place("a variable"), kind, position);
    } else if (lexer.sees("name", "(")) {
      return this.call(this.state.symbols.functions.get(lexer.next().text), position);
    } else if (!this.builtin()) {
      return this.named(this.place("an expression"), position);
    }
    return "other";
  }

  private place(wanted: string): Place {
    const { lexer, state } = this;
    const { kind, text } = lexer.peek();
    if (lexer.accept("name")) {
      if (!lexer.accept("[")) return variablePlace(state.symbols.variables.get(text));
      this.enclosed();
      lexer.expect("]");
      return elementPlace(state.symbols.arrays.get(text));
    }
    if (kind === "scale" || kind === "ibase" || kind === "obase") {
      lexer.next();
      return globalPlace(state, kind);
    }
    if (lexer.accept("seed")) return seedPlace(state);
    if (kind === ".") lexer.extension("'.' for the last number");
    if (lexer.accept("last") || lexer.accept(".")) return variablePlace(state.last);
    throw lexer.unexpected(wanted);
  }

  /** A place that is read, stepped or assigned to. */
  private named(place: Place, position: Position): Root {
    const { lexer, emitter } = this;
    const { kind } = lexer.peek();
    if (kind === "++" || kind === "--") {
      lexer.next();
      this.step(place, kind, position);
      // Adding and subtracting are exact, so the opposite step gives the old value back.
      this.byOne(kind === "++" ? "-" : "+", position);
      return "postfix";
    }
    const operation = kind.slice(0, -1);
    const compound = kind.endsWith("=") && !isBinary(kind) && isBinary(operation);
    if (kind !== "=" && !compound) {
      place.load(emitter, position);
      return "other";
    }
    this.operator();
    if (place.indexed) emitter.plain(Op.Push, position);
    if (compound) {
      place.load(emitter, position);
      emitter.plain(Op.Push, position);
    }
    this.binary(ASSIGNMENT);
    if (compound) emitter.combine(BINARY[operation], position);
    place.store(emitter, position);
    return "assignment";
  }

  private step(place: Place, kind: "++" | "--", position: Position): void {
    if (place.indexed) this.emitter.plain(Op.Push, position);
    place.load(this.emitter, position);
    this.byOne(kind === "++" ? "+" : "-", position);
    place.store(this.emitter, position);
  }

  /** Emits one instruction, which `effect` relies on. */
  private byOne(operator: "+" | "-", position: Position): void {
    this.emitter.plain(Op.Push, position);
    this.emitter.load(UNIT, position);
    this.emitter.combine(BINARY[operator], position);
  }

  private call(callee: Callee, position: Position): CallSite {
    const { lexer, emitter } = this;
    const args: (ArrayVariable | undefined)[] = [];
    lexer.expect("(");
    while (!lexer.accept(")")) {
      if (args.length > 0 && !lexer.accept(",")) throw lexer.unexpected("',' or ')'");
      const array = this.array();
      if (!array) this.pushed(position);
      args.push(array);
    }
    const site: CallSite = { callee, args, use: "value" };
    emitter.call(site, position);
    return site;
  }

  /** An index or an argument, which may stand on a line of its own. */
  private enclosed(): void {
    this.lexer.skipNewlines();
    this.value();
    this.lexer.skipNewlines();
  }

  private pushed(position: Position): void {
    this.enclosed();
    this.emitter.plain(Op.Push, position);
  }

  /** Reads `name[]`, if that comes next. */
  private array(): ArrayVariable | undefined {
    const { lexer } = this;
    lexer.skipNewlines();
    if (!lexer.sees("name", "[", "]")) return undefined;
    const [name] = [lexer.next(), lexer.next(), lexer.next()];
    lexer.skipNewlines();
    return this.state.symbols.arrays.get(name.text);
  }

  /** Compiles a call of a keyword, if one comes next. */
  private builtin(): boolean {
    const { lexer, emitter, state } = this;
    const { kind, position } = lexer.peek();
    const query = QUERIES[kind];
    const apply = kind === "scale" && !lexer.sees(kind, "(") ? undefined : FUNCTIONS[kind];
    if (!query && !apply && kind !== "read" && kind !== "modexp" && kind !== "divmod") return false;
    lexer.next();
    lexer.expect("(");
    if (query) emitter.apply(() => query(state), position);
    else if (apply) this.argument(kind, apply, position);
    else if (kind === "read") emitter.plain(Op.Read, position);
    else if (kind === "modexp") this.modexp(position);
    else this.divmod(position);
    lexer.expect(")");
    return true;
  }

  private argument(keyword: string, apply: Unary, position: Position): void {
    const applyToArray = ARRAY_FUNCTIONS[keyword];
    const array = applyToArray && this.array();
    if (array) {
      this.lexer.extension(`an array in ${keyword}()`, position);
      this.emitter.apply(() => applyToArray(array.value), position);
    } else {
      this.enclosed();
      this.emitter.apply(apply, position);
    }
  }

  private modexp(position: Position): void {
    const args = [undefined, undefined, undefined];
    for (const index of args.keys()) {
      if (index > 0) this.lexer.expect(",");
      this.pushed(position);
    }
    this.emitter.call({ callee: MODEXP, args, use: "value" }, position);
  }

  private divmod(position: Position): void {
    this.pushed(position);
    this.lexer.expect(",");
    this.enclosed();
    this.lexer.expect(",");
    const array = this.array();
    if (!array) throw this.lexer.unexpected("an array");
    this.emitter.combine((dividend, divisor) => {
      const [quotient, remainder] = numberOf(dividend).divmod(numberOf(divisor));
      storeElement(array.value, ZERO, remainder);
      return quotient;
    }, position);
  }
}
