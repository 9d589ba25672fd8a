// Program text, strings and output are bytes, one to a character of a JavaScript string, so that
// `stream` and `P` can print any byte and text in any encoding passes through.

/** Program text or input, read a line at a time so that statements run as they arrive. */
export interface Source {
  readonly name: string;
  /** Whether a person is typing it. */
  readonly interactive?: boolean;
  /** The number of the line last read. */
  readonly line: number;
  /** The next line with its line feed, or `undefined` at the end. */
  readLine(): string | undefined;
}

const UTF8_BOM = "\xEF\xBB\xBF";

/** Cuts the chunks that `pull` gives into lines, dropping a BOM and the CR of each CRLF. */
export class LineReader implements Source {
  readonly name: string;
  readonly interactive: boolean;
  line = 0;
  private readonly pull: () => string | undefined;
  private chunk: string | undefined = "";
  private offset = 0;

  constructor(name: string, pull: () => string | undefined, interactive = false) {
    this.name = name;
    this.pull = pull;
    this.interactive = interactive;
  }

  readLine(): string | undefined {
    let text = "";
    while (this.chunk !== undefined) {
      const end = this.chunk.indexOf("\n", this.offset) + 1;
      if (end > 0) {
        text += this.chunk.slice(this.offset, end);
        this.offset = end;
        break;
      }
      text += this.chunk.slice(this.offset);
      this.offset = this.chunk.length;
      this.chunk = this.pull();
      this.offset = 0;
    }
    if (text === "") return undefined;
    if (++this.line === 1 && text.startsWith(UTF8_BOM)) text = text.slice(UTF8_BOM.length);
    return text.endsWith("\r\n") ? `${text.slice(0, -2)}\n` : text;
  }
}

export function sourceOf(name: string, bytes: string): Source {
  const chunks = [bytes];
  return new LineReader(name, () => chunks.pop());
}

export function byteString(bytes: Uint8Array): string {
  // Engines limit the number of arguments in one call.
  const step = 8192;
  let text = "";
  for (let start = 0; start < bytes.length; start += step) {
    text += String.fromCharCode(...bytes.subarray(start, start + step));
  }
  return text;
}
