import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { findSpecs, shippedSpecs } from "../../generator/spec-files.js";
import { Project, STARTER } from "../support/project.js";

test("a shipped spec's name means a folder only if that holds specs", () => {
  const [project, before] = [new Project(), process.cwd()];
  process.chdir(project.root);
  onTestFinished(() => {
    process.chdir(before);
    project.remove();
  });

  project.write("bcmath/pnpm-lock.yaml", "lockfileVersion: '9.0'\n");
  expect(findSpecs("bcmath")).toEqual([shippedSpecs().get("bcmath")]);
  expect(findSpecs("numsmith/money")).toEqual([shippedSpecs().get("money")]);
  project.write("money/mine.yaml", Buffer.from(`\ufeff${STARTER}`, "utf16le"));
  expect(findSpecs("money")).toEqual([join("money", "mine.yaml")]);
});
