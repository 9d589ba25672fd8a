import type { Calculator, CalculatorOptions, Host, Script } from "../calculator.js";
import { Globals } from "../globals.js";
import { Printer } from "../printer.js";
import type { Source } from "../text.js";
import { defineFunction } from "./definitions.js";
import { Dialect } from "./dialect.js";
import { Lexer } from "./lexer.js";
import { loadLibrary } from "./library/index.js";
import { execute } from "./machine.js";
import { State } from "./state.js";
import { type OpenIf, StatementCompiler, skipSeparators } from "./statements.js";

export interface BcOptions extends CalculatorOptions {
  /** Loads the math library and starts with a `scale` of 20. */
  mathLibrary?: boolean;
  /** Makes `scale`, `ibase`, `obase` and `seed` local to each function call. */
  globalStacks?: boolean;
  /** Makes each extension to POSIX an error or a warning. */
  posix?: "error" | "warn";
  /** Keywords that the program uses as names. */
  redefine?: readonly string[];
}

const LIBRARY_SCALE = 20;

export class Bc implements Calculator {
  private readonly state: State;

  constructor(host: Host, options: BcOptions) {
    const { posix, mathLibrary, scale = mathLibrary ? LIBRARY_SCALE : 0 } = options;
    const bases = posix ? { maxIbase: 16, minObase: 2 } : { maxIbase: 36, minObase: 0 };
    this.state = new State(
      host,
      new Dialect(host, posix, options.redefine ?? []),
      new Globals({ ...options, scale }, bases),
      new Printer(host, options.lineLength),
      !posix && (options.globalStacks ?? false),
    );
    if (mathLibrary) loadLibrary(this.state, !posix);
  }

  open(source: Source): Script {
    const { state } = this;
    const lexer = new Lexer(source, state.dialect);
    const setting = source.interactive ? "keyboard" : "script";
    let openIfs: readonly OpenIf[] = [];
    return {
      next: () => {
        for (skipSeparators(lexer); lexer.accept("define"); skipSeparators(lexer)) {
          defineFunction(lexer, state);
          openIfs = [];
        }
        if (lexer.sees("end")) return undefined;
        const statement = new StatementCompiler(lexer, state, setting).topLevel(openIfs);
        openIfs = statement.openIfs;
        return () => execute(state, statement.instructions);
      },
    };
  }

  reset(): void {
    while (this.state.calls.leave());
    this.state.globals.restore();
  }
}
