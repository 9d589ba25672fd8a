import { sum } from "../integer/add.js";
import { gcdSafe } from "../integer/gcd.js";
import * as int from "../integer/index.js";
import { isSafe } from "../integer/int.js";
import { product } from "../integer/multiply.js";
import { checked } from "../integer/size.js";
import { inverse, neg, Rat } from "./rat.js";

// Operands in lowest terms give results in lowest terms. Common factors are cancelled before
// multiplying, so each gcd works on the operands' terms and not on their products (Knuth, 4.5.1).

/** a / divisor, where that is whole. */
function cancel(a: int.Int, divisor: int.Int): int.Int {
  return divisor === 1 ? a : int.divide(a, divisor, "down");
}

/** x in lowest terms. */
export function reduce(x: Rat): Rat {
  const common = int.gcd(x.num, x.den);
  return common === 1 ? x : new Rat(cancel(x.num, common), cancel(x.den, common));
}

export function addReduced(a: Rat, b: Rat): Rat {
  const { num: p, den: q } = a;
  const { num: r, den: s } = b;
  if (
    typeof p === "number" &&
    typeof q === "number" &&
    typeof r === "number" &&
    typeof s === "number" &&
    isSafe(Math.abs(p * s) + Math.abs(r * q)) &&
    isSafe(q * s)
  ) {
    const shared = gcdSafe(q, s);
    if (shared === 1) return new Rat(p * s + r * q, q * s);
    const num = (p * s + r * q) / shared;
    const common = gcdSafe(Math.abs(num), shared);
    return new Rat(num / common, (q * s) / (shared * common));
  }
  return addLarge(a, b);
}

/** Only a factor that the denominators share can divide both terms of the sum. */
function addLarge(a: Rat, b: Rat): Rat {
  const shared = int.gcd(a.den, b.den);
  const rest = cancel(a.den, shared);
  const num = sum(product(a.num, cancel(b.den, shared)), product(b.num, rest));
  const common = int.gcd(num, shared);
  return new Rat(checked(cancel(num, common)), int.mul(rest, cancel(b.den, common)));
}

export function subReduced(a: Rat, b: Rat): Rat {
  return addReduced(a, neg(b));
}

export function mulReduced(a: Rat, b: Rat): Rat {
  const first = int.gcd(a.num, b.den);
  const second = int.gcd(b.num, a.den);
  return new Rat(
    int.mul(cancel(a.num, first), cancel(b.num, second)),
    int.mul(cancel(a.den, second), cancel(b.den, first)),
  );
}

export function divReduced(a: Rat, b: Rat): Rat {
  return mulReduced(a, inverse(b));
}
