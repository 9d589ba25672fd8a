import {
  COLUMNS,
  cellsOf,
  contest,
  ratioOf,
  type State,
  type Timing,
  timeAll,
} from "../contest.js";
import { isolated } from "../isolate.js";
import { type Block, table, times } from "../report.js";
import { type Amounts, everydayCalls, localeText } from "../workloads/calls.js";

function workloads(amounts: Amounts) {
  return [...everydayCalls(amounts), ...(amounts === "money" ? [localeText()] : [])];
}

/** One process makes all the calls, as a program would. */
export function timeCalls(amounts: Amounts, state: State): Timing[][] {
  return timeAll(workloads(amounts), state, 90);
}

/** `Decimal`, call by call. */
export function calls(): Block[] {
  return (["money", "18 places"] as const).map((amounts) => {
    const results = contest((state) => isolated(timeCalls, amounts, state));
    const rows = workloads(amounts).map(({ work }, index) => [work, ...cellsOf(results[index])]);
    const everyday = results.slice(0, everydayCalls(amounts).length);
    const means = (["fresh", "mixed"] as const).map((state) =>
      times(everyday.reduce((all, one) => all * ratioOf(one[state]), 1) ** (1 / everyday.length)),
    );
    rows.splice(everyday.length, 0, ["geometric mean", "", "", "", ...means]);
    return table(`calls on ${amounts}`, ["call", ...COLUMNS], rows);
  });
}
