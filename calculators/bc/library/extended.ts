// The extended library's mathematics. Those functions that are built on the standard ones carry
// as many extra places as in Howard's bc, so that they end in the same digits.

import { fail } from "../../errors.js";
import { atScale, getScale, Num, roomy } from "../../numbers.js";
import { ONE, ZERO } from "../../values.js";
import { atan, cos, exp, ln, sin } from "./series.js";

/** Works with `extra` more places, then cuts the result to `scale`. */
function guarded(extra: number, compute: () => Num): Num {
  const scale = getScale();
  return roomy(() => atScale(scale + extra, compute).places(scale));
}

function pi(): Num {
  return Num.pi(getScale());
}

function power(x: Num, y: Num): Num {
  const whole = y.trunc();
  if (whole.cmp(y) === 0) return x.pow(whole).places(getScale());
  if (x.isNegative()) fail("math", "a negative number has no fractional power");
  if (x.isZero()) return y.isNegative() ? ONE.div(x) : ZERO;
  // Enough for the result's digits before the point, however the two factors share them.
  const extra = x.pow(whole).trunc().length() + x.length() + x.scale + 5;
  return guarded(extra, () => x.pow(whole).mul(exp(y.sub(whole).mul(ln(x)))));
}

function log(x: Num, base: Num): Num {
  const scale = getScale();
  return guarded(2 * Math.max(scale, x.scale, 20) - scale, () => ln(x).div(ln(base)));
}

function tan(x: Num): Num {
  return guarded(2, () => sin(x).div(cos(x)));
}

function atan2(y: Num, x: Num): Num {
  if (x.isZero() && y.isZero()) fail("math", "the point (0, 0) has no angle");
  return guarded(2, () => {
    if (x.cmp(0) > 0) return atan(y.div(x));
    const halfTurn = y.isNegative() ? pi().neg() : pi();
    return x.isZero() ? halfTurn.div(2) : atan(y.div(x)).add(halfTurn);
  });
}

function root(x: Num, degree: Num): Num {
  const n = degree.trunc();
  if (n.cmp(ONE) === 0) return x;
  return n.cmp(2) === 0 ? x.sqrt() : x.root(n);
}

function randomBetween(a: Num, b: Num): Num {
  const low = (a.cmp(b) < 0 ? a : b).trunc();
  return roomy(() => a.trunc().sub(b.trunc()).abs().add(ONE).irand().add(low));
}

function coinToss(): Num {
  return new Num(2).irand();
}

export const EXTENDED: Readonly<Record<string, (...args: Num[]) => Num>> = {
  p: power,
  r: (x, places) => x.roundHalfUp(places),
  ceil: (x, places) => x.roundUp(places),
  f: (n) => n.factorial(),
  max: (a, b) => (a.cmp(b) > 0 ? a : b),
  min: (a, b) => (a.cmp(b) < 0 ? a : b),
  perm: (n, k) => n.permutations(k),
  comb: (n, k) => n.binomial(k),
  fib: (n) => n.fibonacci(),
  gcd: (a, b) => a.gcd(b),
  lcm: (a, b) => a.lcm(b),
  log,
  l2: (x) => log(x, new Num(2)),
  l10: (x) => log(x, new Num(10)),
  root,
  cbrt: (x) => x.root(3),
  pi: (places) => Num.pi(places),
  sin,
  cos,
  tan,
  t: tan,
  atan,
  atan2,
  a2: atan2,
  r2d: (x) => guarded(5, () => x.mul(180).div(pi())),
  d2r: (x) => guarded(5, () => x.mul(pi()).div(180)),
  frand: (places) => Num.frand(places),
  ifrand: (bound, places) => bound.abs().trunc().irand().add(Num.frand(places)),
  i2rand: randomBetween,
  srand: (x) => (coinToss().isZero() ? x : x.neg()),
  brand: coinToss,
};
