# yaml-language-server: $schema=../schema.json
spec: 1
package: math-bigint
doc: A number as text, bytes or a float.

formulas:
  minus:
    params: { x: integer }
    value: 'x < 0 ? "-" : ""'

  inRadix:
    doc: The sign, the prefix, then the digits in lower case.
    params: { x: MathBigInt, base: int, prefix: string }
    returns: string
    specials: { any: spelling(x) }
    value: minus(x) + prefix + toBase(abs(x), slice("0123456789abcdef", 0, base))

  spelling:
    params: { x: MathBigInt }
    returns: string
    specials: { inf: '"inf"', -inf: '"-inf"', nan: '"NaN"', any: '""' }
    value: plain(x)

  withExponent:
    doc: "`x` as the shortest significand that goes with this exponent."
    params: { x: MathBigInt, exponent: int }
    returns: string
    specials: { any: spelling(x) }
    value: "`${trim(movePoint(x, -exponent), 0)}e+${exponent}`"

templates:
  text: { like: onClassToo, returns: string }

  natural:
    requires: { NotNatural: isFinite(this) && this >= 0 }

  toBytes:
    doc: The big-endian bytes, as a string with a character for each.
    like: [natural, text]
    value: byteText(toBytes(this, 1))

  collated:
    let: { symbols: characters(collation ?? standardDigits) }
    requires:
      ShortCollation: base <= length(symbols) || every(toDigits(this, base), one => one < length(symbols))

  toBase:
    doc: The digits in any base.
    like: [natural, positional, collated, text]
    cases:
      collation == undefined: toBase(this, slice(standardDigits, 0, base))
    value: join(map(toDigits(this, base), digit => at(symbols, digit)), "")

  toBaseNum:
    doc: The digits in any base, the highest first, as new numbers.
    like: [onClassToo, natural]
    params: { base: Self }
    returns: Self[]
    requires: { BadBase: isFinite(base) && base >= 2 }
    value: toDigits(this, base)

  exponential: { like: text, value: "withExponent(this, tens)" }

shared:
  writing:
    operations:
      bstr:
        doc: Decimal notation.
        like: text
        aliases: [bdstr, bfstr]
        value: print(this)
        examples:
          - { this: 123, gives: 123 }
          - { this: 1230, gives: 1230 }
          - { this: 12300, gives: 12300 }
          - { this: 12000, gives: 12000 }
          - { this: 10000, gives: 10000 }
      bsstr:
        doc: Scientific notation with a whole significand.
        like: [integerParts, exponential]
        examples:
          - { this: 123, gives: 123e+0 }
          - { this: 1230, gives: 123e+1 }
          - { this: 12300, gives: 123e+2 }
          - { this: 12000, gives: 12e+3 }
          - { this: 10000, gives: 1e+4 }
      bnstr:
        doc: Scientific notation with one digit before the point.
        like: [scientificParts, exponential]
        examples:
          - { this: 123, gives: 1.23e+2 }
          - { this: 1230, gives: 1.23e+3 }
          - { this: 12300, gives: 1.23e+4 }
          - { this: 12000, gives: 1.2e+4 }
          - { this: 10000, gives: 1e+4 }
      bestr:
        doc: Engineering notation, whose exponent is a multiple of 3.
        like: [engineeringParts, exponential]
        examples:
          - { this: 123, gives: 123e+0 }
          - { this: 1230, gives: 1.23e+3 }
          - { this: 12300, gives: 12.3e+3 }
          - { this: 12000, gives: 12e+3 }
          - { this: 10000, gives: 10e+3 }
      to_hex:
        doc: Signed hexadecimal text.
        like: text
        value: inRadix(this, 16, "")
        examples: [{ this: -250, gives: -fa }]
      to_oct:
        doc: Signed octal text.
        like: text
        value: inRadix(this, 8, "")
        examples: [{ this: -250, gives: -372 }]
      to_bin:
        doc: Signed binary text.
        like: text
        value: inRadix(this, 2, "")
        examples: [{ this: -250, gives: -11111010 }]
      as_hex:
        doc: Signed hexadecimal text with the prefix `0x`.
        like: text
        value: inRadix(this, 16, "0x")
        examples: [{ this: -250, gives: "-0xfa" }]
      as_oct:
        doc: Signed octal text with the prefix `0`.
        like: text
        value: inRadix(this, 8, "0")
        examples: [{ this: -250, gives: "-0372" }]
      as_bin:
        doc: Signed binary text with the prefix `0b`.
        like: text
        value: inRadix(this, 2, "0b")
        examples: [{ this: -250, gives: "-0b11111010" }]
      to_bytes:
        like: toBytes
        aliases: as_bytes
        examples: [{ this: 1667327589, gives: cafe }, { this: -1, throws: RangeError }]
      to_base:
        like: toBase
        examples:
          - { this: 250, base: 2, gives: 11111010 }
          - { this: 250, base: 8, gives: 372 }
          - { this: 250, base: 16, gives: FA }
          - { this: 16, base: 3, gives: 121 }
          - { this: 44027, base: 36, gives: XYZ }
          - { this: 58314, base: 42, gives: X2I }
          - { this: 4, base: 2, collation: "-|", gives: "|--" }
      to_base_num:
        like: toBaseNum
        examples:
          [{ this: 65191, base: 128, gives: [3, 125, 39] }, { this: 0, base: 2, gives: [0] }]
      numify:
        doc: The nearest `number`.
        like: onClassToo
        returns: float
        value: this
        examples: [{ this: 123, gives: 123 }, { this: -inf, gives: -Infinity }]
