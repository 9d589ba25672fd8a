import FractionJs from "fraction.js";
import { Fraction } from "../../../generated/fraction/index.js";
import { between, list } from "../inputs.js";
import { type Contestant, emit } from "../race.js";

export const FRACTION_ROWS = 2000;

const show = (x: FractionJs) => x.toFraction();

export function fractionRows(): number[][][] {
  return list(FRACTION_ROWS, () => list(3, () => [between(100, 999), between(100, 999)]));
}

/** a * b + c, on fractions with three-digit terms. */
export function multiplyAdd(): Contestant[] {
  const rows = fractionRows();
  const ours = rows.map((row) => row.map(([num, den]) => new Fraction(num, den)));
  const theirs = rows.map((row) => row.map(([num, den]) => new FractionJs(num, den)));
  return [
    {
      name: "numsmith",
      run() {
        for (const x of ours) emit(x[0].multiply(x[1]).add(x[2]));
      },
    },
    {
      name: "fraction.js",
      show,
      run() {
        for (const x of theirs) emit(x[0].mul(x[1]).add(x[2]));
      },
    },
  ];
}

export function harmonicSum(terms: number): Contestant[] {
  return [
    {
      name: "numsmith",
      run() {
        let sum = new Fraction(0, 1);
        for (let k = 1; k <= terms; k++) sum = sum.add(new Fraction(1, k));
        emit(sum);
      },
    },
    {
      name: "fraction.js",
      show,
      run() {
        let sum = new FractionJs(0, 1);
        for (let k = 1; k <= terms; k++) sum = sum.add(new FractionJs(1, k));
        emit(sum);
      },
    },
  ];
}
