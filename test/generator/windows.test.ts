/** What differs on Windows, as far as any system can show it. */
import { expect, test } from "vitest";
import { findSpecs } from "../../generator/spec-files.js";
import { compile } from "./support.js";
import { packageJson } from "../support/project.js";
import { enterProject } from "../cli/support.js";

test("a pattern that the shell left alone is expanded", () => {
  const project = enterProject();
  for (const file of ["b.yaml", "notes.md", "specs (x86)/a.yaml", "specs (x86)/deep/c.yaml"]) {
    project.write(file, "");
  }
  expect(findSpecs("*.yaml")).toEqual(["b.yaml", "money.yaml"]);
  expect(findSpecs("./?.yaml")).toEqual(["b.yaml"]);
  expect(findSpecs("specs (x86)/**/*.yaml")).toEqual([
    "specs (x86)/a.yaml",
    "specs (x86)/deep/c.yaml",
  ]);
  expect(findSpecs(project.path("specs (x86)/*.yaml"))).toEqual([
    project.path("specs (x86)/a.yaml"),
  ]);
  expect(() => findSpecs("*.yml")).toThrow("no file matches *.yml");
});

test("no class gets the file name of a device", async () => {
  const names = ["Aux", "Nul", "CON", "Prn", "Com1", "Lpt9", "AuxClass"];
  const classes = names.map((name) => `  ${name}: { domain: integer }\n`).join("");
  const { files, api } = await compile(`spec: 1\npackage: devices\nclasses:\n${classes}`);
  expect([...files.keys()].filter((path) => /^(aux|nul|con|prn|com1|lpt9)\./.test(path))).toEqual(
    [],
  );
  expect(names.map((name) => `${new api[name](7)}`)).toEqual(names.map(() => "7"));
});

test("no script needs a POSIX shell", () => {
  const posix = /(^|&& )(\w+=|(rm|cp|mv|mkdir|cat|sh|bash|export|test) )|['`$;~]|\/dev\//;
  expect(Object.values(packageJson.scripts).filter((script) => posix.test(script))).toEqual([]);
});
