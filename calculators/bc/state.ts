import type { Host } from "../calculator.js";
import type { Globals } from "../globals.js";
import type { Printer } from "../printer.js";
import { type Value, ZERO } from "../values.js";
import { CallStack } from "./calls.js";
import { Symbols, type Variable } from "./code.js";
import type { Dialect } from "./dialect.js";

const ESCAPES: Readonly<Record<string, string>> = {
  a: "\x07",
  b: "\b",
  e: "\\",
  f: "\f",
  n: "\n",
  q: '"',
  r: "\r",
  t: "\t",
  "\\": "\\",
};

/** Everything that a bc program can see or change. */
export class State {
  readonly host: Host;
  readonly dialect: Dialect;
  readonly globals: Globals;
  readonly printer: Printer;
  readonly calls: CallStack;
  readonly symbols: Symbols = new Symbols();
  readonly last: Variable = { name: "last", value: ZERO };

  constructor(host: Host, dialect: Dialect, globals: Globals, printer: Printer, stacks: boolean) {
    this.host = host;
    this.dialect = dialect;
    this.globals = globals;
    this.printer = printer;
    this.calls = new CallStack(globals, stacks);
  }

  /** Prints as the `print` statement does; an expression statement also ends the line. */
  print(value: Value, endLine: boolean): Value {
    if (typeof value === "string") {
      const text = value.replace(/\\(.)/g, (sequence, char: string) => ESCAPES[char] ?? sequence);
      this.printer.text(endLine ? `${text}\n` : text);
    } else {
      this.printer.number(value.format(), endLine);
      this.last.value = value;
    }
    return value;
  }
}
