import type { Host } from "../calculator.js";
import { CalculatorError, fail, type Position } from "../errors.js";

const POSIX_KEYWORDS = "auto break define for ibase if length obase quit return scale sqrt while";
const GNU_KEYWORDS = "continue else halt last limits print read";
/** In scripts for GNU bc these are ordinary names. */
const NEWER_KEYWORDS =
  "abs asciify divmod global_stacks irand is_number is_string leading_zero line_length " +
  "maxibase maxobase maxrand maxscale modexp rand seed stream";

/** Which words are reserved, and what becomes of extensions to POSIX. */
export class Dialect {
  private readonly host: Host;
  private readonly posix: "error" | "warn" | undefined;
  private readonly posixKeywords = new Set(POSIX_KEYWORDS.split(" "));
  private readonly extensionKeywords = new Set(`${GNU_KEYWORDS} ${NEWER_KEYWORDS}`.split(" "));
  private readonly newerKeywords = new Set(NEWER_KEYWORDS.split(" "));
  private readonly usedKeywords = new Set<string>();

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

  isNewerKeyword(word: string): boolean {
    return this.newerKeywords.has(word);
  }

  noteUse(keyword: string): void {
    this.usedKeywords.add(keyword);
  }

  /** Whether a function may take this keyword's name: no code is compiled with its old meaning. */
  mayFree(word: string): boolean {
    return this.isNewerKeyword(word) && !this.usedKeywords.has(word);
  }

  /** Makes a keyword a name, for good unless `define` fails. */
  free(keyword: string, define: () => void): void {
    this.extensionKeywords.delete(keyword);
    try {
      define();
    } catch (error) {
      this.extensionKeywords.add(keyword);
      throw error;
    }
  }

  /** Notes that the program uses something that POSIX lacks. */
  extension(what: string, position: Position): void {
    if (!this.posix) return;
    const reason = `POSIX does not allow ${what}`;
    if (this.posix === "error") throw new CalculatorError("parse", reason, position);
    this.host.warn(`${position.source}:${position.line}: warning: ${reason}`);
  }
}
