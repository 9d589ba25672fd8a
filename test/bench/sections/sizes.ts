import { drawChart, type Panel } from "../chart.js";
import { buildGmp, timeGmp } from "../gmp.js";
import { isolated } from "../isolate.js";
import { race } from "../race.js";
import { type Block, count, duration, table, times } from "../report.js";
import { contestants, OPERATIONS, operands, prepared } from "../workloads/operations.js";

const SIZES = [10, 30, 100, 300, 1000, 3000, 10_000, 30_000, 100_000, 300_000, 1_000_000];
const TABULATED = [30, 1000, 100_000];
const BUDGET_MS = 250;

/** Single operations against `bigint` and GMP, as a table and as a chart of time against size. */
export function sizes(): Block[] {
  const version = buildGmp();
  const gmpName = version === undefined ? "GMP" : `GMP ${version}`;
  const panels = Object.keys(OPERATIONS).map((name) => isolated(timeSizes, name, !!version));
  const rows = panels.flatMap(({ title, points }) =>
    points
      .filter(({ size }) => TABULATED.includes(size))
      .map(({ size, times: [ours = Number.NaN, ...peers] }) => [
        title,
        count(size),
        duration(ours),
        ...peers.flatMap((peer) => (peer ? [duration(peer), times(peer / ours)] : ["", ""])),
      ]),
  );
  const header = ["operation", "digits", "numsmith", "`bigint`", "ratio", gmpName, "ratio"];
  const chart = drawChart(panels, ["numsmith", "bigint", gmpName]);
  return [{ ...table("sizes", header, rows), files: { "performance.svg": chart } }];
}

export function timeSizes(name: string, withGmp: boolean): Panel {
  const points = SIZES.filter((size) => name !== "gcd" || size <= 300_000).map((size) => {
    const texts = operands(name, size);
    const field = contestants(name, texts);
    const [ours, native] = race(field, BUDGET_MS * field.length);
    const gmp = withGmp ? timeGmp(name, ...texts, BUDGET_MS / 10) : undefined;
    if (gmp && gmp.result !== String(prepared(name, texts)())) {
      throw new Error(`GMP disagrees with numsmith on ${name} at ${size} digits`);
    }
    return { size, times: [ours, native, gmp?.nanoseconds] };
  });
  return { title: name, points };
}
