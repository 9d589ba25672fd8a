/** Seeded questions about the real functions, crowded where they are hard to round. */
import fc from "fast-check";
import * as int from "../../../runtime/integer/index.js";
import * as rat from "../../../runtime/rational/index.js";
import * as real from "../../../runtime/real/index.js";
import { digitsFrom } from "../../runtime/integer-support.js";

export interface Question {
  readonly name: string;
  readonly args: readonly rat.Rat[];
  readonly scale: number;
}

const between = (min: number, max: number) => fc.noBias(fc.integer({ min, max }));
const mostly = <T>(common: fc.Arbitrary<T>, rare: fc.Arbitrary<T>) =>
  fc.oneof({ arbitrary: common, weight: 30 }, rare);
const signed = (sizes: fc.Arbitrary<rat.Rat>) => fc.oneof(sizes, sizes.map(rat.neg));
const tenTo = (n: number) => rat.pow(rat.fromInt(10), n);

/** From 10 ** (least - 1) to 10 ** most, with few digits or many. */
const sized = (least: number, most: number) =>
  fc
    .tuple(between(1, 2 ** 30), mostly(between(1, 40), between(900, 2500)), between(least, most))
    .map(([seed, count, exponent]) =>
      rat.mul(rat.fromInt(int.parse(digitsFrom(seed, count)) as int.Int), tenTo(exponent - count)),
    );

const simple = fc.tuple(between(1, 60), between(1, 24)).map(([n, d]) => rat.of(n, d));
const tiny = sized(-300, -1);
const modest = fc.oneof(simple, sized(-1, 2));
const nearOne = signed(tiny).map((step) => rat.add(rat.fromInt(1), step));
const positive = fc.oneof(modest, nearOne, sized(-300, 300));
const belowOne = fc.oneof(
  sized(0, 0),
  tiny,
  tiny.map((step) => rat.sub(rat.fromInt(1), step)),
);
const nearQuarterTurn = fc
  .tuple(between(1, 1000), between(1, 200))
  .map(([k, places]) => rat.fromDec(real.round(real.mul(real.pi(), rat.of(k, 2)), places, "up")));
const angle = signed(fc.oneof(modest, nearQuarterTurn, sized(-300, 300)));

const ARGUMENTS: Record<string, fc.Arbitrary<rat.Rat>[]> = {
  pi: [],
  e: [],
  sqrt: [positive],
  cbrt: [signed(positive)],
  root: [positive, between(2, 40).map(rat.fromInt)],
  pow: [fc.oneof(modest, nearOne), signed(fc.oneof(modest, tiny))],
  exp: [fc.oneof(signed(fc.oneof(tiny, modest, sized(3, 3))), sized(4, 12).map(rat.neg))],
  expm1: [signed(fc.oneof(tiny, modest))],
  ln: [positive],
  log1p: [fc.oneof(positive, belowOne.map(rat.neg))],
  log2: [positive],
  log10: [positive],
  log: [positive, positive.filter((base) => rat.compare(base, rat.fromInt(1)) !== 0)],
  sin: [angle],
  cos: [angle],
  tan: [angle],
  asin: [signed(belowOne)],
  acos: [signed(belowOne)],
  atan: [signed(positive)],
  atan2: [signed(positive), signed(positive)],
  sinh: [signed(fc.oneof(tiny, modest, sized(3, 3)))],
  cosh: [signed(fc.oneof(tiny, modest, sized(3, 3)))],
  tanh: [signed(fc.oneof(tiny, modest))],
  asinh: [signed(positive)],
  acosh: [fc.oneof(modest, sized(-300, 300)).map((step) => rat.add(rat.fromInt(1), step))],
  atanh: [signed(belowOne)],
  besselJ: [
    fc.oneof(between(-30, 30), between(30, 1500)).map(rat.fromInt),
    signed(fc.oneof(modest, tiny, sized(3, 4), sized(5, 40))),
  ],
};

const scales = mostly(fc.oneof(between(-3, 40), between(40, 400)), between(900, 2500));

/** `count` questions about each function. */
export function questions(seed: number, count: number): Question[] {
  return Object.entries(ARGUMENTS).flatMap(([name, args]) =>
    fc.sample(fc.record({ name: fc.constant(name), args: fc.tuple(...args), scale: scales }), {
      seed,
      numRuns: count,
    }),
  );
}
