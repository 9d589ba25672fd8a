# yaml-language-server: $schema=./schema.json
spec: 1
package: tpa
doc: |
  `N`, the mutable integer of the TPA (Total Precision Arithmetic) library. A method changes the
  number and returns it, but for `divide` and `digitDivide`, which leave the quotient and return the
  remainder.

  An operand is an `N`, digits with an optional sign, a `bigint`, a whole number of another numsmith
  package, or a `number`, whose fraction is dropped and whose other digits all count: `2 ** 60` is
  1152921504606846976.

  ## The internal base

  TPA keeps digits in base 2^25, and lets them overflow or go negative until they are tidied. Here
  a number is kept in limbs of base 10^7, which are always tidy.

  - `getBASE` gives 10,000,000, until `setBASE` changes it.
  - `setBASE` chooses the base in which `lsb` counts. Storage stays as it is, so no number is harmed.
    `N.setBASE(2 ** 25)` gives TPA's answers.
  - `lsb` is the number modulo the base, and is never negative.
  - `normalise` and `positivise` have nothing left to do, and return the number.
  - `digitMultiply`, `digitDivide` and `isDivisibleBy` take any safe integer, whatever the base.
  - `compare` works at any time, on either sign.

  ## Other differences from TPA

  - The remainder of `divide` always has the dividend's sign, so that quotient × divisor + remainder
    is the dividend. TPA gives it the quotient's sign when the divisor is more than one digit long.
  - An operand is never changed, and may be the number itself.
  - Every division by zero throws `DivisionByZeroError`, that of zero too.
  - Text with no digits is refused, where TPA reads it as 0.
  - `random` gives exactly as many digits as were asked for.
  - `N` must be called with `new`.

errors:
  BadlyFormed:
    class: Error
    message: Number initialisation parameter badly formed
    detail: true

types:
  Base: { min: 2 }
  Length: { min: 0, max: 2147483647 }

context:
  base: { type: Base, default: 10000000, doc: The base in which `lsb` counts. }

templates:
  binary:
    params: { number: N }
  test: { returns: boolean }

classes:
  N:
    doc: A mutable integer of any size.
    domain: integer
    style: mutable
    parse: { numbers: truncated, error: BadlyFormed }

    new:
      doc: A number of its own with the given value, or zero.
      params:
        initialValue: { type: N, default: 0 }
      value: initialValue
      examples:
        - { initialValue: "+123456789012345678901234567890", gives: 123456789012345678901234567890 }
        - { gives: 0 }
        - { initialValue: "1.5", throws: BadlyFormed }

    operations:
      set:
        doc: Takes a new value.
        params: { newValue: N }
        value: newValue
        examples:
          - { this: 1, newValue: -42, gives: -42 }
      reset:
        doc: Becomes zero.
        value: 0
        examples:
          - { this: 42, gives: 0 }
      random:
        doc: Becomes a random positive number with this many decimal digits, or zero for none.
        params: { digits: Length }
        let:
          least: 10 ** max(digits - 1, 0)
        value: "digits == 0 ? 0 : least + randomBelow(9 * least)"
        holds: "digits == 0 ? result == 0 : result > 0 && digitCount(result) == digits"
        examples:
          - { this: 42, digits: 0, gives: 0 }

      abs:
        doc: Drops the sign.
        value: abs(this)
        examples:
          - { this: -42, gives: 42 }
      negate:
        doc: Takes the other sign.
        value: -this
        examples:
          - { this: 42, gives: -42 }
      add:
        doc: Adds a number.
        like: binary
        value: this + number
        examples:
          - { this: 9007199254740991, number: 2, gives: 9007199254740993 }
      subtract:
        doc: Subtracts a number.
        like: binary
        value: this - number
        examples:
          - { this: 2, number: 5, gives: -3 }
      multiply:
        doc: Multiplies by a number.
        like: binary
        value: this * number
        examples:
          - { this: 4294967296, number: -4294967296, gives: -18446744073709551616 }
      quotient:
        doc: Divides by a number, rounding toward zero.
        like: binary
        value: trunc(this / number)
        examples:
          - { this: -17, number: 5, gives: -3 }
      divide:
        doc: Becomes the quotient, rounded toward zero, and returns the remainder as a new number.
        like: binary
        returns: N
        let:
          quotient: trunc(this / number)
        value: this - quotient * number
        sets: { this: quotient }
        examples:
          - { this: 17, number: 5, gives: 2, leaves: 3 }
          - { this: -17, number: 5, gives: -2, leaves: -3 }
          - { this: 17, number: 0, throws: DivisionByZeroError, leaves: 17 }
      digitMultiply:
        doc: Multiplies by a safe integer.
        params: { digit: int }
        value: this * digit
        examples:
          - { this: 123456789012345678, digit: 9, gives: 1111111101111111102 }
      digitDivide:
        doc: Becomes the quotient by a safe integer, and returns the remainder as a `number`.
        params: { digit: int }
        returns: int
        value: this % digit
        sets: { this: trunc(this / digit) }
        examples:
          - { this: 12345, digit: 10, gives: 5, leaves: 1234 }
      normalise:
        doc: Returns the number, whose limbs are always below their base.
        params:
          noReduction: { type: boolean, default: false, doc: Has no effect. }
        examples:
          - { this: 42, gives: 42 }
      positivise:
        doc: Returns the number, whose limbs are never negative.
        examples:
          - { this: 42, gives: 42 }

      compare:
        doc: -1, 0 or 1 as the number is below, at or above the other.
        params: { comparison: N }
        alsoStatic: true
        returns: int
        value: compare(this, comparison)
        examples:
          - { this: -10, comparison: 9, gives: -1 }
      isZero:
        doc: Whether the number is zero.
        like: test
        value: this == 0
        examples:
          - { this: 0, gives: true }
      isPositive:
        doc: Whether the number is above zero.
        like: test
        value: this > 0
        examples:
          - { this: 0, gives: false }
      isNegative:
        doc: Whether the number is below zero.
        like: test
        value: this < 0
        examples:
          - { this: -1, gives: true }
      isDivisibleBy:
        doc: Whether a safe integer divides the number.
        like: test
        params: { testDivisor: int }
        value: this % testDivisor == 0
        examples:
          - { this: 1001, testDivisor: 13, gives: true }
      lsb:
        doc: "The least significant digit: the number modulo `getBASE()`."
        returns: int
        value: this % context.base
        sign: nonNegative
        examples:
          - { this: 123456789, gives: 3456789 }
          - { this: -1, gives: 9999999 }
          - { this: 123456789, context: { base: 33554432 }, gives: 22793493 }
      value:
        doc: The nearest `number`, which is infinite for a very large one.
        returns: float
        value: this
        examples:
          - { this: 9007199254740993, gives: 9007199254740992 }

    statics:
      abs:
        doc: A new number with the size of the given one and no sign.
        like: binary
        value: abs(number)
        examples:
          - { number: -42, gives: 42 }
      getBASE:
        doc: The base in which `lsb` counts, at first that of the limbs.
        returns: int
        value: context.base
        examples:
          - { gives: 10000000 }
      setBASE:
        doc: Chooses the base in which `lsb` counts. No number changes.
        params: { base: Base }
        sets: { context.base: base }
        examples:
          - { base: 1, throws: RangeError }
