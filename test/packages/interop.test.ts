/** A number of any package is an operand of every other, and none is changed on the way. */
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const PACKAGES = [
  "algebra",
  "bcmath",
  "big-number",
  "bn",
  "decimal",
  "fraction",
  "math-bigint",
  "tpa",
];

const entryOf = (name) =>
  fileURLToPath(new URL(`../../generated/${name}/index.ts`, import.meta.url));

/** The package with a runtime of its own, as `numsmith generate --out` writes it. */
async function importAlone(name) {
  const options = { entryPoints: [entryOf(name)], bundle: true, format: "esm", write: false };
  const { outputFiles } = await build(options);
  return import(
    `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
  );
}

async function classesBy(load) {
  const loaded = await Promise.all(PACKAGES.map(load));
  const [algebra, bcmath, big, bn, decimal, fraction, perl, tpa] = loaded;
  const made = (name, holds, Class) => ({ name, holds, from: (x) => new Class(x) });
  const of = (name, holds, Class) => ({ name, holds, from: (x) => Class.of(x) });
  return [
    made("N", INTEGERS, tpa.N),
    made("MathBigInt", INTEGERS, perl.MathBigInt),
    of("BigInteger", INTEGERS, big.BigInteger),
    made("Decimal", DECIMALS, decimal.Decimal),
    made("algebra's Decimal", DECIMALS, algebra.Decimal),
    made("BcNumber", DECIMALS, bcmath.BcNumber),
    made("BnNumber", DECIMALS, bn.BnNumber),
    of("BigDecimal", DECIMALS, big.BigDecimal),
    made("Fraction", RATIONALS, fraction.Fraction),
    made("algebra's Fraction", RATIONALS, algebra.Fraction),
    of("BigRational", RATIONALS, big.BigRational),
    of("BigNumber", RATIONALS, big.BigNumber),
  ];
}

const [INTEGERS, DECIMALS, RATIONALS] = [0, 1, 2];
const TEXTS = [
  fc.stringMatching(/^-?\d{1,40}$/),
  fc.stringMatching(/^-?\d{1,25}\.\d{1,25}$/),
  fc.stringMatching(/^-?\d{1,25}\/[1-9]\d{0,25}$/),
];

/** The terms of a number in plain notation. */
function termsOf(text) {
  const [above, below = "1"] = text.split("/");
  const [whole, places = ""] = above.split(".");
  return [BigInt(whole + places), BigInt(below) * 10n ** BigInt(places.length)];
}

function hasValue(number, text) {
  const [[a, b], [c, d]] = [number.toExactString(), text].map(termsOf);
  return a * d === c * b;
}

const together = await classesBy((name) => import(entryOf(name)));
const apart = await classesBy(importAlone);

describe.each([
  ["on one runtime", together, together],
  ["each on its own runtime", apart, apart],
  ["from a standalone copy", apart, together],
])("%s", (_, sources, targets) => {
  const source = (name) => sources.find((one) => one.name === name);
  const target = (name) => targets.find((one) => one.name === name);
  const holding = (kind) => targets.filter(({ holds }) => holds >= kind);

  test.each(sources)("$name passes to every class that can hold its value", ({ holds, from }) => {
    for (const [kind, texts] of TEXTS.slice(0, holds + 1).entries()) {
      for (const text of fc.sample(texts, { seed: 1, numRuns: 15 })) {
        const number = from(text);
        for (const { name, from: to } of holding(kind)) {
          const passed = to(number);
          expect(hasValue(passed, text), `${text} to ${name}`).toBe(true);
          expect(hasValue(from(passed), text), `${text} back from ${name}`).toBe(true);
        }
      }
    }
  });

  test("the value decides, not the form", () => {
    for (const { name, from } of targets) {
      expect(hasValue(from(source("BigRational").from("6/3")), "2"), name).toBe(true);
      expect(hasValue(from(source("BcNumber").from("2.00")), "2"), name).toBe(true);
    }
    for (const { name, from } of holding(DECIMALS)) {
      expect(hasValue(from(source("Fraction").from("3/8")), "0.375"), name).toBe(true);
    }
  });

  test("a scale and unreduced terms are kept by the classes that have them", () => {
    expect(`${target("BigDecimal").from(source("BcNumber").from("1.500"))}`).toBe("1.500");
    expect(`${target("BcNumber").from(source("BnNumber").from("1.500"))}`).toBe("1.500");
    expect(`${target("BigRational").from(source("algebra's Fraction").from("6/4"))}`).toBe("6/4");
    expect(`${target("algebra's Fraction").from(source("BigRational").from("6/4"))}`).toBe("6/4");
  });

  test("a value that does not fit is refused", () => {
    const [third, half] = [source("Fraction").from("1/3"), source("Decimal").from("0.5")];
    for (const { name, holds, from } of targets) {
      // By Perl's rule, this one gives NaN.
      if (name === "MathBigInt") continue;
      if (holds < RATIONALS) expect(() => from(third), name).toThrow();
      if (holds < DECIMALS) expect(() => from(half), name).toThrow();
    }
    expect(`${target("MathBigInt").from(half)}`).toBe("NaN");
  });

  test.each([Number.NaN, Infinity, -Infinity])("%s passes, or is refused", (special) => {
    const holders = ["Decimal", "MathBigInt"];
    for (const number of holders.map((name) => source(name).from(special))) {
      for (const { name, from } of targets) {
        if (holders.includes(name)) expect(from(number).toExactString()).toBe(`${special}`);
        else expect(() => from(number), name).toThrow(TypeError);
      }
    }
  });

  test("methods take foreign operands", () => {
    const [quarter, seven] = [source("Fraction").from("1/4"), source("N").from(7)];
    expect(`${target("Decimal").from(1).add(quarter).mul(seven)}`).toBe("8.75");
    expect(`${target("BcNumber").from(1).add(quarter)}`).toBe("1.25");
    expect(`${target("BnNumber").from(1).divide(quarter)}`).toBe("4");
    expect(`${target("algebra's Fraction").from("1/4").add(quarter)}`).toBe("2/4");
    expect(`${target("MathBigInt").from(6).bmul(seven)}`).toBe("42");
    expect(`${target("N").from(6).multiply(source("MathBigInt").from(7))}`).toBe("42");
  });

  test("a mutable number shares nothing with what was made from it", () => {
    const text = "123456789012345678901234567890";
    const [n, perl] = [source("N").from(text), source("MathBigInt").from(text)];
    const copies = targets.flatMap(({ from }) => [from(n), from(perl)]);
    n.add(1).negate();
    perl.binc().bneg();
    expect(copies.every((copy) => hasValue(copy, text))).toBe(true);
  });
});
