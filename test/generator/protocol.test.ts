/** The members that every class gets, on classes of a user's own. */
import { runInNewContext } from "node:vm";
import { describe, expect, test } from "vitest";
import { compile, runEmittedTests, typeErrors } from "./support.js";

const SPEC = `spec: 1
package: shop
errors:
  BadPrice: { message: not a price, detail: true }
  Negative: { message: a price cannot be negative }
  Endless: { message: the digits never end }
faults: { inexact: Endless }
classes:
  Price:
    domain: decimal
    parse: { error: BadPrice }
    print: '"$" + plain(this)'
    json: plain(this)
    new: { params: { value: Price }, value: value, ensures: { Negative: result >= 0 } }
  Change: { domain: decimal, guard: isChange }
  Ratio: { domain: rational }
  Count:
    domain: integer
    specials: { nan: NaN, inf: inf, -inf: -inf }
    new: { params: { value: { type: Count, default: 0 } }, value: value }
    statics:
      ofBytes: { params: { data: bytes }, value: fromBytes(data) }
  Any: { domain: any }
  Whole:
    domain: integer
    extends: Any
    operations:
      toPostgres: { params: { width: int }, returns: int, value: width }
    statics:
      is: { params: { text: string }, returns: string, value: text }
  Part: { domain: decimal, extends: Any }
  Quotient: { domain: rational, extends: Any }
functions:
  typed:
    params: { text: string, locales: locales? }
    returns: decimal?
    value: readLocale(text, locales)
`;

const [{ api, files, subject }, { api: copy }] = [await compile(SPEC), await compile(SPEC)];
const { Price, Change, Ratio, Count, Any, Whole, Part } = api;

test("the code type-checks, and passes its tests", async () => {
  expect(await typeErrors(SPEC)).toEqual([]);
  expect(runEmittedTests(files, subject).failed).toEqual([]);
});

test("a spec's own member wins, and its siblings keep theirs", () => {
  expect([new Whole(1).toPostgres(7), Whole.is("own")]).toEqual([7, "own"]);
  expect([new Part("1.5").toPostgres(), Part.is(new Part(1))]).toEqual(["1.5", true]);
});

describe("operands", () => {
  const foreign = (text, e = 0) => ({ s: 1, e, d: [1], toFixed: () => text });

  test("another library's number is read by its plain text", () => {
    expect(`${new Change(foreign("-1.25"))}`).toBe("-1.25");
    expect(`${new Count(foreign("-Infinity", Number.NaN))}`).toBe("-inf");
    expect(() => new Change(foreign("NaN", Number.NaN))).toThrow(TypeError);
  });

  test.each([9e15, -9e15])("an exponent of %s is refused before it is written out", (e) => {
    const toFixed = () => expect.unreachable();
    expect(() => new Change({ e, c: [1], toFixed })).toThrow("setMaxDigits");
  });

  test.each([[new Date(0)], [[1]], [Object(1)], [{ toString: () => "1" }], [{ e: 0, d: [1] }]])(
    "%o is refused",
    (input) => {
      for (const Class of [Change, Count]) expect(() => new Class(input)).toThrow(TypeError);
    },
  );

  test("a structured clone is refused with advice", () => {
    const numbers = [new Change("1.5"), new Ratio("1/3"), new Count(1), new Count(10n ** 30n)];
    for (const number of [...numbers, new Count("NaN")]) {
      expect(() => new Count(structuredClone(number))).toThrow("send toJSON()");
    }
  });

  test("bytes may come from another realm", () => {
    expect(`${Count.ofBytes(runInNewContext("new Uint8Array([1, 0])"))}`).toBe("256");
    expect(() => Count.ofBytes(new Uint16Array([1, 0]))).toThrow("must be bytes");
  });
});

test("the guard knows its class in any copy, and nothing else", () => {
  const price = new copy.Price("1.5");
  expect([price instanceof Price, Price.is(price)]).toEqual([false, true]);
  const others = [new Change("1.5"), structuredClone(price), "1.5", null, undefined, Price];
  expect(others.filter(Price.is)).toEqual([]);
});

test("a class may give the guard another name", () => {
  const numbers = [new copy.Change(1), new Price(1), "1"];
  expect(numbers.map(Change.isChange)).toEqual([true, false, false]);
  expect(numbers.map(Change.is)).toEqual([true, false, false]);
});

describe("Standard Schema", () => {
  const validate = (Class, input) => Class["~standard"].validate(input);

  test("gives an instance", () => {
    expect(Price["~standard"]).toMatchObject({ version: 1, vendor: "numsmith" });
    expect(validate(Price, "1.50")).toStrictEqual({ value: new Price("1.50") });
    expect(validate(Price, new copy.Price("1.50"))).toStrictEqual({ value: new Price("1.50") });
    expect(validate(Any, "1.5")).toStrictEqual({ value: new Part("1.5") });
  });

  test.each([
    [Price, "abc", 'not a price: "abc"'],
    [Price, "-1", "a price cannot be negative"],
    [Price, 0.1, "not a safe integer"],
    [Count, undefined, "not undefined"],
    [Count, "abc", 'not "abc"'],
  ])("reports an issue, %#", (Class, input, message) => {
    expect(validate(Class, input)).toEqual({
      issues: [{ message: expect.stringContaining(message) }],
    });
  });
});

test("toPostgres gives decimal notation, however the class prints", () => {
  const numbers = [new Price("1.50"), new Ratio("-3/8"), new Count("-inf")];
  expect(numbers.map((one) => one.toPostgres())).toEqual(["1.50", "-0.375", "-Infinity"]);
  expect(() => new Ratio("1/3").toPostgres()).toThrow("the digits never end");
});

describe("toLocaleString", () => {
  const euros = { style: "currency", currency: "EUR" };
  const huge = `1${"000".repeat(120)}`;
  const grouped = `1${",000".repeat(120)}`;

  test.each([
    [new Change("1234.5"), "de-DE", euros, "1.234,50\u00a0€"],
    [new Change("1234.5"), "de-DE", Object.create(euros), "1.234,50\u00a0€"],
    [new Change("1234.56780"), new Intl.Locale("de"), undefined, "1.234,56780"],
    [new Change("1234.5678"), ["en"], { style: "decimal", useGrouping: false }, "1234.5678"],
    [new Change("1.5"), "en", { minimumFractionDigits: 3 }, "1.500"],
    [new Change("1.255"), "en", { maximumFractionDigits: 2 }, "1.26"],
    [new Change("1.255"), "en", { maximumSignificantDigits: 2 }, "1.3"],
    [new Change("0.125"), "en", { style: "percent" }, "13%"],
    [new Change("1250.5"), "en", { notation: "compact" }, "1.3K"],
    [new Change("-0.001"), "en", { signDisplay: "exceptZero" }, "-0.001"],
    [new Change("0.00"), "en", { signDisplay: "exceptZero" }, "0.00"],
    [new Change(`1.${"92".repeat(60)}`), "ar-EG", undefined, `١٫${"٩٢".repeat(60)}`],
    [new Change("1.25"), "en-u-nu-mathbold", undefined, "𝟏.𝟐𝟓"],
    [new Change(`-${huge}.25`), "en", undefined, `-${grouped}.25`],
    [new Count(huge), "en", euros, `€${grouped}.00`],
    [new Count("-inf"), "en", undefined, "-∞"],
    [new Ratio("1/16"), "de", undefined, "0,0625"],
    [new Ratio("-2/3"), "de", undefined, "-0,667"],
    [new Ratio("1/3"), "en", { maximumFractionDigits: 20 }, `0.${"3".repeat(20)}`],
    [new Ratio(`1/3${"0".repeat(200)}`), "en", { ...euros, roundingMode: "ceil" }, "€0.01"],
    [new Ratio(`1/3${"0".repeat(200)}`), "en", { notation: "scientific" }, "3.333E-201"],
  ])("%#", (number, locales, options, text) => {
    expect(number.toLocaleString(locales, options)).toBe(text);
  });

  test("refuses what Intl would show as infinite", () => {
    expect(() => new Change(`${huge}.25`).toLocaleString("en", euros)).toThrow(RangeError);
  });
});
