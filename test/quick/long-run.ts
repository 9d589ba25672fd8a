// npm run fuzz:quick [-- CALLS [FIRST_SEED]]
//
// Compares quick paths with exact ones on random formulas, until the quick paths have given so many
// answers. Each formula gets the same time, so the cheap ones make most of the calls.
import { emitted, load } from "./both-paths.js";
import { compareOnce, Tally } from "./compare.js";
import { Dice, randomOperations, specOf } from "./formulas.js";

const OPERATIONS = 60;
const MILLISECONDS_EACH = 150;

const [wanted = 100_000_000, first = 1] = process.argv.slice(2).map(Number);
const tally = new Tally();
const cpuTime = () => process.cpuUsage().user / 1000;
// Faults are common here, and most of their cost is the stack.
Error.stackTraceLimit = 0;

for (let seed = first; tally.compared < wanted && tally.differences.length === 0; seed++) {
  const dice = new Dice(seed);
  const operations = randomOperations(OPERATIONS, dice);
  const api = await load(await emitted(specOf(operations)));
  api.setMaxDigits(10_000);
  for (const [index, operation] of operations.entries()) {
    const end = cpuTime() + MILLISECONDS_EACH;
    const before = tally.compared;
    for (let round = 0; cpuTime() < end && (round < 20 || tally.compared > before); round++)
      compareOnce(api, `op${index}`, dice, tally);
    if (tally.differences.length === 0) continue;
    console.error({ seed, ...operation, params: undefined }, tally.differences.slice(0, 3));
    process.exitCode = 1;
    break;
  }
  const { calls, compared, differences } = tally;
  console.log(`seed ${seed}: ${calls} calls, ${compared} compared, ${differences.length} differ`);
}
