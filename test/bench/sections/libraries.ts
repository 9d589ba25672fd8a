import { COLUMNS, cellsOf, contest, type State, type Timing, timeAll } from "../contest.js";
import { isolated } from "../isolate.js";
import { type Block, duration, table } from "../report.js";
import {
  FIXED_POINT_ROWS,
  fixedPoint,
  INVOICE_LINES,
  invoice,
  SHOP,
  TREASURY,
  WHOLESALE,
} from "../workloads/decimals.js";
import { FRACTION_ROWS, harmonicSum, multiplyAdd } from "../workloads/fractions.js";
import { divideText, modularPower, multiplyText } from "../workloads/integers.js";
import { MONEY } from "../workloads/money.js";
import type { Workload } from "../workloads/rows.js";

const WORKLOADS: Workload[] = [
  {
    work: "invoice line, up to 12 digits",
    batch: INVOICE_LINES,
    contestants: () => invoice(SHOP),
  },
  {
    work: "invoice line, up to 15 digits",
    batch: INVOICE_LINES,
    contestants: () => invoice(WHOLESALE),
  },
  {
    work: "invoice line, up to 21 digits",
    batch: INVOICE_LINES,
    contestants: () => invoice(TREASURY),
  },
  {
    work: "a·b / c + d, 20 digits, 18 of them places",
    batch: FIXED_POINT_ROWS,
    contestants: () => fixedPoint(2),
  },
  {
    work: "a·b / c + d, 20 digits and 18 places",
    batch: FIXED_POINT_ROWS,
    contestants: () => fixedPoint(20),
  },
  { work: "`bcmul`, 1,000 digits", contestants: () => multiplyText(1000) },
  { work: "`bcmul`, 100,000 digits", contestants: () => multiplyText(100_000) },
  {
    work: "`bcdiv`, 20,000 by 10,000 digits",
    contestants: () => divideText(20_000, 10_000),
  },
  { work: "`bcpowmod`, 2,048 bits", contestants: () => modularPower(2048) },
  {
    work: "`Fraction` a·b + c, three-digit terms",
    batch: FRACTION_ROWS,
    contestants: multiplyAdd,
  },
  { work: "sum of 1/k up to 1,500", contestants: () => harmonicSum(1500) },
  ...MONEY,
];

export function timeWorkload(index: number, state: State): Timing[][] {
  return timeAll([WORKLOADS[index]], state, 300);
}

export function libraries(): Block[] {
  const results = WORKLOADS.map(({ work }, index) => ({
    work,
    ...contest((state) => isolated(timeWorkload, index, state))[0],
  }));
  const decimals = results.filter(({ fresh }) => fresh.length > 2);
  return [
    table(
      "ratios",
      ["work", ...COLUMNS],
      results.map((result) => [result.work, ...cellsOf(result)]),
    ),
    table(
      "libraries",
      ["work", ...decimals[0].fresh.map(({ name }) => name)],
      decimals.map(({ work, fresh }) => [work, ...fresh.map(({ time }) => duration(time))]),
    ),
  ];
}
