import { dirname, isAbsolute, resolve } from "node:path";
import type { OutputOptions, Plugin } from "rolldown";
import { HOME, sourcePath } from "../home.js";
import type { SourceTree } from "./source-tree.js";
import { unsandboxed } from "./unsandboxed.js";

export type Format = "esm" | "cjs";

const EXTENSIONS: Readonly<Record<Format, string>> = { esm: "js", cjs: "cjs" };

/**
 * Compiles each entry, by its output name, to one file of JavaScript per format. What several
 * entries use goes to `shared/`, so that it is loaded once. Other packages stay imports.
 */
export async function bundle(
  tree: SourceTree,
  entries: Readonly<Record<string, string>>,
  formats: readonly Format[],
  platform: "neutral" | "node" = "neutral",
): Promise<Map<string, string>> {
  // An ES module, which the CommonJS build of this file can only reach this way.
  const { rolldown } = await unsandboxed("rolldown", () => import("rolldown"));
  const build = await rolldown({
    cwd: HOME,
    input: Object.fromEntries(Object.entries(entries).map(([name, at]) => [name, sourcePath(at)])),
    external: (id) => !id.startsWith(".") && !isAbsolute(id),
    platform,
    plugins: [overlayPlugin(tree)],
    tsconfig: false,
    transform: { target: "es2022" },
    logLevel: "silent",
  });
  try {
    const files = new Map<string, string>();
    for (const format of formats) {
      for (const chunk of (await build.generate(outputOptions(format))).output) {
        if (chunk.type === "chunk") files.set(chunk.fileName, chunk.code);
      }
    }
    return files;
  } finally {
    await build.close();
  }
}

function outputOptions(format: Format): OutputOptions {
  return {
    format,
    entryFileNames: `[name].${EXTENSIONS[format]}`,
    chunkFileNames: `shared/[name].${EXTENSIONS[format]}`,
    minifyInternalExports: false,
    strict: true,
    // The declarations carry the doc comments.
    comments: { jsdoc: false },
  };
}

function overlayPlugin({ overlay }: SourceTree): Plugin {
  const texts = new Map([...overlay].map(([path, text]) => [sourcePath(path), text]));
  return {
    name: "overlay",
    resolveId: (specifier, importer = "") => {
      const id = resolve(dirname(importer), specifier.replace(/\.js$/, ".ts"));
      return texts.has(id) ? id : undefined;
    },
    load: (id) => texts.get(id),
  };
}
