import { add, dinero, halfEven, multiply, toDecimal, transformScale } from "dinero.js";
import { USD } from "dinero.js/currencies";
import { Money } from "../../../generated/money/index.js";
import { between, list } from "../inputs.js";
import { overRows, ROWS, type Workload } from "./rows.js";

const cents = () => between(1, 99_999_999);
const ourAmount = (units: number) => new Money((units / 100).toFixed(2), "USD");
const theirAmount = (amount: number) => dinero({ amount, currency: USD });

/** Each side is a way to make a row from two drawn integers, and the work on it. */
function workload(work: string, second: () => number, ours, theirs): Workload {
  return {
    work,
    batch: ROWS,
    contestants() {
      const drawn = list(ROWS, () => [cents(), second()]);
      const rows = (amount, other) => drawn.map(([a, b]) => [amount(a), other(b)]);
      return [
        overRows("numsmith", rows(ourAmount, ours.operand), ours.work, (x: Money) => x.amount),
        overRows("dinero.js", rows(theirAmount, theirs.operand), theirs.work, (x) => toDecimal(x)),
      ];
    },
  };
}

export const MONEY: Workload[] = [
  workload(
    "`Money` add",
    cents,
    { operand: ourAmount, work: (a, b) => a.add(b) },
    { operand: theirAmount, work: (a, b) => add(a, b) },
  ),
  workload(
    "`Money` times a count",
    () => between(1, 99),
    { operand: Number, work: (a, count) => a.multiply(count) },
    { operand: Number, work: (a, count) => multiply(a, count) },
  ),
  workload(
    "`Money` times a rate, rounded",
    () => between(1, 29_999),
    {
      operand: (rate) => (rate / 10_000).toFixed(4),
      work: (a, rate) => a.multiply(rate, "halfEven"),
    },
    {
      operand: (amount) => ({ amount, scale: 4 }),
      work: (a, rate) => transformScale(multiply(a, rate), 2, halfEven),
    },
  ),
];
