import { BcNumber, bcmul, RoundingMode } from "../../../generated/bcmath/index.js";
import { Fraction } from "../../../generated/fraction/index.js";
import * as dec from "../../../runtime/decimal/index.js";
import * as rat from "../../../runtime/rational/index.js";
import { digits } from "../inputs.js";
import { emit } from "../race.js";
import { FIXED_POINT_ROWS, fixedPointRows, INVOICE_LINES, invoiceLines, SHOP } from "./decimals.js";
import { FRACTION_ROWS, fractionRows } from "./fractions.js";

/** The same work through a generated class, and through the runtime with no checks or wrappers. */
interface Pair {
  work: string;
  batch: number;
  runs(): [generated: () => void, direct: () => void, show?: (result: never) => string];
}

const parse = dec.parse as (text: string) => dec.Dec;

export const PAIRS: Pair[] = [
  {
    work: "one addition of 5-digit amounts",
    batch: INVOICE_LINES,
    runs() {
      const prices = invoiceLines(SHOP).map(([price]) => price);
      const [numbers, values] = [prices.map((x) => new BcNumber(x)), prices.map(parse)];
      return [
        () => {
          for (let i = 0; i < numbers.length; i++) emit(numbers[i].add(numbers[0]));
        },
        () => {
          for (let i = 0; i < values.length; i++) emit(dec.add(values[i], values[0]));
        },
        dec.print,
      ];
    },
  },
  {
    work: "invoice line, up to 12 digits",
    batch: INVOICE_LINES,
    runs() {
      const lines = invoiceLines(SHOP);
      return [
        () => {
          let total = new BcNumber("0");
          for (let i = 0; i < lines.length; i++) {
            const line = lines[i];
            const exact = new BcNumber(line[0]).mul(line[1]).mul(line[2]);
            const amount = exact.round(2, RoundingMode.HalfAwayFromZero);
            emit(amount.toString());
            total = total.add(amount);
          }
          emit(total.toString());
        },
        () => {
          let total = parse("0");
          for (let i = 0; i < lines.length; i++) {
            const line = lines[i];
            const exact = dec.mul(dec.mul(parse(line[0]), parse(line[1])), parse(line[2]));
            const amount = dec.round(exact, 2, "halfUp");
            emit(dec.print(amount));
            total = dec.add(total, amount);
          }
          emit(dec.print(total));
        },
      ];
    },
  },
  {
    work: "`Fraction` a·b + c, three-digit terms",
    batch: FRACTION_ROWS,
    runs() {
      const rows = fractionRows();
      const fractions = rows.map((row) => row.map(([num, den]) => new Fraction(num, den)));
      const values = rows.map((row) => row.map(([num, den]) => rat.reduce(rat.of(num, den))));
      return [
        () => {
          for (const x of fractions) emit(x[0].multiply(x[1]).add(x[2]));
        },
        () => {
          for (const x of values) emit(rat.addReduced(rat.mulReduced(x[0], x[1]), x[2]));
        },
        rat.print,
      ];
    },
  },
  {
    work: "a·b / c + d, 20 digits and 18 places",
    batch: FIXED_POINT_ROWS,
    runs() {
      const rows = fixedPointRows(20);
      const numbers = rows.map((row) => row.map((x) => new BcNumber(x)));
      const values = rows.map((row) => row.map(parse));
      return [
        () => {
          for (const x of numbers) emit(x[0].mul(x[1], 18).div(x[2], 18).add(x[3], 18));
        },
        () => {
          for (const x of values) {
            emit(dec.add(dec.divide(dec.mulTo(x[0], x[1], 18, "down"), x[2], 18, "down"), x[3]));
          }
        },
        dec.print,
      ];
    },
  },
  {
    work: "`bcmul`, 1,000 digits",
    batch: 1,
    runs() {
      const [a, b] = [digits(1000), digits(1000)];
      return [() => emit(bcmul(a, b, 0)), () => emit(dec.print(dec.mul(parse(a), parse(b))))];
    },
  },
];
