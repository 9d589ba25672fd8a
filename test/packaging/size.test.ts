import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";
import { sourcePath } from "../../generator/home.js";
import { generate } from "../../generator/index.js";
import { Project } from "../support/project.js";

/** The size of bignumber.js, minified and gzipped. */
const BUDGET = 8700;

const project = new Project().linkNumsmith();
beforeAll(() =>
  generate([sourcePath("test/fixtures/examples/money.yaml"), "bcmath"], {
    out: project.path("vendor"),
  }),
);
afterAll(() => project.remove());

test.each([
  ["Money", "./vendor/money/index.js"],
  ["BcNumber", "./vendor/bcmath/index.js"],
  ["BcNumber", "numsmith/bcmath"],
])("%s from %s bundles within the budget", (name, from) => {
  const { outputFiles } = buildSync({
    stdin: { contents: `export { ${name} } from "${from}";`, resolveDir: project.root },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  expect(gzipSync(outputFiles[0].contents, { level: 9 }).length).toBeLessThanOrEqual(BUDGET);
});
