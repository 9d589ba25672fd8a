import { expect, test } from "vitest";
import { packageJson } from "../support/project.js";
import { enterProject, numsmith } from "./support.js";

test.each([
  [[], "Usage: numsmith"],
  [["generat", "money.yaml"], "Did you mean generate?"],
  [["generate"], "missing required argument"],
  [["generate", "money.yaml", "--chek"], "Did you mean --check?"],
  [["generate", "money.yaml", "--check", "--watch"], "cannot be used with"],
  [["generate", "monet.yaml"], "no such file: monet.yaml"],
  [["generate", "money"], "money.yaml"],
  [["generate", "bcmaht"], 'did you mean "bcmath"?'],
  [["generate", "money.yaml", "--out", "money.yaml"], "must be a folder"],
  [["init", "fractoin"], 'did you mean "fraction"?'],
  [["conform", "money.yaml"], "missing required argument"],
  [["conform", "money.yaml", "none.jsonl"], "no such file: none.jsonl"],
  [["conform", "money.yaml", "."], "is a folder"],
  [["diff", "money.yaml"], "missing required argument"],
  [["diff", "money.yaml", "money.yaml", "money.yaml"], "too many arguments"],
])("%j is a wrong call", async (args, message) => {
  const project = enterProject();
  const { code, stderr } = await numsmith(...args);
  expect(stderr).toContain(message);
  expect(code).toBe(2);
  expect(Object.keys(project.snapshot())).toEqual(["money.yaml"]);
});

test("--help lists the shipped specs, and --version is the package's", async () => {
  expect(await numsmith("--help")).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/Shipped specs: .*bcmath/),
  });
  expect(await numsmith("--version")).toMatchObject({
    code: 0,
    stdout: `${packageJson.version}\n`,
  });
});
