import type { Package } from "../model/package.js";
import { emitCode } from "./code/package.js";
import { Symbols } from "./code/symbols.js";
import { emitReference } from "./docs/reference.js";
import { emitSubject } from "./tests/subject.js";
import { emitSuite } from "./tests/suite.js";

/**
 * A package's sources, tests and reference page, by path. `home` is the relative path from the
 * sources to the folder that holds `runtime/` and `testkit/`.
 */
export async function emitPackage(spec: Package, home: string): Promise<Map<string, string>> {
  const symbols = new Symbols(spec);
  const homeFromTests = home === "." ? ".." : `../${home}`;
  return new Map([
    ...(await emitCode(symbols, `${home}/runtime`)),
    ["test/subject.ts", await emitSubject(symbols, `${homeFromTests}/runtime`)],
    [`test/${spec.name}.test.ts`, await emitSuite(symbols, `${homeFromTests}/testkit`)],
    ["README.md", emitReference(spec)],
  ]);
}
