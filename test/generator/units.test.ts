/** Distinct classes, units and invariants, as a caller meets them. */
import { describe, expect, test } from "vitest";
import { Decimal } from "../../generated/decimal/index.js";
import { Fraction } from "../../generated/fraction/index.js";
import { compile, example, faultsOf, runEmittedTests, specOf } from "./support.js";

const ledger = await compile(example("ledger"));
const { Cash, Quantity, MixedCurrencies, NegativeQuantity, Overflow } = ledger.api;

const market = await compile(
  specOf(`
enums:
  Currency: { values: [EUR, JPY, USD] }
errors:
  Negative: { message: below zero }
formulas:
  isYen: { params: { amount: Cash }, value: amount.unit == Currency.JPY }
  coin: { params: { amount: Cash }, value: "isYen(amount) ? 10 : 0.05" }
classes:
  Cash:
    domain: decimal
    unit: Currency
    parse: { scale: "unit == Currency.JPY ? 0 : 2" }
    print: plain(this)
    operations:
      exchanged:
        params: { rate: { type: Rate, unit: { from: this.unit } } }
        value: this * rate
        unit: rate.to
        rounding: halfEven
      sameUnit: { params: { other: { type: Cash, unit: {} } }, returns: boolean, value: other.unit == this.unit }
      inCoins: { value: this, increment: coin(this), rounding: down }
      plusTip: { params: { tip: Cash? }, value: this + (tip ?? 0) }
      halves: { returns: [Cash, Cash], value: [this / 2, this / 2], rounding: floor }
      ifPositive: { returns: Cash?, value: "this > 0 ? this : undefined" }
    statics:
      euros: { params: { amount: decimal }, value: amount, unit: EUR }
      larger: { params: { a: Cash, b: Cash }, value: "max(a, b)" }
  Rate:
    domain: rational
    unit: { from: Currency, to: Currency }
    operations:
      inverse: { value: 1 / this, unit: { from: this.to, to: this.from } }
  Stock:
    domain: integer
    style: mutable
    distinct: true
    invariant: { Negative: this >= 0 }
    operations:
      take: { params: { count: int }, value: this - count }
      moveTo:
        params: { other: Stock, count: int }
        returns: void
        sets: { other: other + count, this: this - count }
`),
);

test("the emitted tests pass", () => {
  for (const { files, subject } of [ledger, market])
    expect(runEmittedTests(files, subject).failed).toEqual([]);
});

describe("a unit", () => {
  test("is given apart or in the text, and is printed", () => {
    const values = [new Cash("1.5", "USD"), new Cash("1.50 USD"), new Cash(new Cash("1.5 USD"))];
    expect(JSON.stringify(values)).toBe('["1.50 USD","1.50 USD","1.50 USD"]');
    expect(values[0].unit).toBe("USD");
  });

  test("decides the scale", () => {
    expect(["USD", "JPY", "KWD"].map((unit) => `${new Cash(1, unit)}`)).toEqual([
      "1.00 USD",
      "1 JPY",
      "1.000 KWD",
    ]);
    expect(() => new Cash("1.5 JPY")).toThrow("does not fit Cash");
  });

  test("that is missing, unknown or given twice over is refused", () => {
    expect(() => new Cash("1.50")).toThrow('"1.50" has no unit');
    expect(() => new Cash("1.50 usd")).toThrow(/unit must be one of/);
    expect(() => new Cash("1.50 USD", "CHF")).toThrow(MixedCurrencies);
  });

  test("must agree among operands, in lists too", () => {
    expect(() => new Cash("10 USD").plus(new Cash("1000 JPY"))).toThrow(MixedCurrencies);
    expect(() => Cash.total(["1 USD", "2 USD", "0 JPY"])).toThrow(MixedCurrencies);
    expect(() => market.api.Cash.larger("1 EUR", "2 USD")).toThrow(
      expect.objectContaining({ name: "UnitMismatchError", message: "b is in USD, not EUR" }),
    );
  });

  test("is lent to a bare number", () => {
    expect(`${new Cash("1 KWD").plus(new Decimal("0.005"))}`).toBe("1.005 KWD");
    expect(market.api.Cash.larger("1 JPY", 2).toJSON()).toBe("2 JPY");
  });

  test("goes to every result", () => {
    const yen = new market.api.Cash("1001 JPY");
    const results = [yen.halves(), yen.ifPositive(), yen.plusTip(), yen.plusTip(9)].flat();
    expect(results.map((one) => one.toJSON())).toEqual(
      [500, 500, 1001, 1001, 1010].map((amount) => `${amount} JPY`),
    );
    expect(`${new Cash("1000 JPY").negated()}`).toBe("-1000 JPY");
  });

  test("is read by named formulas", () => {
    const amounts = ["19 JPY", "0.19 EUR"].map((text) => new market.api.Cash(text).inCoins());
    expect(amounts.map(String)).toEqual(["10", "0.15"]);
  });

  test("cannot come from an empty list", () => {
    expect(() => Cash.total([])).toThrow("there is no operand to take the unit from");
  });

  test("is another where the spec says so", () => {
    const { Cash, Rate } = market.api;
    const rate = new Rate("160 EUR/JPY");
    expect(Cash.euros("2.5").exchanged(rate).toJSON()).toBe("400 JPY");
    expect(rate.inverse().toJSON()).toBe("1/160 JPY/EUR");
    expect(new Cash("400 JPY").exchanged(rate.inverse()).toJSON()).toBe("2.50 EUR");
    expect(() => new Cash("1 USD").exchanged(rate)).toThrow(market.api.UnitMismatchError);
    expect(new Cash("1 USD").sameUnit("1 EUR")).toBe(false);
  });

  test("stays in JSON where print leaves it out", () => {
    const price = new market.api.Cash("2.50 EUR");
    expect([`${price}`, price.toJSON()]).toEqual(["2.50", "2.50 EUR"]);
  });
});

describe("a distinct instance", () => {
  const quantity = new Quantity(2);

  test.each([
    ["another distinct class", () => new Cash("1 USD").plus(quantity)],
    ["a constructor", () => new Quantity(new Cash("1 USD"))],
    ["a plain parameter", () => new Cash("1 USD").exchanged(quantity, "JPY")],
    ["a list", () => Cash.total([new Cash("1 USD"), quantity])],
    ["another package", () => new Decimal(1).add(quantity)],
    ["another package's constructor", () => new Fraction(quantity)],
    ["a class of its name in another package", () => new market.api.Cash(new Cash("1 USD"))],
  ])("is refused by %s", (_, call) => {
    expect(call).toThrow(expect.objectContaining({ name: "TypeError" }));
    expect(call).toThrow(/(Cash|Quantity) is distinct/);
  });

  test("is refused by a namesake without its units", async () => {
    const { api } = await compile(
      specOf("classes: { Cash: { domain: decimal, distinct: true } }", "ledger"),
    );
    expect(() => new api.Cash(new Cash("1000 JPY"))).toThrow("Cash is distinct");
    expect(() => new Cash("1 JPY").plus(new api.Cash(1))).toThrow("Cash is distinct");
    expect(api.Cash.is(new Cash("1 JPY"))).toBe(false);
  });

  test("shares its parameter with text, integers and plain numbers", () => {
    const operands = ["0.5", 1, 1n, new Decimal("0.25"), new Fraction("1/8")];
    expect(operands.map((one) => `${quantity.minus(one)}`)).toEqual([
      "1.500",
      "1.000",
      "1.000",
      "1.750",
      "1.875",
    ]);
  });
});

describe("an invariant", () => {
  test("holds for what is constructed, read and returned", () => {
    expect(() => new Quantity(-1)).toThrow(NegativeQuantity);
    expect(() => new Quantity(5).minus(-1)).toThrow(NegativeQuantity);
    expect(() => new Quantity(5).minus(new Decimal(-1))).toThrow(NegativeQuantity);
    expect(() => new Quantity(5).minus(6)).toThrow(NegativeQuantity);
    expect(() => Cash.total(["999999999999999 JPY", "1 JPY"])).toThrow(Overflow);
  });

  test("sees the rounded value", () => {
    expect(`${new Cash("999999999999999.97 CHF").inCoins()}`).toBe("999999999999999.95 CHF");
    expect(() => new Cash("999999999999999.98 CHF").inCoins()).toThrow(Overflow);
  });

  test("leaves mutable numbers as they were", () => {
    const { Stock, Negative } = market.api;
    const [from, to] = [new Stock(3), new Stock(0)];
    expect(() => from.take(4)).toThrow(Negative);
    expect(() => from.moveTo(to, 4)).toThrow(Negative);
    expect(`${from} ${to}`).toBe("3 0");
  });
});

test.each([
  ["unit: int", /a unit is a value of an enum/],
  ["unit: Spaced", /"fl oz" cannot be a unit/],
  ["unit: Side, style: mutable", /"unit" is for a class with the immutable style/],
  ["distinct: true, style: functions", /"distinct" is for a class with instances/],
  ["invariant: { Bda: this > 0 }", /did you mean "Bad"/],
  ["invariant: { Bad: this }", /a condition must be boolean/],
  ["unit: Side, statics: { one: { value: 1 } }", /no operand gives the result its unit/],
  ["unit: Side, operations: { op: { value: this, unit: 5 } }", /"unit" must be Side/],
  [
    "unit: Side, operations: { op: { value: this, unit: (this + 1).unit } }",
    /a computed value has none/,
  ],
  ["operations: { op: { value: this, unit: Side.buy } }", /the result is of no class with a unit/],
])("the class keys %j are refused", (keys, message) => {
  const text = specOf(`
errors: { Bad: { message: bad } }
enums: { Side: { values: [buy, sell] }, Spaced: { values: [fl oz] } }
classes: { A: { domain: decimal, ${keys} } }
`);
  expect(faultsOf(text)[0]).toMatch(message);
});
