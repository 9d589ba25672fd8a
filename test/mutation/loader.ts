/** Runs emitted files from memory, on one copy of the runtime and with no bundler. */
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { compileFunction } from "node:vm";
import { transformSync } from "esbuild";
import { sourcePath } from "../../generator/home.js";

const compiled = new Map();
const runtime = new Map();

/** Most files of a mutant are those of the original, so each text is compiled once. */
function compile(source: string) {
  if (!compiled.has(source)) {
    const { code } = transformSync(source, { loader: "ts", format: "cjs", target: "es2022" });
    compiled.set(source, compileFunction(code, ["module", "require"]));
  }
  return compiled.get(source);
}

/** The exports of `entry`, one of `files`. `given` stands in for the modules that it names. */
export function load(files: ReadonlyMap<string, string>, entry: string, given = {}) {
  const own = new Map();
  const run = (path: string) => {
    if (Object.hasOwn(given, path)) return given[path];
    const modules = files.has(path) ? own : runtime;
    if (!modules.has(path)) {
      const module = { exports: {} };
      modules.set(path, module);
      const source = files.get(path) ?? readFileSync(sourcePath(path), "utf8");
      compile(source)(module, (name: string) =>
        run(
          name.startsWith(".") ? posix.join(posix.dirname(path), name.replace(/js$/, "ts")) : name,
        ),
      );
    }
    return modules.get(path).exports;
  };
  return run(entry);
}
