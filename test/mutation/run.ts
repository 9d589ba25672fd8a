/**
 * Measures how many small changes to a spec its emitted tests catch: `npm run mutate [SPEC…]`.
 * Each mutant that passes them is listed.
 */
import { findSpec } from "../../generator/spec-files.js";
import { Experiment } from "./experiment.js";
import { examples, recipes, shipped, subjectAt, trades } from "./subjects.js";

const TARGET = 0.95;
const VERDICTS = ["refused", "same", "alike", "missed", "caught"];

const named = process.argv.slice(2).map(findSpec).map(subjectAt);
const subjects =
  named.length > 0 ? named : [...examples(), ...recipes(), ...shipped(), ...trades()];
const seed = Number(process.env.NUMSMITH_SEED ?? 1);
const noCounts = () => Object.fromEntries(VERDICTS.map((verdict) => [verdict, 0]));
const total = noCounts();
const table = {};

for (const { name, file, text } of subjects) {
  const experiment = await new Experiment(file, text, seed).prepare();
  table[name] = noCounts();
  for (const mutant of experiment.mutants) {
    const { verdict, evidence } = await experiment.run(mutant);
    table[name][verdict]++;
    total[verdict]++;
    if (verdict === "missed" || verdict === "alike")
      console.log(`${verdict} in ${name}: ${mutant.name}${evidence ? `\n  ${evidence}` : ""}`);
  }
  console.log(`${name}: ${table[name].caught} caught, ${table[name].missed} missed`);
}

console.table({ ...table, total });
const { caught, missed, alike } = total;
const percent = (of: number) => `${caught} of ${of} (${((100 * caught) / of).toFixed(1)}%)`;
console.log(`Caught ${percent(caught + missed)} changes that are known to alter behaviour,`);
console.log(`or ${percent(caught + missed + alike)} if those that seem alike do too.`);
process.exitCode = caught >= TARGET * (caught + missed) ? 0 : 1;
