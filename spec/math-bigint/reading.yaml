# yaml-language-server: $schema=../schema.json
spec: 1
package: math-bigint
doc: "Making a number: from text, bytes or digits, or as a constant."

formulas:
  numeralInBase:
    doc: Reads text in base 2, 8, 10 or 16, or gives NaN if that is no integer.
    like: numeral
    returns: MathBigInt
    cases:
      "!wellFormed": NaN
      units == undefined: NaN
    value: "wholeProduct(unit * units, base == 10 ? 10 : 2, shift)"

  numeralAsFloat:
    doc: Such text as a signed integer without trailing zeros and a signed power of ten.
    like: numeral
    returns: string?
    let:
      size: units ?? 0
      scaled: "base == 10 ? size : size * power(shift < 0 ? 5 : 2, abs(shift))"
      zeros: trailingZeros(scaled)
      tens: "zeros + (base == 10 || shift < 0 ? shift : 0)"
    cases:
      "!wellFormed || units == undefined": undefined
      size == 0: '"+0e+0"'
    value: '`${unit < 0 ? "-" : "+"}${trunc(movePoint(scaled, -zeros))}e${tens < 0 ? "" : "+"}${tens}`'

  numeralAsDecimal:
    doc: Such text in decimal notation, with a sign.
    params: { text: string, base: int }
    returns: string?
    let: { found: 'readExponent(numeralAsFloat(text, base) ?? "")' }
    cases: { found == undefined: undefined }
    value: '(found < 0 ? "" : "+") + plain(found)'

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
  # The parts of a numeral. Its exponent counts tens in base 10, and else twos.
  numeral:
    params: { text: string, base: int }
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
      shift: "exponent - places * (base == 10 ? 1 : ilog(base, 2))"

  translation: { params: { text: string }, returns: string? }

  # Constants are never rounded; they only take the settings.
  constant:
    params: { A: Offset?, P: Offset? }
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
    params: { side: string? }
    value: 'matches(side ?? "", /^\s*-\s*$/) ? -1 : 1'

  infinity:
    doc: Infinity, negative for the sign "-" or "-inf".
    params: { side: string? }
    value: 'matches(side ?? "", /^\s*-(inf|$)/i) ? -Infinity : Infinity'

  nan: { doc: NaN., value: NaN }

  pi: { doc: "Pi as an integer, which is 3.", value: trunc(pi()) }

  fromDec:
    doc: Reads decimal text. Anything else is NaN.
    params: { text: string }
    value: numeralInBase(text, 10)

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
    like: spelt
    cases:
      collation == undefined && (base == 2 || base == 8 || base == 10 || base == 16): numeralInBase(text, base)

  spelt:
    doc: Reads digits in any base. Up to base 36, the standard digits may be in either case.
    like: positional
    params: { text: string }
    let:
      alphabet: collation ?? slice(standardDigits, 0, base)
      digits: "collation == undefined && base <= 36 ? upper(text) : text"
    requires:
      BadBase: isFinite(base) && base >= 2
      RepeatedDigit: '!matches(collation ?? "", /(.).*\1/su)'
    value: fromDigits(digitValues(digits, alphabet, length(alphabet)), base)

  fromBaseNum:
    doc: Reads a list of digits, the highest first. A digit may exceed the base, whose sign is ignored.
    params: { digits: "Self[]", base: Self }
    requires:
      NotNatural: every(digits, digit => isFinite(trapped(digit)) && digit >= 0)
      BadBase: digitsOf(base) >= 2
    value: fromDigits(map(digits, digit => digitsOf(digit)), digitsOf(base))

  # On the class, these make a new number. So the method has no static twin.
  reread: { like: rounded, alsoStatic: false }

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
      from_dec:
        like: [fromDec, created]
        examples: [{ text: 1.23e2, gives: 123 }, { text: "0x1", gives: NaN }]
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
      from_base_num:
        like: [fromBaseNum, created]
        examples:
          - { digits: [1, 1, 0, 1], base: 2, gives: 13 }
          - { digits: [3, 125, 39], base: 128, gives: 65191 }
          - { digits: [-1], base: 2, throws: RangeError }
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

      # From text to text, for numbers that need not be whole.
      dec_str_to_dec_flt_str:
        doc: Any decimal numeral as a signed integer and a signed power of ten; undefined for other text.
        like: translation
        value: numeralAsFloat(text, 10)
        examples: [{ text: "-0.0100", gives: "-1e-2" }]
      hex_str_to_dec_flt_str:
        doc: Any hexadecimal numeral as a signed integer and a signed power of ten; undefined for other text.
        like: translation
        value: numeralAsFloat(text, 16)
        examples: [{ text: "0x1.8p-1", gives: "+75e-2" }]
      oct_str_to_dec_flt_str:
        doc: Any octal numeral as a signed integer and a signed power of ten; undefined for other text.
        like: translation
        value: numeralAsFloat(text, 8)
        examples: [{ text: "0o144", gives: "+1e+2" }]
      bin_str_to_dec_flt_str:
        doc: Any binary numeral as a signed integer and a signed power of ten; undefined for other text.
        like: translation
        value: numeralAsFloat(text, 2)
        examples: [{ text: "0b0.01", gives: "+25e-2" }]
      dec_str_to_dec_str:
        doc: Any decimal numeral with a sign and no exponent; undefined for other text.
        like: translation
        value: numeralAsDecimal(text, 10)
        examples: [{ text: 31400e-4, gives: "+3.14" }, { text: "0x1", gives: undefined }]
      hex_str_to_dec_str:
        doc: Despite its name, it reads a decimal numeral, as Perl's does. See `hex_str_to_dec_flt_str`.
        like: translation
        value: numeralAsDecimal(text, 10)
        examples: [{ text: "10", gives: "+10" }, { text: "0x10", gives: undefined }]
      oct_str_to_dec_str:
        doc: Like `dec_str_to_dec_str`, for an octal numeral.
        like: translation
        value: numeralAsDecimal(text, 8)
        examples: [{ text: "0.01", gives: "+0.015625" }]
      bin_str_to_dec_str:
        doc: Like `dec_str_to_dec_str`, for a binary numeral.
        like: translation
        value: numeralAsDecimal(text, 2)
        examples: [{ text: "-0b1.1p3", gives: "-12" }]

    operations:
      from_dec: { like: [fromDec, reread], examples: [{ this: 1, text: 12, gives: 12 }] }
      from_hex: { like: [fromHex, reread], examples: [{ this: 1, text: ff, gives: 255 }] }
      from_oct: { like: [fromOct, reread], examples: [{ this: 1, text: 17, gives: 15 }] }
      from_bin: { like: [fromBin, reread], examples: [{ this: 1, text: 11, gives: 3 }] }
      from_bytes: { like: [fromBytes, reread], examples: [{ this: 1, data: [1, 0], gives: 256 }] }
      from_base: { like: [fromBase, reread], examples: [{ this: 1, text: z, base: 36, gives: 35 }] }
      from_base_num:
        like: [fromBaseNum, reread]
        examples: [{ this: 1, digits: [1, 59], base: 60, gives: 119 }]
      bzero: { like: [zero, assigned], examples: [{ this: 7, gives: 0 }] }
      bone:
        like: [one, assigned]
        examples: [{ this: 7, side: "-", gives: -1 }, { this: 7, side: "", gives: 1 }]
      binf: { like: [infinity, assigned], examples: [{ this: 7, side: "-", gives: -inf }] }
      bnan: { like: [nan, assigned], examples: [{ this: 7, gives: NaN }] }
      bpi: { like: [pi, reread], examples: [{ this: 7, A: 100, gives: 3 }] }
      copy:
        doc: A new number with the same value, accuracy and precision.
        aliases: [as_int, as_number]
        like: copied
        value: this
        examples: [{ this: 12, gives: 12 }]
