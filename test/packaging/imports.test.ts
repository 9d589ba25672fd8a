import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { sep } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, describe, expect, test } from "vitest";
import { sourcePath } from "../../generator/home.js";
import { Project } from "../support/project.js";
import { LIBRARIES, LOADERS, sameBothWays } from "./support.js";

const project = new Project().linkNumsmith();
afterAll(() => project.remove());

test("the pattern in exports reaches no file of dist/ but the libraries", () => {
  const paths = readdirSync(sourcePath("dist"), { recursive: true }).flatMap((file) => {
    const path = `numsmith/${file.replaceAll(sep, "/")}`;
    return [path, path.replace(/(\.d)?\.\w+$/, ""), path.replace("/", "/dist/")];
  });
  const { resolve } = createRequire(project.path("script.js"));
  const isExported = (path) => {
    try {
      return resolve(path) !== undefined;
    } catch {
      return false;
    }
  };
  expect([...new Set(paths)].filter(isExported).sort()).toEqual(LIBRARIES.toSorted());
  expect(["numsmith/package.json", "numsmith/spec/schema.json"].every(isExported)).toBe(true);
});

describe.each(LOADERS)("with the flags %j", (flags) => {
  test("import and require give the same objects", () => {
    expect(project.evaluate(sameBothWays(["numsmith", ...LIBRARIES]), flags)).toBe("same");
  });

  test("packages share one runtime, and classes keep their names", () => {
    const script = `
      import { createRequire } from "node:module";
      import * as fraction from "numsmith/fraction";
      const algebra = createRequire(import.meta.url)("numsmith/algebra");
      fraction.setMaxDigits(500);
      console.log(algebra.getMaxDigits(), fraction.Fraction.name, algebra.Fraction.name);`;
    expect(project.evaluate(script, flags)).toBe("500 Fraction Fraction");
  });
});

test.each(["browser", "node"])(
  "bundled for %s, libraries load none of the generator",
  (platform) => {
    const contents = LIBRARIES.map((name, index) => `export * as p${index} from "${name}";`).join(
      "",
    );
    const { metafile } = buildSync({
      stdin: { contents, resolveDir: project.root },
      absWorkingDir: sourcePath(""),
      bundle: true,
      metafile: true,
      write: false,
      platform,
    });
    const { "<stdin>": _, ...inputs } = metafile.inputs;
    for (const [path, { imports }] of Object.entries(inputs)) {
      expect(path).toMatch(/^dist\/(shared\/)?[\w-]+\.js$/);
      expect(
        imports.filter(({ external }) => external),
        path,
      ).toEqual([]);
    }
  },
);

test.each([
  ["numsmith-bc", "scale=3; 2/3", ".666"],
  ["numsmith-dc", "3k 2 3/p", ".666"],
])("%s runs from its one file, with nothing else installed", (name, program, result) => {
  const alone = new Project();
  const file = alone.write("copy.cjs", project.read(`node_modules/.bin/${name}`));
  expect(alone.output(process.execPath, [file, "-e", program])).toBe(result);
  alone.remove();
});
