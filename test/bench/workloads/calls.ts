/** The everyday calls of `Decimal`, each beside its like in four libraries. */
import BigJs from "big.js";
import { Big as BigDecimal, RoundingMode as JavaRounding } from "bigdecimal.js";
import BigNumber from "bignumber.js";
import { Decimal as DecimalJs } from "decimal.js";
import { Decimal } from "../../../generated/decimal/index.js";
import { between, decimal, list } from "../inputs.js";
import { overRows, ROWS, type Workload } from "./rows.js";

export const AMOUNTS = {
  money: { places: 2, draw: () => decimal(between(1, 6), 2) },
  "18 places": { places: 18, draw: () => decimal(between(1, 6), 18) },
};

export type Amounts = keyof typeof AMOUNTS;

/** Each library rounds half up, and has the precision for every digit of a product. */
function libraries(places: number) {
  const { HALF_UP } = JavaRounding;
  const Big = Object.assign(BigJs(), { DP: places });
  const Number_ = BigNumber.clone({ DECIMAL_PLACES: places });
  const Wide = DecimalJs.clone({ precision: 2 * places + 16 });
  const kept = places >> 1;
  return {
    numsmith: {
      "from text": (text) => new Decimal(text),
      "from a `number`": (number) => new Decimal(number),
      add: (a, b) => a.add(b),
      sub: (a, b) => a.sub(b),
      mul: (a, b) => a.mul(b),
      div: (a, b) => a.div(b, places, "halfUp"),
      round: (a) => a.round(kept, "halfUp"),
      lt: (a, b) => a.lt(b),
      eq: (a, b) => a.eq(b),
      toString: (a) => a.toString(),
      toFixed: (a) => a.toFixed(2),
      toNumber: (a) => a.toNumber(),
    },
    "bigdecimal.js": {
      "from text": (text) => BigDecimal(text),
      "from a `number`": (number) => BigDecimal(number),
      add: (a, b) => a.add(b),
      sub: (a, b) => a.subtract(b),
      mul: (a, b) => a.multiply(b),
      div: (a, b) => a.divide(b, places, HALF_UP),
      round: (a) => a.setScale(kept, HALF_UP),
      lt: (a, b) => a.compareTo(b) < 0,
      eq: (a, b) => a.compareTo(b) === 0,
      // It keeps the text of `toString`, so that only a first call would do any work.
      toString: (a) => a.toPlainString(),
      toFixed: (a) => a.setScale(2, HALF_UP).toPlainString(),
      toNumber: (a) => a.numberValue(),
    },
    "big.js": {
      "from text": (text) => new Big(text),
      "from a `number`": (number) => new Big(number),
      add: (a, b) => a.plus(b),
      sub: (a, b) => a.minus(b),
      mul: (a, b) => a.times(b),
      div: (a, b) => a.div(b),
      round: (a) => a.round(kept),
      lt: (a, b) => a.lt(b),
      eq: (a, b) => a.eq(b),
      toString: (a) => a.toString(),
      toFixed: (a) => a.toFixed(2),
      toNumber: (a) => a.toNumber(),
    },
    "bignumber.js": {
      "from text": (text) => new Number_(text),
      "from a `number`": (number) => new Number_(number),
      add: (a, b) => a.plus(b),
      sub: (a, b) => a.minus(b),
      mul: (a, b) => a.times(b),
      div: (a, b) => a.div(b),
      round: (a) => a.dp(kept),
      lt: (a, b) => a.lt(b),
      eq: (a, b) => a.eq(b),
      toString: (a) => a.toString(),
      toFixed: (a) => a.toFixed(2),
      toNumber: (a) => a.toNumber(),
    },
    "decimal.js": {
      "from text": (text) => new Wide(text),
      "from a `number`": (number) => new Wide(number),
      add: (a, b) => a.plus(b),
      sub: (a, b) => a.minus(b),
      mul: (a, b) => a.times(b),
      div: (a, b) => a.div(b).toDP(places),
      round: (a) => a.toDP(kept),
      lt: (a, b) => a.lt(b),
      eq: (a, b) => a.eq(b),
      toString: (a) => a.toString(),
      toFixed: (a) => a.toFixed(2),
      toNumber: (a) => a.toNumber(),
    },
  };
}

/** Some libraries keep trailing zeros. */
const shortest = (result: unknown) => `${result}`.replace(/\.0*$|(?<=\.\d*[1-9])0+$/, "");

export function everydayCalls(amounts: Amounts): Workload[] {
  const { places, draw } = AMOUNTS[amounts];
  const texts = list(ROWS, () => [draw(), draw()]);
  const all = libraries(places);
  const rowsFor = (call: string, parse: (text: string) => unknown) => {
    if (call === "from text") return texts;
    return texts.map((row) => row.map(call === "from a `number`" ? Number : (x) => parse(x)));
  };
  return Object.keys(all.numsmith).map((call) => ({
    work: call.includes(" ") ? call : `\`${call}\``,
    batch: ROWS,
    contestants: () =>
      Object.entries(all).map(([name, calls]) =>
        overRows(name, rowsFor(call, calls["from text"]), calls[call], shortest),
      ),
  }));
}

export function localeText(): Workload {
  const options = { style: "currency", currency: "EUR" } as const;
  const format = new Intl.NumberFormat("de-DE", options);
  const texts = list(ROWS, () => [AMOUNTS.money.draw()]);
  const amounts = texts.map(([text]) => [new Decimal(text)]);
  return {
    work: "`toLocaleString`",
    batch: ROWS,
    contestants: () => [
      overRows("numsmith", amounts, (a) => a.toLocaleString("de-DE", options)),
      overRows("a kept `Intl.NumberFormat`", texts, (text) => format.format(text)),
    ],
  };
}
