// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: functions are looked up by name
/**
 * Checks the real functions against mpmath, in every rounding mode.
 *
 *     tsx test/conformance/mpmath/run.ts [--seed N] [--count QUESTIONS_PER_FUNCTION]
 *
 * Exits with 1 on a mismatch, and 2 if mpmath is missing.
 */
import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import * as int from "../../../runtime/integer/index.js";
import * as rat from "../../../runtime/rational/index.js";
import * as real from "../../../runtime/real/index.js";
import { roundToInteger } from "../../../testkit/model/rounding.js";
import { type Question, questions } from "./questions.js";

const MODES = [
  "up",
  "down",
  "ceiling",
  "floor",
  "halfUp",
  "halfDown",
  "halfEven",
  "halfOdd",
  "halfCeiling",
  "halfFloor",
] as const;

function findPython(): string {
  const candidates = process.env.PYTHON ? [process.env.PYTHON] : ["python3", "/usr/bin/python3"];
  const found = candidates.find((path) => spawnSync(path, ["-c", "import mpmath"]).status === 0);
  if (found !== undefined) return found;
  console.error(
    `No Python with mpmath was found (tried ${candidates.join(", ")}).\n` +
      "Run `apt-get install python3-mpmath` or `pip install mpmath`, or set PYTHON to one that has it.",
  );
  return process.exit(2);
}

function evaluate({ name, args }: Question): real.Real {
  if (name === "root") return real.root(args[0], args[1].num);
  if (name === "besselJ") return real.besselJ(args[0].num, args[1]);
  return real[name](...args);
}

const asLine = ({ name, args, scale }: Question) =>
  JSON.stringify({ name, args: args.map(rat.print), scale });

/** The modes in which we differ from a value strictly between `halves / 2` and the next half. */
function wrongModes(value: real.Real, scale: number, halves: bigint): string[] {
  return MODES.filter((mode) => {
    const units = roundToInteger({ n: 2n * halves + 1n, d: 4n }, mode);
    const expected = units * 10n ** BigInt(Math.max(-scale, 0));
    return int.print(real.round(value, scale, mode).units) !== `${expected}`;
  });
}

const { values } = parseArgs({
  options: { seed: { type: "string", default: "1" }, count: { type: "string", default: "300" } },
});
const python = findPython();
// mpmath cannot tell that a value is exactly on a boundary; the runtime's tests cover fractions.
const asked = questions(Number(values.seed), Number(values.count))
  .map((question) => ({ question, value: evaluate(question) }))
  .filter(({ value }) => value instanceof real.Irrational);
const answers = execFileSync(python, [fileURLToPath(new URL("oracle.py", import.meta.url))], {
  input: asked.map(({ question }) => asLine(question)).join("\n"),
  encoding: "utf8",
  maxBuffer: 2 ** 30,
}).split("\n");

let mismatches = 0;
for (const [i, { question, value }] of asked.entries()) {
  const wrong = wrongModes(value, question.scale, BigInt(answers[i]));
  if (wrong.length === 0) continue;
  mismatches++;
  console.log(`${asLine(question)} differs in ${wrong.join(", ")}`);
}
console.log(`${asked.length} questions, ${MODES.length} modes each: ${mismatches} mismatches`);
process.exitCode = mismatches === 0 ? 0 : 1;
