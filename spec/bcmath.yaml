# yaml-language-server: $schema=./schema.json
spec: 1
package: bcmath
doc: |
  PHP 8.4's BCMath: the 14 `bc…` functions, which take and give text, and `BcNumber`, which is
  `BcMath\Number`. Results are cut toward zero, never rounded, except by `bcround` and `round`.

  ## Differences from PHP

  - JavaScript has no operator overloading, so `a + b` and `a < b` throw. Use `add` and `compare`.
  - An operand may also be a `bigint`, a safe integer, or a number of another numsmith package. A
    `number` with a fraction is refused, since it may already have lost digits: pass text.
  - A result of more than `getMaxDigits()` digits raises `ValueError` where PHP runs out of memory.
  - PHP reads text only up to a NUL character. Here such text is not well-formed.
  - Messages are our own. Each error has PHP's class, and a `code` that tells the cause.

errors:
  NotWellFormed: { class: ValueError, message: not a well-formed number, detail: true }
  BadScale: { class: ValueError, message: the scale must be from 0 to 2147483647, detail: true }
  BadPrecision: { class: ValueError, message: the precision is out of range, detail: true }
  BadMode: { class: ValueError, message: not a RoundingMode, detail: true }
  Fractional: { class: ValueError, message: this operand cannot have a fractional part }
  ExponentTooLarge: { class: ValueError, message: the exponent does not fit in 64 bits }
  NegativeExponent: { class: ValueError, message: the exponent must not be negative }
  NegativeRoot: { class: ValueError, message: a negative number has no square root }
  TooLarge: { class: ValueError, message: the result is too large, detail: true }
  DivisionByZero: { class: DivisionByZeroError, message: division by zero }

faults: { divisionByZero: DivisionByZero, tooLarge: TooLarge }

enums:
  RoundingMode:
    doc: How `bcround` and `round` choose between two neighbours.
    error: BadMode
    values:
      HalfAwayFromZero: halfUp
      HalfTowardsZero: halfDown
      HalfEven: halfEven
      HalfOdd: halfOdd
      TowardsZero: down
      AwayFromZero: up
      NegativeInfinity: floor
      PositiveInfinity: ceiling

types:
  Scale: { doc: A number of decimal places., min: 0, max: 2147483647, error: BadScale }
  Precision:
    doc: Decimal places to round to; a negative count rounds to tens, hundreds and so on.
    max: 2147483647
    error: BadPrecision

context:
  scale:
    type: Scale
    default: 0
    doc: The scale of a function that is given none. `BcNumber` ignores it.

templates:
  # A function cuts its exact result to the given scale, or else to the one that `bcscale` set.
  function:
    returns: string
    scale: scale ?? context.scale
    rounding: down
  binaryFunction:
    like: function
    params: { num1: BcNumber, num2: BcNumber, scale: Scale? }

  # A method that is given no scale keeps every digit that the result has.
  method:
    params: { num: BcNumber, scale: Scale? }
    scale: scale ?? max(this.scale, num.scale)
    rounding: down

  # Where the digits may never end, it takes 10 more places, and drops those that are zero.
  expanding:
    scale: scale ?? this.scale + 10
    rounding: down
    trim: scale ?? this.scale

  power:
    requires:
      Fractional: isInteger(exponent)
      ExponentTooLarge: abs(exponent) < 2 ** 63

  rounded:
    scale: precision
    rounding: mode

formulas:
  cut:
    doc: Drops the places past a scale, and never pads.
    params: { num: decimal, places: Scale }
    value: round(num, min(places, num.scale), down)
  modularPower:
    params: { base: decimal, exponent: decimal, modulus: decimal }
    returns: integer
    requires:
      Fractional: isInteger(base) && isInteger(exponent) && (exponent < 0 || isInteger(modulus))
      NegativeExponent: exponent >= 0
    value: powmod(trunc(base), trunc(exponent), trunc(modulus))

functions:
  bcadd:
    doc: Adds two numbers.
    like: binaryFunction
    value: num1 + num2
    examples:
      - { num1: 1.234, num2: 5, gives: 6 }
      - { num1: 1.234, num2: 5, scale: 4, gives: 6.2340 }
      - { num1: 1e3, num2: 5, throws: NotWellFormed }
  bcsub:
    doc: Subtracts `num2` from `num1`.
    like: binaryFunction
    value: num1 - num2
    examples:
      - { num1: 1.234, num2: 5, scale: 4, gives: -3.7660 }
      - { num1: 0, num2: 0.001, scale: 2, gives: 0.00 }
  bcmul:
    doc: Multiplies two numbers.
    like: binaryFunction
    value: num1 * num2
    examples:
      - { num1: 1.34747474747, num2: 35, scale: 3, gives: 47.161 }
      - { num1: 5, num2: 2, scale: 2, gives: 10.00 }
  bcdiv:
    doc: Divides `num1` by `num2`.
    like: binaryFunction
    value: num1 / num2
    examples:
      - { num1: 105, num2: 6.55957, scale: 3, gives: 16.007 }
      - { num1: 1, num2: 0, throws: DivisionByZeroError }
  bcmod:
    doc: What is left of `num1` after a whole number of `num2`, with the sign of `num1`.
    like: binaryFunction
    value: num1 % num2
    examples:
      - { num1: -5, num2: 3, gives: -2 }
      - { num1: 5.7, num2: 1.3, context: { scale: 1 }, gives: 0.5 }
  bcdivmod:
    doc: The whole quotient, and the remainder as `bcmod` gives it.
    like: binaryFunction
    returns: [string, string]
    value: [num1 / num2, num1 % num2]
    scale: [0, scale ?? context.scale]
    examples:
      - { num1: 8, num2: 2.22, scale: 2, gives: [3, 1.34] }
  bcpow:
    doc: Raises a number to a whole power.
    like: [function, power]
    params: { num: BcNumber, exponent: BcNumber, scale: Scale? }
    value: num ** trunc(exponent)
    examples:
      - { num: 4.2, exponent: 3, scale: 2, gives: 74.08 }
      - { num: 2, exponent: -2, scale: 4, gives: 0.2500 }
      - { num: 1, exponent: 999999999999, gives: 1 }
      - { num: 7, exponent: 999999999999, throws: TooLarge }
      - { num: 2, exponent: 0.5, throws: Fractional }
  bcpowmod:
    doc: The remainder of a whole power, found without working the power out.
    like: function
    params: { num: BcNumber, exponent: BcNumber, modulus: BcNumber, scale: Scale? }
    value: modularPower(num, exponent, modulus)
    examples:
      - { num: 4, exponent: 13, modulus: 497, gives: 445 }
      - { num: -2, exponent: 3, modulus: 5, scale: 1, gives: -3.0 }
  bcsqrt:
    doc: The square root.
    like: function
    params: { num: BcNumber, scale: Scale? }
    requires: { NegativeRoot: num >= 0 }
    value: sqrt(num)
    examples:
      - { num: 2, scale: 3, gives: 1.414 }
  bccomp:
    doc: -1, 0 or 1 as `num1` is below, at or above `num2`, once both are cut to the scale.
    params: { num1: BcNumber, num2: BcNumber, scale: Scale? }
    returns: int
    let: { places: scale ?? context.scale }
    value: compare(cut(num1, places), cut(num2, places))
    examples:
      - { num1: 1.00001, num2: 1, scale: 3, gives: 0 }
      - { num1: 1.00001, num2: 1, scale: 5, gives: 1 }
  bcscale:
    doc: Gives the default scale, and replaces it if `scale` is given.
    params: { scale: Scale? }
    returns: int
    value: context.scale
    sets: { context.scale: scale ?? context.scale }
    examples:
      - { scale: 3, gives: 0 }
      - { context: { scale: 3 }, gives: 3 }
      - { scale: -1, throws: BadScale }
  bcfloor:
    doc: The greatest integer that is not above the number.
    params: { num: BcNumber }
    returns: string
    value: floor(num)
    examples:
      - { num: -4.3, gives: -5 }
  bcceil:
    doc: The least integer that is not below the number.
    params: { num: BcNumber }
    returns: string
    value: ceil(num)
    examples:
      - { num: -0.2, gives: 0 }
  bcround:
    doc: Rounds or pads a number to `precision` places.
    like: rounded
    params:
      num: BcNumber
      precision: &precision { type: Precision, default: 0 }
      mode: &mode { type: RoundingMode, default: RoundingMode.HalfAwayFromZero }
    returns: string
    value: num
    examples:
      - { num: 1.955, precision: 2, gives: 1.96 }
      - { num: 1250, precision: -2, mode: HalfEven, gives: 1200 }

classes:
  BcNumber:
    doc: An immutable decimal that keeps its scale, as `BcMath\Number` does.
    domain: decimal
    parse:
      # PHP reads a sign or a point with no digits as zero.
      otherwise: 'matches(text, /^[+-]?\.?$/) ? 0 : undefined'
      error: NotWellFormed
    properties:
      value:
        doc: The number as text.
        returns: string
        value: this
        examples:
          - { this: "+01.50", gives: 1.50 }
      scale:
        doc: The number of decimal places.
        returns: int
        value: this.scale
        examples:
          - { this: 1.50, gives: 2 }
    statics:
      compare:
        doc: -1, 0 or 1 as the first number is below, at or above the second; for `sort`. PHP has none.
        params: { num1: BcNumber, num2: BcNumber }
        returns: int
        value: compare(num1, num2)
        examples:
          - { num1: 1.234, num2: 1.23, gives: 1 }
    operations:
      add:
        doc: Adds a number.
        like: method
        value: this + num
        laws: [commutative, associative]
        examples:
          - { this: 1.234, num: 5, gives: 6.234 }
          - { this: 1.239, num: 5, scale: 2, gives: 6.23 }
      sub:
        doc: Subtracts a number.
        like: method
        value: this - num
        examples:
          - { this: 1.234, num: 2.34567, gives: -1.11167 }
      mul:
        doc: Multiplies by a number.
        like: method
        value: this * num
        scale: scale ?? this.scale + num.scale
        laws: [commutative, associative]
        examples:
          - { this: 1.50, num: 2.0, gives: 3.000 }
      div:
        doc: Divides by a number.
        like: [expanding, method]
        value: this / num
        examples:
          - { this: 1.0, num: 3, gives: 0.33333333333 }
          - { this: 1.0, num: 8, gives: 0.125 }
          - { this: 6.00, num: 2, gives: 3.00 }
      mod:
        doc: What is left after a whole number of `num`, with the sign of this number.
        like: method
        value: this % num
        examples:
          - { this: 8, num: 2.22, gives: 1.34 }
      divmod:
        doc: The whole quotient, and the remainder as `mod` gives it.
        like: method
        returns: [BcNumber, BcNumber]
        value: [this / num, this % num]
        scale: [0, "scale ?? max(this.scale, num.scale)"]
        examples:
          - { this: 8, num: 2.22, gives: [3, 1.34] }
      pow:
        doc: Raises to a whole power.
        like: power
        params: { exponent: BcNumber, scale: Scale? }
        let:
          n: trunc(exponent)
          exactScale: "n < 0 ? this.scale : this.scale * n"
        value: this ** n
        scale: "scale ?? (n < 0 ? this.scale + 10 : exactScale)"
        rounding: down
        trim: scale ?? exactScale
        examples:
          - { this: 1.50, exponent: 2, gives: 2.2500 }
          - { this: 2.0, exponent: -2, gives: 0.25 }
          - { this: 0, exponent: -1, throws: DivisionByZeroError }
      powmod:
        doc: The remainder of a whole power, found without working the power out.
        params: { exponent: BcNumber, modulus: BcNumber, scale: Scale? }
        value: modularPower(this, exponent, modulus)
        scale: scale ?? 0
        examples:
          - { this: 8, exponent: 3, modulus: 5, gives: 2 }
          - { this: -8, exponent: 3, modulus: 5, scale: 3, gives: -2.000 }
      sqrt:
        doc: The square root.
        like: expanding
        params: { scale: Scale? }
        requires: { NegativeRoot: this >= 0 }
        value: sqrt(this)
        examples:
          - { this: 2, gives: 1.4142135623 }
          - { this: 4.00, gives: 2.00 }
      compare:
        doc: -1, 0 or 1 as this is below, at or above `num`, once both are cut to any given scale.
        params: { num: BcNumber, scale: Scale? }
        returns: int
        cases: { scale == undefined: "compare(this, num)" }
        value: compare(cut(this, scale), cut(num, scale))
        examples:
          - { this: 1.234, num: 1.23, gives: 1 }
          - { this: 1.234, num: 1.23, scale: 2, gives: 0 }
      floor:
        doc: The greatest integer that is not above the number.
        value: floor(this)
        laws: [idempotent]
        examples:
          - { this: -4.3, gives: -5 }
      ceil:
        doc: The least integer that is not below the number.
        value: ceil(this)
        laws: [idempotent]
        examples:
          - { this: 4.3, gives: 5 }
      round:
        doc: Rounds or pads to `precision` places.
        like: rounded
        params: { precision: *precision, mode: *mode }
        value: this
        examples:
          - { this: 2.5, gives: 3 }
          - { this: 2.5, precision: 0, mode: HalfEven, gives: 2 }
          - { this: 918.50, precision: 3, gives: 918.500 }
