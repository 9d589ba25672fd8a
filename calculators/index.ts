import { Bc, type BcOptions } from "./bc/calculator.js";
import type { Calculator, Host } from "./calculator.js";
import { Dc, type DcOptions } from "./dc/calculator.js";
import { CalculatorError, Quit } from "./errors.js";
import { sourceOf } from "./text.js";
import { decodeUtf8, encodeUtf8 } from "./utf8.js";

export type { BcOptions, DcOptions };
export { CalculatorError };
export { getMaxDigits, setMaxDigits, withMaxDigits } from "./numbers.js";

/** What stands in for standard input and standard error. */
export interface RunOptions {
  /** The lines that `read()` and `?` read. */
  input?: string;
  /** Receives the warnings that `posix: "warn"` asks for. */
  onWarning?: (message: string) => void;
}

/**
 * Runs a bc program and returns what it prints.
 *
 * @example bc("scale = 5; 4 * a(1)", { mathLibrary: true }); // "3.14156\n"
 * @throws CalculatorError at the program's first error.
 */
export function bc(program: string, options: BcOptions & RunOptions = {}): string {
  return run(program, options, (host) => new Bc(host, options));
}

/**
 * Runs a dc program and returns what it prints.
 *
 * @example dc("5k 2v p"); // "1.41421\n"
 * @throws CalculatorError at the program's first error.
 */
export function dc(program: string, options: DcOptions & RunOptions = {}): string {
  return run(program, options, (host) => new Dc(host, options));
}

function run(program: string, options: RunOptions, create: (host: Host) => Calculator): string {
  if (typeof program !== "string") throw new TypeError("the program must be a string");
  const input = sourceOf("<input>", encodeUtf8(options.input ?? ""));
  let output = "";
  const calculator = create({
    write: (bytes) => {
      output += bytes;
    },
    readLine: () => input.readLine(),
    warn: (message) => options.onWarning?.(message),
    poll: () => {},
  });
  try {
    const script = calculator.open(sourceOf("<program>", encodeUtf8(program)));
    for (let step = script.next(); step; step = script.next()) step();
  } catch (error) {
    if (error instanceof CalculatorError) error.output = decodeUtf8(output);
    if (!(error instanceof Quit)) throw error;
  }
  return decodeUtf8(output);
}
