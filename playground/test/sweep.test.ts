import { expect, test } from "vitest";
import { checkSpec } from "../../generator/check/check.js";
import { explainCall } from "../../generator/explain/explain-call.js";
import { readSpec } from "../../generator/read/read.js";
import { RECIPES } from "../src/recipes.js";
import { sampleCalls } from "../src/worker/sample-calls.js";
import { sweep } from "../src/worker/sweep.js";

const check = (text) => checkSpec(readSpec("spec.yaml", text));

const SPEC = check(`spec: 1
package: plots
enums: { Coin: { values: [CHF] } }
classes:
  Cash:
    domain: decimal
    unit: Coin
    parse: { scale: 2 }
    operations:
      inCoins: { value: this, increment: 0.05, rounding: halfUp }
  Figure:
    domain: decimal
    operations:
      root: { value: sqrt(this), scale: 30, rounding: down }
      brief: { value: this, digits: 2, rounding: ceiling }
      negated: { value: -this }
      isZero: { returns: boolean, value: this == 0 }
constants:
  third: { returns: decimal, value: 1 / 3, scale: 2, rounding: up }
`);

const plot = (call, spec = SPEC) => sweep((one) => explainCall(spec, one), call, { zoom: 0 });
const resultsOf = ({ points }) => [...new Set(points.flatMap((point) => point?.result ?? []))];
const errorsOf = ({ points }) =>
  points.flatMap((point) => (point ? point.rounded - point.exact : []));

test("an operand varies in the steps that its class can hold", () => {
  const stairs = plot('new Cash("7.33 CHF").inCoins()');
  expect(stairs.points.slice(0, 2).map(({ input }) => input)).toEqual(["7.23", "7.24"]);
  expect(resultsOf(stairs)).toEqual(["7.25 CHF", "7.30 CHF", "7.35 CHF", "7.40 CHF", "7.45 CHF"]);
  expect(stairs.rounding).toBe("increment 0.05, halfUp");
});

test("a rounding shows at more places than a double has", () => {
  const errors = errorsOf(plot('new Figure("2").root()'));
  expect(Math.max(...errors)).toBeLessThanOrEqual(0);
  expect(Math.min(...errors) * 1e30).toBeCloseTo(-1, 1);
});

test("the range widens to a coarse rounding", () => {
  expect(resultsOf(plot('new Figure("123456").brief()'))).toContain("150000");
});

test("a call that fails leaves a gap", () => {
  const { points } = plot('new Figure("0").root()');
  expect([points.at(0), points.at(-1)]).toEqual([undefined, expect.anything()]);
});

test("an exact operation has no error, and other calls say why they have no plot", () => {
  expect(new Set(errorsOf(plot('new Figure("1.5").negated()')))).toEqual(new Set([0]));
  expect(plot('new Figure("1").isZero()').reason).toMatch(/one number/);
  expect(plot("third").reason).toMatch(/no number to vary/);
});

test("a call that is made up for want of an example has an answer", () => {
  for (const { call } of sampleCalls(SPEC))
    expect(explainCall(SPEC, call).throws, call).toBeUndefined();
});

test.each(RECIPES)("the first call of the recipe $title shows its rounding", ({ spec: text }) => {
  const spec = check(text);
  const stairs = plot(sampleCalls(spec).find(({ rounds }) => rounds).call, spec);
  expect(resultsOf(stairs).length).toBeGreaterThanOrEqual(5);
  expect(errorsOf(stairs).some((error) => error !== 0)).toBe(true);
});
