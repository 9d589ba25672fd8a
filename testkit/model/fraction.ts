/** The model's numbers: integers are `bigint`, and everything else is a fraction of two. */

/** An error that the model predicts: the kind of a fault, or the id of a spec's error. */
export class Raised extends Error {
  constructor(readonly id: string) {
    super(id);
  }
}

/** Thrown where the answer is too large for the model to work out quickly; the case is skipped. */
export class TooCostly extends Error {}

/** `n / d` with `d > 0`, never reduced unasked. A decimal has a `scale`, and `d` is 10 ** scale. */
export interface Fraction {
  readonly n: bigint;
  readonly d: bigint;
  readonly scale?: bigint;
}

export type Exact = bigint | Fraction;

export function raise(id: string): never {
  throw new Raised(id);
}

/** The most that one step may cost, in digits or steps. The default suits a quick test. */
export const budget = { cost: 5000 };

/** Gives up on a case whose `cost` is past the budget. */
export function afford(cost: bigint | number): void {
  if (cost > budget.cost || cost < -budget.cost) throw new TooCostly();
}

export function fraction(n: bigint, d = 1n): Fraction {
  if (d === 0n) raise("divisionByZero");
  return d < 0n ? { n: -n, d: -d } : { n, d };
}

export function decimal(units: bigint, scale: bigint): Fraction {
  afford(scale);
  return { n: units, d: 10n ** scale, scale };
}

export function asFraction(x: Exact): Fraction {
  return typeof x === "bigint" ? decimal(x, 0n) : x;
}
