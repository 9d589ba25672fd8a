import { COLUMNS, cellsOf, contest, type State, type Timing, timeAll } from "../contest.js";
import * as billing from "../examples/billing/index.js";
import * as finance from "../examples/finance/index.js";
import { isolated } from "../isolate.js";
import * as probedBilling from "../probed/billing/index.js";
import * as probedFinance from "../probed/finance/index.js";
import { probe } from "../probed/probe.js";
import { type Block, count, table } from "../report.js";
import { billingFormulas, financeFormulas } from "../workloads/formulas.js";
import type { Workload } from "../workloads/rows.js";

const FORMULAS = [...billingFormulas(billing), ...financeFormulas(finance)];
const COUNTED_CALLS = 100_000;

export function timeFormula(index: number, state: State): Timing[][] {
  return timeAll([FORMULAS[index]], state, 200, 100);
}

/** How many calls take the exact path, counted on copies of the packages with new operands. */
function fallBacks({ contestants, batch = 1 }: Workload): string {
  probe.exactCalls = 0;
  for (let calls = 0; calls < COUNTED_CALLS; calls += batch) contestants()[0].run();
  return count(probe.exactCalls);
}

export function formulas(): Block[] {
  const probed = [...billingFormulas(probedBilling), ...financeFormulas(probedFinance)];
  const rows = FORMULAS.map(({ work }, index) => {
    const [result] = contest((state) => isolated(timeFormula, index, state));
    return [work, ...cellsOf(result), fallBacks(probed[index])];
  });
  return [table("formulas", ["formula", ...COLUMNS, `exact, of ${count(COUNTED_CALLS)}`], rows)];
}
