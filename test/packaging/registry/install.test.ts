import { cpSync } from "node:fs";
import { basename } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { HOME } from "../../../generator/home.js";
import { Project } from "../../support/project.js";
import { LIBRARIES, LOADERS, sameBothWays } from "../support.js";
import { lintTarball, npm, pack, projectWith, TOOLS, typeCheck } from "./support.js";

/** The work tree as a repository of its own, so that changes count before they are committed. */
const clone = new Project();
beforeAll(() => {
  const filter = (path) => !["node_modules", "dist", ".git"].includes(basename(path));
  cpSync(HOME, clone.root, { recursive: true, filter });
  const identity = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  clone.output("git", ["init", "--quiet"]);
  clone.output("git", ["add", "."]);
  clone.output("git", [...identity, "commit", "--quiet", "--no-gpg-sign", "--message", "Snapshot"]);
  npm(clone, ["ci"]);
});
afterAll(() => clone.remove());

function expectWorking(project) {
  const npx = (...args) => project.output("npx", ["--no", "--", ...args]);
  npx("numsmith", "init");
  expect(npx("numsmith", "generate", "money.yaml", "fraction", "--out", "vendor")).toContain(
    "created",
  );
  expect(npx("numsmith-bc", "-e", "2^70")).toBe("1180591620717411303424");
  for (const [flags] of LOADERS) {
    expect(project.evaluate(sameBothWays(["numsmith", ...LIBRARIES]), flags)).toBe("same");
  }
}

test("a clone works after npm ci", () => {
  expectWorking(clone);
});

test("a git URL installs", () => {
  const project = projectWith(`git+${pathToFileURL(clone.root)}`);
  onTestFinished(() => project.remove());
  expectWorking(project);
});

test("the tarball installs, with sound types", () => {
  const { tarball, paths } = pack(clone, "");
  expect(paths.filter((path) => /^(test|playground)\/|\.test\.ts$/.test(path))).toEqual([]);
  const project = projectWith(tarball, ...TOOLS);
  onTestFinished(() => project.remove());
  expectWorking(project);
  expect(project.read("money.yaml")).toContain("=./node_modules/numsmith/spec/schema.json");

  lintTarball(project, tarball, LIBRARIES);
  typeCheck(
    project,
    `${LIBRARIES.map((name, index) => `export * as p${index} from "${name}";`).join("\n")}
    import { generate } from "numsmith";
    import { BcNumber, bcadd } from "numsmith/bcmath";
    export const sum: string = bcadd(new BcNumber("1").add(2n), "3");
    export const folder: Promise<string> = generate("bcmath").then(([one]) => one.folder);
    // @ts-expect-error
    bcadd(true, "3");`,
  );
});
