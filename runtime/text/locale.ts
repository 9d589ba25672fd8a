/**
 * Locale formatting with no lost digits. `Intl.NumberFormat` reads decimal text exactly, but only
 * within a double's range, and shows at most 20 places on some engines. Past those bounds the
 * number is rounded here, by Intl's rules, and laid out on the pattern of a shorter stand-in.
 */
import * as dec from "../decimal/index.js";
import type { Dec } from "../decimal/index.js";
import * as int from "../integer/index.js";
import { checkSize } from "../limit.js";
import { layOut, type Locales, localDigits, MAX_PLACES, partsOf } from "./locale-layout.js";
import { applyDigitRules, type DigitRules } from "./locale-rounding.js";

type Options = Intl.NumberFormatOptions;

/** Intl treats a number beyond 1e308 as infinite and one below 1e-324 as zero. */
const MAX_EXPONENT = 300;

/** `x` as Intl would show it. A plain number with no rule for its digits shows all of its places. */
export function toLocale(x: Dec, locales: Locales, options: Options | undefined): string {
  const wanted = withAllPlaces(options ?? {}, x.scale);
  const exponent = x.units === 0 ? 0 : int.digitCount(x.units) - x.scale - 1;
  const inRange = Math.abs(exponent) < MAX_EXPONENT;
  const { minimumFractionDigits: fewest, maximumFractionDigits: most } = wanted;
  if (wanted.notation === "scientific" || wanted.notation === "engineering") {
    return withExponent(x, inRange ? 0 : 3 * Math.trunc(exponent / 3), locales, wanted);
  }
  if (!isPastIntl(fewest) && !isPastIntl(most)) {
    const format = new Intl.NumberFormat(locales, wanted);
    if (inRange) return format.format(dec.print(x) as Intl.StringNumericLiteral);
    return longForm(x, format, format.resolvedOptions());
  }

  if (fewest !== undefined && most !== undefined && fewest > most) {
    throw new RangeError("minimumFractionDigits is greater than maximumFractionDigits");
  }
  checkSize(Math.max(fewest ?? 0, most ?? 0));
  const format = new Intl.NumberFormat(locales, {
    ...wanted,
    minimumFractionDigits: isPastIntl(fewest) ? MAX_PLACES : fewest,
    maximumFractionDigits: isPastIntl(most) ? MAX_PLACES : most,
  });
  const rules: DigitRules = format.resolvedOptions();
  // Intl leaves the places out where significant digits override them.
  if (rules.maximumFractionDigits === undefined) return longForm(x, format, rules);
  return longForm(x, format, {
    ...rules,
    minimumFractionDigits: Math.floor(fewest ?? rules.minimumFractionDigits ?? 0),
    maximumFractionDigits: Math.floor(most ?? fewest ?? 0),
  });
}

function isPastIntl(places: number | undefined): boolean {
  return places !== undefined && places > MAX_PLACES;
}

function withAllPlaces(options: Options, scale: number): Options {
  const ruled =
    (options.style ?? "decimal") !== "decimal" ||
    (options.notation ?? "standard") !== "standard" ||
    (options.roundingPriority ?? "auto") !== "auto" ||
    (options.roundingIncrement ?? 1) !== 1 ||
    (options.minimumFractionDigits ??
      options.maximumFractionDigits ??
      options.minimumSignificantDigits ??
      options.maximumSignificantDigits) !== undefined;
  return ruled
    ? options
    : { ...options, minimumFractionDigits: scale, maximumFractionDigits: scale };
}

/** Formats `x / 10 ** shift`, which is in range, and adds `shift` to the exponent shown. */
function withExponent(x: Dec, shift: number, locales: Locales, options: Options): string {
  const format = new Intl.NumberFormat(locales, options);
  // Keeps the exponent shown on the same side of zero, so that its sign is Intl's own.
  const moved = shift - 30 * Math.sign(shift);
  const text = `${dec.print(x)}e${-moved}`;
  const plain = new Intl.NumberFormat("en", { ...options, numberingSystem: "latn" });
  const shown = partsOf(plain, text).find(({ type }) => type === "exponentInteger")?.value;
  const exponent = localDigits(format, `${Number(shown) + Math.abs(moved)}`).join("");
  return partsOf(format, text)
    .map(({ type, value }) => (type === "exponentInteger" ? exponent : value))
    .join("");
}

function longForm(x: Dec, format: Intl.NumberFormat, rules: DigitRules): string {
  const shift = shownShift(x, format);
  const shown = applyDigitRules(dec.movePoint(x, shift), rules);
  return layOut(dec.print(dec.abs(shown)), dec.sign(x) < 0, shift, format);
}

/** The digits shown are those of `x * 10 ** shift`: hundredths for a percent, millions for "M". */
function shownShift(x: Dec, format: Intl.NumberFormat): number {
  const { locale, style, notation, compactDisplay, currency } = format.resolvedOptions();
  const shift = style === "percent" ? 2 : 0;
  if (notation !== "compact") return shift;
  const exponent = Math.min(Math.max(int.digitCount(x.units) - x.scale - 1, 0), 40);
  const options: Options = {
    notation,
    compactDisplay,
    numberingSystem: "latn",
    useGrouping: false,
  };
  const probe = new Intl.NumberFormat(locale, currency ? { ...options, style, currency } : options);
  const whole = partsOf(probe, `2e${exponent + shift}`).find(({ type }) => type === "integer");
  return (whole?.value.length ?? 1) - 1 - exponent;
}
