/** What an application relies on in every shipped class. test/applications has the other libraries. */
import { readdirSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { sourcePath } from "../../generator/home.js";

const packages = await Promise.all(
  readdirSync(sourcePath("generated"))
    // That one only serves the calculators.
    .filter((name) => name !== "bc")
    .map(async (name) => [name, await import(`../../generated/${name}/index.ts`)]),
);
const classes = packages.flatMap(([name, api]) =>
  Object.values(api)
    .filter((value) => typeof value === "function" && "~standard" in value)
    .map((Class) => [`${name}: ${Class.name}`, Class]),
);
const {
  decimal,
  decimal128,
  fraction,
  money,
  "big-number": bigNumber,
} = Object.fromEntries(packages);

const named = (...some) => some.map((Class) => [Class.name, Class]);

const UNITS = { Money: " EUR", ExchangeRate: " EUR/USD" };
const make = (Class, n) => Class["~standard"].validate(`${n}${UNITS[Class.name] ?? ""}`).value;

describe.each(classes)("%s", (_, Class) => {
  test("sorts with its comparator", () => {
    const sorted = [10, 9, 100, 1].map((n) => make(Class, n)).sort(Class.compare);
    expect(sorted.map((one) => Number(one.toPostgres()))).toEqual([1, 9, 10, 100]);
  });

  test("honours the arguments of toLocaleString", () => {
    const euros = { style: "currency", currency: "EUR" };
    expect(make(Class, 1234).toLocaleString("de-DE", euros)).toContain("1.234,00\u00a0€");
  });

  test("travels as JSON, and says so of a clone", () => {
    const { validate } = Class["~standard"];
    const number = make(Class, 12);
    expect(Class.is(validate(number.toJSON()).value)).toBe(true);
    expect(validate(structuredClone(number)).issues[0].message).toContain("send toJSON()");
  });
});

test.each(
  named(
    decimal.Decimal,
    decimal128.Decimal128,
    fraction.Fraction,
    money.Money,
    bigNumber.BigNumber,
  ),
)("sum, min and max of %s take more items than a call has room for", (_, Class) => {
  const items = [make(Class, 3), ...Array(150_000).fill(make(Class, 2)), make(Class, 1)];
  const answers = ["sum", "min", "max"].map((name) => Number(Class[name](items).toPostgres()));
  expect(answers).toEqual([300_004, 1, 3]);
});

describe("parseLocale", () => {
  const LOCALES = "en-US en-IN de-DE de-CH fr-FR es pt-BR sv pl he ar-EG fa bn my ja".split(" ");
  const TEXTS = ["0.05", "-1234.56", "123456789012345678901234567890.12"];

  test.each(LOCALES)("reads what toLocaleString prints in %s", (locale) => {
    for (const text of TEXTS) {
      for (const Class of [decimal.Decimal, decimal128.Decimal128]) {
        const shown = new Class(text).toLocaleString(locale);
        expect(Class.parseLocale(shown, locale).eq(text), shown).toBe(true);
      }
      for (const currencySign of ["standard", "accounting"]) {
        const shown = new money.Money(text, "USD").toLocaleString(locale, { currencySign });
        expect(`${money.Money.parseLocale(shown, locale)}`, shown).toBe(`${text} USD`);
      }
    }
  });

  test.each(named(decimal.Decimal, decimal128.Decimal128, money.Money))(
    "of %s refuses with the class's parse error, and names the cause",
    (_, Class) => {
      expect(() => Class.parseLocale("$1,5", "en-US")).toThrow(SyntaxError);
      expect(() => Class.parseLocale("$1,5", "en-US")).toThrow("1 digit after the group mark");
    },
  );
});
