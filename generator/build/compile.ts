import { posix } from "node:path";
import type { Subject } from "../../testkit/subject.js";
import { emitPackage } from "../emit/emit.js";
import type { Operation, Package } from "../model/package.js";
import { type Problem, SpecError } from "../problems.js";
import { loadSubject, StartError } from "./load.js";

export interface Compiled {
  readonly emitted: Map<string, string>;
  readonly subject: Subject;
}

/**
 * Emits a package as if for `folder` of numsmith's sources, and loads it in memory.
 *
 * @throws SpecError if a constant or a default fails, such as `1 / 0`.
 */
export async function compile(spec: Package, folder = "."): Promise<Compiled> {
  const emitted = await emitPackage(spec, posix.relative(`/${folder}`, "/") || ".");
  try {
    return { emitted, subject: await loadSubject(emitted, folder) };
  } catch (error) {
    const problems = error instanceof StartError ? await failingValues(spec) : [];
    throw problems.length > 0 ? new SpecError(problems) : error;
  }
}

/** Loading stops at the first failure and does not say where, so each constant is tried alone. */
async function failingValues(spec: Package): Promise<Problem[]> {
  const failure = async (only?: Operation) => {
    const operations = spec.operations.filter((one) => one.kind !== "constant" || one === only);
    const emitted = await emitPackage({ ...spec, operations }, ".");
    return loadSubject(emitted, ".").then(
      () => undefined,
      (error: Error) => `has no value: ${error.message}`,
    );
  };
  const ofContext = await failure();
  if (ofContext) {
    const place = { file: spec.files[0], line: 1, column: 1, lineText: "" };
    return spec.context.length > 0
      ? [{ ...place, message: `a default under "context" ${ofContext}` }]
      : [];
  }
  const problems: Problem[] = [];
  for (const constant of spec.operations.filter(({ kind }) => kind === "constant")) {
    const cause = await failure(constant);
    if (cause) problems.push({ ...constant.place, message: `${constant.name} ${cause}` });
  }
  return problems;
}
