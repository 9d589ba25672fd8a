import { readFileSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { sourcePath } from "../../generator/home.js";
import { diff } from "../../generator/index.js";
import { shippedSpecs } from "../../generator/spec-files.js";
import { enterProject, numsmith } from "./support.js";

const schemaOf = (spec) => /^# yaml-language-server: \$schema=(.*)\n/.exec(spec)[1];

test("the starter points at the installed schema", async () => {
  const project = enterProject().linkNumsmith();
  rmSync("money.yaml");
  expect((await numsmith("init")).code).toBe(0);
  expect(schemaOf(project.read("money.yaml"))).toBe("./node_modules/numsmith/spec/schema.json");
});

test.each([...shippedSpecs().keys()])("a copy of %s stands on its own", async (name) => {
  const project = enterProject();
  expect((await numsmith("init", name)).code).toBe(0);
  expect(diff(name, `${name}.yaml`)).toEqual([]);
  const schema = project.read(schemaOf(project.read(`${name}.yaml`)));
  expect(schema).toBe(readFileSync(sourcePath("spec/schema.json"), "utf8"));
});

test("an existing spec is not replaced", async () => {
  const project = enterProject();
  project.write("money.yaml", "mine");
  const { code, stderr } = await numsmith("init");
  expect([code, project.snapshot()]).toEqual([1, { "money.yaml": "mine" }]);
  expect(stderr).toContain("money.yaml already exists");
});
