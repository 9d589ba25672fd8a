import { abs, isNegative } from "../integer/int.js";
import { parseAround, print as printInt } from "../integer/text.js";
import { checkSize } from "../limit.js";
import { Dec } from "./dec.js";

/** Reads an optional sign and `12`, `12.`, `.5` or `12.50`, keeping the written scale. */
export function parse(text: string): Dec | undefined {
  const point = text.indexOf(".");
  const units = parseAround(text, point);
  if (units === undefined) return undefined;
  const scale = point < 0 ? 0 : text.length - point - 1;
  checkSize(scale);
  return new Dec(units, scale);
}

/** Plain notation with every place of the scale. Zero has no sign. */
export function print(x: Dec): string {
  const { units, scale } = x;
  if (scale === 0) return printInt(units);
  const digits = printInt(abs(units)).padStart(scale + 1, "0");
  return `${isNegative(units) ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}
