/** Builds dist/: the number packages and calculators, the generator, and the three commands. */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { bundle } from "../generator/build/bundle.js";
import { distribution } from "../generator/build/distribution.js";
import { SourceTree } from "../generator/build/source-tree.js";
import { sourcePath } from "../generator/home.js";

const COMMANDS = {
  numsmith: "generator/cli/main.ts",
  bc: "calculators/bin/bc.ts",
  dc: "calculators/bin/dc.ts",
};

const tree = new SourceTree();
const { exports } = JSON.parse(readFileSync(sourcePath("package.json"), "utf8"));
const libraries = Object.keys(exports)
  .flatMap((path) => /^\.\/([\w-]+)$/.exec(path)?.[1] ?? [])
  .map((name) => [
    name,
    name === "calculators" ? `${name}/index.ts` : `generated/${name}/index.ts`,
  ]);

const commonJsTypes = ["types/package.json", '{ "type": "commonjs" }\n'] as const;
const folders: [string, Iterable<readonly [string, string]>][] = [
  ["dist", [...(await distribution(tree, Object.fromEntries(libraries))), commonJsTypes]],
  [
    "dist/generator",
    [...(await distribution(tree, { index: "generator/index.ts" }, "node")), commonJsTypes],
  ],
];
// Node starts CommonJS soonest, and built apart, the commands share no file.
for (const [name, entry] of Object.entries(COMMANDS)) {
  folders.push(["dist/bin", await bundle(tree, { [name]: entry }, ["cjs"], "node")]);
}

rmSync(sourcePath("dist"), { recursive: true, force: true });
for (const [folder, files] of folders) {
  for (const [path, text] of files) {
    const file = sourcePath(`${folder}/${path}`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }
}
