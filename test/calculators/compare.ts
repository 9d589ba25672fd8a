// Compares random POSIX programs with GNU bc: tsx test/calculators/compare.ts [COUNT] [FIRST_SEED]

import { spawnSync } from "node:child_process";
import { bc } from "../../calculators/index.js";
import { cleanEnv } from "./bundle.js";
import { randomProgram } from "./random-program.js";

const [count = 2000, firstSeed = 1] = process.argv.slice(2).map(Number);

function gnuBc(program: string) {
  const env = { ...cleanEnv, BC_LINE_LENGTH: "0" };
  const { error, stdout, stderr } = spawnSync("bc", ["-l"], {
    input: program,
    env,
    encoding: "utf8",
  });
  if (error) {
    console.error(`cannot run GNU bc (Debian: apt install bc): ${error.message}`);
    process.exit(2);
  }
  // GNU bc keeps the sign of a negative power that is cut to zero.
  return stdout.replaceAll("-0\n", "0\n") + stderr;
}

let lines = 0;
let differing = 0;
for (let seed = firstSeed; seed < firstSeed + count; seed++) {
  const program = randomProgram(seed);
  const expected = gnuBc(program).split("\n");
  const actual = bc(program, { mathLibrary: true, posix: "error", lineLength: 0 }).split("\n");
  lines += expected.length - 1;
  const index = expected.findIndex((line, at) => line !== actual[at]);
  if (index < 0 && expected.length === actual.length) continue;
  differing++;
  console.error(
    `seed ${seed}, line ${index + 1}:\n  GNU  ${expected[index]}\n  ours ${actual[index]}`,
  );
}
console.log(`${count} programs, ${lines} lines of output, ${differing} programs differ`);
process.exitCode = differing === 0 ? 0 : 1;
