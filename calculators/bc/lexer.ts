import { describeByte, type Position } from "../errors.js";
import type { Literal } from "../literal.js";
import { type NumberSyntax, Scanner } from "../scanner.js";
import type { Source } from "../text.js";
import type { Dialect } from "./dialect.js";

export interface Token {
  /** "name", "number", "string", "newline", "end", or the keyword or symbol itself. */
  readonly kind: string;
  readonly text: string;
  readonly position: Position;
  readonly literal?: Literal;
}

const NUMBERS: NumberSyntax = { digits: /[0-9A-Z]+/y, exponent: /e-?(?=[0-9A-Z])/y };
const NUMBER_START = /\.?[0-9A-Z]|\.\\\n/y;
const WORD = /[a-z][a-z0-9_]*/y;
const SYMBOL = /\+\+|--|&&|\|\||(?:<<|>>|[-+*/%^@<>=!])=?|[$(){}[\],;.]/y;
const LINE_COMMENT = /#[^\n]*/y;
const COMMENT_START = /\/\*/y;
const COMMENT_END = /[^\n]*?\*\//y;
const REST_OF_LINE = /[^\n]*\n?/y;
const STRING_PART = /[^"]+/y;

/** Deeper nesting than this would overflow the JavaScript stack in the parser. */
const MAX_NESTING = 1000;

/** bc's tokens, read on demand. */
export class Lexer {
  private readonly scanner: Scanner;
  private readonly dialect: Dialect;
  private readonly ahead: Token[] = [];
  private nesting = 0;
  private previousKind = "";

  constructor(source: Source, dialect: Dialect) {
    this.scanner = new Scanner(source);
    this.dialect = dialect;
  }

  peek(distance = 0): Token {
    while (this.ahead.length <= distance) this.ahead.push(this.scan());
    return this.ahead[distance];
  }

  next(): Token {
    const token = this.ahead.shift() ?? this.scan();
    if (this.dialect.isNewerKeyword(token.kind)) this.dialect.noteUse(token.kind);
    this.previousKind = token.kind;
    return token;
  }

  /** Whether the next tokens are of these kinds. It looks no further than the first that is not. */
  sees(...kinds: string[]): boolean {
    return kinds.every((kind, distance) => this.peek(distance).kind === kind);
  }

  accept(kind: string): boolean {
    if (this.peek().kind !== kind) return false;
    this.next();
    return true;
  }

  skipNewlines(): void {
    while (this.accept("newline"));
  }

  expect(kind: string): Token {
    if (this.peek().kind === kind) return this.next();
    throw this.unexpected(kind === "name" ? "a name" : `'${kind}'`);
  }

  unexpected(wanted: string): Error {
    const { kind, text, position } = this.peek();
    const keyword =
      wanted === "a name" && this.dialect.isExtensionKeyword(kind)
        ? kind
        : [kind, this.previousKind].find((word) => this.dialect.isNewerKeyword(word));
    const hint = keyword ? `; ${keyword} is a keyword (-r ${keyword} frees it)` : "";
    const found = DESCRIPTIONS.get(kind) ?? `'${text}'`;
    return this.error(`expected ${wanted} but found ${found}${hint}`, position);
  }

  error(reason: string, position?: Position): Error {
    return this.scanner.error(reason, position);
  }

  extension(what: string, position: Position = this.scanner.position): void {
    this.dialect.extension(what, position);
  }

  /** Brackets each step of the parser's recursion, with `leave`. */
  enter(): void {
    if (++this.nesting > MAX_NESTING) throw this.error(`nested more than ${MAX_NESTING} deep`);
  }

  leave(): void {
    this.nesting--;
  }

  private scan(): Token {
    const { scanner } = this;
    this.skipComments();
    const { position } = scanner;
    if (scanner.sees(NUMBER_START)) {
      const { literal, scientific } = scanner.number(NUMBERS);
      if (scientific) this.extension("scientific notation");
      return { kind: "number", text: "", position, literal };
    }
    const symbol = scanner.take(SYMBOL);
    if (symbol) return { kind: symbol, text: symbol, position };
    const word = scanner.take(WORD);
    if (word) return { kind: this.classify(word), text: word, position };
    const char = scanner.next();
    if (char === "\n") return { kind: "newline", text: char, position };
    if (char === "") return { kind: "end", text: char, position };
    if (char === '"') return { kind: "string", text: this.string(position), position };
    throw this.error(`bad character ${describeByte(char)}`);
  }

  private classify(word: string): string {
    if (this.dialect.isExtensionKeyword(word)) this.extension(`the keyword '${word}'`);
    if (this.dialect.isKeyword(word)) return word;
    if (word.length > 1) this.extension(`the name '${word}', which is longer than one letter`);
    return "name";
  }

  private string(start: Position): string {
    let text = "";
    while (this.scanner.peek() !== '"') {
      if (this.scanner.peek() === "") throw this.error("the string has no end", start);
      text += this.scanner.take(STRING_PART);
    }
    this.scanner.next();
    return text;
  }

  private skipComments(): void {
    const { scanner } = this;
    for (scanner.skipBlanks(); scanner.take(COMMENT_START); scanner.skipBlanks()) {
      const start = scanner.position;
      while (!scanner.take(COMMENT_END)) {
        if (!scanner.take(REST_OF_LINE)) throw this.error("the comment has no end", start);
      }
    }
    if (scanner.take(LINE_COMMENT)) this.extension("# comments");
  }
}

const DESCRIPTIONS = /* @__PURE__ */ new Map([
  ["number", "a number"],
  ["string", "a string"],
  ["newline", "the end of the line"],
  ["end", "the end of the input"],
]);
