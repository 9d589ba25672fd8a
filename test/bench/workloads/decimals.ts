import BigJs from "big.js";
import { Big as BigDecimal, RoundingMode as JavaRounding } from "bigdecimal.js";
import BigNumber from "bignumber.js";
import { Decimal } from "decimal.js";
import { BcNumber, RoundingMode } from "../../../generated/bcmath/index.js";
import { between, decimal, list } from "../inputs.js";
import { type Contestant, emit } from "../race.js";

// Each library has a loop of its own: a shared loop would see five classes, and slow them all.

/** Amounts whose exact products have up to 12, 15 and 21 digits. */
export const SHOP: Amounts = [99_999, 99];
export const WHOLESALE: Amounts = [9_999_999, 999];
export const TREASURY: Amounts = [9_999_999_999_999, 999];

export const INVOICE_LINES = 5000;
export const FIXED_POINT_ROWS = 500;

/** The largest price, in cents, and the largest quantity. */
export type Amounts = [price: number, quantity: number];

/** Price, quantity and rate as text. The rate is below 3, and has four places. */
export function invoiceLines([price, quantity]: Amounts): string[][] {
  return list(INVOICE_LINES, () => [
    (Math.ceil((between(1, 1e9) / 1e9) * price) / 100).toFixed(2),
    `${between(1, quantity)}`,
    (between(1, 29_999) / 10_000).toFixed(4),
  ]);
}

/** Parse three numbers, multiply twice, round to cents, print, and add to a total. */
export function invoice(amounts: Amounts): Contestant[] {
  const lines = invoiceLines(amounts);
  const Wide = Decimal.clone({ precision: 40 });
  return [
    {
      name: "numsmith",
      run() {
        let total = new BcNumber("0");
        for (let i = 0; i < lines.length; i++) {
          const line = lines[i];
          const amount = new BcNumber(line[0])
            .mul(line[1])
            .mul(line[2])
            .round(2, RoundingMode.HalfAwayFromZero);
          emit(amount.toString());
          total = total.add(amount);
        }
        emit(total.toString());
      },
    },
    {
      name: "bigdecimal.js",
      run() {
        let total = BigDecimal("0");
        for (let i = 0; i < lines.length; i++) {
          const line = lines[i];
          const amount = BigDecimal(line[0])
            .multiply(BigDecimal(line[1]))
            .multiply(BigDecimal(line[2]))
            .setScale(2, JavaRounding.HALF_UP);
          emit(amount.toString());
          total = total.add(amount);
        }
        emit(total.toString());
      },
    },
    {
      name: "big.js",
      run() {
        let total = new BigJs("0");
        for (let i = 0; i < lines.length; i++) {
          const line = lines[i];
          const amount = new BigJs(line[0])
            .times(line[1])
            .times(line[2])
            .round(2, BigJs.roundHalfUp);
          emit(amount.toFixed(2));
          total = total.plus(amount);
        }
        emit(total.toFixed(2));
      },
    },
    {
      name: "bignumber.js",
      run() {
        let total = new BigNumber("0");
        for (let i = 0; i < lines.length; i++) {
          const line = lines[i];
          const amount = new BigNumber(line[0])
            .times(line[1])
            .times(line[2])
            .decimalPlaces(2, BigNumber.ROUND_HALF_UP);
          emit(amount.toFixed(2));
          total = total.plus(amount);
        }
        emit(total.toFixed(2));
      },
    },
    {
      name: "decimal.js",
      run() {
        let total = new Wide("0");
        for (let i = 0; i < lines.length; i++) {
          const line = lines[i];
          const amount = new Wide(line[0])
            .times(line[1])
            .times(line[2])
            .toDecimalPlaces(2, Decimal.ROUND_HALF_UP);
          emit(amount.toFixed(2));
          total = total.plus(amount);
        }
        emit(total.toFixed(2));
      },
    },
  ];
}

export function fixedPointRows(wholeDigits: number): string[][] {
  return list(FIXED_POINT_ROWS, () => list(4, () => decimal(wholeDigits, 18)));
}

/** a * b / c + d on parsed numbers, cut to 18 places after each step. */
export function fixedPoint(wholeDigits: number): Contestant[] {
  const rows = fixedPointRows(wholeDigits);
  const parsed = <T>(parse: (text: string) => T) => rows.map((row) => row.map((x) => parse(x)));
  const Cutting = Object.assign(BigJs(), { DP: 18, RM: BigJs.roundDown });
  const CuttingNumber = BigNumber.clone({
    DECIMAL_PLACES: 18,
    ROUNDING_MODE: BigNumber.ROUND_DOWN,
  });
  // decimal.js counts significant digits, so it gets just enough for the longest product.
  const CuttingDecimal = Decimal.clone({
    precision: 2 * wholeDigits + 18,
    rounding: Decimal.ROUND_DOWN,
  });
  const ours = parsed((text) => new BcNumber(text));
  const bigDecimals = parsed(BigDecimal);
  const bigs = parsed((text) => new Cutting(text));
  const bigNumbers = parsed((text) => new CuttingNumber(text));
  const decimals = parsed((text) => new CuttingDecimal(text));
  const show = (x: Decimal) => x.toFixed(18);
  const { DOWN } = JavaRounding;
  return [
    {
      name: "numsmith",
      run() {
        for (const x of ours) emit(x[0].mul(x[1], 18).div(x[2], 18).add(x[3], 18));
      },
    },
    {
      name: "bigdecimal.js",
      run() {
        for (const x of bigDecimals) {
          emit(x[0].multiply(x[1]).setScale(18, DOWN).divide(x[2], 18, DOWN).add(x[3]));
        }
      },
    },
    {
      name: "big.js",
      show,
      run() {
        for (const x of bigs) emit(x[0].times(x[1]).round(18).div(x[2]).plus(x[3]));
      },
    },
    {
      name: "bignumber.js",
      show,
      run() {
        for (const x of bigNumbers) emit(x[0].times(x[1]).dp(18).div(x[2]).plus(x[3]));
      },
    },
    {
      name: "decimal.js",
      show,
      run() {
        for (const x of decimals) emit(x[0].times(x[1]).toDP(18).div(x[2]).toDP(18).plus(x[3]));
      },
    },
  ];
}
