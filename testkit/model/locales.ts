import { type Fraction, TooCostly } from "./fraction.js";
import { plain } from "./text.js";

/** `Intl` reads text exactly, but shows at most 20 places, so a case that needs more is skipped. */
export function toLocale(
  x: Fraction | number,
  locales?: string,
  options?: Intl.NumberFormatOptions,
): string {
  const places = typeof x === "number" ? 0 : Number(x.scale);
  if (!options && places > 20) throw new TooCostly();
  const allPlaces = { minimumFractionDigits: places, maximumFractionDigits: places };
  return new Intl.NumberFormat(locales, options ?? allPlaces).format(plain(x) as never);
}
