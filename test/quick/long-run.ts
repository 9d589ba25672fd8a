// npm run fuzz:quick [-- CALLS [FIRST_SEED]]
//
// Compares quick paths with exact ones on random formulas, for so many calls. Each formula gets a
// short time, and one that is cheap to compare gets a longer one, so those make most of the calls.
import { emitted, load } from "./both-paths.js";
import { compareOnce, Tally } from "./compare.js";
import { Dice, randomOperations, specOf } from "./formulas.js";

const OPERATIONS = 60;
const SHORT_MS = 100;
const LONG_MS = 5000;
/** The calls to compare in the short time, for a formula to count as cheap. */
const CHEAP = 8000;

const [wanted = 100_000_000, first = 1] = process.argv.slice(2).map(Number);
const tally = new Tally();
const cpuTime = () => process.cpuUsage().user / 1000;
// Faults are common here, and most of their cost is the stack.
Error.stackTraceLimit = 0;

for (let seed = first; tally.calls < wanted && tally.differences.length === 0; seed++) {
  const dice = new Dice(seed);
  const operations = randomOperations(OPERATIONS, dice);
  const api = await load(await emitted(specOf(operations)));
  api.setMaxDigits(10_000);
  for (const [index, operation] of operations.entries()) {
    const before = tally.compared;
    const compareFor = (milliseconds) => {
      for (const end = cpuTime() + milliseconds; cpuTime() < end;)
        for (let round = 0; round < 5; round++) compareOnce(api, `op${index}`, dice, tally);
    };
    compareFor(SHORT_MS);
    if (tally.compared - before > CHEAP) compareFor(LONG_MS);
    if (tally.differences.length === 0) continue;
    console.error({ seed, ...operation, params: undefined }, tally.differences.slice(0, 3));
    process.exitCode = 1;
    break;
  }
  const { calls, compared, differences } = tally;
  console.log(`seed ${seed}: ${calls} calls, ${compared} compared, ${differences.length} differ`);
}
