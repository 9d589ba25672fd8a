// Runs the test suite of Gavin Howard's bc: tsx test/calculators/suite.ts FOLDER
// FOLDER holds bc/ and dc/, each with pairs of NAME.txt and NAME_results.txt.

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { bundleCalculators, cleanEnv } from "./bundle.js";

const RESULTS = "_results.txt";
const CALLS = [
  { name: "bc", flags: "-lqc", input: "halt\n" },
  { name: "dc", flags: "-xc", input: "q\n" },
] as const;

function firstDifference(expected: string, actual: string) {
  const [want, got] = [expected.split("\n"), actual.split("\n")];
  const found = want.findIndex((line, index) => line !== got[index]);
  const index = found < 0 ? want.length : found;
  return `line ${index + 1}: expected ${JSON.stringify(want[index])}, got ${JSON.stringify(got[index])}`;
}

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error("usage: tsx test/calculators/suite.ts FOLDER");
  process.exit(2);
}

const bundle = bundleCalculators();
let passed = 0;
let failed = 0;
for (const { name, flags, input } of CALLS) {
  for (const file of readdirSync(join(folder, name)).filter((file) => file.endsWith(RESULTS))) {
    const script = join(folder, name, file.replace(RESULTS, ".txt"));
    const expected = readFileSync(join(folder, name, file), "latin1");
    const { stdout, stderr, status } = spawnSync(process.execPath, [bundle[name], flags, script], {
      input,
      env: cleanEnv,
      encoding: "latin1",
      maxBuffer: Number.POSITIVE_INFINITY,
      timeout: 120_000,
    });
    if (status === 0 && stdout === expected) {
      passed++;
    } else {
      failed++;
      const cause = status === 0 ? firstDifference(expected, stdout) : `status ${status} ${stderr}`;
      console.error(`${script}: ${cause.trim()}`);
    }
  }
}
bundle.remove();
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 && passed > 0 ? 0 : 1;
