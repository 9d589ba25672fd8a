import type { Int } from "../integer/int.js";
import { parseAround } from "../integer/parse.js";
import { printScaled } from "../integer/print.js";
import { checkSize } from "../limit.js";
import { Dec } from "./dec.js";

const ZERO = 48;
const MINUS = 45;
const POINT = 46;

/** Reads an optional sign and `12`, `12.`, `.5` or `12.50`, keeping the written scale. */
export function parse(text: string): Dec | undefined {
  // One pass reads the usual short number. Whatever else turns up is read again, the general way.
  const { length } = text;
  let value = 0;
  let point = -1;
  let sign = 1;
  let at = length > 17 ? length + 1 : 0;
  for (; at < length; at++) {
    const code = text.charCodeAt(at);
    if ((code - ZERO) >>> 0 <= 9) value = value * 10 + (code - ZERO);
    else if (code === POINT && point < 0) point = at;
    else if (code === MINUS && at === 0) sign = -1;
    else break;
  }
  let units: Int | undefined = sign * value;
  if (at !== length || value === 0 || value >= 2 ** 53) {
    point = text.indexOf(".");
    units = parseAround(text, point);
    if (units === undefined) return undefined;
    if (point >= 0) checkSize(length - point - 1);
  }
  return new Dec(units, point < 0 ? 0 : length - point - 1);
}

/** Plain notation with every place of the scale. Zero has no sign. */
export function print(x: Dec): string {
  return printScaled(x.units, x.scale);
}
