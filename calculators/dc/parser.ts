import { describeByte, type Position } from "../errors.js";
import { type NumberSyntax, Scanner } from "../scanner.js";
import type { Source } from "../text.js";
import { COMMANDS, CONDITIONS, conditional, REGISTER_COMMANDS } from "./commands.js";
import { type Command, Register } from "./machine.js";

const NUMBERS: NumberSyntax = { digits: /[0-9A-F]+/y, exponent: /e_?(?=[0-9A-F])/y };
const NUMBER_START = /_?[0-9A-F.]/y;
const MINUS = /_/y;
const LINE_END = /\n|#[^\n]*\n?/y;
const TWO_CHARACTER_COMMAND = /g[lxz]|![=<>]/y;
const ELSE = /[ \t]*e/y;
const BLANKS = /[ \t\r\v\f]+/y;
const NAME = /[a-z][a-z0-9_]*/y;
const STRING_PART = /[^[\]\\]+/y;

/** Turns dc text into commands, one at a time. */
export class Parser {
  private readonly scanner: Scanner;
  private readonly registers: Map<string, Register>;
  private readonly extendedRegisters: boolean;

  constructor(source: Source, registers: Map<string, Register>, extendedRegisters: boolean) {
    this.scanner = new Scanner(source);
    this.registers = registers;
    this.extendedRegisters = extendedRegisters;
  }

  get position(): Position {
    return this.scanner.position;
  }

  /** The next command, or `undefined` at the end. */
  next(): Command | undefined {
    const { scanner } = this;
    do scanner.skipBlanks();
    while (scanner.take(LINE_END));
    if (scanner.sees(NUMBER_START)) return this.number();
    const name = scanner.take(TWO_CHARACTER_COMMAND) || scanner.next();
    if (name === "") return undefined;
    if (name === "[") return this.string();
    const relation = CONDITIONS[name];
    if (relation) {
      const then = this.register();
      return conditional(relation, then, scanner.take(ELSE) ? this.register() : undefined);
    }
    const command = COMMANDS[name] ?? REGISTER_COMMANDS[name]?.(this.register());
    if (!command) throw scanner.error(`${describeByte(name)} is not a command`);
    return command;
  }

  private number(): Command {
    const negative = this.scanner.take(MINUS) !== "";
    const { literal } = this.scanner.number(NUMBERS);
    return (machine) => {
      const value = literal.value(machine.globals.values.ibase);
      machine.push(negative ? value.neg() : value);
    };
  }

  private string(): Command {
    const { scanner } = this;
    const start = scanner.position;
    let text = "";
    let depth = 1;
    for (;;) {
      const part = scanner.take(STRING_PART) || scanner.next();
      if (part === "") throw scanner.error("the string has no end", start);
      if (part === "[") depth++;
      if (part === "]" && --depth === 0) return (machine) => machine.push(text);
      text += part === "\\" ? scanner.next() : part;
    }
  }

  private register(): Register {
    const { scanner } = this;
    const name =
      this.extendedRegisters && scanner.take(BLANKS) ? scanner.take(NAME) : scanner.next();
    if (name === "" || name === "\n" || name === "[") throw scanner.error("expected a register");
    const register = this.registers.get(name) ?? new Register();
    this.registers.set(name, register);
    return register;
  }
}
