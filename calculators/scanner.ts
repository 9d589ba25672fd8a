import { CalculatorError, type Position } from "./errors.js";
import { Literal } from "./literal.js";
import type { Source } from "./text.js";

/** How a language writes numbers. The patterns are sticky. */
export interface NumberSyntax {
  /** One or more digits. */
  readonly digits: RegExp;
  /** The `e` and any minus sign, where a digit follows. */
  readonly exponent: RegExp;
}

const CONTINUATION = /\\\n/y;
const BLANKS = /[ \t\r\v\f]+/y;
const POINT = /\./y;

/** A cursor over a source. It reads a line only when it is asked for a character of that line. */
export class Scanner {
  private readonly source: Source;
  private text = "";
  private offset = 0;
  private line = 0;

  constructor(source: Source) {
    this.source = source;
  }

  get position(): Position {
    return { source: this.source.name, line: this.line };
  }

  /** The next character, or "" at the end of the source. */
  peek(): string {
    if (this.offset >= this.text.length) {
      this.text = this.source.readLine() ?? "";
      this.line = this.source.line;
      this.offset = 0;
    }
    return this.text.charAt(this.offset);
  }

  next(): string {
    const char = this.peek();
    this.offset++;
    return char;
  }

  /** Whether a sticky pattern matches here, within one line. */
  sees(pattern: RegExp): boolean {
    this.peek();
    pattern.lastIndex = this.offset;
    return pattern.test(this.text);
  }

  /** Takes what a sticky pattern matches here; "" if it does not match. */
  take(pattern: RegExp): string {
    if (!this.sees(pattern)) return "";
    const start = this.offset;
    this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  /** Skips blanks and escaped line ends. */
  skipBlanks(): void {
    do this.take(BLANKS);
    while (this.take(CONTINUATION));
  }

  /** Reads the number that starts here; `scientific` tells whether it has an exponent. */
  number(syntax: NumberSyntax): { literal: Literal; scientific: boolean } {
    let digits = this.digits(syntax);
    if (this.take(POINT)) digits += `.${this.digits(syntax)}`;
    if (digits === ".") throw this.error("a number needs a digit");
    const marker = this.take(syntax.exponent);
    const exponent = marker ? (marker === "e" ? "" : "-") + this.digits(syntax) : undefined;
    return { literal: new Literal(digits, exponent), scientific: marker !== "" };
  }

  error(reason: string, position: Position = this.position): CalculatorError {
    return new CalculatorError("parse", reason, position);
  }

  /** Digits run on over an escaped line end, which is how long numbers are printed. */
  private digits(syntax: NumberSyntax): string {
    let digits = this.take(syntax.digits);
    while (this.take(CONTINUATION)) {
      this.take(BLANKS);
      digits += this.take(syntax.digits);
    }
    return digits;
  }
}
