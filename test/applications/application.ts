import { cpSync, mkdirSync, readFileSync, symlinkSync } from "node:fs";
import { dirname } from "node:path";
import { HOME, sourcePath } from "../../generator/home.js";
import { generate } from "../../generator/index.js";
import { Project } from "../support/project.js";

/** A project with the packed library, the standalone package `token`, and the other libraries. */
export async function makeApplication() {
  const project = new Project();
  for (const folder of ["hosts", "examples", "types"]) {
    cpSync(sourcePath(`test/applications/${folder}`), project.path(folder), { recursive: true });
  }
  project.write("package.json", '{ "name": "application", "private": true }');
  unpackNumsmith(project);
  for (const folder of [".", "test/applications"]) linkDependencies(project, folder);
  const spec = sourcePath("test/fixtures/examples/token.yaml");
  await generate(spec, { out: project.path("node_modules") });
  return project;
}

function unpackNumsmith(project) {
  const printed = project.output("npm", ["pack", HOME, "--ignore-scripts", "--silent"]);
  mkdirSync(project.path("node_modules/numsmith"), { recursive: true });
  const tarball = printed.split("\n").at(-1);
  project.output("tar", ["-xzf", tarball, "-C", "node_modules/numsmith", "--strip-components=1"]);
}

/** Links what `folder` has installed, which spares a second install. */
function linkDependencies(project, folder) {
  const { dependencies } = JSON.parse(readFileSync(sourcePath(`${folder}/package.json`), "utf8"));
  for (const name of Object.keys(dependencies)) {
    const link = project.path(`node_modules/${name}`);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(sourcePath(`${folder}/node_modules/${name}`), link, "junction");
  }
}
