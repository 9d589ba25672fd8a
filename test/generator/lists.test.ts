/** Totals over lists: no step is narrowed unasked, and long ones stay exact. */
import { expect, test } from "vitest";
import { compile, example, runEmittedTests, specOf } from "./support.js";

const { api, files, subject } = await compile(
  specOf(`
templates:
  total: { params: { qs: "int[]" }, returns: decimal, scale: 2, rounding: halfEven }
functions:
  quarters: { like: total, value: "fold(qs, 0, (t, q) => t + q * 0.25)" }
  thirds: { like: total, value: "fold(qs, 0.0, (t, q) => t + q / 3)" }
  halving: { like: total, value: "fold(qs, (t, q) => (t + q) / 2)" }
  roots: { like: total, value: "fold(qs, 0, (t, q) => t + sqrt(q))" }
  logs: { like: total, value: "sum(map(qs, q => ln(q)))" }
  nested: { like: total, value: "fold(qs, 0, (t, q) => t + fold(qs, 1, (u, r) => u * 0.5))" }
  branches: { like: total, value: "fold(qs, 0, (t, q) => q > 1 ? t + 1 / q : t)" }
  product: { params: { qs: "int[]" }, returns: integer, value: "fold(qs, 1, (t, q) => t * q)" }
  whole: { params: { qs: "int[]" }, returns: integer, value: sum(qs) }
  top: { params: { xs: "decimal[]" }, returns: decimal, value: max(xs) }
  least: { params: { qs: "int[]" }, returns: int, value: min(qs) }
  common: { params: { qs: "int[]" }, returns: integer, value: lcm(qs) }
  amounts: { params: { xs: "decimal[]" }, returns: decimal, value: sum(xs) }
  parts: { params: { xs: "rational[]" }, returns: rational, value: sum(xs) }
`),
);
const finance = await compile(example("finance"));

test("the emitted tests pass", () => {
  expect(runEmittedTests(files, subject).failed).toEqual([]);
  expect(runEmittedTests(finance.files, finance.subject).failed).toEqual([]);
});

const SAFE = Number.MAX_SAFE_INTEGER;

test.each([
  ["quarters", [1, 2], "0.75"],
  ["quarters", [], "0.00"],
  ["thirds", [1, 1], "0.67"],
  ["halving", [1, 2, 4], "2.75"],
  ["roots", [2, 3], "3.15"],
  ["logs", [2, 5], "2.30"],
  ["nested", [7, 7], "0.50"],
  ["branches", [1, 3, 7], "0.48"],
  ["product", [SAFE, SAFE], BigInt(SAFE) ** 2n],
  ["whole", [SAFE, SAFE, 1], BigInt(SAFE) * 2n + 1n],
  ["whole", [], 0n],
  ["amounts", ["0.1", "0.25", 3], "3.35"],
  ["amounts", [], "0"],
  ["top", ["1.5", "2.0", 2], "2.0"],
  ["least", [3, -1, 2], -1],
  ["common", [SAFE, 2, 4], BigInt(SAFE) * 4n],
  ["parts", ["1/6", "1/4"], "5/12"],
])("%s(%j)", (name, list, expected) => {
  expect(api[name](list)).toBe(expected);
});

test("a present value of 1,200 flows is exact", () => {
  const flows = Array.from({ length: 1200 }, (_, month) => 100 + ((month * 37) % 101));
  const [grown, unit] = [1_004_167n, 1_000_000n];
  const numerator = flows.reduce(
    (sum, flow, i) => sum * grown + BigInt(flow) * unit ** BigInt(i),
    0n,
  );
  const denominator = grown ** 1199n;
  const cents = (numerator * 200n + denominator) / (denominator * 2n);
  expect(finance.api.presentValue("0.004167", flows)).toBe(`${cents}`.replace(/..$/, ".$&"));
});
