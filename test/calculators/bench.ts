// Times whole processes beside GNU bc: tsx test/calculators/bench.ts

import { spawnSync } from "node:child_process";
import { bundleCalculators, cleanEnv } from "./bundle.js";

const RUNS = 5;
const CASES = [
  { program: "scale=3000; 4*a(1)", target: 10 },
  { program: "3^500000", target: 10 },
  { program: "for (i=0; i<3000000; i++) s += i; s", target: 2 },
  { program: "scale=2; for (i=0; i<3000000; i++) s += i*1.07/3; s", target: 2 },
  { program: "define f(n) { if (n<2) return (n); return (f(n-1)+f(n-2)) }\nf(29)" },
  { program: "1+1" },
];

/** The fastest of several runs, in milliseconds. */
function time(command: string, args: string[], program: string) {
  let best = Number.POSITIVE_INFINITY;
  let output = "";
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    const result = spawnSync(command, args, {
      input: `${program}\n`,
      env: cleanEnv,
      encoding: "utf8",
    });
    best = Math.min(best, performance.now() - start);
    if (result.status !== 0) throw new Error(`${command} failed: ${result.error ?? result.stderr}`);
    output = result.stdout.replaceAll("\\\n", "");
  }
  return { best, output };
}

const bundle = bundleCalculators();
console.log("| program | GNU bc, ms | numsmith-bc, ms | ratio |\n| --- | --- | --- | --- |");
for (const { program, target = 0 } of CASES) {
  const gnu = time("bc", ["-l"], program);
  const ours = time(process.execPath, [bundle.bc, "-l"], program);
  if (ours.output !== gnu.output) throw new Error(`the outputs of ${program} differ`);
  const ratio = gnu.best / ours.best;
  const cells = [`\`${program.replace("\n", "; ")}\``, gnu.best.toFixed(0), ours.best.toFixed(0)];
  const miss = ratio < target ? ` (below the target of ${target})` : "";
  console.log(`| ${cells.join(" | ")} | ${ratio.toPrecision(2)}${miss} |`);
  if (miss) process.exitCode = 1;
}
bundle.remove();
