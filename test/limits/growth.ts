// The CPU time of some costly calls, at each size: tsx test/limits/growth.ts [DIGITS…]

import { BigInteger } from "../../generated/big-number/index.js";
import { Decimal } from "../../generated/decimal/index.js";

const sizes = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1e3, 1e4, 1e5, 1e6];

/** A modular power takes a product for each bit of its exponent, and so is too slow to time past this size. */
const LARGEST_MODULUS = 1e4;

function power(base: number, digits: number): BigInteger {
  return BigInteger.of(Decimal.pow(base, Math.floor(digits / Math.log10(base))));
}

function milliseconds(call: () => unknown): number {
  const start = process.cpuUsage();
  call();
  return Math.round(process.cpuUsage(start).user / 1000);
}

const rows = sizes.map((digits) => {
  const [a, b, c] = [3, 7, 11].map((base) => power(base, digits));
  return {
    digits,
    sqrt: milliseconds(() => Decimal.sqrt(2, digits - 1)),
    gcd: milliseconds(() => a.gcd(b)),
    sin: milliseconds(() => Decimal.sin("0.7", digits - 1)),
    modPow: digits <= LARGEST_MODULUS ? milliseconds(() => a.modPow(b, c)) : undefined,
  };
});
console.table(rows);
