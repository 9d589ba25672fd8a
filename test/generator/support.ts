import { spawnSync } from "node:child_process";
import { relative } from "node:path";
import { transformSync } from "esbuild";
import { compile as compileSpec } from "../../generator/build/compile.js";
import { checkSpec } from "../../generator/check/check.js";
import { emitPackage } from "../../generator/emit/emit.js";
import { HOME, sourcePath } from "../../generator/home.js";
import { SpecError } from "../../generator/problems.js";
import { readSpec } from "../../generator/read/read.js";
import * as check from "../../testkit/check.js";
import * as model from "../../testkit/model/index.js";
import * as packageModel from "../../testkit/package-model.js";
import { Project } from "../support/project.js";

const checked = (text) => checkSpec(readSpec("spec.yaml", text));

/** The files that a spec's text becomes, and the package running in memory. */
export async function compile(text) {
  const { emitted: files, subject } = await compileSpec(checked(text));
  return { files, subject, api: subject.api };
}

/** Each fault of a spec, as `line:column: message`. */
export function faultsOf(text) {
  try {
    checked(text);
    return [];
  } catch (error) {
    if (!(error instanceof SpecError)) throw error;
    return error.problems.map(({ line, column, message }) => `${line}:${column}: ${message}`);
  }
}

/** Runs the tests among `files` on a package, which need not be the one emitted with them. */
export function runEmittedTests(files, subject) {
  const [, source] = [...files].find(([path]) => path.endsWith(".test.ts"));
  const report = { passed: [], failed: [] };
  let group = "";
  const vitest = {
    describe(name, body) {
      group = name;
      body();
    },
    test(name, body) {
      try {
        body();
        report.passed.push(`${group} ${name}`);
      } catch (error) {
        report.failed.push({ test: `${group} ${name}`, message: error.message });
      }
    },
  };
  const modules = {
    vitest,
    "../testkit/check.js": check,
    "../testkit/model/index.js": model,
    "../testkit/package-model.js": packageModel,
    "./subject.js": { subject },
  };
  const { code } = transformSync(source, { loader: "ts", format: "cjs" });
  new Function("require", code)((name) => modules[name]);
  return report;
}

/** What strict `tsc` says of the code that a spec becomes. */
export async function typeErrors(text) {
  const project = new Project();
  try {
    const files = await emitPackage(checked(text), relative(project.root, HOME));
    for (const [path, content] of files) project.write(path, content);
    project.write("package.json", '{ "type": "module" }');
    const config = {
      extends: sourcePath("tsconfig.json"),
      compilerOptions: { types: [] },
      include: ["*.ts"],
    };
    project.write("tsconfig.json", JSON.stringify(config));
    const tsc = sourcePath("node_modules/typescript/bin/tsc");
    const { stdout, stderr } = spawnSync(process.execPath, [tsc], {
      cwd: project.root,
      encoding: "utf8",
    });
    return (stdout + stderr).split("\n").filter(Boolean);
  } finally {
    project.remove();
  }
}
