// The standard functions, with the digits that bc programs have always got.
//
// GNU's and Howard's bc sum Taylor series in bc's own truncating arithmetic, a few places past
// `scale`. Their last digit is now and then not the true one, and recorded outputs depend on that.
// So these functions work to the same number of places. Past `SERIES_MAX_SCALE`, where a plain
// series is slow, they give the correctly truncated value instead.

import { atScale, getScale, Num, roomy } from "../../numbers.js";
import { ONE } from "../../values.js";

const SERIES_MAX_SCALE = 1000;
/** The exponential's working scale grows with its argument. */
const SERIES_MAX_EXPONENT = 2000;
/** Up to this scale, other bcs know the arctangents of 1 and 1/5 by heart. */
const TABLE_SCALE = 64;

const HALF = /* @__PURE__ */ new Num("0.5");
const FIFTH = /* @__PURE__ */ new Num("0.2");

/** `start` plus term(1), term(2) and so on, up to the first that is cut to zero. */
function sumSeries(start: Num, term: (k: number) => Num): Num {
  let sum = start;
  for (let k = 1; ; k++) {
    const next = term(k);
    if (next.isZero()) return sum;
    sum = sum.add(next);
  }
}

/** x + x·ratio/3 + x·ratio²/5 + …: atanh x when the ratio is x², atan x when it is -x². */
function oddPowerSeries(x: Num, ratio: Num): Num {
  let power = x;
  return sumSeries(x, (k) => {
    power = power.mul(ratio);
    return power.div(2 * k + 1);
  });
}

export function exp(x: Num): Num {
  const scale = getScale();
  if (scale > SERIES_MAX_SCALE || x.abs().cmp(SERIES_MAX_EXPONENT) > 0) return x.exp();
  return roomy(() => expBySeries(x, scale));
}

/** exp x = exp(x / 2^n) ^ (2^n), with n halvings that bring x down to 1. */
function expBySeries(x: Num, scale: number): Num {
  let reduced = x.abs();
  // The result has 0.434·x digits before the point, and each needs a working place.
  const working = scale + 6 + reduced.mul("0.44").toCount();
  let halvings = 0;
  for (; reduced.cmp(ONE) > 0; halvings++) {
    reduced = atScale(reduced.scale + 1, () => reduced.div(2));
  }
  const magnitude = atScale(working, () => {
    let power = reduced;
    let factorial = ONE;
    let result = sumSeries(reduced.add(ONE), (k) => {
      power = power.mul(reduced);
      factorial = factorial.mul(k + 1);
      return power.div(factorial);
    });
    for (; halvings > 0; halvings--) result = result.mul(result);
    return result;
  });
  return x.isNegative() ? ONE.div(magnitude) : magnitude.places(scale);
}

export function ln(x: Num): Num {
  const scale = getScale();
  // By tradition there is no error here, but a very negative number.
  if (x.cmp(0) <= 0) return ONE.sub(ONE.lshift(scale)).places(scale);
  if (scale > SERIES_MAX_SCALE) return x.ln();
  return roomy(() => lnBySeries(x, scale));
}

/** ln x = 2^n · 2 atanh((r - 1) / (r + 1)), with n square roots that bring r between 1/2 and 2. */
function lnBySeries(x: Num, scale: number): Num {
  return atScale(scale + 6, () => {
    let root = x;
    let factor = 2;
    for (; root.cmp(2) >= 0 || root.cmp(HALF) <= 0; factor *= 2) root = root.sqrt();
    const ratio = root.sub(ONE).div(root.add(ONE));
    return oddPowerSeries(ratio, ratio.mul(ratio)).mul(factor);
  }).places(scale);
}

export function atan(x: Num): Num {
  const scale = getScale();
  if (x.isNegative()) return atan(x.neg()).neg();
  const tabled = scale <= TABLE_SCALE && (x.cmp(ONE) === 0 || x.cmp(FIFTH) === 0);
  if (tabled || scale > SERIES_MAX_SCALE) return x.atan();
  return roomy(() => atanBySeries(x, scale));
}

/** atan x = atan(1/5) + atan((x - 1/5) / (1 + x/5)), repeated until x is at most 1/5. */
function atanBySeries(x: Num, scale: number): Num {
  return atScale(scale + 3, () => {
    let rest = x;
    let steps = 0;
    for (; rest.cmp(FIFTH) > 0; steps++) rest = rest.sub(FIFTH).div(rest.mul(FIFTH).add(ONE));
    const angle = oddPowerSeries(rest, rest.mul(rest).neg());
    return steps === 0 ? angle : angle.add(atScale(scale + 5, () => FIFTH.atan()).mul(steps));
  }).places(scale);
}

export function sin(x: Num): Num {
  const scale = getScale();
  if (scale > SERIES_MAX_SCALE) return x.sin();
  if (x.isNegative()) return sin(x.neg()).neg();
  return roomy(() => sinBySeries(x, scale));
}

/**
 * sin x = ±sin(x - nπ). Here π has only a tenth more places than `scale`, so a large x costs as
 * many places as it has digits.
 */
function sinBySeries(x: Num, scale: number): Num {
  const pi = quarterPi(scale + Math.floor(scale / 10) + 2).mul(4);
  const halfTurns = atScale(0, () => x.mul(2).add(pi).div(pi.mul(2)));
  const offset = x.sub(pi.mul(halfTurns));
  const angle = halfTurns.lowBits(1).isZero() ? offset : offset.neg();
  return atScale(scale + 2, () => {
    const square = angle.mul(angle).neg();
    let term = angle;
    return sumSeries(angle, (k) => {
      term = term.mul(square.div(2 * k * (2 * k + 1)));
      return term;
    });
  }).places(scale);
}

/** cos x = sin(x + π/2), with a fifth more places. */
export function cos(x: Num): Num {
  const scale = getScale();
  const working = scale + Math.floor(scale / 5);
  if (working > SERIES_MAX_SCALE) return x.cos();
  return roomy(() => atScale(working, () => sin(x.add(quarterPi(working).mul(2)))).places(scale));
}

const quarterPis: (Num | undefined)[] = [];

function quarterPi(scale: number): Num {
  quarterPis[scale] ??= atScale(scale, () => ONE.atan());
  return quarterPis[scale];
}
