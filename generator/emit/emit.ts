import type { Package } from "../model/package.js";
import { emitCode } from "./code/package.js";
import { Symbols } from "./code/symbols.js";
import { emitReference } from "./docs/reference.js";
import { emitTests } from "./tests/tests.js";

/**
 * A package's sources, tests and reference page, by path. `home` is the relative path from the
 * sources to the folder that holds `runtime/` and `testkit/`.
 */
export async function emitPackage(spec: Package, home: string): Promise<Map<string, string>> {
  const symbols = new Symbols(spec);
  const homeFromTests = home === "." ? ".." : `../${home}`;
  const code = await emitCode(symbols, `${home}/runtime`);
  const specifier = home === "." ? spec.name : `numsmith/${spec.name}`;
  return new Map([
    ...code,
    ...(await emitTests(symbols, homeFromTests)),
    ["README.md", emitReference(spec, code, specifier)],
  ]);
}
