/**
 * A library as its users load it. Whichever way a program asks for it, it gets one copy, so that
 * `instanceof` and the size limit hold across `import` and `require`:
 *
 * - bundlers, browsers and Node from 20.19 on load `NAME.js`, an ES module, for both;
 * - older Node loads `NAME.cjs` for both, through `NAME.mjs` for `import`.
 */
import { bundle } from "./bundle.js";
import type { SourceTree } from "./source-tree.js";

/** The value in `exports` of package.json for the entry at `path`, which has no extension. */
export function exportConditions(path: string): object {
  return {
    types: { require: `${path}.d.cts`, default: `${path}.d.ts` },
    "module-sync": `${path}.js`,
    module: `${path}.js`,
    require: `${path}.cjs`,
    node: `${path}.mjs`,
    default: `${path}.js`,
  };
}

/**
 * The JavaScript and declarations of each entry, by its output name. Declarations are in `types/`,
 * whose package.json must say `commonjs`: both module systems can then share them.
 */
export async function distribution(
  tree: SourceTree,
  entries: Readonly<Record<string, string>>,
  platform?: "node",
): Promise<Map<string, string>> {
  const files = await bundle(tree, entries, ["esm", "cjs"], platform);
  for (const [path, text] of await declarations(tree, Object.values(entries))) {
    files.set(`types/${path.replace(/\.ts$/, ".d.ts")}`, text);
  }
  for (const [name, path] of Object.entries(entries)) {
    const types = `export * from "./types/${path.replace(/\.ts$/, ".js")}";\n`;
    files.set(`${name}.d.ts`, types);
    files.set(`${name}.d.cts`, types);
    files.set(`${name}.mjs`, `export * from "./${name}.cjs";\n`);
  }
  return files;
}

async function declarations(tree: SourceTree, entries: string[]): Promise<Map<string, string>> {
  const { isolatedDeclarationSync } = await import("rolldown/experimental");
  return tree.reach(entries, (text, path) => {
    const { code, errors } = isolatedDeclarationSync(path, text, { stripInternal: true });
    if (errors.length > 0) throw new Error(`${path}: ${errors[0].codeframe ?? errors[0].message}`);
    return code;
  });
}
