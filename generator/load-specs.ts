import { checkSpec } from "./check/check.js";
import type { Package } from "./model/package.js";
import { type Problem, SpecError } from "./problems.js";
import { type ReadSpec, readSpec } from "./read/read.js";

/** @throws SpecError with the faults of all of the files at once. */
export function loadSpecs(files: readonly string[]): Package[] {
  const problems: Problem[] = [];
  const specs = files.flatMap((file) => {
    try {
      return checkSpec(readSpecFile(file));
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
      problems.push(...error.problems);
      return [];
    }
  });
  if (problems.length > 0) throw new SpecError(problems);
  return specs;
}

/** @throws SpecError where the faults leave nothing to check further. */
export function readSpecFile(file: string): ReadSpec {
  return readSpec(file);
}
