import type { Host } from "../calculator.js";
import { CalculatorError, fail, type Position } from "../errors.js";

const POSIX_KEYWORDS = "auto break define for ibase if length obase quit return scale sqrt while";
const EXTENSION_KEYWORDS =
  "abs asciify continue divmod else global_stacks halt irand is_number is_string last " +
  "leading_zero limits line_length maxibase maxobase maxrand maxscale modexp print rand read " +
  "seed stream";

/** Which words are reserved, and what becomes of extensions to POSIX. */
export class Dialect {
  private readonly host: Host;
  private readonly posix: "error" | "warn" | undefined;
  private readonly posixKeywords = new Set(POSIX_KEYWORDS.split(" "));
  private readonly extensionKeywords = new Set(EXTENSION_KEYWORDS.split(" "));

  constructor(host: Host, posix: "error" | "warn" | undefined, redefine: readonly string[]) {
    this.host = host;
    this.posix = posix;
    for (const word of new Set(redefine)) {
      if (this.posixKeywords.has(word)) fail("fatal", `POSIX reserves the keyword '${word}'`);
      if (!this.extensionKeywords.delete(word)) fail("fatal", `'${word}' is not a keyword`);
    }
  }

  isKeyword(word: string): boolean {
    return this.posixKeywords.has(word) || this.extensionKeywords.has(word);
  }

  isExtensionKeyword(word: string): boolean {
    return this.extensionKeywords.has(word);
  }

  /** Notes that the program uses something that POSIX lacks. */
  extension(what: string, position: Position): void {
    if (!this.posix) return;
    const reason = `POSIX does not allow ${what}`;
    if (this.posix === "error") throw new CalculatorError("parse", reason, position);
    this.host.warn(`${position.source}:${position.line}: warning: ${reason}`);
  }
}
