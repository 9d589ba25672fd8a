import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { diffText } from "../../generator/cli/reports.js";
import { sourcePath } from "../../generator/home.js";
import { diff } from "../../generator/index.js";
import { edited, Project } from "../support/project.js";

function textAfter(name, from, to) {
  const file = sourcePath(`test/fixtures/${name}.yaml`);
  const project = new Project();
  onTestFinished(() => project.remove());
  return diffText(
    diff(file, project.write("new.yaml", edited(readFileSync(file, "utf8"), from, to))),
  );
}

test.each([
  [
    "examples/money",
    "parts >= 1",
    "parts > 1",
    /for example new Money\("0"\)\.share\(1\)\n +old: 0\.00\n +new: throws BadParts/,
  ],
  [
    "examples/money",
    "rounding: halfEven",
    "rounding: halfUp",
    /withTax\(.*\)\n +old: -?\d+\.\d[02468]\n +new: -?\d+\.\d[13579]$/,
  ],
  [
    "examples/money",
    "this + other",
    "other + this",
    /\n {4}no call that shows a difference was found$/,
  ],
  [
    "examples/finance",
    "rate: 0.12",
    "rate: 0.13",
    /table brackets: rate in the row of 11600 changed.*\n +for example incomeTax\(/,
  ],
  [
    "examples/finance",
    "digits: 6",
    "digits: 7",
    /digits changed from `6` to `7`\n +for example deviation\(/,
  ],
  [
    "examples/ledger",
    "increment: 0.05",
    "increment: 0.10",
    /increment changed.*\n +for example new Cash\(".* [A-Z]{3}"\)\.inCoins\(\)/,
  ],
  [
    "examples/ledger",
    "this >= 0",
    "this > 0",
    /class Quantity: invariant.*\n +for example new Quantity\("?0n?"?\)/,
  ],
  [
    "examples/ledger",
    "    distinct: true\n",
    "",
    /^Callers may break:\n {2}class Quantity: distinct changed/,
  ],
  [
    "examples/ledger",
    "        unit: to\n",
    "",
    /Cash#exchanged: unit of the result changed from `to` to `this.unit`/,
  ],
  [
    "examples/ledger",
    "    distinct: true\n    parse: { scale: 3 }",
    "    unit: Currency\n    parse: { scale: 2 }",
    /class Quantity: unit changed.*no call that shows/s,
  ],
  [
    "units",
    "code: KWD, places: 3",
    "code: KWD, places: 2",
    /places in the row of KWD changed.*\n +for example .*KWD/,
  ],
  [
    "units",
    "package: units",
    "package: units\nbackend: bigint",
    /^Compatible:\n {2}package units: backend changed/,
  ],
])("in %s, from %j to %j", (name, from, to, expected) => {
  expect(textAfter(name, from, to)).toMatch(expected);
});
