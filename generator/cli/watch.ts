import { watchFile } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { readSpecFile } from "../load-specs.js";
import { SpecError } from "../problems.js";

/** Polling follows a path, not a file: it sees saves by rename, and works on any file system. */
const POLL_MS = 100;
/** Time for an editor to finish a save that takes several steps. */
const SETTLE_MS = 50;

/**
 * Calls `regenerate` for each spec now, and again whenever it or a spec that it imports is saved.
 * Calls never overlap, and a save during one leads to another.
 */
export async function watch(
  specs: readonly string[],
  regenerate: (spec: string) => Promise<unknown>,
): Promise<never> {
  const stale = new Set(specs);
  const watched = new Map(specs.map((spec) => [spec, new Set<string>()]));
  for (;;) {
    await setTimeout(SETTLE_MS);
    for (const [spec, files] of watched) {
      if (!stale.delete(spec)) continue;
      for (const file of [spec, ...importsOf(spec)]) {
        if (!files.has(file)) watchFile(file, { interval: POLL_MS }, () => stale.add(spec));
        files.add(file);
      }
      await regenerate(spec);
    }
  }
}

/** Of a spec that cannot be read, the files that have the faults. `regenerate` reports those. */
function importsOf(spec: string): string[] {
  try {
    return readSpecFile(spec).imports.map(({ source }) => source.file);
  } catch (error) {
    return error instanceof SpecError ? [...new Set(error.problems.map(({ file }) => file))] : [];
  }
}
