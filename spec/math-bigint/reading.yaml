# yaml-language-server: $schema=../schema.json
spec: 1
package: math-bigint
doc: "Making a number: from text, bytes or digits, or as a constant."

formulas:
  numeralInBase:
    doc: Reads text in base 2, 8, 10 or 16. Its exponent counts tens in base 10, and else twos.
    params: { text: string, base: int }
    returns: MathBigInt
    let:
      numeral: |
        base == 16 ? replace(text, /^(\s*[+-]?)0?x_*(?=[\da-f.])/i, "$1")
        : base == 8 ? replace(text, /^(\s*[+-]?)0?o_*(?=[\d.])/i, "$1")
        : base == 2 ? replace(text, /^(\s*[+-]?)0?b_*(?=[\d.])/i, "$1")
        : matches(text, /p/i) ? "" : replace(text, /e/i, "p")
      wellFormed: |
        matches(numeral,
          /^\s*[+-]?([\da-f][\da-f_]*(\.(_*[\da-f][\da-f_]*)?)?|\.[\da-f][\da-f_]*)(p[+-]?\d[\d_]*)?\s*$/i)
      bare: lower(replace(numeral, /[\s_]/g, ""))
      digits: replace(bare, /p.*|[+.-]/g, "")
      units: 'base == 10 ? readInteger(digits) : fromBase(digits, slice("0123456789abcdef", 0, base))'
      places: length(capture(bare, /\.([^p]*)/, 1) ?? "")
      exponent: readInteger(capture(bare, /p(.*)/, 1) ?? "") ?? 0
      unit: "matches(bare, /^-/) ? -1 : 1"
    cases:
      "!wellFormed": NaN
      units == undefined: NaN
      base == 10: wholeProduct(unit * units, 10, exponent - places)
    value: wholeProduct(unit * units, 2, exponent - places * ilog(base, 2))

  wholeProduct:
    doc: "`units * base ** exponent`, or NaN if that is not whole."
    params: { units: integer, base: integer, exponent: integer }
    returns: MathBigInt
    let: { divisor: "shiftDivisor(units, -exponent, base)" }
    cases:
      units == 0: 0
      exponent >= 0: units * power(base, exponent)
      units % divisor == 0: units / divisor
    value: NaN

  anyNumeral:
    doc: Reads text in the base that its prefix names.
    params: { text: string }
    returns: MathBigInt
    cases:
      matches(text, /^\s*\+?inf(inity)?\s*$/i): Infinity
      matches(text, /^\s*-inf(inity)?\s*$/i): -Infinity
      matches(text, /^\s*[+-]?0?x/i): numeralInBase(text, 16)
      matches(text, /^\s*[+-]?(0?o|0_*\d.*p)/i): numeralInBase(text, 8)
      matches(text, /^\s*[+-]?0?b/i): numeralInBase(text, 2)
    value: numeralInBase(text, 10)

  standardDigits: |
    "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"
    + "!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~"

templates:
  # Constants are never rounded; they only take the settings.
  constant:
    params: { A: int?, P: int? }
    requires: { BothRoundings: A == undefined || P == undefined }
    adjust: trapped(result)

  assigned:
    like: constant
    sets:
      result.accuracy: "given(A) ? A : this.accuracy"
      result.precision: "given(A) ? P : this.precision"

  made:
    like: constant
    sets:
      result.accuracy: "given(A) ? A : context.accuracy"
      result.precision: "given(A) ? P : context.precision"

  # Each of these is declared twice: as a static method, and as a constructor or a method.
  number:
    doc: Reads a decimal, `0x`, `0o` or `0b` numeral, or copies a number. What is no integer is NaN.
    params: { value: Self? }
    value: value ?? 0

  zero: { doc: Zero., value: 0 }

  one:
    doc: One, or minus one for the sign "-".
    params: { side: Sign? }
    value: 'side == "-" ? -1 : 1'

  infinity:
    doc: Infinity, negative for the sign "-" or "-inf".
    params: { side: string? }
    value: 'matches(side ?? "", /^\s*-(inf|$)/i) ? -Infinity : Infinity'

  nan: { doc: NaN., value: NaN }

  pi: { doc: "Pi as an integer, which is 3.", value: trunc(pi()) }

  fromHex:
    doc: Reads hexadecimal text, with or without `0x` or `x`. Anything else is NaN.
    params: { text: string }
    value: numeralInBase(text, 16)

  fromOct:
    doc: Reads octal text, with or without `0`, `0o` or `o`. Anything else is NaN.
    params: { text: string }
    value: numeralInBase(text, 8)

  fromBin:
    doc: Reads binary text, with or without `0b` or `b`. Anything else is NaN.
    params: { text: string }
    value: numeralInBase(text, 2)

  fromBytes:
    doc: Reads big-endian bytes, or a string with a character for each, as an unsigned integer.
    params: { data: bytes }
    value: fromBytes(data)

  fromBase:
    doc: Reads digits in any base. Up to base 36, the standard digits may be in either case.
    like: positional
    params: { text: string }
    let:
      alphabet: collation ?? slice(standardDigits, 0, base)
      digits: "collation == undefined && base <= 36 ? upper(text) : text"
    requires:
      BadBase: isFinite(base) && base >= 2
      RepeatedDigit: '!matches(collation ?? "", /(.).*\1/su)'
    cases:
      collation == undefined && (base == 2 || base == 8 || base == 10 || base == 16): numeralInBase(text, base)
    value: fromDigits(digitValues(digits, alphabet, length(alphabet)), base)

  positional:
    params:
      base: Self
      collation:
        {
          type: string?,
          doc: "The digits, from zero up; by default 0-9, A-Z, a-z, then punctuation.",
        }
    requires:
      BadBase: isFinite(base) && base >= 2
      NoCollation: collation != undefined || base <= 94

shared:
  reading:
    statics:
      new:
        like: [number, created]
        examples:
          - { gives: 0 }
          - { value: 123, gives: 123 }
          - { value: 1.23e2, gives: 123 }
          - { value: 12300e-2, gives: 123 }
          - { value: 0xcafe, gives: 51966 }
          - { value: 0b1101, gives: 13 }
          - { value: 0o377, gives: 255 }
          - { value: 0x1.8p4, gives: 24 }
          - { value: 67_538_754, gives: 67538754 }
          - { value: -4_5_6.7_8_9e+0_1_0, gives: -4567890000000 }
          - { value: 56789012345678901234, gives: 56789012345678901234 }
          - { value: " -Infinity ", gives: -inf }
          - { value: "", gives: NaN }
          - { value: 1.5, gives: NaN }
          - { value: 1234567, context: { accuracy: 4 }, gives: 1235000 }
          - { value: 1234567, context: { precision: 4 }, gives: 1230000 }
          - { value: abc, context: { trap_nan: true }, throws: TrapError }
      from_hex:
        like: [fromHex, created]
        examples:
          - { text: cafe, gives: 51966 }
          - { text: 0xcafe, gives: 51966 }
          - { text: 0x123, gives: 291 }
      from_oct:
        like: [fromOct, created]
        examples: [{ text: 377, gives: 255 }, { text: "0775", gives: 509 }]
      from_bin:
        like: [fromBin, created]
        examples: [{ text: 1101, gives: 13 }, { text: 0b10011, gives: 19 }]
      from_bytes:
        like: [fromBytes, created]
        examples:
          - { data: [78], gives: 78 }
          - { data: [243, 107], gives: 62315 }
          - { data: [45, 224, 73, 173], gives: 769673645 }
          - { data: [45, 224, 73, 173, 45, 224, 73, 173], gives: 3305723134637787565 }
      from_base:
        like: [fromBase, created]
        examples:
          - { text: 11111010, base: 2, gives: 250 }
          - { text: 372, base: 8, gives: 250 }
          - { text: fa, base: 16, gives: 250 }
          - { text: 6Y, base: 36, gives: 250 }
          - { text: 6y, base: 36, gives: 250 }
          - { text: 6S, base: 37, gives: 250 }
          - { text: 6s, base: 37, throws: DomainError }
          - { text: 121, base: 3, gives: 16 }
          - { text: XYZ, base: 36, gives: 44027 }
          - { text: why, base: 36, gives: 42118 }
          - { text: X2I, base: 42, gives: 58314 }
          - { text: 100, base: 2, collation: "01", gives: 4 }
          - { text: "|--", base: 2, collation: "-|", gives: 4 }
      bzero: { like: [zero, made], examples: [{ gives: 0 }] }
      bone:
        like: [one, made]
        examples: [{ gives: 1 }, { side: "+", gives: 1 }, { side: "-", gives: -1 }]
      binf:
        like: [infinity, made]
        examples:
          - { gives: inf }
          - { side: "-", gives: -inf }
          - { context: { trap_inf: true }, throws: TrapError }
      bnan: { like: [nan, made], examples: [{ gives: NaN }] }
      bpi: { like: [pi, created], examples: [{ A: 100, gives: 3 }] }

    operations:
      from_hex: { like: [fromHex, rounded], examples: [{ this: 1, text: ff, gives: 255 }] }
      from_oct: { like: [fromOct, rounded], examples: [{ this: 1, text: 17, gives: 15 }] }
      from_bin: { like: [fromBin, rounded], examples: [{ this: 1, text: 11, gives: 3 }] }
      from_bytes: { like: [fromBytes, rounded], examples: [{ this: 1, data: [1, 0], gives: 256 }] }
      from_base:
        { like: [fromBase, rounded], examples: [{ this: 1, text: z, base: 36, gives: 35 }] }
      bzero: { like: [zero, assigned], examples: [{ this: 7, gives: 0 }] }
      bone: { like: [one, assigned], examples: [{ this: 7, side: "-", gives: -1 }] }
      binf: { like: [infinity, assigned], examples: [{ this: 7, side: "-", gives: -inf }] }
      bnan: { like: [nan, assigned], examples: [{ this: 7, gives: NaN }] }
      bpi: { like: [pi, rounded], examples: [{ this: 7, A: 100, gives: 3 }] }
      copy:
        doc: A new number with the same value, accuracy and precision.
        aliases: [as_int, as_number]
        like: copied
        value: this
        examples: [{ this: 12, gives: 12 }]
