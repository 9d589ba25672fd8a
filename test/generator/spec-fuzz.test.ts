/** A damaged spec gives a package or a SpecError, and never a crash. */
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { sourcePath } from "../../generator/home.js";
import { faultsOf, typeErrors } from "./support.js";

const seed = Number(process.env.NUMSMITH_SEED ?? 1);
const rounds = Number(process.env.NUMSMITH_ROUNDS ?? 1);

const SCRAPS = [
  ..."[]{}:,-?&*!|>'\"#`\\\t\n (",
  "",
  "null",
  "__proto__",
  "constructor",
  "this",
  "1e400",
  "-0",
  "é",
  "\0",
  "\ud800",
];

const damage = fc.record({
  kind: fc.constantFrom("word", "word", "word", "scrap", "drop line", "copy line", "copy value"),
  at: fc.noBias(fc.nat()),
  from: fc.noBias(fc.nat()),
  scrap: fc.constantFrom(...SCRAPS),
});

function damaged(text, { kind, at, from, scrap }) {
  const isWord = kind === "word" || kind === "scrap";
  const parts = text.split(isWord ? /\b/ : /^/m);
  const words = parts.flatMap((part, index) => (/\w/.test(part) ? index : []));
  const [index, other] = [words[at % words.length], parts[words[from % words.length]]];
  const replacements = {
    word: other,
    scrap,
    "drop line": "",
    "copy line": parts[index] + parts[index].match(/^ */)[0] + other.trimStart(),
    "copy value": parts[index].replace(/:.*/, () => other.match(/:.*/)?.[0] ?? ":"),
  };
  return parts.with(index, replacements[kind]).join("");
}

/** Prose and examples would take most of the damage, and hide the rules from it. */
function rulesOf(file) {
  return readFileSync(sourcePath(file), "utf8").replace(
    /^ +(doc: \w.*\.|examples:|- \{.*\})\n|^doc: \|\n( .*\n|\n)*/gm,
    "",
  );
}

test.each([
  ["test/fixtures/examples/money.yaml", 150],
  ["test/fixtures/features.yaml", 100],
  ["spec/bcl.yaml", 15],
])("damaged copies of %s", async (file, count) => {
  const text = rulesOf(file);
  expect(faultsOf(text)).toEqual([]);
  const accepted = [];
  let refused = 0;
  const property = fc.property(fc.array(damage, { minLength: 1, maxLength: 2 }), (damages) => {
    const copy = damages.reduce(damaged, text);
    const faults = faultsOf(copy);
    if (faults.length === 0) accepted.push(copy);
    else refused++;
    for (const fault of faults) expect(fault).toMatch(/^[1-9]\d*:[1-9]\d*: \S/);
  });
  fc.assert(property, {
    seed,
    numRuns: count * rounds,
    includeErrorInReport: true,
    endOnFailure: true,
  });
  expect(refused).toBeGreaterThan(0);
  for (const copy of accepted.slice(0, 2 * rounds))
    expect(await typeErrors(copy), copy).toEqual([]);
});
