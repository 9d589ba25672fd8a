/** Refusals of a result that looks as if it fits. docs/limits.md has the same list. */

/** A reason, and the calls that it covers, as `run.ts` prints them. */
const EXCUSES: Readonly<Record<string, readonly RegExp[]>> = {
  "trailing zeros count until they are dropped": [
    // The default scale has 20 digits past the first, which here is near the last place allowed.
    /^decimal Decimal[#.](expm1|log\w*|a?(sin|tan)h?|atan2|pow|div) .*(tiny|e-999|just|power|full|nines|100 digits|half)/,
    /^(decimal|algebra) Decimal#mul .*(power of 10|10000)/,
    /^(bcmath BcNumber#div|algebra Decimal#div|bn BnNumber#(divide|power|roundToNumber)) /,
    /^fraction Fraction#(floor|ceil|trunc|round) /,
    /^calculators (r|ceil) \(-?0,/,
  ],
  "an operand is rounded to 10^1000 as it is read": [
    /^math-bigint .*nines.*accuracy=/,
    /#accuracy on -?<nines>/,
  ],
  "the terms of algebra's fractions count before they are simplified": [/^algebra Fraction[#.]/],
  "a list's items count together": [/^math-bigint MathBigInt[#.]b(fib|lucas)_list /],
  "a running total counts": [/^math-bigint MathBigInt[#.]blcm .*\b0\b/, /^decimal Decimal\.sum /],
  "a width in bytes counts": [/^calculators brevn /],
  "a random number counts as long as it may be": [/^\S+ (\w+[#.])?(\w*rand\w*) /i],
};

export function excuseFor(call: string): string | undefined {
  return Object.keys(EXCUSES).find((reason) => EXCUSES[reason].some((one) => one.test(call)));
}
