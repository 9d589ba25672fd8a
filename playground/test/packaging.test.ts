import { readFileSync } from "node:fs";
import { build } from "vite";
import { expect, test } from "vitest";
import { sourcePath } from "../../generator/home.js";
import { withoutNode } from "../build/worker-plugins.js";

const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");

test("the root neither installs nor publishes the playground", () => {
  const { dependencies, devDependencies } = JSON.parse(read("../package.json"));
  const root = JSON.parse(read("../../package.json"));
  const ofRoot = { ...root.dependencies, ...root.devDependencies };
  expect(
    Object.keys({ ...dependencies, ...devDependencies }).filter((one) => one in ofRoot),
  ).toEqual([]);
  expect(root.workspaces).toBeUndefined();
  expect(root.files.filter((path) => path.startsWith("playground"))).toEqual([]);
});

test("the built site has the licenses of the page's and the worker's dependencies", () => {
  for (const name of ["numsmith", "@codemirror/view", "ts-morph", "prettier"]) {
    expect(read("../dist/licenses.txt")).toContain(`# ${name} `);
  }
});

test("the build fails on a module that needs Node", async () => {
  const options = { write: false, rolldownOptions: { input: sourcePath("generator/home.ts") } };
  await expect(
    build({ configFile: false, logLevel: "silent", plugins: [withoutNode], build: options }),
  ).rejects.toThrow(/home.ts imports node:\w+, which a browser does not have/);
});
