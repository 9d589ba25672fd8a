/** Records a release from its built checkout: `tsx test/release/record/main.ts CHECKOUT`. */
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { printAnswers } from "../answer-file.js";
import { askerOf, loaderOf } from "../ask.js";
import { recordPath, SPECS } from "../files.js";
import { answered, recordAnswers } from "./answers.js";
import { CALCULATOR_QUESTIONS } from "./calculators.js";
import { recordProgram } from "./program.js";

const checkout = resolve(process.argv[2]);
const built = (path) => join(checkout, "dist", path);
const imported = (path) => import(pathToFileURL(path).href);

function write(name, answers, declarations, specifier) {
  writeFileSync(recordPath(`answers/${name}.txt`), printAnswers(answers));
  writeFileSync(recordPath(`programs/${name}.txt`), recordProgram(declarations, specifier));
}

async function record(name, entry, sources, specifier) {
  const { subject } = await imported(join(sources, "test/subject.ts"));
  const answers = recordAnswers(name, loaderOf(`${entry}.js`), subject.surface);
  write(name, answers, `${entry}.d.ts`, specifier);
}

for (const name of readdirSync(join(checkout, "generated"))) {
  // Its number class is not exported: the calculators stand for it.
  if (name === "bc") continue;
  await record(name, built(name), join(checkout, "generated", name), `numsmith/${name}`);
}

const ask = askerOf(loaderOf(built("calculators.js"))());
writeFileSync(
  recordPath("answers/calculators.txt"),
  printAnswers({ groups: [answered(CALCULATOR_QUESTIONS, ask)] }),
);

const out = mkdtempSync(join(tmpdir(), "numsmith-"));
const { generate } = await imported(built("generator/index.js"));
for (const { package: name, folder } of await generate(SPECS, { out })) {
  await record(name, join(folder, "index"), join(folder, "src"), `./${name}/index.js`);
}
rmSync(out, { recursive: true });
