import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { checkSpec } from "../check/check.js";
import { emitPackage } from "../emit/emit.js";
import { SpecError } from "../problems.js";
import { readSpec } from "../read/read.js";

for (const file of process.argv.slice(3).filter((arg) => arg.endsWith(".yaml"))) {
  try {
    const spec = checkSpec(readSpec(file));
    const files = await emitPackage(spec, "../..");
    rmSync(join("generated", spec.name), { recursive: true, force: true });
    for (const [path, text] of files) {
      const target = join("generated", spec.name, path);
      mkdirSync(dirname(target), { recursive: true });
      writeFileSync(target, text);
    }
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    console.error(error.message);
    process.exitCode = 1;
  }
}
