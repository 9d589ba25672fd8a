import { describe, expect, test } from "vitest";
import { bc, CalculatorError, withMaxDigits as limitCalculators } from "../../calculators/index.js";
import {
  Decimal,
  getMaxDigits,
  SizeLimitError,
  setMaxDigits,
  withMaxDigits,
} from "../../generated/decimal/index.js";
import { compile } from "../generator/support.js";

const DEFAULT = 10_000_000;

describe("withMaxDigits", () => {
  test("gives the function's result, and limits only that function", () => {
    expect(withMaxDigits(100, () => Decimal.pow(10, 99)).toString()).toHaveLength(100);
    expect(() => withMaxDigits(100, () => Decimal.pow(10, 100))).toThrow(SizeLimitError);
    expect(getMaxDigits()).toBe(DEFAULT);
  });

  test("nests, and undoes setMaxDigits", () => {
    const limits = withMaxDigits(200, () => {
      const inner = [withMaxDigits(100, getMaxDigits), withMaxDigits(300, getMaxDigits)];
      const between = getMaxDigits();
      setMaxDigits(400);
      return [...inner, between, getMaxDigits()];
    });
    expect([...limits, getMaxDigits()]).toEqual([100, 300, 200, 400, DEFAULT]);
  });

  test.each([99, 1000.5, Number.NaN, 250_000_001])(
    "refuses the limit %d before the call",
    (limit) => {
      expect(() => withMaxDigits(limit, () => expect.unreachable())).toThrow(RangeError);
    },
  );

  test.each([
    async () => expect.unreachable(),
    function* () {},
    () => Promise.resolve(1),
    undefined as never,
  ])("refuses work that would outlive it: %s", (compute) => {
    expect(() => withMaxDigits<unknown>(100, compute)).toThrow(/synchronous function/);
    expect(getMaxDigits()).toBe(DEFAULT);
  });

  test("limits bc", () => {
    expect(() => limitCalculators(100, () => bc("10 ^ 100"))).toThrow(CalculatorError);
    expect(bc("length(10 ^ 100)")).toBe("101\n");
  });

  test("gives way to a spec's own function of that name", async () => {
    const { api } = await compile(
      "spec: 1\npackage: own\nfunctions:\n  withMaxDigits: { params: { n: int }, returns: int, value: -n }\n",
    );
    expect(api.withMaxDigits(3)).toBe(-3);
  });
});

test("roomy lets steps pass the limit, but not its result", async () => {
  const { api } = await compile(`spec: 1
package: steps
functions:
  tight: { params: { a: integer, b: integer }, returns: integer, value: a * a % b }
  wide: { params: { a: integer, b: integer }, returns: integer, value: roomy(a * a % b) }
  square: { params: { a: integer }, returns: integer, value: roomy(a * a) }
`);
  const a = 10n ** 99n + 3n;
  api.setMaxDigits(100);
  expect(() => api.tight(a, 10)).toThrow("exceed 100 digits");
  expect(api.wide(a, 10)).toBe(9n);
  expect(() => api.square(a)).toThrow("exceed 100 digits");
  expect(api.getMaxDigits()).toBe(100);
});

test("roomy keeps a number's form, and NaN", async () => {
  const { api } = await compile(`spec: 1
package: forms
functions:
  twice: { params: { a: exact }, returns: exact, value: roomy(a + a) }
classes:
  Wide:
    domain: decimal
    specials: { nan: NaN, inf: inf, -inf: -inf }
    operations:
      flipped: { specials: { any: roomy(-this) }, value: roomy(-this) }
`);
  expect(["2", "1.50", "1/3"].map((a) => api.twice(a))).toEqual(["4", "3.00", "6/9"]);
  expect(["1.50", "inf", "NaN"].map((a) => new api.Wide(a).flipped()).join()).toBe(
    "-1.50,-inf,NaN",
  );
});

test.each([
  "scale = 99; s(1); c(1); a(2); l(3); e(1); t(1); l2(5); r2d(.01); p(2, .5)",
  "scale = 60; 10 ^ 30 % 7.1234567890123456789012345678901234567; s(10 ^ 99)",
  "scale(frand(100)); seed = 1 - 10 ^ -99; rand(); bmodn(5, 1000); brorn(4, 1, 1000)",
  "scale = 99; obase = 16; 1 / 3; ibase = 16; .123456789ABCDEF123456789ABCDEF123456789ABCDEF123456789ABCDEF123456789ABCDEF123456789ABCDEF",
])("bc answers under a limit that its steps pass: %s", (program) => {
  const run = () => bc(program, { mathLibrary: true });
  expect(limitCalculators(100, run)).toBe(run());
});

test("perm is a product of its own, which an estimate can refuse", () => {
  expect(bc("perm(10, 3); perm(3, 10); perm(4, 0)", { mathLibrary: true })).toBe("720\n0\n1\n");
  expect(() => bc("perm(10 ^ 9, 3000000)", { mathLibrary: true })).toThrow("exceed");
});
