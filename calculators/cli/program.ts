import type { BcOptions } from "../bc/calculator.js";
import type { Calculator, Host } from "../calculator.js";
import type { DcOptions } from "../dc/calculator.js";

/** What options and environment variables can set. */
export interface Settings extends BcOptions, DcOptions {
  interactive?: boolean;
  noPrompt?: boolean;
  noReadPrompt?: boolean;
  quiet?: boolean;
  show?: "help" | "version";
}

export interface Option {
  /** The one-letter forms. */
  readonly letters: string;
  readonly name: string;
  /** What the option's value is called, if it takes one. */
  readonly value?: string;
  readonly help: string;
  readonly set?: (settings: Settings, value: string) => Settings;
}

/** How bc and dc differ as commands. */
export interface Program {
  readonly name: "bc" | "dc";
  readonly summary: string;
  /** The options beyond the shared ones. */
  readonly options: readonly Option[];
  /** Settings from variables that only this program reads, and their lines in the help. */
  readonly environment?: { read(env: NodeJS.ProcessEnv): Settings; readonly help: string };
  readonly readsStdinAfterFiles: boolean;
  readonly readPrompt: string;
  create(host: Host, settings: Settings): Calculator;
}
