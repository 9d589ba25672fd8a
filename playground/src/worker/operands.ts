import { Fraction } from "../../../generated/fraction/index.js";

/** A number that is written in a call. */
export interface Operand {
  readonly text: string;
  readonly value: Fraction;
  readonly places: number;
  /** The call with another number in its place. */
  callWith(text: string): string;
}

/** Text in quotes or a name, which is passed over whole, or else a bare number. */
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[A-Za-z_$][\w$]*|-?[\d.][\w.]*/g;
/** A decimal or a ratio, with what may stand around it: quotes, a unit, or a `bigint`'s `n`. */
const NUMBER = /^(["']?)(-?\d{1,99}(?:\.(\d{1,99})|\/[1-9]\d{0,99})?)(?:n?$|["']$| [A-Za-z])/;

export function operandsIn(call: string): Operand[] {
  return [...call.matchAll(TOKEN)].flatMap(({ 0: token, index }) => {
    const [, quote, text, decimals = ""] = NUMBER.exec(token) ?? [];
    if (text === undefined) return [];
    const start = index + quote.length;
    return {
      text,
      value: new Fraction(text),
      places: decimals.length,
      callWith: (other) => call.slice(0, start) + other + call.slice(start + text.length),
    };
  });
}
