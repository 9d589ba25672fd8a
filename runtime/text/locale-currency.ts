/** Which currencies a sign such as `$`, `CHF` or `euros` can stand for in a locale. */
import { kept } from "./locale-cache.js";
import { type Locales, partsOf } from "./locale-layout.js";
import { partOf } from "./locale-marks.js";

export interface Meaning {
  /** The currencies that have the sign as their code, symbol or name. */
  readonly own: readonly string[];
  /** Those that have it as their narrow symbol, which many share. */
  readonly narrow: readonly string[];
}

/** Amounts that between them take every plural form of a currency's name. */
const PLURAL_SAMPLES = ["0", "0.1", "1", "1.2", "2", "3", "6", "11", "21", "100", "1000000"];

/** What `sign` can mean: any currency that Intl knows, or none but `only`. */
export function meaningOf(sign: string, locales: Locales, only: string | undefined): Meaning {
  if (only === undefined ? isCode(sign) : sign === only) return { own: [sign], narrow: [] };
  const signs = kept(locales, ["signs", only], () =>
    (only === undefined ? Intl.supportedValuesOf("currency") : [only]).map((currency) =>
      signsOf(currency, locales),
    ),
  );
  return {
    own: signs.filter(({ own }) => own.has(sign)).map(({ currency }) => currency),
    narrow: signs.filter(({ narrow }) => narrow === sign).map(({ currency }) => currency),
  };
}

function isCode(sign: string): boolean {
  if (!/^[A-Z]{3}$/.test(sign)) return false;
  const names = kept(
    "en",
    ["codes"],
    () => new Intl.DisplayNames("en", { type: "currency", fallback: "none" }),
  );
  return names.of(sign) !== undefined;
}

function signsOf(
  currency: string,
  locales: Locales,
): { currency: string; own: Set<string>; narrow: string } {
  const shown = (options: Intl.NumberFormatOptions, amounts = ["1"]) => {
    const format = new Intl.NumberFormat(locales, { style: "currency", currency, ...options });
    return amounts.map((amount) => partOf(partsOf(format, amount), "currency").trim());
  };
  const names = [0, 2].flatMap((minimumFractionDigits) =>
    shown(
      { currencyDisplay: "name", minimumFractionDigits, maximumFractionDigits: 2 },
      PLURAL_SAMPLES,
    ),
  );
  const [narrow] = shown({ currencyDisplay: "narrowSymbol" });
  return { currency, own: new Set([...shown({}), ...names]), narrow };
}
