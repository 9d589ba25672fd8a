import { afterEach, expect, test } from "vitest";
import * as bcmath from "../../generated/bcmath/index.js";

const { BcNumber, bcadd, bcdiv, bcmul, bcpow, bcscale, RoundingMode, setMaxDigits, ValueError } =
  bcmath;

afterEach(() => {
  bcscale(0);
  setMaxDigits(10_000_000);
});

test("the package has PHP's 14 functions", () => {
  expect(
    Object.keys(bcmath)
      .filter((name) => name.startsWith("bc"))
      .sort()
      .join(" "),
  ).toBe(
    "bcadd bcceil bccomp bcdiv bcdivmod bcfloor bcmod bcmul bcpow bcpowmod bcround bcscale bcsqrt bcsub",
  );
  expect(RoundingMode.HalfEven).toBe("HalfEven");
});

test("the default scale applies to functions, and not to BcNumber", () => {
  expect([bcscale(3), bcscale(), bcscale(null)]).toEqual([0, 3, 3]);
  expect([bcdiv("1", "3"), bcdiv("1", "3", null), bcdiv("1", "3", 1)]).toEqual([
    "0.333",
    "0.333",
    "0.3",
  ]);
  expect(new BcNumber("1").add(1).value).toBe("2");
});

test("operands are text, bigints, safe integers or BcNumbers", () => {
  expect(bcadd(10n ** 20n, new BcNumber("0.5"), 1)).toBe("100000000000000000000.5");
  expect(bcmul(-0, Number.MAX_SAFE_INTEGER)).toBe("0");
  for (const lossy of [0.1, 2 ** 53]) expect(() => bcadd(lossy, 1)).toThrow(/pass text/);
});

test.each([
  ["7 ** 999999999999", () => bcpow("7", "999999999999")],
  ["a scale of 2147483647", () => bcadd("1", "1", 2147483647)],
  ["a quotient to that scale", () => new BcNumber(1).div(3, 2147483647)],
])("%s is too large", (_, call) => {
  expect(call).toThrow(expect.objectContaining({ name: "ValueError", code: "TooLarge" }));
});

test("the size limit can be moved, and holds to the digit", () => {
  setMaxDigits(100);
  expect(bcpow("10", "99")).toHaveLength(100);
  expect(() => bcpow("10", "100")).toThrow(ValueError);
  expect(() => new BcNumber("1".repeat(101))).toThrow(/exceed 100 digits/);
});
