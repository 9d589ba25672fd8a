import type { Host } from "./calculator.js";
import { fail } from "./errors.js";

const DEFAULT_LINE_LENGTH = 70;

/** Writes output and keeps the column, since numbers wrap and strings do not. */
export class Printer {
  /** A full line with its backslash, or 0 for no wrapping: what `line_length()` and `gl` give. */
  readonly columns: number;
  private readonly host: Host;
  /** The characters on a full line before its backslash. */
  private readonly width: number;
  private column = 0;

  constructor(host: Host, lineLength: number = DEFAULT_LINE_LENGTH) {
    if (!Number.isInteger(lineLength) || lineLength < 0 || lineLength === 1) {
      fail("fatal", "the line length must be 0, or an integer above 1");
    }
    this.host = host;
    this.columns = Math.max(lineLength - 1, 0);
    this.width = lineLength === 0 ? Number.POSITIVE_INFINITY : Math.max(lineLength - 2, 1);
  }

  text(bytes: string): void {
    const lineStart = bytes.lastIndexOf("\n") + 1;
    this.column = lineStart > 0 ? bytes.length - lineStart : this.column + bytes.length;
    this.host.write(bytes);
  }

  /** Prints a number's text. Before a line feed, its last digit may take the backslash's place. */
  number(digits: string, endLine: boolean): void {
    let wrapped = "";
    let start = 0;
    let room = this.width - this.column;
    while (room <= 0 || digits.length - start > room + (endLine ? 1 : 0)) {
      const end = start + Math.max(room, 0);
      wrapped += `${digits.slice(start, end)}\\\n`;
      start = end;
      room = this.width;
    }
    this.text(wrapped + digits.slice(start) + (endLine ? "\n" : ""));
  }
}
