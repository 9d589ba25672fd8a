import { readFileSync, rmSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { z } from "zod";
import { sourcePath } from "../../generator/home.js";
import { diff } from "../../generator/index.js";
import { shippedSpecs } from "../../generator/spec-files.js";
import { edited, STARTER } from "../support/project.js";
import { enterProject, numsmith } from "./support.js";

const schemaOf = (spec) => /^# yaml-language-server: \$schema=(.*)\n/.exec(spec)[1];

test("the starter points at the installed schema", async () => {
  const project = enterProject().linkNumsmith();
  rmSync("money.yaml");
  expect((await numsmith("init")).code).toBe(0);
  expect(schemaOf(project.read("money.yaml"))).toBe("./node_modules/numsmith/spec/schema.json");
});

test.each([...shippedSpecs().keys()])(
  "a copy of %s stands on its own, with its imports",
  async (name) => {
    const project = enterProject();
    rmSync("money.yaml");
    expect((await numsmith("init", `numsmith/${name}`)).code).toBe(0);
    expect(diff(`numsmith/${name}`, `${name}.yaml`)).toEqual([]);
    const schema = project.read(schemaOf(project.read(`${name}.yaml`)));
    expect(schema).toBe(readFileSync(sourcePath("spec/schema.json"), "utf8"));
  },
);

test("editors accept the starter and the shipped specs, and mark a slip", () => {
  const schema = z.fromJSONSchema(JSON.parse(readFileSync(sourcePath("spec/schema.json"), "utf8")));
  const shipped = [...shippedSpecs().values()].map((file) => readFileSync(file, "utf8"));
  for (const spec of [STARTER, ...shipped]) schema.parse(parse(spec));
  expect(schema.safeParse(parse(edited(STARTER, "laws:", "law:"))).success).toBe(false);
});

test("an existing spec is not replaced", async () => {
  const project = enterProject();
  project.write("money.yaml", "mine");
  const { code, stderr } = await numsmith("init");
  expect([code, project.snapshot()]).toEqual([1, { "money.yaml": "mine" }]);
  expect(stderr).toContain("money.yaml already exists");
});
