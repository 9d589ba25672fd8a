// Times whole processes beside GNU bc: tsx test/calculators/bench.ts

import { spawnSync } from "node:child_process";
import { bundleCalculators, cleanEnv } from "./bundle.js";

const RUNS = 7;
const CASES = [
  { program: "scale=3000; 4*a(1)", target: 10 },
  { program: "3^500000", target: 10 },
  { program: "for (i=0; i<3000000; i++) s += i; s", target: 2 },
  { program: "scale=2; for (i=0; i<3000000; i++) s += i*1.07/3; s", target: 2 },
  { program: "scale=0; for (i=0; i<3000000; i++) s = (s*31 + i) % 1000003; s", target: 2 },
  { program: "for (i=0; i<3000000; i++) s += i/7; s" },
  { program: "define f(n) { if (n<2) return (n); return (f(n-1)+f(n-2)) }\nf(29)" },
  { program: "1+1" },
];

function time(command: string, args: string[], program: string) {
  const start = performance.now();
  const result = spawnSync(command, args, {
    input: `${program}\n`,
    env: cleanEnv,
    encoding: "utf8",
  });
  const ms = performance.now() - start;
  if (result.status !== 0) throw new Error(`${command} failed: ${result.error ?? result.stderr}`);
  return { ms, output: result.stdout.replaceAll("\\\n", "") };
}

/** The fastest run of each, in milliseconds. They take turns, so that a busy spell slows both. */
function race(program: string, script: string) {
  const best = { gnu: Number.POSITIVE_INFINITY, ours: Number.POSITIVE_INFINITY };
  for (let run = 0; run < RUNS; run++) {
    const gnu = time("bc", ["-l"], program);
    const ours = time(process.execPath, [script, "-l"], program);
    if (ours.output !== gnu.output) throw new Error(`the outputs of ${program} differ`);
    best.gnu = Math.min(best.gnu, gnu.ms);
    best.ours = Math.min(best.ours, ours.ms);
  }
  return best;
}

const bundle = bundleCalculators();
console.log("| program | GNU bc, ms | numsmith-bc, ms | ratio |\n| --- | --- | --- | --- |");
for (const { program, target = 0 } of CASES) {
  const { gnu, ours } = race(program, bundle.bc);
  const ratio = gnu / ours;
  const cells = [`\`${program.replace("\n", "; ")}\``, gnu.toFixed(0), ours.toFixed(0)];
  const miss = ratio < target ? ` (below the target of ${target})` : "";
  console.log(`| ${cells.join(" | ")} | ${ratio.toPrecision(2)}${miss} |`);
  if (miss) process.exitCode = 1;
}
bundle.remove();
