# yaml-language-server: $schema=../schema.json
spec: 1
package: math-bigint
doc: A number's sign, digits, significand and exponent.

formulas:
  digitsOf:
    params: { x: MathBigInt }
    returns: integer
    specials: { any: 0 }
    value: abs(x)

  lengthOf:
    params: { x: MathBigInt }
    value: digitCount(digitsOf(x))

  digitAt:
    doc: Digit 0 is the last and digit -1 the first. Past either end it is 0.
    params: { x: integer, n: int }
    returns: int
    cases:
      n >= digitCount(x) || n < -digitCount(x): 0
      n < 0: trunc(movePoint(x, -n - digitCount(x))) % 10
    value: trunc(movePoint(x, -n)) % 10

  digitSum:
    params: { x: MathBigInt }
    returns: MathBigInt
    specials: { any: NaN }
    value: fold(toDigits(abs(x), 10), (total, digit) => total + digit)

  denominatorOf:
    params: { x: MathBigInt }
    returns: MathBigInt
    value: "isNaN(x) ? NaN : 1"

  scientificExponent:
    params: { x: MathBigInt }
    value: lengthOf(x) - 1

  engineeringExponent:
    params: { x: MathBigInt }
    returns: int
    value: scientificExponent(x) - scientificExponent(x) % 3

  integerExponent:
    params: { x: MathBigInt }
    value: trailingZeros(digitsOf(x))

  significand:
    params: { x: MathBigInt, exponent: int }
    returns: MathBigInt
    specials: { any: x }
    value: wholeProduct(x, 10, -exponent)

  exponentPart:
    params: { x: MathBigInt, exponent: int }
    returns: MathBigInt
    specials: { infinite: Infinity }
    value: exponent

templates:
  # Each notation has its exponent, and gives a significand, both parts, or text.
  integerParts: { let: { tens: integerExponent(this) } }

  scientificParts: { let: { tens: scientificExponent(this) } }

  engineeringParts: { let: { tens: engineeringExponent(this) } }
  oneSignificand: { like: copied, value: "trapped(significand(this, tens))" }

  bothParts:
    like: fresh
    returns: [Self, Self]
    let: { front: "significand(this, tens)" }
    value: [trapped(front), "settled(exponentPart(this, tens), R, heldA, heldP, nearA, nearP)"]

  # An integer is its own integer part and its own numerator.
  itself: { like: rounded, returns: Self, value: this }
  itselfAndRest:
    like: settings
    returns: [Self, Self]
    value: ["trapped(settled(this, R, heldA, heldP, nearA, nearP))", rest]

shared:
  parts:
    operations:
      sign:
        doc: One of "+", "-", "+inf", "-inf" and "NaN".
        like: text
        specials: { inf: '"+inf"', any: print(this) }
        value: 'this < 0 ? "-" : "+"'
        examples: [{ this: 0, gives: "+" }, { this: inf, gives: +inf }]
      digit:
        doc: The digit `n` places from the right, or from the left if `n` is negative.
        like: onClassToo
        params: { n: { type: Offset, default: 0 } }
        returns: int
        value: digitAt(digitsOf(this), n)
        examples:
          - { this: 123, n: 0, gives: 3 }
          - { this: 123, n: -1, gives: 1 }
          - { this: 123, n: 5, gives: 0 }
      bdigitsum:
        doc: Becomes the sum of its decimal digits.
        like: onClassToo
        value: trapped(digitSum(this))
        examples: [{ this: -1234, gives: 10 }, { this: inf, gives: NaN }]
      digitsum:
        doc: The sum of the decimal digits, as a new number.
        like: created
        returns: Self
        value: digitSum(this)
        examples: [{ this: -1234, gives: 10 }]
      length:
        doc: The number of decimal digits.
        returns: int
        value: lengthOf(this)
        examples: [{ this: 123, gives: 3 }]
      length_list:
        doc: The numbers of digits before and after the point.
        like: onClassToo
        returns: [int, int]
        value: [lengthOf(this), 0]
        examples: [{ this: 123, gives: [3, 0] }]
      mantissa:
        doc: This without its trailing zeros, as a new number.
        like: created
        returns: Self
        value: significand(this, integerExponent(this))
        examples: [{ this: -12300, gives: -123 }]
      exponent:
        doc: The count of trailing zeros, as a new number. It is also what `parts` gives as a scalar.
        like: created
        aliases: parts
        returns: Self
        value: exponentPart(this, integerExponent(this))
        examples: [{ this: -12300, gives: 2 }]
      parts_list:
        doc: Both `mantissa` and `exponent`.
        like: [integerParts, bothParts]
        let: { front: "settled(significand(this, tens), R, heldA, heldP, nearA, nearP)" }
        examples: [{ this: 12300, gives: [123, 2] }, { this: 12300, A: 2, gives: [120, 2] }]
      sparts:
        doc: The significand that `bsstr` writes.
        like: [integerParts, oneSignificand]
        examples: [{ this: 12300, gives: 123 }]
      sparts_list:
        doc: The significand and the exponent that `bsstr` writes.
        like: [integerParts, bothParts]
        examples: [{ this: 12300, gives: [123, 2] }]
      nparts:
        doc: The significand that `bnstr` writes, or NaN if that is not whole.
        like: [scientificParts, oneSignificand]
        examples: [{ this: 3000, gives: 3 }, { this: 12300, gives: NaN }]
      nparts_list:
        doc: The significand and the exponent that `bnstr` writes.
        like: [scientificParts, bothParts]
        examples: [{ this: 3000, gives: [3, 3] }]
      eparts:
        doc: The significand that `bestr` writes, or NaN if that is not whole.
        like: [engineeringParts, rounded]
        returns: Self
        value: significand(this, tens)
        examples: [{ this: 10000, gives: 10 }]
      eparts_list:
        doc: The significand and the exponent that `bestr` writes.
        like: [engineeringParts, bothParts]
        let:
          {
            front: "settled(significand(this, tens), R, this.accuracy, this.precision, A ?? this.accuracy, P ?? this.precision)",
          }
        examples: [{ this: 10000, gives: [10, 3] }]
      dparts:
        doc: The integer part, as a new number.
        like: itself
        examples: [{ this: 123, gives: 123 }]
      dparts_list:
        doc: The integer part and the fraction, which is 0.
        like: itselfAndRest
        let: { rest: 0 }
        examples: [{ this: 123, gives: [123, 0] }, { this: 123, A: 2, gives: [120, 0] }]
      numerator:
        doc: The numerator, which is a copy. It is also what `fparts` gives as a scalar.
        like: itself
        aliases: fparts
        examples: [{ this: -123, gives: -123 }]
      denominator:
        doc: The denominator, which is 1 for all but NaN.
        like: made
        alsoStatic: true
        value: denominatorOf(this)
        returns: Self
        examples: [{ this: inf, gives: 1 }, { this: NaN, gives: NaN }]
      fparts_list:
        doc: Both `numerator` and `denominator`.
        like: itselfAndRest
        let: { rest: denominatorOf(this) }
        examples: [{ this: -123, gives: [-123, 1] }]
