import type { CalculatorOptions } from "./calculator.js";
import { fail } from "./errors.js";
import { getMaxDigits, Num, setMaxDigits, setNotation, setScale } from "./numbers.js";
import { countOf, numberOf, type Value } from "./values.js";

export type GlobalName = "scale" | "ibase" | "obase";
export type GlobalValues = Readonly<Record<GlobalName, number>>;

type Notation = { obase?: number; leadingZeroes?: boolean };

const GLOBAL_NAMES: readonly GlobalName[] = ["scale", "ibase", "obase"];
const MAX_OBASE = 1_000_000_000;

export const MAX_RAND: Num = /* @__PURE__ */ new Num(2n ** 64n - 1n);

/** The numbers are not meant to be secure, and loading Web Crypto would slow every start. */
function arbitrarySeed(): string {
  const digits = (): number => Math.floor(Math.random() * 2 ** 52);
  return `${digits()}.${digits()}`;
}

/**
 * `scale`, `ibase` and `obase` as the program has set them. The number package holds a copy, which
 * library functions change while they work, as they do the size limit; `restore` puts both right if
 * one is interrupted.
 */
export class Globals {
  values: GlobalValues = { scale: 0, ibase: 10, obase: 10 };
  readonly leadingZeroes: boolean;
  readonly max: GlobalValues;
  private readonly min: GlobalValues;
  private readonly digitClamp: boolean;

  constructor(options: CalculatorOptions, bases: { maxIbase: number; minObase: number }) {
    this.min = { scale: 0, ibase: 2, obase: bases.minObase };
    this.max = { scale: getMaxDigits(), ibase: bases.maxIbase, obase: MAX_OBASE };
    this.leadingZeroes = options.leadingZeroes ?? false;
    this.digitClamp = options.digitClamp ?? false;
    for (const name of GLOBAL_NAMES) {
      const value = options[name] ?? this.values[name];
      if (!this.allows(name, value)) fail("fatal", this.rule(name));
      this.values = { ...this.values, [name]: value };
    }
    this.restore();
    const { seed = arbitrarySeed() } = options;
    if (!/^-?(\d+(\.\d*)?|\.\d+)$/.test(seed)) fail("fatal", "the seed must be a decimal number");
    new Num(seed).useAsSeed();
  }

  get(name: GlobalName): Num {
    return new Num(this.values[name]);
  }

  set(name: GlobalName, value: Value): void {
    this.restore({ ...this.values, [name]: this.check(name, value) });
  }

  /** The whole part of `value`, if `name` may be set to it. */
  check(name: GlobalName, value: Value): number {
    const count = countOf(value, name);
    if (this.allows(name, count)) return count;
    // The manuals make overflow of a 64-bit word a math error.
    return fail(numberOf(value).cmp(MAX_RAND) > 0 ? "math" : "runtime", this.rule(name));
  }

  restore(values: GlobalValues = this.values): void {
    this.values = values;
    setMaxDigits(this.max.scale);
    this.configure({});
  }

  /** Runs `print` with another output base or rule for leading zeroes. */
  within(changes: Notation, print: () => void): void {
    this.configure(changes);
    print();
    this.configure({});
  }

  private configure(changes: Notation): void {
    const { scale, ibase } = this.values;
    const { obase = this.values.obase, leadingZeroes = this.leadingZeroes } = changes;
    setScale(scale);
    setNotation(ibase, obase, leadingZeroes, this.digitClamp);
  }

  private allows(name: GlobalName, value: number): boolean {
    return Number.isInteger(value) && value >= this.min[name] && value <= this.max[name];
  }

  private rule(name: GlobalName): string {
    return `${name} must be from ${this.min[name]} to ${this.max[name]}`;
  }
}
