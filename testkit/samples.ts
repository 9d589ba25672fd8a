/** Random arguments for each type of the spec language, as plain data that shrinks and prints well. */
import fc from "fast-check";
import { type ClassSurface, entry, handleClass, type Surface } from "./subject.js";

/** A number in plain notation, and the form in which it is passed. */
export class Operand {
  constructor(
    readonly text: string,
    /** `same` repeats the call's first instance, and `stale` is a handle that is already freed. */
    readonly form: "text" | "instance" | "bigint" | "number" | "foreign" | "same" | "stale",
    readonly fields: Readonly<Record<string, unknown>> = {},
  ) {}
}

type Domain = Pick<ClassSurface, "domain" | "scale" | "hasSpecials">;

function weighted<Value>(
  ...choices: [weight: number, arbitrary: fc.Arbitrary<Value>][]
): fc.Arbitrary<Value> {
  return fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
}

function digits(alphabet: string, maxLength: number): fc.Arbitrary<string> {
  return fc.string({ unit: fc.constantFrom(...alphabet), minLength: 1, maxLength, size: "max" });
}

const DIGITS = "0123456789";
const EDGES = [
  "9999999",
  "10000000",
  "9007199254740991",
  "9007199254740992",
  "100000000000000000000",
];

const magnitude = weighted(
  [3, digits("012", 1)],
  [5, digits(DIGITS, 1)],
  [5, digits(DIGITS, 3)],
  [2, digits(DIGITS, 18)],
  [2, digits(DIGITS, 45)],
  [1, digits("09", 30)],
  [1, fc.constantFrom(...EDGES)],
).map((text) => `${BigInt(text)}`);

const sign = fc.constantFrom("", "", "-");
const integerText = fc.tuple(sign, magnitude).map((parts) => parts.join(""));
const ratioText = fc.tuple(integerText, magnitude).map(([n, d]) => `${n}/${d === "0" ? "2" : d}`);

/** Fives and zeros make ties, which are where rounding modes differ. */
function decimalText(scale = 25): fc.Arbitrary<string> {
  const places = weighted(
    [3, fc.constant("")],
    [4, digits("05", 3)],
    [4, digits(DIGITS, 4)],
    [1, digits("059", 25)],
    [2, digits(DIGITS, 25)],
  );
  return fc
    .tuple(integerText, places)
    .map(([whole, rest]) => `${whole}.${rest.slice(0, scale)}`.replace(/\.$/, ""));
}

const anyText = fc.oneof(integerText, decimalText(), ratioText);
const oddText = fc.constantFrom(
  "",
  "-",
  ".",
  "+7",
  "007",
  ".5",
  "5.",
  " 1",
  "1e3",
  "1.5e-2",
  "0x1F",
  "1/0",
  "1 1/2",
  "0.(3)",
  "1_000",
  "abc",
);

function numberText({ domain, scale, hasSpecials }: Domain): fc.Arbitrary<string> {
  const texts = {
    integer: integerText,
    decimal: decimalText(scale),
    rational: fc.oneof(ratioText, ratioText, anyText),
    any: anyText,
  };
  const special = fc.constantFrom("NaN", "Infinity", "-Infinity");
  return hasSpecials ? weighted([6, texts[domain]], [1, special]) : texts[domain];
}

/** An instance or handle of the class, with any values in its fields. */
export function instanceOf(surface: Surface, className: string): fc.Arbitrary<Operand> {
  const owner = surface.classes[className];
  return fc
    .tuple(numberText(owner), stateOf(surface, owner.fields))
    .map(([text, fields]) => new Operand(text, "instance", fields));
}

function looseOperand(domain: Domain): fc.Arbitrary<Operand> {
  const form = fc.constantFrom("text", "text", "text", "bigint", "number", "foreign");
  const usual = fc.tuple(weighted([12, numberText(domain)], [1, anyText]), form);
  return weighted(
    [20, usual.map(([text, as]) => new Operand(text, as))],
    [1, oddText.map((text) => new Operand(text, "text"))],
  );
}

function classOperand(surface: Surface, className: string): fc.Arbitrary<Operand> {
  const owner = surface.classes[className];
  if (owner.style === "functions") return looseOperand(owner);
  const instance = instanceOf(surface, className);
  const as = (form: Operand["form"]) =>
    instance.map(({ text, fields }) => new Operand(text, form, fields));
  if (owner.style === "handles") return weighted([20, instance], [2, as("same")], [1, as("stale")]);
  return weighted([8, instance], [8, looseOperand(owner)], [1, as("same")]);
}

/** Mostly small, since these are scales, exponents and counts. */
function smallInt(min: number, max: number): fc.Arbitrary<number> {
  const near = Math.min(Math.max(0, min), max);
  const around = (below: number, above: number) =>
    fc.integer({ min: Math.max(min, near - below), max: Math.min(max, near + above) });
  return weighted([6, around(0, 4)], [4, around(4, 12)], [1, around(40, 40)]);
}

const ROUNDINGS =
  "up down ceiling floor halfUp halfDown halfEven halfOdd halfCeiling halfFloor exact".split(" ");

/** Values that a field or a context value of this type can hold, if it is a count or a word. */
function settingOf({ enums, ranges }: Surface, type: string): fc.Arbitrary<unknown> | undefined {
  const range = type === "int" ? { min: -40, max: 40 } : entry(ranges, type);
  if (range) return smallInt(range.min, range.max);
  const words = type === "rounding" ? ROUNDINGS : entry(enums, type)?.values;
  if (words) return fc.constantFrom(...words);
  return type === "boolean" ? fc.boolean() : undefined;
}

/** Some of the named values; the others keep their defaults. */
export function stateOf(
  surface: Surface,
  types: Readonly<Record<string, string>>,
): fc.Arbitrary<Record<string, unknown>> {
  const settings = Object.entries(types).flatMap(([name, type]) => {
    const setting = settingOf(surface, type.replace("?", ""));
    return setting ? [[name, setting] as const] : [];
  });
  return weighted(
    [1, fc.constant({})],
    [2, fc.record(Object.fromEntries(settings), { requiredKeys: [] })],
  );
}

/** Arguments for a parameter, a few of them out of range. `seeds` are known to be of interest. */
export function argumentOf(
  surface: Surface,
  type: string,
  seeds: readonly unknown[] = [],
): fc.Arbitrary<unknown> {
  if (type.endsWith("[]"))
    return fc.array(argumentOf(surface, type.slice(0, -2)), { maxLength: 4 });
  const className = type === "handle" ? (handleClass(surface) as string) : type;
  if (entry(surface.classes, className)) return classOperand(surface, className);

  const setting = settingOf(surface, type);
  const range = entry(surface.ranges, type);
  const strays = range ? [range.min - 1, range.max + 1] : entry(surface.enums, type) && ["?"];
  if (setting)
    return strays
      ? weighted<unknown>([30, setting], [1, fc.constantFrom<unknown>(...strays)])
      : setting;

  switch (type) {
    case "integer":
    case "decimal":
    case "rational":
      return looseOperand({ domain: type });
    case "exact":
      return looseOperand({ domain: "any" });
    case "float":
      return fc.oneof(
        fc.double(),
        decimalText().map(Number),
        fc.constantFrom(0, -0, Number.NaN, 1 / 0, -1 / 0),
      );
    case "string": {
      const known = seeds.filter((seed) => typeof seed === "string");
      return fc.oneof(anyText, oddText, digits("01", 9), ...known.map((seed) => fc.constant(seed)));
    }
    case "bytes":
      return fc.uint8Array({ maxLength: 12 });
    case "locales":
      return fc.constantFrom("en-US", "de-DE", "hi-IN");
    case "numberFormat":
      return fc.nat(20).map((places) => ({ maximumFractionDigits: places }));
    case "byteSource":
      return fc.constant((count: number) => new Uint8Array(count));
    default:
      return fc.constant(type);
  }
}
