const STATUS = { math: 1, parse: 2, runtime: 3, fatal: 4 } as const;

/** The four kinds of error, each with an exit status of its own. */
export type ErrorKind = keyof typeof STATUS;

/** Where in the program text something stands. */
export interface Position {
  readonly source: string;
  readonly line: number;
}

/** A failure of a bc or dc program. */
export class CalculatorError extends Error {
  override readonly name: string = "CalculatorError";
  readonly kind: ErrorKind;
  /** The exit status: 1 for a math error, 2 parse, 3 runtime, 4 fatal. */
  readonly status: number;
  /** The message without its position and kind. */
  readonly reason: string;
  readonly position: Position | undefined;
  /** What `bc()` or `dc()` had printed before the error. */
  output = "";

  constructor(kind: ErrorKind, reason: string, position?: Position) {
    const where = position ? `${position.source}:${position.line}: ` : "";
    super(`${where}${kind} error: ${reason}`);
    this.kind = kind;
    this.status = STATUS[kind];
    this.reason = reason;
    this.position = position;
  }
}

/** Thrown to end the program without an error. */
export class Quit {}

export function fail(kind: ErrorKind, reason: string): never {
  throw new CalculatorError(kind, reason);
}

/** Names a byte of program text in a message. */
export function describeByte(char: string): string {
  const code = char.charCodeAt(0);
  return code >= 32 && code < 127 ? `'${char}'` : `0x${code.toString(16).padStart(2, "0")}`;
}
