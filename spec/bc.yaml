# yaml-language-server: $schema=./schema.json
spec: 1
package: bc
doc: |
  The numbers of `numsmith-bc` and `numsmith-dc`: the arithmetic and the notation of bcl as an
  immutable class, and what the calculators' operators and math libraries need besides.

  numsmith does not export it. To use it as a package:

  ```sh
  npx numsmith generate bc
  ```
imports: bcl.yaml

# The shared operations raise these by bcl's names.
errors:
  BCL_ERROR_MATH_NEGATIVE: { class: MathError, message: a number must not be negative here }
  BCL_ERROR_MATH_NON_INTEGER: { class: MathError, message: a number must be an integer here }
  BCL_ERROR_MATH_OVERFLOW: { class: MathError, message: overflow, detail: true }
  BCL_ERROR_MATH_DIVIDE_BY_ZERO: { class: MathError, message: division by zero }
  BCL_ERROR_PARSE_INVALID_STR: { class: MathError, message: not a valid number, detail: true }
  undefinedResult: { class: MathError, message: no real result, detail: true }

faults:
  divisionByZero: BCL_ERROR_MATH_DIVIDE_BY_ZERO
  inexact: BCL_ERROR_MATH_NON_INTEGER
  domain: undefinedResult
  tooLarge: BCL_ERROR_MATH_OVERFLOW
  syntax: BCL_ERROR_PARSE_INVALID_STR

context:
  scale: { type: Scale, default: 0, doc: The places that division keeps. }
  ibase: { type: InputBase, default: 10, doc: The base of `parse`. }
  obase: { type: OutputBase, default: 10, doc: The base of `format`. }
  leadingZeroes: { type: boolean, default: false, doc: Whether 0.5 is written with its 0. }
  digitClamp: { type: boolean, default: false, doc: Whether a letter counts for at most ibase - 1. }
  random: { type: generator, default: "newGenerator(0, 0)" }

formulas:
  natural:
    doc: How a count or a bit pattern is read from any number.
    params: { x: decimal }
    value: abs(trunc(x))

templates:
  atScale: { scale: context.scale, rounding: down }
  toPlaces: { params: { b: Self }, value: this, scale: natural(b) }
  ofNaturals: { params: { b: Self } }

classes:
  BcValue:
    doc: A decimal number with bc's scale rules.
    domain: decimal
    includes: arithmetic
    properties:
      scale:
        doc: The number of decimal places.
        returns: int
        value: this.scale
        examples: [{ this: 1.50, gives: 2 }]
    statics:
      parse:
        doc: Reads a number in the input base.
        params: { text: string }
        let: { number: readNumber(text) }
        requires: { BCL_ERROR_PARSE_INVALID_STR: number != undefined }
        value: number
        examples: [{ text: FF.8, context: { ibase: 16 }, gives: 255.5 }]
      fromBytes:
        doc: The integer that big-endian bytes spell.
        params: { bytes: bytes }
        value: fromBytes(bytes)
        examples: [{ bytes: [1, 2], gives: 258 }]
      pi:
        doc: π, cut to this many places.
        params: { places: Self }
        value: pi()
        scale: natural(places)
        rounding: down
        examples: [{ places: 4, gives: 3.1415 }]
      rand: { like: randomWord }
      frand:
        doc: A random number that is at least 0 and below 1, with this many places.
        params: { places: Self }
        value: randomFraction(natural(places))
        holds: result >= 0 && result < 1
        examples: [{ places: 0, gives: 0 }]
      seed: { like: seed }
    operations:
      # The languages
      format:
        doc: Writes the number in the output base.
        returns: string
        value: writeNumber(this)
        examples: [{ this: -0.5, context: { obase: 2 }, gives: -.1000 }]
      length:
        like: length
        examples: [{ this: 120.50, gives: 5 }]
      isZero:
        doc: Whether the number is 0.
        returns: boolean
        value: this == 0
        examples: [{ this: 0.00, gives: true }]
      isNegative:
        doc: Whether the number is below 0.
        returns: boolean
        value: this < 0
        examples: [{ this: -0.1, gives: true }]
      neg:
        doc: The number with the other sign.
        value: -this
        laws: [involutive]
        examples: [{ this: 1.50, gives: -1.50 }]
      abs:
        doc: The number without its sign.
        value: abs(this)
        laws: [idempotent]
        examples: [{ this: -1.50, gives: 1.50 }]
      trunc:
        doc: The whole part.
        value: trunc(this)
        laws: [idempotent]
        examples: [{ this: -2.7, gives: -2 }]
      places:
        doc: The number cut or padded to `b` places.
        like: byPlaces
        value: this
        scale: trunc(b)
        rounding: down
        examples: [{ this: 2.789, b: 1, gives: 2.7 }]
      toCount:
        doc: The whole part without its sign, but at most 10^15, which is past every limit.
        returns: int
        value: min(natural(this), 1000000000000000)
        examples: [{ this: 12.9, gives: 12 }]
      toBytes:
        doc: The whole part without its sign, as at least `minLength` big-endian bytes.
        params: { minLength: int }
        returns: bytes
        value: toBytes(natural(this), minLength)
      limited:
        doc: The same number, which is refused if it was made under a higher limit and is past this.
        value: roomy(this)
        examples: [{ this: 1.50, gives: 1.50 }]
      useAsSeed:
        doc: Seeds the random generator with this number.
        sets: { context.random: seededWith(this) }

      # The standard library
      exp:
        doc: The exponential, cut to the context's scale.
        like: atScale
        value: exp(this)
        examples: [{ this: 1, context: { scale: 5 }, gives: 2.71828 }]
      ln:
        doc: The natural logarithm, cut to the context's scale.
        like: atScale
        value: ln(this)
        examples: [{ this: 2, context: { scale: 5 }, gives: 0.69314 }]
      sin:
        doc: The sine, cut to the context's scale.
        like: atScale
        value: sin(this)
        examples: [{ this: 1, context: { scale: 5 }, gives: 0.84147 }]
      cos:
        doc: The cosine, cut to the context's scale.
        like: atScale
        value: cos(this)
        examples: [{ this: 1, context: { scale: 5 }, gives: 0.54030 }]
      atan:
        doc: The arctangent, cut to the context's scale.
        like: atScale
        value: atan(this)
        examples: [{ this: 1, context: { scale: 5 }, gives: 0.78539 }]
      besselJ:
        doc: The Bessel function whose order is the whole part of `order`, cut to the context's scale.
        like: atScale
        params: { order: Self }
        value: besselJ(trunc(order), this)
        examples: [{ this: 2, order: 1, context: { scale: 5 }, gives: 0.57672 }]

      # The extended library, which takes counts and bit patterns as whole parts without signs
      root:
        doc: The root whose degree is the whole part of `degree`, cut to the context's scale.
        like: atScale
        params: { degree: Self }
        requires:
          BCL_ERROR_MATH_NEGATIVE: degree >= 0
          BCL_ERROR_MATH_DIVIDE_BY_ZERO: degree >= 1
        value: root(this, trunc(degree))
        examples: [{ this: -27, degree: 3, context: { scale: 1 }, gives: -3.0 }]
      roundHalfUp:
        doc: The nearest number with `b` places; a tie goes away from zero.
        like: toPlaces
        rounding: halfUp
        examples: [{ this: -2.45, b: 1, gives: -2.5 }]
      roundUp:
        doc: The number rounded away from zero to `b` places.
        like: toPlaces
        rounding: up
        examples: [{ this: 2.01, b: 1, gives: 2.1 }]
      factorial:
        doc: The factorial.
        value: factorial(natural(this))
        examples: [{ this: 5, gives: 120 }]
      fibonacci:
        doc: The Fibonacci number at this position.
        value: fibonacci(natural(this))
        examples: [{ this: 10, gives: 55 }]
      binomial:
        doc: The ways to choose `b` things from this many.
        like: ofNaturals
        value: binomial(natural(this), natural(b))
        examples: [{ this: 5, b: 2, gives: 10 }]
      permutations:
        doc: The ways to choose `b` things in order from this many.
        like: ofNaturals
        cases: { natural(b) > natural(this): 0 }
        value: multifactorial(natural(this), 1, natural(b))
        examples: [{ this: 5, b: 2, gives: 20 }]
      gcd:
        doc: The greatest common divisor.
        like: ofNaturals
        value: gcd(natural(this), natural(b))
        laws: [commutative]
        examples: [{ this: -12, b: 18.5, gives: 6 }]
      lcm:
        doc: The least common multiple.
        like: ofNaturals
        value: lcm(natural(this), natural(b))
        laws: [commutative]
        examples: [{ this: 4, b: 6, gives: 12 }]
      bitAnd:
        doc: The bits that both numbers have.
        like: ofNaturals
        value: bitAnd(natural(this), natural(b))
        examples: [{ this: 12, b: 10, gives: 8 }]
      bitOr:
        doc: The bits that either number has.
        like: ofNaturals
        value: bitOr(natural(this), natural(b))
        examples: [{ this: 12, b: 10, gives: 14 }]
      bitXor:
        doc: The bits that just one of the numbers has.
        like: ofNaturals
        value: bitXor(natural(this), natural(b))
        examples: [{ this: 12, b: 10, gives: 6 }]
      bitLength:
        doc: The number of bits.
        returns: int
        value: bitLength(natural(this))
        examples: [{ this: 256, gives: 9 }]
      lowBits:
        doc: The lowest `count` bits.
        params: { count: Scale }
        let: { bits: natural(this) }
        value: "count >= bitLength(bits) ? bits : bits % 2 ** count"
        examples: [{ this: 258, count: 8, gives: 2 }]
      shiftBits:
        doc: The bits moved `count` places to the left, or to the right if that is negative.
        params: { count: int }
        let: { bits: natural(this) }
        cases:
          bits == 0 || -count >= bitLength(bits): 0
          count < 0: trunc(bits / power(2, -count))
        value: bits * power(2, count)
        examples:
          - { this: 5, count: 2, gives: 20 }
          - { this: 5, count: -1, gives: 2 }

functions:
  getScale:
    doc: The context's scale.
    returns: int
    value: context.scale
    examples: [{ gives: 0 }]
  setScale:
    doc: Sets the context's scale.
    params: { scale: Scale }
    sets: { context.scale: scale }
  setNotation:
    doc: Sets how numbers are read and written.
    params: { ibase: InputBase, obase: OutputBase, leadingZeroes: boolean, digitClamp: boolean }
    sets:
      context.ibase: ibase
      context.obase: obase
      context.leadingZeroes: leadingZeroes
      context.digitClamp: digitClamp
