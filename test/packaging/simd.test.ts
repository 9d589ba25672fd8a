import { buildSync } from "esbuild";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { generate } from "../../generator/index.js";
import { Project } from "../support/project.js";
import { LOADERS } from "./support.js";

const project = new Project().linkNumsmith();
beforeAll(() => {
  const square = "{ domain: integer, operations: { square: { value: this * this } } }";
  const spec = project.write("own.yaml", `spec: 1\npackage: own\nclasses:\n  Whole: ${square}`);
  return generate(spec, { out: project.path("node_modules") });
});
afterAll(() => project.remove());

/** Counts the modules that are compiled. */
const SPY = `
  let compiled = 0;
  const { Module } = WebAssembly;
  WebAssembly.Module = function (bytes) { compiled++; return new Module(bytes); };`;

/** For each number of digits, prints whether `square` is right, and the count so far. */
const squaring = (...lengths) => `
  console.log(${JSON.stringify(lengths)}.map((length) => {
    const text = "8".repeat(length);
    return [square(text) === String(BigInt(text) ** 2n), compiled];
  }).join(" "));`;

const BCMUL = 'const { bcmul } = await import("numsmith/bcmath"), square = (x) => bcmul(x, x);';

describe("Node compiles the kernel unasked, once, on the first long product", () => {
  const required = (name) =>
    `(await import("node:module")).createRequire(import.meta.url)("${name}")`;
  const USES = [
    BCMUL,
    `const { bcmul } = ${required("numsmith/bcmath")}, square = (x) => bcmul(x, x);`,
    'const { Whole } = await import("own"), square = (x) => String(new Whole(x).square());',
    `const { bc } = await import("numsmith/calculators");
     const square = (x) => bc(x + "^2").replace(/\\D/g, "");`,
  ];

  test.each(LOADERS)("with the flags %j", (flags) => {
    for (const use of USES) {
      const printed = project.evaluate(SPY + use + squaring(30, 3000, 9000), flags);
      expect(printed, use).toBe("true,0 true,1 true,1");
    }
  });

  test.each([
    ["bc", "length(7^9000)"],
    ["dc", "7 9000^Zp"],
  ])("in numsmith-%s", (name, program) => {
    const spy = project.write("spy.cjs", `${SPY} process.on("exit", () => console.log(compiled));`);
    const command = ["-r", spy, `node_modules/.bin/numsmith-${name}`, "-e", program];
    expect(project.output(process.execPath, command)).toBe("7606\n1");
  });
});

test.each([
  ["only if it asks", "", "true,0"],
  ["when it asks", 'import { enableSimd } from "numsmith/simd"; enableSimd();', "true,1"],
  ["through its own package", 'import { enableSimd } from "own/simd"; enableSimd();', "true,1"],
])("a bundle has the kernel %s", (_, request, expected) => {
  const contents = `${SPY} ${request}
    import { bcmul } from "numsmith/bcmath";
    const square = (x) => bcmul(x, x); ${squaring(3000)}`;
  const stdin = { contents, resolveDir: project.root };
  const { outputFiles } = buildSync({ stdin, bundle: true, format: "esm", write: false });
  expect(project.evaluate(outputFiles[0].text)).toBe(expected);
});

test.each([
  ["is missing", "", ["--no-expose-wasm"]],
  ["is forbidden", "WebAssembly.Module = function () { throw new EvalError(); };", []],
  ["has no memory", "WebAssembly.Memory.prototype.grow = () => { throw new RangeError(); };", []],
  ["cannot be offered", "Object.preventExtensions(globalThis);", []],
])("JavaScript gives the answers where WebAssembly %s", (_, setup, flags) => {
  const script = `const compiled = "-"; ${setup} ${BCMUL} ${squaring(400, 3000, 30_000)}`;
  expect(project.evaluate(script, flags)).toBe("true,- true,- true,-");
});

test("a large instance serves a run of products, and is let go", () => {
  const script = `
    import { setTimeout } from "node:timers/promises";
    const memories = [];
    const { Memory } = WebAssembly;
    WebAssembly.Memory = function (size) {
      const memory = new Memory(size);
      memories.push(new WeakRef(memory));
      return memory;
    };
    ${BCMUL}
    for (const length of [3000, 6e5, 6e5, 6e5, 6e5, 2.6e5]) square("8".repeat(length));
    await setTimeout(1);
    gc();
    const kept = memories.map((memory) => memory.deref()?.buffer.byteLength ?? 0);
    console.log(JSON.stringify(kept));`;
  const [small, ...large] = JSON.parse(project.evaluate(script, ["--expose-gc"]));
  expect(small).toBeGreaterThan(2e6);
  expect(small).toBeLessThan(3.5e6);
  expect(large).toEqual([0, 0]);
});
