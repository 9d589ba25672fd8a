import { isolated, median } from "../isolate.js";
import { type Contestant, race } from "../race.js";
import { type Block, duration, judged, table, times } from "../report.js";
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
import { useEverything } from "../workloads/mixed-use.js";

interface Row {
  work: string;
  /** The least ratio of the fastest peer's time to ours. */
  target?: number;
  /** How many pieces of work one run does. */
  batch?: number;
  /** Ours first. */
  contestants(): Contestant[];
}

type Timing = { name: string; time: number };

const ROWS: Row[] = [
  {
    work: "invoice line, up to 12 digits",
    target: 3,
    batch: INVOICE_LINES,
    contestants: () => invoice(SHOP),
  },
  {
    work: "invoice line, up to 15 digits",
    target: 3,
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
    target: 1,
    batch: FIXED_POINT_ROWS,
    contestants: () => fixedPoint(2),
  },
  {
    work: "a·b / c + d, 20 digits and 18 places",
    target: 1,
    batch: FIXED_POINT_ROWS,
    contestants: () => fixedPoint(20),
  },
  { work: "`bcmul`, 1,000 digits", target: 2, contestants: () => multiplyText(1000) },
  { work: "`bcmul`, 100,000 digits", target: 6, contestants: () => multiplyText(100_000) },
  {
    work: "`bcdiv`, 20,000 by 10,000 digits",
    target: 1.5,
    contestants: () => divideText(20_000, 10_000),
  },
  { work: "`bcpowmod`, 2,048 bits", target: 1, contestants: () => modularPower(2048) },
  {
    work: "`Fraction` a·b + c, three-digit terms",
    target: 2.5,
    batch: FRACTION_ROWS,
    contestants: multiplyAdd,
  },
  { work: "sum of 1/k up to 1,500", target: 10, contestants: () => harmonicSum(1500) },
];

/** Times one row, in a process that has done nothing else or has first used everything. */
export function timeTarget(index: number, state: "fresh" | "mixed"): Timing[] {
  if (state === "mixed") useEverything();
  const { contestants, batch = 1 } = ROWS[index];
  const field = contestants();
  return race(field, 350 * field.length).map((time, i) => ({
    name: field[i].name,
    time: time / batch,
  }));
}

export function targets(): Block[] {
  const fastestPeer = ([, ...peers]: Timing[]) => peers.sort((a, b) => a.time - b.time)[0];
  const ratioOf = (timings: Timing[]) => fastestPeer(timings).time / timings[0].time;
  const results = ROWS.map((row, index) => ({
    ...row,
    fresh: median(() => isolated(timeTarget, index, "fresh"), ratioOf),
    mixed: median(() => isolated(timeTarget, index, "mixed"), ratioOf),
  }));

  const ratios = table(
    "targets",
    ["work", "numsmith", "peer", "its time", "ratio", "after mixed use", "target"],
    results.map(({ work, target, fresh, mixed }) => [
      work,
      duration(fresh[0].time),
      fastestPeer(fresh).name,
      duration(fastestPeer(fresh).time),
      ...[fresh, mixed].map((timings) => {
        const ratio = ratioOf(timings);
        return judged(times(Math.floor(ratio * 10) / 10), ratio >= (target ?? 0));
      }),
      target === undefined ? "none" : `${target}×`,
    ]),
  );

  const decimals = results.filter(({ fresh }) => fresh.length > 2);
  const libraries = table(
    "libraries",
    ["work", ...decimals[0].fresh.map(({ name }) => name)],
    decimals.map(({ work, fresh }) => [work, ...fresh.map(({ time }) => duration(time))]),
  );
  return [ratios, libraries];
}
