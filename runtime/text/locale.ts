/**
 * Locale formatting with no lost digits. `Intl.NumberFormat` reads decimal text exactly, but only
 * within a double's range, and shows at most 20 places on some engines. Past those bounds the
 * number is rounded here, by Intl's rules, and laid out on the pattern of a shorter stand-in.
 */
import * as dec from "../decimal/index.js";
import type { Dec } from "../decimal/index.js";
import * as int from "../integer/index.js";
import { layOut, type Locales, localDigits, MAX_PLACES, partsOf } from "./locale-layout.js";
import { applyDigitRules, digitRules } from "./locale-rounding.js";

type Options = Intl.NumberFormatOptions;

/** Intl treats a number beyond 1e308 as infinite and one below 1e-324 as zero. */
const MAX_EXPONENT = 300;

/** `x` as Intl would show it. A plain number with no rule for its digits shows all of its places. */
export function toLocale(x: Dec | number, locales: Locales, options: Options | undefined): string {
  if (typeof x === "number") return new Intl.NumberFormat(locales, options).format(x);
  const wanted = withAllPlaces(options ?? {}, x.scale);
  const exponent = x.units === 0 ? 0 : int.digitCount(x.units) - x.scale - 1;
  const inRange = Math.abs(exponent) < MAX_EXPONENT;
  if (wanted.notation === "scientific" || wanted.notation === "engineering") {
    return withExponent(x, inRange ? 0 : 3 * Math.trunc(exponent / 3), locales, wanted);
  }
  const places = Math.max(wanted.minimumFractionDigits ?? 0, wanted.maximumFractionDigits ?? 0);
  // ICU rounds to an increment with only 34 digits.
  if (!inRange || places > MAX_PLACES || (wanted.roundingIncrement ?? 1) !== 1) {
    return longForm(x, locales, wanted);
  }
  return new Intl.NumberFormat(locales, wanted).format(dec.print(x) as Intl.StringNumericLiteral);
}

function withAllPlaces(options: Options, scale: number): Options {
  const ruled =
    (options.style ?? "decimal") !== "decimal" ||
    (options.notation ?? "standard") !== "standard" ||
    (options.roundingPriority ?? "auto") !== "auto" ||
    (options.roundingIncrement ?? 1) !== 1 ||
    (options.maximumFractionDigits ??
      options.minimumSignificantDigits ??
      options.maximumSignificantDigits) !== undefined;
  if (ruled) return options;
  const { minimumFractionDigits = scale } = options;
  return {
    ...options,
    minimumFractionDigits,
    maximumFractionDigits: Math.max(minimumFractionDigits, scale),
  };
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

/** Formats a number of any length, in standard or compact notation. */
export function longForm(x: Dec, locales: Locales, options: Options): string {
  const rules = digitRules(locales, options);
  const shift = shownShift(x, locales, options);
  const shown = applyDigitRules(dec.movePoint(x, shift), rules);
  return layOut(dec.print(dec.abs(shown)), dec.sign(x) < 0, shift, locales, options);
}

/** The digits shown are those of `x * 10 ** shift`: hundredths for a percent, millions for "M". */
function shownShift(x: Dec, locales: Locales, options: Options): number {
  const { style, notation, compactDisplay, currency } = options;
  const shift = style === "percent" ? 2 : 0;
  if (notation !== "compact") return shift;
  const exponent = Math.min(Math.max(int.digitCount(x.units) - x.scale - 1, 0), 40);
  const probe = new Intl.NumberFormat(locales, {
    ...(style === "currency" && { style, currency }),
    notation,
    compactDisplay,
    numberingSystem: "latn",
    useGrouping: false,
  });
  const whole = partsOf(probe, `2e${exponent + shift}`).find(({ type }) => type === "integer");
  return (whole?.value.length ?? 1) - 1 - exponent;
}
