/** Other libraries' numbers as operands, and our classes as other libraries' schemas. */
import { Decimal as PrismaDecimal } from "@prisma/client-runtime-utils";
import { initTRPC } from "@trpc/server";
import { fetchRequestHandler } from "@trpc/server/adapters/fetch";
import Big from "big.js";
import BigNumber from "bignumber.js";
import DecimalJs from "decimal.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BcNumber } from "../../generated/bcmath/index.js";
import { BigDecimal, BigInteger } from "../../generated/big-number/index.js";
import { Decimal } from "../../generated/decimal/index.js";
import { Decimal128 } from "../../generated/decimal128/index.js";
import { Fraction } from "../../generated/fraction/index.js";
import { MathBigInt } from "../../generated/math-bigint/index.js";
import { Money } from "../../generated/money/index.js";

const WITH_SPECIALS = [
  ["Prisma", PrismaDecimal],
  ["decimal.js", DecimalJs],
  ["decimal.js at 5 digits", DecimalJs.clone({ precision: 5, toExpPos: 0 })],
  ["bignumber.js", BigNumber],
];

describe.each([...WITH_SPECIALS, ["big.js", Big]])("a number of %s", (_, Foreign) => {
  test("keeps every digit", () => {
    const texts = fc.stringMatching(/^-?\d{1,40}\.\d{1,40}e-?\d{1,3}$/);
    for (const text of ["0", "-0", ...fc.sample(texts, { seed: 1, numRuns: 300 })]) {
      const [foreign, value] = [new Foreign(text), new Decimal(text)];
      for (const Class of [Decimal, BcNumber, BigDecimal, Fraction]) {
        expect(value.eq(new Class(foreign)), `${text} to ${Class.name}`).toBe(true);
      }
    }
  });

  test("is an amount of money, and a Decimal128", () => {
    const price = new Money(new Foreign("19.99"), "USD");
    expect(`${price.multiply(new Foreign(3)).add(new Foreign("0.03"))}`).toBe("60.00 USD");
    expect(new Decimal128(new Foreign("1.5e-40")).eq("15e-41")).toBe(true);
  });

  test("is refused where it does not fit", () => {
    expect(`${BigInteger.of(new Foreign("1e30"))}`).toBe(`${10n ** 30n}`);
    expect(() => BigInteger.of(new Foreign("1.5"))).toThrow();
  });
});

test.each(WITH_SPECIALS)("NaN and the infinities of %s pass, or are refused", (_, Foreign) => {
  for (const text of ["NaN", "Infinity", "-Infinity"]) {
    expect(new Decimal(new Foreign(text)).toExactString()).toBe(text);
    expect(new MathBigInt(new Foreign(text)).toExactString()).toBe(text);
    expect(() => new BcNumber(new Foreign(text))).toThrow(TypeError);
  }
});

test.each(["1e999999999", "1e-999999999"])("%s is refused before it is written out", (text) => {
  for (const Foreign of [DecimalJs, Big]) {
    expect(() => new Decimal(new Foreign(text))).toThrow("setMaxDigits");
  }
});

test.each(
  Object.entries({ Decimal, Decimal128, Money, BcNumber, BigDecimal, Fraction, MathBigInt }),
)("tRPC takes %s as an input", async (_, Class) => {
  const t = initTRPC.create();
  const router = t.router({
    echo: t.procedure.input(Class).mutation(({ input }) => [Class.is(input), input]),
  });
  const post = async (input) => {
    const req = new Request("http://localhost/trpc/echo", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(input),
    });
    return (await fetchRequestHandler({ endpoint: "/trpc", req, router })).json();
  };
  const number = new Class(`${3n ** 70n}${Class === Money ? " EUR" : ""}`);
  expect((await post(number)).result.data).toEqual([true, number.toJSON()]);
  for (const input of ["12 apples", null, { _value: 1 }]) {
    expect((await post(input)).error.data.httpStatus, JSON.stringify(input)).toBe(400);
  }
});
