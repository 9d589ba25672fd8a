import type { Source } from "./text.js";

/** The options that bc and dc share. */
export interface CalculatorOptions {
  /** The starting `scale`: 0, or 20 with bc's math library. */
  scale?: number;
  /** The starting input base, 10 by default. */
  ibase?: number;
  /** The starting output base, 10 by default. */
  obase?: number;
  /** The seed of the random numbers, as decimal text. */
  seed?: string;
  /** Where numbers wrap, counting the backslash and the line feed: 70 by default, 0 for never. */
  lineLength?: number;
  /** Prints `0.5` instead of `.5`. */
  leadingZeroes?: boolean;
  /** Reads a digit that is too large for `ibase` as the largest that fits. */
  digitClamp?: boolean;
}

/** What a running program needs of its surroundings. */
export interface Host {
  write(bytes: string): void;
  /** A line of input for `read()` or `?`. */
  readLine(): string | undefined;
  warn(message: string): void;
  /** Called now and then from loops and recursion. It may throw. */
  poll(): void;
}

/** Jumps and calls between two calls of `Host.poll`. */
export const POLL_INTERVAL = 256;

/** The deepest nesting of function calls, or of macros that are not tail calls. */
export const MAX_CALL_DEPTH = 1_000_000;

/** One source being read into a calculator. */
export interface Script {
  /** Reads just enough for one step and returns it, ready to run; `undefined` at the end. */
  next(): (() => void) | undefined;
}

/** A bc or a dc, whose state lasts from one script to the next. */
export interface Calculator {
  open(source: Source): Script;
  /** Abandons whatever was running, wherever it was stopped. */
  reset(): void;
}
