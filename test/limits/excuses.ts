/** Refusals of a result that looks as if it fits. docs/limits.md has the same list. */

/** A reason, and the calls that it covers, as `run.ts` prints them. */
const EXCUSES: Readonly<Record<string, readonly RegExp[]>> = {
  "trailing zeros count until they are dropped": [
    // The default scale goes 20 digits past the first, which is then near the last place allowed.
    /^decimal Decimal[#.](expm1|log\w*|a?(sin|tan)h?) .*(tiny|e-999|just)/,
    /^(decimal|algebra|bn) \w+[#.](atan2|pow|power|div|divide) .*(tiny|e-999|power|full|nines)/,
    /^(decimal|algebra|bn) \w+#mul(tiply)? .*(power of 10|[ (-]\d+0\b)/,
    /^(bcmath BcNumber#div|bn BnNumber#roundToNumber|algebra Decimal\.lcm) /,
    /^decimal Decimal#toNearest .*\(-?<(tiny|just)/,
    /^fraction Fraction#(floor|ceil|trunc|round) /,
    /^calculators (r|ceil) \(-?0,/,
  ],
  "an operand counts as the global accuracy or precision rounds it": [
    /^math-bigint .*(nines.*precision|accuracy)=/,
    /#(accuracy|precision) on -?<nines>/,
  ],
  "the terms of algebra's fractions count before they are simplified": [/^algebra Fraction[#.]/],
  "an operand in two arguments counts as their quotient": [
    /^fraction Fraction#\w+ on .* \((?=.*<).*, (?!undefined)/,
  ],
  "a Decimal128 counts as it is written out, with all 34 digits": [
    /^decimal128 .*(tiny|e-?999|nines|full|power of)/,
  ],
  "an amount counts with all the places of its currency": [
    /^money Money[#.](compare|eq|[lg]te?|sum|min|max|add|subtract|ratioTo|roundToCash) .*(full|nines|power of)/,
  ],
  "an amount's product with a factor counts as a fraction, before it is rounded": [
    /^money Money#(multiply|divide|\w*[pP]ercent|convert|allocate) .*</,
  ],
  "a fraction's denominator counts": [
    /^big-number BigDecimal#exactlyDividedBy .*(tiny|just|fraction).*\(-?\d+\)/,
  ],
  "a list's items count together": [/^math-bigint \S+(fib|lucas)_list /],
  "a width in bytes counts": [/^calculators brevn /],
  "a random number counts as long as it may be": [/^\S+ (\w+[#.])?(\w*rand\w*) /i],
};

export function excuseFor(call: string): string | undefined {
  return Object.keys(EXCUSES).find((reason) => EXCUSES[reason].some((one) => one.test(call)));
}
