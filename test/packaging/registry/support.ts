import { sourcePath } from "../../../generator/home.js";
import { Project } from "../../support/project.js";

export function npm(project, args, folder = "") {
  return project.output("npm", [...args, "--no-audit", "--no-fund", "--prefer-offline"], folder);
}

/** A new project with the given packages installed. */
export function projectWith(...packages) {
  const project = new Project();
  project.write("package.json", '{ "name": "consumer", "private": true }');
  npm(project, ["install", ...packages]);
  return project;
}

/** Packs a folder of the project as it stands, and gives the tarball's path and files. */
export function pack(project, folder) {
  const args = ["pack", "--json", "--pack-destination", project.root];
  const [{ filename, files }] = JSON.parse(npm(project, args, folder));
  return { tarball: project.path(filename), paths: files.map(({ path }) => path) };
}

/** The linters of packages, and the TypeScript that most users have. */
export const TOOLS = ["publint@0.3.25", "@arethetypeswrong/cli@0.18.5", "typescript@5.4.5"];

/** attw skips a pattern in `exports`, so `entries` names what that stands for. */
export function lintTarball(project, tarball, entries = []) {
  project.output("publint", ["run", tarball, "--strict"]);
  const included = entries.length > 0 ? ["--include-entrypoints", ...entries] : [];
  project.output("attw", [tarball, "--no-definitely-typed", ...included]);
}

/** Type-checks `code` as an ES module and as CommonJS, with old and new TypeScript. */
export function typeCheck(project, code) {
  const files = ["check.mts", "check.cts"];
  for (const file of files) project.write(file, code);
  for (const [module, moduleResolution] of [
    ["node16", "node16"],
    ["preserve", "bundler"],
  ]) {
    const compilerOptions = {
      module,
      moduleResolution,
      target: "es2022",
      types: [],
      strict: true,
      noEmit: true,
    };
    project.write("tsconfig.json", JSON.stringify({ compilerOptions, files }));
    for (const tsc of ["tsc", sourcePath("node_modules/.bin/tsc")]) project.output(tsc);
  }
}
