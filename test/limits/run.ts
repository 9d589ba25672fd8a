// Calls every operation of every package with hostile arguments, under a limit of 1,000 digits:
// tsx test/limits/run.ts [--calls N] [--seed N] [PATTERN]

import { parseArgs } from "node:util";
import { calculatorTargets } from "./calculators.js";
import { excuseFor } from "./excuses.js";
import { LIMIT } from "./hostile.js";
import { attempt, isCrash, isRefusedInVain, leastTime, MOST_MS, withDeadline } from "./judge.js";
import { packageTargets, type Target } from "./trials.js";

const { values, positionals } = parseArgs({
  options: { calls: { type: "string", default: "300" }, seed: { type: "string", default: "1" } },
  allowPositionals: true,
});
const pattern = new RegExp(positionals[0] ?? "");
const targets = [...(await packageTargets()), ...calculatorTargets()].filter(({ name }) =>
  pattern.test(name),
);

/** An operation's further faults of one kind are only counted. */
const SHOWN = 2;
/** Constants that are past the limit themselves. */
const TOO_LONG = /^decimal128 Decimal128\.M(AX|IN)_VALUE$/;
const totals = { calls: 0, faults: 0, excused: 0 };
const slowest: { ms: number; call: string }[] = [];
let current = "";

function tryOut({ name, trials }: Target): void {
  const counts = new Map<string, number>();
  const report = (kind: string, detail: string): void => {
    totals.faults++;
    counts.set(kind, (counts.get(kind) ?? 0) + 1);
    if ((counts.get(kind) ?? 0) <= SHOWN) console.log(`${kind}: ${name} ${detail}`);
  };
  let worst = { ms: 0, call: name };
  let isAnswered = false;
  for (const trial of trials(Number(values.calls), Number(values.seed))) {
    current = `${name} ${trial.label}`;
    const outcome = attempt(trial, LIMIT);
    if (!outcome) continue;
    totals.calls++;
    isAnswered ||= outcome.texts !== undefined;
    const ms = leastTime(trial, outcome, Math.min(Math.max(worst.ms, 10), MOST_MS));
    if (ms > worst.ms) worst = { ms, call: current };
    if (ms > MOST_MS) report("slow", `${trial.label}: ${Math.round(ms)} ms`);
    else if (isCrash(outcome)) report("crash", `${trial.label}: ${outcome.error}`);
    else if (isRefusedInVain(trial, outcome)) {
      if (excuseFor(current)) totals.excused++;
      else report("refused", trial.label);
    }
    if ((counts.get("slow") ?? 0) > SHOWN) break;
  }
  if (!isAnswered && !TOO_LONG.test(name)) report("never answered", "");
  slowest.push(worst);
}

for (const target of targets) {
  try {
    withDeadline(() => tryOut(target));
  } catch (cause) {
    throw new Error(`stopped at ${target.name}, after starting ${current}`, { cause });
  }
}

console.log(`\n${totals.calls} calls of ${targets.length} operations; the slowest:`);
for (const { ms, call } of slowest.sort((a, b) => b.ms - a.ms).slice(0, 10))
  console.log(`${ms.toFixed(0).padStart(6)} ms  ${call}`);
console.log(
  `${totals.faults} faults, and ${totals.excused} refusals of the kinds in docs/limits.md`,
);
process.exitCode = totals.faults > 0 ? 1 : 0;
