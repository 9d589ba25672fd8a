/** Repeats a call while one of its numbers varies, over a range in which the rounding shows. */
import { Fraction } from "../../../generated/fraction/index.js";
import type { Explanation } from "../../../generator/explain/explanation.js";
import { type Operand, operandsIn } from "./operands.js";

/** Heights are differences from the call's own result, so doubles hold them at any scale. */
export interface Point {
  readonly input: string;
  readonly result: string;
  readonly exact: number;
  readonly rounded: number;
}

export interface Sweep {
  /** The call's numbers by name, and the one that varies. */
  readonly operands: readonly string[];
  readonly operand: number;
  /** Evenly spaced, with the call in the middle. One is missing where the call fails. */
  readonly points: readonly (Point | undefined)[];
  /** The rules that round the call's own result, such as `scale 2, halfEven`. */
  readonly rounding: string;
  readonly zoom: number;
  readonly canZoomIn: boolean;
}

export interface NoSweep {
  readonly reason: string;
}

export interface View {
  readonly operand?: number;
  /** Rungs of the ladder 1, 2, 5, 10 … by which the range is wider than at first. */
  readonly zoom: number;
}

type Explain = (call: string) => Explanation | undefined;

const MOST_OPERANDS = 8;
/** How many more places than it was written with an operand may be given. */
const EXTRA_PLACES = 40;
const WIDEST_RUNG = 3 * (EXTRA_PLACES + 20);
/** The range is the narrowest that has this many results. */
const TREADS = 5;
/** Rungs to leap at a time while the result does not change. */
const LEAP = 9;
const ROUNDING_STEPS = ["scale", "digits", "increment", "rounding"];

export function sweep(explain: Explain, call: string, view: View): Sweep | NoSweep {
  const own = explain(call);
  if (!own?.rounded) return { reason: "A call whose answer is one number is plotted here." };
  const origin = new Fraction(own.rounded);
  // A finer operand shows nothing more of a result that is exact.
  const rounds = own.steps.some(({ kind }) => ROUNDING_STEPS.includes(kind));
  const operands = operandsIn(call).slice(0, MOST_OPERANDS);

  // Unless one is chosen, take the first that is fine enough to show stairs.
  let best: { operand: number; axis: Axis; rung: number } | undefined;
  for (const [operand, number] of operands.entries()) {
    if ((view.operand ?? operand) !== operand) continue;
    const axis = new Axis(explain, number, origin, rounds ? EXTRA_PLACES : 0);
    const rung = axis.firstRung();
    const hasStairs = rung !== undefined && rung > 1;
    if (!best || hasStairs) best = { operand, axis, rung: rung ?? 0 };
    if (hasStairs || !rounds) break;
  }
  if (!best) return { reason: "This call has no number to vary, so it has no plot." };
  const rung = Math.min(Math.max(best.rung + view.zoom, 0), WIDEST_RUNG);
  return {
    operands: namesOf(operands, own),
    operand: best.operand,
    points: best.axis.points(rung),
    rounding: roundingOf(own),
    zoom: rung - best.rung,
    canZoomIn: rung > 0,
  };
}

function roundingOf({ rounding }: Explanation): string {
  if (!rounding) return "";
  const { mode, ...sizes } = rounding;
  return [...Object.entries(sizes).map((size) => size.join(" ")), mode].join(", ");
}

/** Each number by the name of the operand that was read from it, or else as it is written. */
function namesOf(operands: readonly Operand[], { steps }: Explanation): string[] {
  const unclaimed = steps.filter(({ kind, depth }) => kind === "operand" && depth === 0);
  return operands.map(({ text, value }) => {
    const index = unclaimed.findIndex((step) =>
      operandsIn(step.value.replace(/^\[.*/, ""))[0]?.value.equals(value),
    );
    return (index >= 0 && unclaimed.splice(index, 1)[0].name) || text;
  });
}

/** The values that one operand can take, counted in its finest steps from the one in the call. */
class Axis {
  readonly #places: number;
  readonly #middle: bigint;

  constructor(
    readonly explain: Explain,
    readonly operand: Operand,
    readonly origin: Fraction,
    extraPlaces: number,
  ) {
    const finest = operand.places + extraPlaces;
    let places = this.#takes(finest) ? finest : operand.places;
    while (places < finest && this.#takes(places + 1)) places++;
    this.#places = places;
    this.#middle = this.#units(places);
  }

  /** The first rung whose range has enough results to show the rounding. */
  firstRung(): number | undefined {
    let rung = 0;
    while (rung < WIDEST_RUNG && this.#ends(rung + LEAP).every((end) => end?.rounded === 0)) {
      rung += LEAP;
    }
    for (; rung <= WIDEST_RUNG; rung++) {
      const ends = this.#ends(rung);
      if (ends.every((end) => !end)) return undefined;
      if (ends.every((end) => !end?.rounded)) continue;
      const results = this.#spread(reachOf(rung), 5).flatMap((point) => point?.result ?? []);
      if (new Set(results).size >= TREADS) return rung;
    }
    return undefined;
  }

  points(rung: number): (Point | undefined)[] {
    const reach = reachOf(rung);
    return this.#spread(reach, reach < 100n ? Number(reach) : 100);
  }

  #ends(rung: number): (Point | undefined)[] {
    return [-1n, 1n].map((side) => this.#point(this.#middle + side * reachOf(rung)));
  }

  /** The middle, and `count` points on each side of it. */
  #spread(reach: bigint, count: number): (Point | undefined)[] {
    const step = reach / BigInt(count);
    return Array.from({ length: 2 * count + 1 }, (_, index) =>
      this.#point(this.#middle + step * BigInt(index - count)),
    );
  }

  #point(units: bigint): Point | undefined {
    const input = this.#text(units, this.#places);
    const { exact, rounded, gives } = this.explain(this.operand.callWith(input)) ?? {};
    if (!exact || !rounded) return undefined;
    const height = (value: string) => new Fraction(value).subtract(this.origin).valueOf();
    const point = { input, result: String(gives), exact: height(exact), rounded: height(rounded) };
    return Number.isFinite(point.exact - point.rounded) ? point : undefined;
  }

  /** If the last place is refused, or rounded away as it is read, neighbours have one value. */
  #takes(places: number): boolean {
    const units = this.#units(places);
    const values = [0n, 1n, 2n].map(
      (step) => this.explain(this.operand.callWith(this.#text(units + step, places)))?.exact,
    );
    return !values.includes(undefined) && new Set(values).size === values.length;
  }

  #units(places: number): bigint {
    return BigInt(String(this.operand.value.multiply(10n ** BigInt(places)).round()));
  }

  /** With no more places than it needs, or than the operand was written with. */
  #text(units: bigint, places: number): string {
    const text = new Fraction(units, 10n ** BigInt(places)).toFixed(places);
    const needed = text.replace(/(\.\d*?)0+$/, "$1").replace(/\.$/, "");
    const written = text.slice(0, text.length - (places - this.operand.places));
    return written.length > needed.length ? written.replace(/\.$/, "") : needed;
  }
}

/** How far the range goes to each side, in finest steps: 5, 10, 20, 50 … */
function reachOf(rung: number): bigint {
  return [5n, 10n, 20n][rung % 3] * 10n ** BigInt(Math.floor(rung / 3));
}
