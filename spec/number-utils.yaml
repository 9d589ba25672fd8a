# yaml-language-server: $schema=./schema.json
spec: 1
package: number-utils
doc: |
  The helpers of `Formatter.util.number`. They take and return plain `number`s, and convert any
  other argument as `Number()` does.

  ## Differences from Formatter

  - `round` works on the number's shortest decimal text, so 1.005 rounds to 1.01. Formatter
    multiplies in binary and gives 1, and gives NaN where the product overflows.
  - `round` never returns -0.
  - `twosComplement` truncates a fraction, as Formatter's manual says; its code does not.

formulas:
  clamped:
    params: { x: float }
    returns: float
    cases:
      x < -(2 ** 52): -(2 ** 52)
      x > 2 ** 52 - 1: 2 ** 52 - 1
    value: x

templates:
  unary:
    params:
      arg: { type: float, coerce: true }

constants:
  MAX_INT:
    doc: 2^53, up to which a `number` holds every integer.
    returns: float
    value: 2 ** 53
    examples:
      - { gives: 9007199254740992 }
  MAX_SIGNED_INT:
    doc: 2^52 - 1, the greatest integer of 53 bits in two's complement.
    returns: float
    value: 2 ** 52 - 1
    examples:
      - { gives: 4503599627370495 }
  MIN_SIGNED_INT:
    doc: -2^52, the least integer of 53 bits in two's complement.
    returns: float
    value: -(2 ** 52)
    examples:
      - { gives: -4503599627370496 }

functions:
  isSigned:
    doc: Whether the number is below zero, or is -0.
    like: unary
    returns: boolean
    value: arg < 0 || isNegativeZero(arg)
    examples:
      - { arg: -1, gives: true }
      - { arg: 0, gives: false }
      - { arg: NaN, gives: false }
  isSymbolicNumber:
    doc: Whether the number is NaN or infinite.
    like: unary
    returns: boolean
    value: "!isFinite(arg)"
    examples:
      - { arg: -Infinity, gives: true }
      - { arg: NaN, gives: true }
      - { arg: 1e308, gives: false }
  round:
    doc: Rounds to decimal places, with a tie toward +Infinity. A falsy or negative precision is 0.
    params:
      arg: { type: float, coerce: true }
      precision: { type: float, coerce: true, default: 0 }
    returns: float
    value: arg
    # No number's shortest text has 400 places.
    scale: "precision > 400 ? 400 : precision > 0 ? trunc(precision) : 0"
    rounding: halfCeiling
    examples:
      - { arg: -2.5, gives: -2 }
      - { arg: 1.005, precision: 2, gives: 1.01 }
      - { arg: 15.5, precision: -1, gives: 16 }
      - { arg: Infinity, precision: 2, gives: Infinity }
  signedInt:
    doc: The number, brought within `MIN_SIGNED_INT` and `MAX_SIGNED_INT`.
    like: unary
    returns: float
    value: clamped(arg)
    examples:
      - { arg: -42, gives: -42 }
      - { arg: 1e20, gives: 4503599627370495 }
      - { arg: -Infinity, gives: -4503599627370496 }
  twosComplement:
    doc: >-
      2^53 less the size of `signedInt(arg)`, truncated. For a negative number, these are its 53
      bits in two's complement; for a positive one, those of its negation.
    like: unary
    returns: float
    cases:
      isNaN(arg): NaN
    value: 2 ** 53 - abs(trunc(clamped(arg)))
    examples:
      - { arg: -1, gives: 9007199254740991 }
      - { arg: -5.9, gives: 9007199254740987 }
      - { arg: 5, gives: 9007199254740987 }
      - { arg: -1e20, gives: 4503599627370496 }
