import { inspect } from "node:util";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  Decimal,
  DivisionByZeroError,
  RoundingMode,
  SizeLimitError,
  withMaxDigits,
} from "../../generated/decimal/index.js";

const check = (property) => fc.assert(property, { seed: 1, numRuns: 300 });
const between = (min, max) => fc.noBias(fc.integer({ min, max }));

/** Every digit of a double, where `new Decimal(x)` reads its shortest text. */
function exactly(x) {
  let twos = 0n;
  let whole = x;
  for (; !Number.isInteger(whole); whole *= 2) twos++;
  return new Decimal(`${BigInt(whole) * 5n ** twos}e-${twos}`);
}

/** Short binary fractions, on which the arithmetic of doubles is exact and ties are common. */
const dyadic = fc.tuple(between(-5000, 5000), between(0, 7)).map(([n, k]) => n / 2 ** k);
const doubles = fc.oneof(
  dyadic,
  fc.tuple(between(-(2 ** 30), 2 ** 30), between(-40, 11)).map(([n, k]) => n * 10 ** k),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);
const EDGES = [Number.NaN, Infinity, -Infinity, 0, 1, -1, 0.5, -0.5, 2, -2, 3, -3, 2.5, -2.5];

/** The same double, but for the sign of zero. */
function expectSame(actual, expected, label) {
  expect(actual.toNumber(), label).toBe(expected + 0);
}

function expectClose(actual, expected, label) {
  if (!Number.isFinite(expected) || expected === 0) expectSame(actual, expected, label);
  else expect(Math.abs(actual.toNumber() / expected - 1), label).toBeLessThan(1e-14);
}

describe("against Number", () => {
  test("a double survives the round trip", () => {
    check(fc.property(doubles, (x) => expectSame(new Decimal(x), x)));
  });

  test("arithmetic and order", () => {
    check(
      fc.property(dyadic, dyadic, (a, b) => {
        const x = new Decimal(a);
        expect([x.add(b), x.sub(b), x.mul(b)]).toEqual([a + b, a - b, a * b].map(exactly));
        if (b === 0) return;
        expectSame(x.mod(b), a % b);
        expectSame(x.div(b, 40), a / b);
      }),
    );
  });

  test("NaN and the infinities in arithmetic and order", () => {
    for (const a of EDGES) {
      for (const b of EDGES) {
        const [x, label] = [new Decimal(a), `${a}, ${b}`];
        expectSame(x.add(b), a + b, label);
        expectSame(x.sub(b), a - b, label);
        expectSame(x.mul(b), a * b, label);
        if (b !== 0 || !Number.isFinite(a)) {
          expectSame(x.div(b), a / b, label);
          expectSame(x.mod(b), a % b, label);
        }
        const order = [a === b, a < b, a <= b, a > b, a >= b];
        expect([x.eq(b), x.lt(b), x.lte(b), x.gt(b), x.gte(b)], label).toEqual(order);
        expect(x.compare(b), label).toBe(a === b ? 0 : Math.sign(a - b));
      }
    }
  });

  test("toFixed, toPrecision and toExponential", () => {
    check(
      fc.property(doubles, fc.oneof(between(0, 6), between(0, 99)), (x, digits) => {
        const value = exactly(x);
        if (Math.abs(x) < 1e21) expect(value.toFixed(digits)).toBe(x.toFixed(digits));
        expect(value.toPrecision(digits + 1)).toBe(x.toPrecision(digits + 1));
        expect(value.toExponential(digits)).toBe(x.toExponential(digits));
        expect(new Decimal(x).toExponential()).toBe(x.toExponential());
      }),
    );
    for (const x of EDGES) {
      for (const method of ["toString", "toFixed", "toPrecision", "toExponential"]) {
        expect(new Decimal(x)[method]()).toBe(x[method]());
        expect(new Decimal(x)[method](4)).toBe(x[method](4));
      }
    }
  });

  test("toString in a radix", () => {
    check(
      fc.property(dyadic, between(1, 18), fc.bigInt(), between(2, 36), (x, half, n, radix) => {
        // In other even radices, the engine stops before the last digits.
        if (half <= 9) expect(new Decimal(x).toString(2 * half)).toBe(x.toString(2 * half));
        expect(new Decimal(n).toString(radix)).toBe(n.toString(radix));
        expect(Decimal.parseInt(n.toString(radix), radix).toBigInt()).toBe(n);
      }),
    );
    expect(new Decimal(0.1).toString(2)).toMatch(/^0\.0(0011){16,}[01]*$/);
    expect(new Decimal("1e-30").toString(3)).toMatch(/^0\.0{62}[12][012]{38,}$/);
    expect(new Decimal(0.2).toString(5)).toBe("0.1");
  });

  const pieces = [..."0011579.+-eExXobfz_ \n\u00a0\ufeff", "0x", "Infinity", "NaN"];
  const scraps = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((all) => all.join(""));
  const checkText = (run) =>
    fc.assert(fc.property(scraps, between(-1, 37), run), { seed: 1, numRuns: 5000 });

  test("parseInt and parseFloat", () => {
    checkText((text, radix) => {
      expectSame(Decimal.parseFloat(text), Number.parseFloat(text));
      // biome-ignore lint/correctness/useParseIntRadix: the default radix is under test
      expectSame(Decimal.parseInt(text), Number.parseInt(text));
      expectClose(Decimal.parseInt(text, radix), Number.parseInt(text, radix));
    });
    expect(String(Decimal.parseInt(1.1))).toBe("1");
    expect(String(Decimal.parseFloat(null))).toBe("NaN");
    expect(String(Decimal.parseFloat("0.12345678901234567890123px"))).toBe(
      "0.12345678901234567890123",
    );
  });

  test("the constructor reads what Number() reads", () => {
    checkText((text) => {
      const word = text.trim();
      if (/^[+-]0[xob]/i.test(word)) return;
      const isNumber = word === "NaN" || (word !== "" && !Number.isNaN(Number(word)));
      if (isNumber) expectSame(new Decimal(text), Number(text));
      else expect(() => new Decimal(text)).toThrow(SyntaxError);
    });
  });

  test("the tests of a value", () => {
    for (const x of [...EDGES, 2 ** 53, 2 ** 53 - 1, 1 - 2 ** 53, 1e21, 1e-7]) {
      for (const name of ["isInteger", "isSafeInteger", "isFinite", "isNaN"]) {
        const answers = [Decimal[name](x), Decimal[name](new Decimal(x)), new Decimal(x)[name]()];
        expect(answers, `${name}(${x})`).toEqual(Array(3).fill(Number[name](x)));
      }
    }
    expect([null, undefined, {}].some(Decimal.isFinite)).toBe(false);
  });

  test("the constants", () => {
    for (const name of ["PI", "E", "LN2", "LN10", "LOG2E", "LOG10E", "SQRT2", "SQRT1_2"]) {
      expectSame(Decimal[name], Math[name], name);
    }
    const limits = [
      "MAX_SAFE_INTEGER",
      "MIN_SAFE_INTEGER",
      "POSITIVE_INFINITY",
      "NEGATIVE_INFINITY",
    ];
    for (const name of [...limits, "NaN"]) expectSame(Decimal[name], Number[name], name);
  });

  test("a count out of range is a RangeError", () => {
    const one = new Decimal(1);
    for (const [method, count] of [
      ["toFixed", -1],
      ["toPrecision", 0],
      ["toExponential", -1],
      ["toString", 1],
      ["toString", 37],
    ]) {
      expect(() => (1)[method](count)).toThrow(RangeError);
      expect(() => one[method](count)).toThrow(RangeError);
    }
  });
});

describe("against Math", () => {
  const values = fc.oneof(doubles, fc.constantFrom(...EDGES));

  test.each(["abs", "ceil", "floor", "round", "trunc"])("%s is the same", (name) => {
    check(
      fc.property(values, (x) => {
        expectSame(Decimal[name](x), Math[name](x));
        expectSame(new Decimal(x)[name](), Math[name](x));
      }),
    );
  });

  test("sign, min and max are the same", () => {
    check(
      fc.property(values, fc.array(values, { maxLength: 3 }), (x, all) => {
        expect(Decimal.sign(x)).toBe(Math.sign(x) + 0);
        for (const name of ["min", "max"]) {
          expectSame(Decimal[name](...all), Math[name](...all));
          expectSame(new Decimal(x)[name](...all), Math[name](x, ...all));
        }
      }),
    );
  });

  const CIRCULAR = ["sin", "cos", "tan", "asin", "acos", "atan"];
  const FUNCTIONS = [
    ...["sqrt", "cbrt", "exp", "expm1", "log", "log1p", "log2", "log10"],
    ...CIRCULAR.flatMap((name) => [name, `${name}h`]),
  ];
  const samples = [...EDGES, ...fc.sample(dyadic, { seed: 1, numRuns: 25 }).map((x) => x / 64)];

  test.each(FUNCTIONS)("%s agrees to a double's precision", (name) => {
    for (const x of [...samples, 2 ** -70, -(2 ** -200)]) {
      const value = Number.isFinite(x) ? exactly(x) : new Decimal(x);
      expectClose(Decimal[name](value), Math[name](x), `${name}(${x})`);
      expect(value[name](5, "floor")).toEqual(Decimal[name](value, 5, "floor"));
    }
  });

  test.each(["pow", "atan2", "hypot"])("%s agrees to a double's precision", (name) => {
    for (const a of EDGES) {
      for (const b of EDGES) expectClose(Decimal[name](a, b), Math[name](a, b), `${a}, ${b}`);
    }
  });

  test("random fills every place", () => {
    const draws = Array.from({ length: 400 }, () => Decimal.random(2).toFixed(2));
    expect(draws.every((text) => /^0\.\d\d$/.test(text))).toBe(true);
    expect(new Set(draws.map((text) => text[2])).size).toBe(10);
    expect(new Set(draws.map((text) => text[3])).size).toBe(10);
  });
});

describe("against Intl", () => {
  const locales = fc.constantFrom("en-US", "de-DE", "en-IN", "ar-EG", "fr-CH");

  test("toLocaleString", () => {
    const formats = fc.constantFrom(
      { maximumFractionDigits: 3 },
      { style: "currency", currency: "EUR" },
      { style: "percent" },
      { notation: "compact" },
      { notation: "scientific" },
      { maximumSignificantDigits: 4, signDisplay: "always" },
    );
    const values = fc.oneof(dyadic, fc.constantFrom(...EDGES));
    check(
      fc.property(values, locales, formats, (x, locale, format) => {
        expect(new Decimal(x).toLocaleString(locale, format)).toBe(
          x.toLocaleString(locale, format),
        );
      }),
    );
  });

  test("toLocaleString loses no digit", () => {
    const [whole, places] = ["123".repeat(150), "987".repeat(50)];
    expect(new Decimal(`${whole}.${places}`).toLocaleString("de-DE")).toBe(
      `${BigInt(whole).toLocaleString("de-DE")},${places}`,
    );
    const atLeastCents = { minimumFractionDigits: 2 };
    const german = (x) => new Decimal(x).toLocaleString(new Intl.Locale("de"), atLeastCents);
    expect([1234.5, 1234.5678].map(german)).toEqual(["1.234,50", "1.234,5678"]);
    expect([new Decimal(1234.5)].toLocaleString("de-DE")).toBe("1.234,5");
  });

  test("Intl's names for rounding modes", () => {
    const names = "ceil floor expand trunc halfCeil halfFloor halfExpand halfTrunc halfEven";
    for (const roundingMode of names.split(" ")) {
      const places = { minimumFractionDigits: 1, maximumFractionDigits: 1 };
      const format = new Intl.NumberFormat("en", { ...places, roundingMode });
      for (const text of ["1.25", "1.35", "-1.25", "-1.35", "1.21", "-1.29", "-0.04"]) {
        expect(new Decimal(text).toFixed(1, RoundingMode[roundingMode])).toBe(format.format(text));
      }
    }
  });
});

describe("as a JavaScript value", () => {
  test("equal numbers are deeply equal", () => {
    const three = new Decimal(3);
    for (const same of [new Decimal("3.00"), three.div(2).mul(2), Decimal.sqrt("9.000", 30)]) {
      expect(same).toEqual(three);
    }
  });

  test("prints, and comes back from JSON", () => {
    for (const text of ["-0.000000001", "1000000000000000000000000", "NaN", "-Infinity"]) {
      const value = new Decimal(text);
      expect([`${value}`, inspect(value)]).toEqual([text, `Decimal(${text})`]);
      expect(new Decimal(JSON.parse(JSON.stringify(value)))).toEqual(value);
    }
  });

  test("sorts by Decimal.compare", () => {
    expect(["10", 9n, 0.5, new Decimal(-1)].sort(Decimal.compare).join()).toBe("-1,0.5,9,10");
  });

  test("operators and what is no number throw", () => {
    const one = new Decimal(1);
    expect(() => one + one).toThrow(TypeError);
    expect(() => one < 2).toThrow(TypeError);
    for (const bad of [null, undefined, {}, [], true])
      expect(() => one.add(bad)).toThrow(TypeError);
    expect(() => one.add("1,234.50")).toThrow(/"1,234.50"/);
    expect(() => one.mod(0)).toThrow(DivisionByZeroError);
  });
});

describe("without a scale", () => {
  test("a small result keeps 20 significant digits", () => {
    expect(new Decimal("1e-30").div(3).toExponential()).toBe("3.3333333333333333333e-31");
    expect(Decimal.sqrt("2e-10").toExponential()).toBe("1.4142135623730950488e-5");
    expect(Decimal.exp(-100).toExponential()).toBe("3.720075976020835963e-44");
    expect(Decimal.pow(3, -100).toExponential()).toBe("1.9403252174826328376e-48");
  });

  test("a result that ends is exact", () => {
    const long = new Decimal("1.000000000000000000000000000000007");
    expect(long.div(-16).mul(-16)).toEqual(long);
    expect(long.pow(2).sqrt()).toEqual(long);
    expect(long.pow(3).cbrt()).toEqual(long);
    expect(Decimal.pow(-2, -101).mul(-(2n ** 101n))).toEqual(new Decimal(1));
  });

  test("the work follows the size of the result", () => {
    expect(String(Decimal.pow("1.000", 999999999999))).toBe("1");
    expect(Decimal.pow("1.0000001", -1e9).toExponential(4)).toBe("3.7201e-44");
    expect(String(Decimal.pow("1.0000001", 1e7, 6))).toBe("2.718282");
    expect(String(Decimal.tanh(1e30, 3, "down"))).toBe("0.999");
    const nearZero = ["sinh", "cosh", "tanh"].map((name) => Decimal[name]("1e-10000", 3, "up"));
    expect(nearZero.join()).toBe("0.001,1.001,0.001");
    expect(String(new Decimal(1.5).round(2147483647))).toBe("1.5");
    for (const tooLarge of [
      () => new Decimal("1e999999999"),
      () => new Decimal(1).div(3, 2147483647),
      () => new Decimal(1).toFixed(2147483647),
      () => new Decimal(1).toExponential(2147483647),
      () => Decimal.pow(3, -999999999999),
      () => Decimal.pow(0.5, 1e30),
      () => Decimal.exp(1e30),
      () => Decimal.sinh(-1e12),
      () => Decimal.exp(-1e30),
      () => Decimal.exp(-1e10),
      () => Decimal.pi(2147483647),
      () => Decimal.random(2147483647),
    ]) {
      expect(tooLarge, String(tooLarge)).toThrow(SizeLimitError);
    }
  });
});

describe("a result that fits the size limit", () => {
  test("is not refused for the places of a whole logarithm", () => {
    expect(`${Decimal.log10("1e-9999999")}`).toBe("-9999999");
  });

  test.each([
    [() => Decimal.pow(`1.${"0".repeat(900)}1`, "1e900", 20), "1.10517091807564762481"],
    [() => Decimal.pow("1e666", 1.5), "1e999"],
    [() => Decimal.pow("1e-1000", 0.5), "1e-500"],
    [() => Decimal.pow("1e999", 1, 20), "1e999"],
    [() => Decimal.log2(Decimal.pow(0.5, 1000)), "-1000"],
    [() => Decimal.hypot("3e900", "4e900"), "5e900"],
    [() => Decimal.atanh("1e-1000", 5), "0"],
    [() => new Decimal("1e-999").div("1e-1000"), "10"],
  ])("is not refused for the length of a step: %s", (compute, expected) => {
    expect(`${withMaxDigits(1000, compute)}`).toBe(`${new Decimal(expected)}`);
  });
});

test("parseInt heeds its radix as Number.parseInt does", () => {
  const radixes = [
    NaN,
    Infinity,
    16.9,
    -0.5,
    "16",
    "x",
    null,
    true,
    2 ** 32 + 2,
    8 - 2 ** 32,
    1e21,
    -1,
  ];
  for (const radix of radixes) {
    for (const text of ["0x10", "-101", "z"]) {
      expectSame(Decimal.parseInt(text, radix), Number.parseInt(text, radix), `${text} ${radix}`);
    }
  }
});

test("sum, min and max take an array of any length, and compare sorts", () => {
  const values = Array.from({ length: 200_000 }, (_, index) => index - 5);
  const results = [Decimal.sum(values), Decimal.min(values), Decimal.max(values)];
  expect(results.join()).toBe("19998900000,-5,199994");
  expect(["10", 9, "-Infinity"].sort(Decimal.compare)).toEqual(["-Infinity", 9, "10"]);
});
