# yaml-language-server: $schema=./schema.json
spec: 1
package: fraction
doc: |
  Fractions of any size, always in lowest terms. The constructors and the static and chained
  arithmetic are those of Fractions.js; the rest goes by the names of fraction.js.

  An operand is a `Fraction`, a `bigint`, a `number`, a pair `[3, 8]` or `{ n: 3, d: 8 }`, or text
  such as `3/8`, `3:8`, `1.5 / -4`, `0.75`, `75e-2`, `1 1/2`, `0.(3)` or `0.'3'`. A method also takes
  an operand as two arguments, so `add(1, 3)` adds a third.

  ## Differences from the originals

  Code written for fraction.js 5 or Fractions.js gets another answer in these cases:

  - `toString()` gives `1/3`, as in Fractions.js. The `0.(3)` of fraction.js is `toRepeating()`, or
    `toString(15)`.
  - A `number` is read as its shortest decimal text. So 0.1 is 1/10, but `1 / 3` has sixteen 3s, where
    fraction.js guesses 1/3, and `2 ** 60` ends in 7000.
  - `simplify()` changes nothing, as in Fractions.js. That of fraction.js is `simplify(0.001)`.
  - `mod()` is `mod(1)`, which is 1/2 for 7/2. fraction.js gives 1.
  - `toContinued` keeps a negative sign, which fraction.js drops.
  - `valueOf` is correctly rounded. Both originals divide two floats.
  - `gcd`, `lcm` and `pow` go by their operand's value, and `log` gives a positive denominator.
    fraction.js takes `6/3` otherwise than 2, and can give `1/-2`.
  - Fractions.js changes the receiver of a chained call. Here every result is a new `Fraction`.
  - `numerator` and `denominator` are `bigint`s, and the numerator has the sign.

  These throw:

  - `pow` and `log` where the answer is no fraction, with `IrrationalError`. fraction.js gives `null`.
  - A missing operand, `null` and text without a digit, which an original reads as 0.
  - Calling `Fraction` without `new`, or assigning to a term. There is no default export.
  - The helpers `change`, `correctArgumentLength` and `isString` of Fractions.js, which are left out.

errors:
  DivisionByZero: { class: DivisionByZeroError, extends: RangeError, message: division by zero }
  NotAFraction:
    { class: NumberSyntaxError, extends: RangeError, message: not a fraction, detail: true }
  BadLimit: { class: RangeError, message: the largest denominator must be at least 1 }
  BadTolerance: { class: RangeError, message: the tolerance must be above zero }
  NoValues: { class: RangeError, message: at least one value is needed }
  Irrational: { class: IrrationalError, extends: RangeError, message: the result is no fraction }

types:
  Places: { doc: A number of decimal places., min: 0 }

formulas:
  readTerm:
    doc: Reads a number with no fraction bar, and any space around it.
    params: { text: string }
    returns: rational?
    let: { bare: 'capture(text, /^\s*(\S+)\s*$/, 1) ?? ""' }
    value: readDecimal(bare) ?? readExponent(bare) ?? readPrefixed(bare)
  readLoosely:
    doc: Reads what the originals take beyond the plain forms.
    params: { text: string }
    returns: rational?
    let:
      bare: replace(replace(text, /(?<=\d)_(?=\d)/g, ""), /'(\d+)'$/, "($1)")
      above: readTerm(capture(bare, /^([^/:]*)[/:]/, 1) ?? "")
      below: readTerm(capture(bare, /[/:](.*)/s, 1) ?? "")
    cases:
      above != undefined && below != undefined: above / below
    value: readTerm(bare) ?? readMixed(bare) ?? readRepeating(bare)

templates:
  # A method takes its operand as one argument or two, and a static as one.
  method:
    params:
      other: Fraction
      denominator: { type: Fraction?, skipsIndex: true, doc: Divides `other`. }
    let: { operand: "denominator == undefined ? other : reduce(other / denominator)" }
  static:
    params: { other: Fraction }
    let: { operand: other }
  sum: { doc: The sum., value: this + other }
  difference: { doc: The difference., value: this - other }
  product: { doc: The product., value: this * other }
  quotient: { doc: The quotient., value: this / other }
  order:
    doc: -1, 0 or 1 as this fraction is below, at or above the other.
    returns: int
    value: compare(this, operand)
  equality: { doc: Whether the two have the same value., returns: boolean, value: this == operand }
  comparison: { like: method, returns: boolean }
  float:
    doc: The nearest `number`. Operators use it, so `a + b` is floating-point arithmetic.
    returns: float
    value: this
  aggregate:
    params:
      values: { type: Fraction, rest: true, doc: "One array is a list of values, not a pair." }
  toPlaces:
    params:
      places:
        type: int
        default: 0
        doc: Decimal places to keep; a negative count rounds to tens, hundreds and so on.
    value: this
    scale: places
    laws: [idempotent]
  notation:
    params:
      mixed: { type: boolean, default: false, doc: Sets the whole part before the fraction. }
    returns: string
    let:
      minus: 'this < 0 ? "-" : ""'
      whole: "mixed ? trunc(abs(this)) : 0"
      rest: abs(this.numerator) - whole * this.denominator
    cases: { isInteger(this): this }

classes:
  Fraction:
    doc: An immutable fraction in lowest terms, with a positive denominator.
    domain: rational
    reduce: always
    receiver: fraction
    guard: fromFraction
    json: plain(this)
    parse:
      forms: [ratio, decimal, exponent, mixed, repeating]
      otherwise: readLoosely(text)
      terms: { numerator: n, denominator: d, sign: s }
      numbers: any
      error: NotAFraction
    new:
      doc: A fraction from one number, or from the quotient of two.
      params: { numerator: Fraction, denominator: { type: Fraction, default: 1 } }
      value: numerator / denominator
      examples:
        - { numerator: 2, denominator: 4, gives: 1/2 }
        - { numerator: 0.5, gives: 1/2 }
        - { numerator: -1 1/2, gives: -3/2 }
        - { numerator: 0.1(6), gives: 1/6 }
        - { numerator: 1.5 / -2, gives: -3/4 }
        - { numerator: "3:8", gives: 3/8 }
        - { numerator: "0.'3'", gives: 1/3 }
        - { numerator: 1, denominator: 0, throws: DivisionByZeroError }
        - { numerator: half, throws: NotAFraction }
    properties:
      numerator:
        doc: The numerator, with the fraction's sign.
        returns: integer
        value: this.numerator
        examples:
          - { this: -2/4, gives: -1 }
      denominator:
        doc: The denominator, which is positive.
        returns: integer
        value: this.denominator
        examples:
          - { this: -2/4, gives: 2 }
      s:
        doc: -1 for a negative fraction, and else 1.
        returns: integer
        value: "this < 0 ? -1 : 1"
        examples:
          - { this: 0, gives: 1 }
      n:
        doc: The numerator without its sign.
        returns: integer
        value: abs(this.numerator)
        examples:
          - { this: -2/4, gives: 1 }
      d:
        doc: The denominator.
        returns: integer
        value: this.denominator
        examples:
          - { this: -2/4, gives: 2 }
    statics:
      add: { like: [static, sum], examples: [{ this: 1/3, other: 4/3, gives: 5/3 }] }
      subtract:
        {
          like: [static, difference],
          aliases: sub,
          examples: [{ this: 1, other: 1/3, gives: 2/3 }],
        }
      multiply:
        { like: [static, product], aliases: mul, examples: [{ this: 2, other: 1/4, gives: 1/2 }] }
      divide:
        { like: [static, quotient], aliases: div, examples: [{ this: 2, other: 1/4, gives: 8 }] }
      compare: { like: [static, order], examples: [{ this: 1/3, other: 1/2, gives: -1 }] }
      equals: { like: [static, equality], examples: [{ this: 2/4, other: 0.5, gives: true }] }
      simplify:
        doc: The same value, since a `Fraction` is always in lowest terms.
        value: this
        examples:
          - { this: 2/6, gives: 1/3 }
      toString:
        doc: Any operand as text in lowest terms.
        returns: string
        value: this
        examples:
          - { this: 0.375, gives: 3/8 }
      valueOf:
        doc: The nearest `number` to any operand.
        like: float
        examples:
          - { this: 3/8, gives: 0.375 }
      sum:
        doc: The sum of the values.
        like: aggregate
        value: roomy(sum(values))
        examples:
          - { values: [1/2, 1/3, 1/6], gives: 1 }
      min:
        doc: The least of the values.
        like: aggregate
        requires: { NoValues: length(values) > 0 }
        value: fold(values, (a, b) => min(a, b))
        examples:
          - { values: [1/2, 1/3], gives: 1/3 }
      max:
        doc: The greatest of the values.
        like: aggregate
        requires: { NoValues: length(values) > 0 }
        value: fold(values, (a, b) => max(a, b))
        examples:
          - { values: [1/2, 1/3], gives: 1/2 }
      greatestCommonDivisor:
        doc: The greatest common divisor of two integers, as a `number`.
        params: { a: integer, b: integer }
        returns: int
        value: gcd(a, b)
        examples:
          - { a: -12, b: 18, gives: 6 }
      toFraction:
        doc: Any operand as a `Fraction`.
        aliases: decimalToFraction
        params: { value: Fraction }
        value: value
        examples:
          - { value: 0.25, gives: 1/4 }
      fromContinued:
        doc: The value of a continued fraction. Every term after the first is positive.
        params: { terms: "integer[]" }
        value: fromContinuedFraction(terms)
        examples:
          - { terms: [3, 7, 16], gives: 355/113 }
    operations:
      # These four keep one argument apart, since it is known to be in lowest terms, which is quicker.
      add:
        like: [method, sum]
        cases: { denominator != undefined: this + (other / denominator) }
        laws: [commutative, associative]
        examples:
          - { this: 1/3, other: 4/3, gives: 5/3 }
          - { this: 1/2, other: 1, denominator: 3, gives: 5/6 }
      subtract:
        like: [method, difference]
        cases: { denominator != undefined: this - (other / denominator) }
        aliases: [sub]
        examples:
          - { this: 1/2, other: 1/3, gives: 1/6 }
      multiply:
        like: [method, product]
        cases: { denominator != undefined: this * (other / denominator) }
        aliases: [mul]
        laws: [commutative, associative]
        examples:
          - { this: 0.1, other: 0.2, gives: 1/50 }
      divide:
        like: [method, quotient]
        cases: { denominator != undefined: this / (other / denominator) }
        aliases: [div]
        examples:
          - { this: 1, other: 1/2, gives: 2 }
          - { this: 1, other: 0, throws: DivisionByZeroError }
      mod:
        doc: What is left after a whole number of `other`, with the sign of this fraction.
        like: method
        params: { other: { type: Fraction, default: 1 } }
        value: roomy(reduce(this % operand))
        examples:
          - { this: -13/3, other: 7/8, gives: -5/6 }
          - { this: 7/2, gives: 1/2 }
      pow:
        doc: A power, if that is a fraction. A negative fraction has only whole powers.
        like: method
        let:
          base: |
            operand.denominator == 1 ? this
            : this < 0 ? undefined : rationalRoot(this, operand.denominator)
        requires: { Irrational: base != undefined }
        value: base ** operand.numerator
        examples:
          - { this: 2/3, other: -2, gives: 9/4 }
          - { this: 2, other: 4, denominator: 2, gives: 4 }
          - { this: 9/4, other: 1/2, gives: 3/2 }
          - { this: 2, other: 1/2, throws: IrrationalError }
          - { this: 7, other: 999999999999, throws: SizeLimitError }
      log:
        doc: The logarithm to the base `other`, if that is a fraction.
        like: method
        let: { found: "rationalLog(this, operand)" }
        requires: { Irrational: found != undefined }
        value: found
        examples:
          - { this: 27/8, other: 4/9, gives: -3/2 }
          - { this: 3, other: 2, throws: IrrationalError }
      negate:
        doc: The fraction with the other sign.
        aliases: [neg]
        value: -this
        laws: [involutive]
        examples:
          - { this: 1/2, gives: -1/2 }
      inverse:
        doc: One divided by the fraction.
        value: 1 / this
        laws: [involutive]
        examples:
          - { this: -2/3, gives: -3/2 }
      abs:
        doc: The fraction without its sign.
        value: abs(this)
        laws: [idempotent]
        examples:
          - { this: -2/3, gives: 2/3 }
      gcd:
        doc: The largest fraction of which both are whole multiples.
        like: method
        value: gcd(this.numerator, operand.numerator) / lcm(this.denominator, operand.denominator)
        laws: [commutative, associative]
        examples:
          - { this: 5/8, other: 3/7, gives: 1/56 }
      lcm:
        doc: The smallest fraction that is a whole multiple of both.
        like: method
        value: lcm(this.numerator, operand.numerator) / gcd(this.denominator, operand.denominator)
        laws: [commutative, associative]
        examples:
          - { this: 5/8, other: 3/7, gives: 15 }
      simplify:
        doc: >-
          The first convergent that is nearer than `tolerance`, which is first lowered to 1 over a
          whole number. With no tolerance, the same value.
        params: { tolerance: Fraction? }
        requires: { BadTolerance: (tolerance ?? 1) > 0 }
        cases: { tolerance == undefined: this }
        value: sign(this) * convergentWithin(abs(this), 1 / ceil(1 / tolerance))
        examples:
          - { this: 2/6, gives: 1/3 }
          - { this: -3.14159, tolerance: 0.01, gives: -22/7 }
      clone:
        doc: Another `Fraction` of the same value.
        value: this
        examples:
          - { this: 1/3, gives: 1/3 }

      floor:
        doc: Rounds toward negative infinity.
        like: toPlaces
        rounding: floor
        examples:
          - { this: -7/2, gives: -4 }
      ceil:
        doc: Rounds toward positive infinity.
        like: toPlaces
        rounding: ceiling
        examples:
          - { this: 1/3, places: 2, gives: 17/50 }
      trunc:
        doc: Rounds toward zero.
        like: toPlaces
        rounding: down
        examples:
          - { this: -7/2, gives: -3 }
      round:
        doc: Rounds to the nearest, and a tie upward, as `Math.round` does.
        like: toPlaces
        rounding: halfCeiling
        examples:
          - { this: 5/2, gives: 3 }
          - { this: -5/2, gives: -2 }
      roundTo:
        doc: Rounds to the nearest multiple of `other`, and a tie away from zero.
        like: method
        value: roomy(reduce(round(this / operand, 0, halfUp) * operand))
        examples:
          - { this: 0.9, other: 1/8, gives: 7/8 }
          - { this: -3/4, other: 1/2, gives: -1 }
      limitDenominator:
        doc: The nearest fraction whose denominator is at most `limit`.
        params: { limit: { type: integer, default: 1_000_000 } }
        requires: { BadLimit: limit >= 1 }
        value: limitDenominator(this, limit)
        examples:
          - { this: 3.141592653589793, limit: 1000, gives: 355/113 }

      compare:
        like: [method, order]
        examples:
          - { this: 1/3, other: 0.33, gives: 1 }
      equals:
        like: [method, equality]
        examples:
          - { this: 1/2, other: 0.5, gives: true }
      lt:
        doc: Whether this fraction is below the other.
        like: comparison
        value: this < operand
        examples:
          - { this: 1/3, other: 1/2, gives: true }
      lte:
        doc: Whether this fraction is at most the other.
        like: comparison
        value: this <= operand
        examples:
          - { this: 1/2, other: 1/2, gives: true }
      gt:
        doc: Whether this fraction is above the other.
        like: comparison
        value: this > operand
        examples:
          - { this: 1/2, other: 1/2, gives: false }
      gte:
        doc: Whether this fraction is at least the other.
        like: comparison
        value: this >= operand
        examples:
          - { this: 1/3, other: 1/2, gives: false }
      divisible:
        doc: Whether this fraction is a whole multiple of the other, which is not zero.
        like: comparison
        value: operand != 0 && roomy(this % operand == 0)
        examples:
          - { this: 3/2, other: 1/4, gives: true }
      sign:
        doc: -1, 0 or 1.
        returns: int
        value: sign(this)
        examples:
          - { this: -1/2, gives: -1 }
      isInteger:
        doc: Whether the denominator is 1.
        returns: boolean
        value: this.denominator == 1
        examples:
          - { this: 4/2, gives: true }

      toString:
        doc: >-
          Such as `3/2`. Given `places`, the decimal of fraction.js: with its period if that has at
          most 2,001 digits, and else cut to that many places.
        params: { places: Places? }
        returns: string
        let:
          period: periodLength(this, 2001) ?? 0
          cut: round(abs(this), places ?? 0, down)
        cases:
          places == undefined: this
          period > 0 || isInteger(this): printRepeating(this)
          cut == abs(this): printRepeating(this)
        value: '(this < 0 ? "-" : "") + plain(cut)'
        examples:
          - { this: 1/3, gives: 1/3 }
          - { this: 1/3, places: 5, gives: 0.(3) }
          - { this: -1/1024, places: 5, gives: -0.00097 }
      valueOf:
        like: float
        aliases: [toNumber]
        examples:
          - { this: 1/3, gives: 0.3333333333333333 }
      toFraction:
        doc: The fraction as text, such as `3/2`, or `1 1/2` if `mixed`.
        like: notation
        value: "whole == 0 ? plain(this) : `${minus}${whole} ${rest}/${this.denominator}`"
        examples:
          - { this: -3/2, gives: -3/2 }
          - { this: -3/2, mixed: true, gives: -1 1/2 }
      toMixed:
        doc: A mixed number, such as `1 1/2`.
        returns: string
        let: { whole: trunc(this) }
        cases: { whole == 0 || isInteger(this): this }
        value: "`${whole} ${abs(this.numerator) % this.denominator}/${this.denominator}`"
        examples:
          - { this: 7/2, gives: 3 1/2 }
          - { this: -1/2, gives: -1/2 }
      toLatex:
        doc: The fraction in LaTeX.
        like: notation
        value: '`${minus}${whole == 0 ? "" : plain(whole)}\\frac{${rest}}{${this.denominator}}`'
        examples:
          - { this: -3/2, gives: '-\frac{3}{2}' }
          - { this: 3/2, mixed: true, gives: '1\frac{1}{2}' }
      toRepeating:
        doc: The exact decimal, with its period in parentheses.
        returns: string
        value: printRepeating(this)
        examples:
          - { this: 1/6, gives: 0.1(6) }
          - { this: 1/4, gives: 0.25 }
      toFixed:
        doc: A decimal of `places` places. A tie is rounded away from zero.
        params: { places: { type: int, default: 0 } }
        returns: string
        value: this
        scale: places
        rounding: halfUp
        examples:
          - { this: 2/3, places: 4, gives: 0.6667 }
      toContinued:
        doc: The terms of the continued fraction, of which only the first can be below 1.
        returns: integer[]
        value: continuedFraction(this)
        examples:
          - { this: 355/113, gives: [3, 7, 16] }
