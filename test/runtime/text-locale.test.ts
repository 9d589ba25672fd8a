import fc from "fast-check";
import { describe, expect, it } from "vitest";
import * as dec from "../../runtime/decimal/index.js";
import { toLocale } from "../../runtime/text/index.js";
import { longForm } from "../../runtime/text/locale.js";
import { decimals, toDec } from "./decimal-support.js";
import { forAll } from "./integer-support.js";

const show = (x, locale, options?) => toLocale(dec.parse(x), locale, options);
const huge = `12${"345".repeat(120)}`;
const hugeGrouped = `12${",345".repeat(120)}`;

describe("toLocale", () => {
  it("shows every place where no rule says otherwise", () => {
    expect(show("1234567.50", "de")).toBe("1.234.567,50");
    expect(show("-0.0000000000000000000000000120", "en", { signDisplay: "exceptZero" })).toBe(
      "-0.0000000000000000000000000120",
    );
    expect(show(`${huge}.${"7".repeat(130)}`, "en")).toBe(`${hugeGrouped}.${"7".repeat(130)}`);
    expect(show(`1.${"2".repeat(25)}`, "ar-EG")).toBe(`١٫${"٢".repeat(25)}`);
    expect(show("1".repeat(403), "en-IN")).toBe(`${"11,".repeat(200)}111`);
  });

  it("rounds once where a rule is set", () => {
    const dollars = { style: "currency", currency: "USD" };
    expect(show(`1.004${"9".repeat(40)}`, "en", dollars)).toBe("$1.00");
    expect(show(`-${huge}.005`, "en", { ...dollars, currencySign: "accounting" })).toBe(
      `($${hugeGrouped}.01)`,
    );
    expect(show(`0.${"6".repeat(40)}`, "en", { maximumFractionDigits: 25 })).toBe(
      `0.${"6".repeat(24)}7`,
    );
    const nickels = { ...dollars, roundingIncrement: 5, useGrouping: false };
    expect(show(`${"1".repeat(40)}.03`, "en", nickels)).toBe(`$${"1".repeat(40)}.05`);
    expect(show("0.5", "en", { minimumFractionDigits: 22 })).toBe(`0.5${"0".repeat(21)}`);
    expect(show(`${huge}.345`, "en", { style: "percent" })).toBe(`1,234${",534".repeat(119)},535%`);
    expect(show(`0.${"0".repeat(400)}126`, "en", { maximumSignificantDigits: 2 })).toBe(
      `0.${"0".repeat(400)}13`,
    );
    expect(() => show("1", "en", { minimumFractionDigits: 30, maximumFractionDigits: 25 })).toThrow(
      RangeError,
    );
  });

  it("keeps exponents and compact units beyond a double's range", () => {
    expect(show(huge, "en", { notation: "scientific" })).toBe("1.235E361");
    expect(show("12.5", "en", { notation: "scientific" })).toBe("1.25E1");
    expect(show(`0.${"0".repeat(400)}5`, "en", { notation: "engineering" })).toBe("50E-402");
    expect(show(huge, "en", { notation: "compact" })).toBe(`${hugeGrouped.slice(0, -16)}T`);
  });

  it("rounds and lays out as Intl does, where Intl can", () => {
    const pick = fc.constantFrom;
    const digitRules = fc.oneof(
      fc.record(
        {
          minimumFractionDigits: fc.nat(3),
          maximumFractionDigits: fc.integer({ min: 3, max: 20 }),
          minimumSignificantDigits: pick(1, 3),
          maximumSignificantDigits: fc.integer({ min: 3, max: 21 }),
        },
        { requiredKeys: [] },
      ),
      fc.record({
        roundingIncrement: pick(5, 25),
        minimumFractionDigits: pick(2),
        maximumFractionDigits: pick(2),
      }),
      fc.record({
        roundingPriority: pick("morePrecision", "lessPrecision"),
        maximumFractionDigits: fc.nat(4),
        maximumSignificantDigits: pick(2, 5),
      }),
    );
    const styles = fc.record({
      style: pick("decimal", "currency", "unit", "percent"),
      currency: pick("EUR", "JPY"),
      unit: pick("meter"),
      unitDisplay: pick("long"),
      signDisplay: pick("auto", "always", "exceptZero"),
      roundingMode: pick("ceil", "floor", "expand", "trunc", "halfExpand", "halfEven", "halfFloor"),
      trailingZeroDisplay: pick("auto", "stripIfInteger"),
      useGrouping: fc.boolean(),
    });
    const locales = pick("en", "de-CH", "en-IN", "ar-EG", "es", "fr", "en-u-nu-mathbold");
    forAll([decimals, locales, styles, digitRules], (plain, locale, style, rules) => {
      const x = toDec(plain);
      // Intl's own increments and plural forms go wrong on long numbers.
      fc.pre(dec.print(x).length < 18 || !("roundingIncrement" in rules || style.style === "unit"));
      const options = { ...style, ...rules };
      expect(longForm(x, locale, options)).toBe(
        new Intl.NumberFormat(locale, options).format(dec.print(x)),
      );
    });
  });
});
