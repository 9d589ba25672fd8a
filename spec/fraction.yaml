# yaml-language-server: $schema=./schema.json
spec: 1
package: fraction
doc: |
  Fractions of any size, always in lowest terms. The constructors and the static and chained
  arithmetic are those of Fractions.js; the rest goes by the names of fraction.js.

  An operand is a `Fraction`, a `bigint`, a `number`, or text such as `3/4`, `0.75`, `75e-2`,
  `1 1/2` or `0.(3)`. A `number` is read as its shortest decimal text, so 0.1 is 1/10.

  ## Differences from the originals

  - Fractions.js changes the receiver of a chained call. Here every result is a new `Fraction`.
  - `numerator` and `denominator` are `bigint`s, and the numerator has the sign.
  - `toString` gives `1/3`, as in Fractions.js. The `0.(3)` of fraction.js is `toRepeating`.
  - `simplify` changes nothing. For a nearby simpler fraction there is `limitDenominator`.
  - `pow` takes whole exponents only.

errors:
  DivisionByZero: { class: DivisionByZeroError, extends: RangeError, message: division by zero }
  NotAFraction:
    { class: NumberSyntaxError, extends: RangeError, message: not a fraction, detail: true }
  BadLimit: { class: RangeError, message: the largest denominator must be at least 1 }

templates:
  arithmetic:
    params: { other: Fraction }
    alsoStatic: true
  comparison:
    params: { other: Fraction }
    returns: boolean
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
    parse:
      forms: [ratio, decimal, exponent, mixed, repeating]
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
    statics:
      toFraction:
        doc: Any operand as a `Fraction`.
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
      add:
        doc: The sum.
        like: arithmetic
        value: this + other
        laws: [commutative, associative]
        examples:
          - { this: 1/3, other: 4/3, gives: 5/3 }
      subtract:
        doc: The difference.
        aliases: [sub]
        like: arithmetic
        value: this - other
        examples:
          - { this: 1/2, other: 1/3, gives: 1/6 }
      multiply:
        doc: The product.
        aliases: [mul]
        like: arithmetic
        value: this * other
        laws: [commutative, associative]
        examples:
          - { this: 0.1, other: 0.2, gives: 1/50 }
      divide:
        doc: The quotient.
        aliases: [div]
        like: arithmetic
        value: this / other
        examples:
          - { this: 1, other: 1/2, gives: 2 }
          - { this: 1, other: 0, throws: DivisionByZeroError }
      mod:
        doc: What is left after a whole number of `other`, with the sign of this fraction.
        params: { other: { type: Fraction, default: 1 } }
        value: this % other
        examples:
          - { this: -13/3, other: 7/8, gives: -5/6 }
          - { this: 7/2, gives: 1/2 }
      pow:
        doc: A whole power, of either sign.
        params: { exponent: integer }
        value: this ** exponent
        examples:
          - { this: 2/3, exponent: -2, gives: 9/4 }
          - { this: 7, exponent: 999999999999, throws: SizeLimitError }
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
        params: { other: Fraction }
        value: gcd(this.numerator, other.numerator) / lcm(this.denominator, other.denominator)
        laws: [commutative, associative]
        examples:
          - { this: 5/8, other: 3/7, gives: 1/56 }
      lcm:
        doc: The smallest fraction that is a whole multiple of both.
        params: { other: Fraction }
        value: lcm(this.numerator, other.numerator) / gcd(this.denominator, other.denominator)
        laws: [commutative, associative]
        examples:
          - { this: 5/8, other: 3/7, gives: 15 }
      simplify:
        doc: The same value, since a `Fraction` is always in lowest terms.
        alsoStatic: true
        value: this
        examples:
          - { this: 2/6, gives: 1/3 }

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
      limitDenominator:
        doc: The nearest fraction whose denominator is at most `limit`.
        params: { limit: { type: integer, default: 1_000_000 } }
        requires: { BadLimit: limit >= 1 }
        value: limitDenominator(this, limit)
        examples:
          - { this: 3.141592653589793, limit: 1000, gives: 355/113 }

      compare:
        doc: -1, 0 or 1 as this fraction is below, at or above the other.
        like: arithmetic
        returns: int
        value: compare(this, other)
        examples:
          - { this: 1/3, other: 0.33, gives: 1 }
      equals:
        doc: Whether the two have the same value.
        like: [comparison, arithmetic]
        value: this == other
        examples:
          - { this: 1/2, other: 0.5, gives: true }
      lt:
        doc: Whether this fraction is below the other.
        like: comparison
        value: this < other
        examples:
          - { this: 1/3, other: 1/2, gives: true }
      lte:
        doc: Whether this fraction is at most the other.
        like: comparison
        value: this <= other
        examples:
          - { this: 1/2, other: 1/2, gives: true }
      gt:
        doc: Whether this fraction is above the other.
        like: comparison
        value: this > other
        examples:
          - { this: 1/2, other: 1/2, gives: false }
      gte:
        doc: Whether this fraction is at least the other.
        like: comparison
        value: this >= other
        examples:
          - { this: 1/3, other: 1/2, gives: false }
      divisible:
        doc: Whether this fraction is a whole multiple of the other, which is not zero.
        like: comparison
        value: other != 0 && this % other == 0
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

      valueOf:
        doc: The nearest `number`. Operators use it, so `a + b` is floating-point arithmetic.
        aliases: [toNumber]
        returns: float
        value: this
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
