/** The operators, by the school formulas. A result has the wider form of its operands. */
import {
  afford,
  asFraction,
  decimal,
  type Exact,
  type Fraction,
  fraction,
  raise,
} from "./fraction.js";
import * as reals from "./reals.js";
import { roundToInteger } from "./rounding.js";

const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);
const size = (n: bigint): bigint => (n < 0n ? -n : n);

/** Gives `value` the form of a result of `a` and `b`; `scaleFor` combines their scales. */
function inFormOf(a: Exact, b: Exact, value: Fraction, scaleFor: typeof larger): Exact {
  if (typeof a === "bigint" && typeof b === "bigint") return value.n / value.d;
  const [first, second] = [asFraction(a).scale, asFraction(b).scale];
  if (first === undefined || second === undefined) return value;
  const scale = scaleFor(first, second);
  afford(scale);
  return decimal((value.n * 10n ** scale) / value.d, scale);
}

export function add(a: reals.Real, b: Exact): reals.Real {
  const sum = reals.add(a, b);
  return reals.isIrrational(a) ? sum : inFormOf(a, b, sum as Fraction, larger);
}

export function subtract(a: reals.Real, b: Exact): reals.Real {
  return add(a, negate(b) as Exact);
}

export function multiply(a: reals.Real, b: Exact): reals.Real {
  const product = reals.mul(a, b);
  return reals.isIrrational(a) ? product : inFormOf(a, b, product as Fraction, (x, y) => x + y);
}

export function divide(a: reals.Real, b: Fraction): reals.Real {
  return reals.mul(a, fraction(b.d, b.n));
}

export function negate(x: reals.Real | number): reals.Real | number {
  if (typeof x === "bigint" || typeof x === "number") return -x;
  return reals.isIrrational(x) ? reals.neg(x) : { ...x, n: -x.n };
}

export function abs(x: reals.Real | number): reals.Real | number {
  return (typeof x === "number" ? x : reals.sign(x)) < 0 ? negate(x) : x;
}

export function remainder(a: Exact, b: Exact, sign: string): Exact {
  const [x, y] = [asFraction(a), asFraction(b)];
  const toward =
    sign === "dividend" ? "down" : sign === "divisor" || y.n > 0n ? "floor" : "ceiling";
  const times = roundToInteger(fraction(x.n * y.d, x.d * y.n), toward);
  return inFormOf(a, b, fraction(x.n * y.d - times * y.n * x.d, x.d * y.d), larger);
}

function integerPower(base: bigint, exponent: bigint): bigint {
  if (size(base) <= 1n) return exponent === 0n ? 1n : base ** (2n - (exponent % 2n));
  afford(exponent * BigInt(`${size(base)}`.length));
  return base ** exponent;
}

export function power(base: Exact, exponent: bigint): Exact {
  if (exponent < 0n) raise("domain");
  if (typeof base === "bigint") return integerPower(base, exponent);
  return decimal(integerPower(base.n, exponent), (base.scale ?? 0n) * exponent);
}

export function raiseTo(base: Fraction, exponent: Exact): reals.Real {
  if (typeof exponent !== "bigint") return reals.pow(base, exponent);
  const { n, d } = exponent < 0n ? fraction(base.d, base.n) : base;
  return fraction(integerPower(n, size(exponent)), integerPower(d, size(exponent)));
}

export function powmod(base: bigint, exponent: bigint, modulus: bigint, sign: string): Exact {
  if (modulus === 0n) raise("divisionByZero");
  if (exponent < 0n) raise("domain");
  let result = 1n;
  // `%` keeps the dividend's sign, so `result` always has the sign of the whole power.
  for (const bit of exponent.toString(2))
    result = (result * result * (bit === "1" ? base : 1n)) % modulus;
  return remainder(result, modulus, sign);
}

export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return size(a);
}

export function lcm(a: bigint, b: bigint): bigint {
  return a === 0n ? 0n : size(a * b) / gcd(a, b);
}

export function reduce({ n, d }: Fraction): Fraction {
  return fraction(n / gcd(n, d), d / gcd(n, d));
}

export function min(a: Exact, b: Exact): Exact {
  return reals.compare(b, a) < 0n ? b : a;
}

export function max(a: Exact, b: Exact): Exact {
  return reals.compare(b, a) > 0n ? b : a;
}
