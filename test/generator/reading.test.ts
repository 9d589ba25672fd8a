import { describe, expect, test } from "vitest";
import { readSpec } from "../../generator/read/read.js";
import { faultsOf } from "./support.js";

describe("imports", () => {
  /** Reads `a`, given what each file imports. */
  function readGraph(graph) {
    const read = (file) => graph[file] && `spec: 1\npackage: ${file}\nimports: [${graph[file]}]\n`;
    const store = { resolve: (name) => name, identify: (file) => file, read };
    return readSpec("a", read("a"), store);
  }
  const filesOf = ({ imports }) => imports.map(({ source }) => source.file);

  test.each([
    ["a chain, the farthest first", { a: ["b"], b: ["c"], c: ["d"], d: [] }, ["d", "c", "b"]],
    ["a diamond, once", { a: ["b", "c"], b: ["d"], c: ["d"], d: [] }, ["d", "b", "c"]],
    ["a cycle, once", { a: ["b"], b: ["c"], c: ["a", "b"] }, ["c", "b"]],
    ["a spec's own, in its order", { a: ["b", "c"], b: ["c"], c: [] }, ["b", "c"]],
    ["a repeated one, at its last place", { a: ["b", "c", "b"], b: [], c: [] }, ["c", "b"]],
  ])("follows %s", (_, graph, files) => {
    expect(filesOf(readGraph(graph))).toEqual(files);
  });

  test("a missing one is a fault of the spec that names it", () => {
    expect(() => readGraph({ a: ["b"] })).toThrow("a:3:11: no such spec: b");
  });

  test("a missing or broken indirect one leaves the direct ones to go on with", () => {
    const read = readGraph({ a: ["b"], b: ["c", "d", "e"], d: ["{"], e: [] });
    expect(new Set(read.problems.map(({ file }) => file))).toEqual(new Set(["b", "d"]));
    expect(filesOf(read)).toEqual(["e", "b"]);
    expect([filesOf(read.direct), read.direct.problems]).toEqual([["b"], []]);
    expect(readGraph({ a: ["b", "c"], b: ["c"], c: [] }).direct).toBeUndefined();
  });
});

describe("a pasted spec", () => {
  const SPEC = `spec: 1
package: a
classes:
  A:
    domain: decimal
    operations:
      plus: { params: { other: A }, value: this + other }
`;

  test.each([
    ["```yaml\n", "```\n", [1, 9]],
    ["Here is the spec:\n\n```\n", "```\nIt adds amounts.\n", [3, 11]],
    ["~~~\n", "~~~", [1, 9]],
  ])("in the fence %j", (before, after, lines) => {
    expect(faultsOf(before + SPEC + after)).toEqual(
      lines.map((line) => expect.stringMatching(`^${line}:1: .*Markdown fence`)),
    );
  });

  test.each([
    ["spec: 1", "spec:\u00A01", "1:6"],
    ["domain: decimal", "domain:\u00A0decimal", "5:12"],
    ["other: A", "other:\u202FA", "7:31"],
    ["    domain", "\u00A0 \u00A0 domain", "5:1"],
  ])("with a no-break space in %j", (plain, pasted, place) => {
    expect(faultsOf(SPEC.replace(plain, pasted))).toEqual([
      expect.stringMatching(`^${place}: this is a no-break space`),
    ]);
  });

  test("a doc may hold both, even beside another fault", () => {
    const spec = `${SPEC}doc: |\n  Note:\u00A0see\n  \`\`\`\n  a\n  \`\`\`\n`;
    expect(faultsOf(spec)).toEqual([]);
    expect(faultsOf(`${spec}clases: {}`)).toEqual([expect.stringMatching(/unknown key "clases"/)]);
  });
});
