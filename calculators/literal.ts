import { Num } from "./numbers.js";
import { ZERO } from "./values.js";

/** A number as written. Its value depends on the `ibase` in force each time it is reached. */
export class Literal {
  private readonly digits: string;
  private readonly exponent: string | undefined;
  private base = 0;
  private cached: Num = ZERO;

  /** `exponent` is digits, with a leading `-` where it is negative. */
  constructor(digits: string, exponent: string | undefined) {
    this.digits = digits;
    this.exponent = exponent;
  }

  /** `ibase` must be the base that the number package is set to. */
  value(ibase: number): Num {
    if (ibase !== this.base) {
      this.cached = this.parse();
      this.base = ibase;
    }
    return this.cached;
  }

  private parse(): Num {
    const { digits, exponent } = this;
    const mantissa = Num.parse(digits);
    if (exponent === undefined) return mantissa;
    return exponent.startsWith("-")
      ? mantissa.rshift(Num.parse(exponent.slice(1)))
      : mantissa.lshift(Num.parse(exponent));
  }
}
