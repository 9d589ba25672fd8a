import type { Calculator, CalculatorOptions, Host, Script } from "../calculator.js";
import { CalculatorError, fail } from "../errors.js";
import { Globals } from "../globals.js";
import { locate } from "../locate.js";
import { Printer } from "../printer.js";
import { type Source, sourceOf } from "../text.js";
import { type Command, Machine, type Register } from "./machine.js";
import { Parser } from "./parser.js";

export interface DcOptions extends CalculatorOptions {
  /** Allows long register names, after a space: `s total`. */
  extendedRegisters?: boolean;
}

/** Bounds the cache of compiled macros on an endless input. */
const MAX_CACHED_MACROS = 10_000;

export class Dc implements Calculator {
  private readonly machine: Machine;
  private readonly registers = new Map<string, Register>();
  private readonly macros = new Map<string, readonly Command[]>();

  constructor(host: Host, options: DcOptions) {
    this.machine = new Machine(
      host,
      new Globals(options, { maxIbase: 16, minObase: 0 }),
      new Printer(host, options.lineLength),
      options.extendedRegisters ?? false,
      (text) => this.macros.get(text) ?? this.compile(text),
    );
  }

  open(source: Source): Script {
    const parser = this.parser(source);
    return {
      next: () => {
        const command = parser.next();
        return command && (() => this.run(command, parser));
      },
    };
  }

  reset(): void {
    this.machine.globals.restore();
  }

  private parser(source: Source): Parser {
    return new Parser(source, this.registers, this.machine.extendedRegisters);
  }

  /** An error in a macro is reported at the top-level command that started it. */
  private run(command: Command, parser: Parser): void {
    try {
      this.machine.run(command);
    } catch (error) {
      throw locate(error, parser.position);
    }
  }

  private compile(text: string): readonly Command[] {
    const parser = this.parser(sourceOf("<macro>", text));
    const commands: Command[] = [];
    try {
      for (let command = parser.next(); command; command = parser.next()) commands.push(command);
    } catch (error) {
      if (!(error instanceof CalculatorError)) throw error;
      fail("parse", `${error.reason}, in a macro`);
    }
    if (this.macros.size >= MAX_CACHED_MACROS) this.macros.clear();
    this.macros.set(text, commands);
    return commands;
  }
}
