# yaml-language-server: $schema=./schema.json
spec: 1
package: math-bigint
doc: |
  Perl's Math::BigInt 1.999838 as `MathBigInt`, and its library of unsigned integers as `Calc`.

  `MathBigInt.new(x)` and `new MathBigInt(x)` are the same. Methods change the number and return it,
  so they chain: `x.copy().bmul(1000).badd(7)`.

  ## From Perl to JavaScript

  - A method gives its result in scalar context, so `parts` gives the exponent alone.
  - List context has names of its own, which give arrays of new numbers: `bdiv_list`, `btdiv_list`,
    `bfib_list`, `blucas_list`, `length_list`, `parts_list`, `sparts_list`, `nparts_list`,
    `eparts_list`, `dparts_list` and `Calc._div_list`.
  - `undef` is `undefined`, and as an argument `null` too. Tests give `true` or `false`.
  - Where Perl croaks, a trap throws `TrapError`, a character that is no digit `DomainError`, and
    anything else `RangeError`.
  - `config(trap_nan => 1)` is `config("trap_nan", true)`, `config({ trap_nan: true })` or
    `trap_nan(true)`.
  - The library's `_sand`, `_sor` and `_sxor` are `_signed_and`, `_signed_or` and `_signed_xor`, with
    both signs last.

  Operator overloading, `upgrade`, `downgrade`, `lib`, subclasses with their own settings and the
  read-only keys of `config` exist only in Perl. `a + b` and `a < b` throw.

  ## Rounding

  A result is rounded to an accuracy (significant digits) or a precision (a power of ten). That
  comes from the trailing arguments `A` and `P`, or else from the coarsest operand, or else from the
  class. The result keeps it for later calls. An accuracy and a precision together give NaN.

  As in Perl, a precision must be below the number's length to be of use. At the length the number
  stays as it is, so `bfround(3)` leaves 567. Above it the result need not be a multiple at all:
  `bfround(4)` makes 1000 of 567, and 100 of 123.

  ## Where Perl and its manual disagree

  Perl's answer is the one given.

  - `new` also reads octal after `0o`, a point and a `p` exponent in the bases 2, 8 and 16, and
    underscores in any number.
  - `$x->accuracy()` and `$x->precision()` give the number's own setting, never the class's.
  - `bdiv` floors, so -11 / 2 is (-6, 1). `brsft` floors in base 2, and truncates in the others.
  - `bexp` has 40 significant digits, then zeros, unless the argument `A` asks for more.
  - `bfround(3)` rounds 123456 to 123000, and `bfround(2)` to 123500. A precision of 0 or less
    changes no integer.
  - `to_base(16)` writes capitals. A digit must be below the base, so base 37 has no `s`, and 58314
    is `X2I` in base 42, not `Why`. `6Y` is 250 in base 36, not 16. The standard digits reach base 94.
  - `Calc._check` is false for a sound number, and `Calc._as_oct` writes the prefix `0`.

  The manual's examples with a fraction, such as `Math::BigFloat->new(12)->bsqrt(3)`, are
  Math::BigFloat's; `numsmith/decimal` holds such numbers.

  ## Differences from Perl

  Input:

  - A `number` must be a safe integer, NaN or infinite; any other may have lost digits, and throws.
    `undefined` is 0 only to `new`.
  - A fraction of another package is NaN, as text is. Perl truncates a Math::BigFloat.
  - Only ASCII digits are digits. `from_base` gives NaN for bad decimal digits, where Perl gives 0,
    and keeps a minus sign in base 10 as it does in 2, 8 and 16.
  - A shift's base may be of any size, and gives NaN if it is not finite. The class's settings do not
    round the base of `blog`.
  - `Calc` throws on a negative result, a zero divisor or bad text, where Perl's trusts its caller.
  - A result of more than `getMaxDigits()` digits throws `SizeLimitError`. `bfib_list` and
    `blucas_list` stop at index ±10000.

  Faults of Perl's that are not reproduced:

  - There is no `-0`, which Perl gives for `bexp` of a negative number, among others.
  - `batan2` changes its receiver, not its argument, and `bmodpow` does so for a zero modulus too.
  - `bsin`, `bcos`, `bexp` and `batan2` are right for large arguments and under any rounding.
  - `numify` and `Calc._num` give the nearest `number`.
  - `bfib_list` and `blucas_list` to an odd negative index end in a positive number, as `bfib` and
    `blucas` do.
  - Operands and results are rounded, but no step between them. Perl also rounds the steps of
    `bmodinv`, `bnok`, `bnot` and a few more, and so gives other digits.
  - Trailing arguments mean `A`, `P` and `R` everywhere. Perl's `from_base` reads them otherwise, and
    Perl dies of some pairs of them when the result is a constant.
  - `btdiv_list` rounds the remainder of a division by zero, as `bdiv_list` does.
  - One object as two operands gives what two equal numbers give.
  - A trap also throws where NaN or an infinity from before it was set passes through a method.

errors:
  TrappedNaN: { class: TrapError, message: "tried to create NaN while trap_nan is set" }
  TrappedInf: { class: TrapError, message: "tried to create inf while trap_inf is set" }
  UnknownRoundMode:
    class: RangeError
    message: the round mode must be even, odd, +inf, -inf, zero, trunc or common
  NotPositive: { class: RangeError, message: accuracy and div_scale must be greater than zero }
  BothRoundings: { class: RangeError, message: give an accuracy or a precision but not both }
  NotNatural: { class: RangeError, message: "the number must be a finite, non-negative integer" }
  BadBase: { class: RangeError, message: the base must be a finite integer of at least 2 }
  NoCollation: { class: RangeError, message: a base above 94 needs a collation sequence }
  ShortCollation:
    { class: RangeError, message: the collation sequence lacks a character for a digit }
  RepeatedDigit: { class: RangeError, message: the collation sequence repeats a character }
  LongSequence: { class: RangeError, message: a sequence must end at an index within ±10000 }
  BadDigits: { class: SyntaxError, message: the text is not an unsigned integer in this notation }

enums:
  RoundMode:
    doc: How digits are dropped. All but `trunc` go to the nearest, and differ only on a tie.
    error: UnknownRoundMode
    values:
      even: halfEven
      odd: halfOdd
      +inf: halfCeiling
      -inf: halfFloor
      zero: halfDown
      trunc: down
      common: halfUp
  Sign:
    doc: Plus or minus.
    values: ["+", "-"]
  InfinitySign:
    doc: Picks one of the infinities, or either if empty.
    values: ["+", "-", "+inf", "-inf", ""]

types:
  Accuracy: { doc: A count of significant digits., min: 1, error: NotPositive }
  Count: { doc: A count of digits., min: 0, error: NotNatural }

context:
  accuracy: { type: int?, doc: The significant digits that results keep. }
  precision: { type: int?, doc: The power of ten that results are rounded to. }
  round_mode: { type: RoundMode, default: '"even"', doc: The mode where a call names none. }
  div_scale: { type: int, default: 40, doc: "The fallback accuracy, which integers never need." }
  trap_nan: { type: boolean, default: false, doc: Whether making NaN throws. }
  trap_inf: { type: boolean, default: false, doc: Whether making an infinity throws. }

formulas:
  # Reading text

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

  # Writing text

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

  # Digits. NaN and the infinities have the digits of zero.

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

  # Accuracy and precision. `heldA` and `heldP` are the receiver's own; `nearA` and `nearP` are the
  # call's, or else the coarsest that its operands hold.

  toAccuracy:
    doc: Keeps this many significant digits. None at all means no rounding.
    params: { x: MathBigInt, digits: int, mode: RoundMode? }
    returns: MathBigInt
    specials: { any: x }
    cases:
      x == 0 || digits == 0 || digits >= digitCount(x) || digits < -1 - digitCount(x): x
      digits < 0: overRounded(x, 1 - digits, mode ?? context.round_mode)
    value: round(x, digits - digitCount(x), mode ?? context.round_mode)

  overRounded:
    doc: What Perl makes of a negative accuracy. It cuts digits, or goes up to a power of ten.
    params: { x: integer, cut: int, mode: RoundMode }
    returns: integer
    let:
      size: digitCount(x)
      kept: round(x, -cut, down)
      goesUp: |
        cut > size + 1 ? mode != "trunc"
        : cut < size || size == 1 ? round(x, -cut + (size == 1 ? 1 : 0), mode) != kept
        : mode != "trunc" && digitAt(abs(x), cut - 2) >= 5
    cases:
      "!goesUp": kept
      cut > size: 10 ** size
    value: sign(x) * 10 ** size

  toPrecision:
    doc: Rounds to a multiple of `10 ** place`, as an accuracy of the digits above that place.
    params: { x: MathBigInt, place: int, mode: RoundMode? }
    returns: MathBigInt
    value: "place > 0 ? toAccuracy(x, lengthOf(x) - place, mode) : x"

  lesser:
    params: { a: int?, b: int? }
    value: "a == undefined || b == undefined ? a ?? b : min(a, b)"

  greater:
    params: { a: int?, b: int? }
    value: "a == undefined || b == undefined ? a ?? b : max(a, b)"

  accuracyInForce:
    params: { nearA: int?, nearP: int? }
    value: "nearA == 0 ? undefined : nearP == undefined ? nearA ?? context.accuracy : nearA"

  precisionInForce:
    params: { nearA: int?, nearP: int? }
    value: "nearA == undefined ? nearP ?? context.precision : nearP"

  settled:
    doc: Rounds a result, unless the receiver is coarser already. Both kinds at once give NaN.
    like: settling
    params: { x: MathBigInt, mode: RoundMode? }
    returns: MathBigInt
    cases:
      digits != undefined && place != undefined: NaN
      digits != undefined && digits <= (heldA ?? digits): toAccuracy(x, digits, mode)
      place != undefined && place >= (heldP ?? place): toPrecision(x, place, mode)
    value: x

  settledAccuracy:
    like: settling
    returns: int?
    cases:
      place == undefined: lesser(heldA, digits)
      digits == undefined && place >= (heldP ?? place): undefined
    value: heldA

  settledPrecision:
    like: settling
    returns: int?
    value: "digits == undefined ? greater(heldP, place) : heldP"

  trapped:
    doc: Lets a result through, unless a trap is set for it.
    params: { x: MathBigInt }
    returns: MathBigInt
    requires:
      TrappedNaN: "!context.trap_nan || !isNaN(x)"
      TrappedInf: "!context.trap_inf || isFinite(x) || isNaN(x)"
    value: x

  # Arithmetic that several methods share

  isOdd:
    params: { x: MathBigInt }
    value: isFinite(x) && !isEven(x)

  signedInfinity:
    doc: The infinity with the sign of `x`, or NaN if it has none.
    params: { x: MathBigInt }
    returns: MathBigInt
    cases: { x > 0: Infinity, x < 0: -Infinity }
    value: NaN

  sum:
    params: { x: MathBigInt, y: MathBigInt }
    returns: MathBigInt
    specials:
      infinite, finite: x
      finite, infinite: y
      inf, inf: Infinity
      -inf, -inf: -Infinity
    value: x + y

  product:
    params: { x: MathBigInt, y: MathBigInt }
    returns: MathBigInt
    specials:
      any, positive: signedInfinity(x)
      any, negative: -signedInfinity(x)
    value: x * y

  flooredQuotient:
    like: quotient
    specials:
      positive, -inf: "isFinite(x) ? -1 : NaN"
      negative, inf: "isFinite(x) ? -1 : NaN"
    value: floor(x / y)

  truncatedQuotient:
    like: quotient
    value: trunc(x / y)

  flooredRemainder:
    like: remainder
    specials:
      infinite, infinite: NaN
      positive, -inf: y
      negative, inf: y
    sign: divisor

  truncatedRemainder:
    like: remainder
    sign: dividend

  inverse:
    doc: The modular inverse that has the sign of the modulus, or NaN.
    params: { x: MathBigInt, modulus: MathBigInt }
    returns: MathBigInt
    let: { found: "modInverse(x, modulus)" }
    specials: { "any, any": NaN }
    cases:
      modulus == 0: NaN
      found == undefined: NaN
    value: found % modulus
    sign: divisor

  logarithm:
    params: { x: MathBigInt, base: MathBigInt }
    returns: MathBigInt
    cases:
      isNaN(x) || isNaN(base) || base == 1: NaN
      base == 0 || !isFinite(base): "x == 0 || !isFinite(x) ? NaN : 0"
      x == base: 1
      x == 1: 0
      base < 0: NaN
      "!isFinite(x) || x <= 0": naturalLogarithm(x)
    value: ilog(x, base)

  naturalLogarithm:
    params: { x: MathBigInt }
    returns: MathBigInt
    specials: { infinite: Infinity }
    cases: { x < 0: NaN, x == 0: -Infinity }
    value: trunc(round(ln(x), 39 - magnitude(ln(x)), halfEven))

  commonDivisor:
    params: { x: MathBigInt, y: MathBigInt }
    returns: MathBigInt
    specials: { "any, any": NaN }
    value: gcd(x, y)

  commonMultiple:
    params: { x: MathBigInt, y: MathBigInt }
    returns: MathBigInt
    specials: { "any, any": NaN }
    value: lcm(x, y)

  shiftDivisor:
    doc: "`base ** n`, or a smaller power where that too exceeds `x`."
    params: { x: integer, n: integer, base: integer }
    value: "power(base, base > 1 ? min(n, ilog(abs(x) + 1, base) + 1) : n)"

  order:
    params: { x: MathBigInt, y: MathBigInt }
    returns: int?
    specials:
      nan, any: undefined
      any, nan: undefined
      any, any: "x < y ? -1 : x > y ? 1 : 0"
    value: compare(x, y)

  alternating:
    params: { x: MathBigInt, n: integer }
    value: "isEven(n) ? x : -x"

  lucasAt:
    doc: At a negative index Perl's signs are those of the Fibonacci numbers.
    params: { n: integer }
    value: "n < 0 ? -lucas(n) : lucas(n)"

  withSign:
    params: { size: integer, side: Sign }
    value: 'side == "-" ? -size : size'

templates:
  settling:
    params: { heldA: int?, heldP: int?, nearA: int?, nearP: int? }
    let:
      digits: accuracyInForce(nearA, nearP)
      place: precisionInForce(nearA, nearP)

  quotient:
    params: { x: MathBigInt, y: MathBigInt }
    returns: MathBigInt
    specials:
      finite, infinite: 0
      infinite, finite: "y < 0 ? -x : x"
    cases: { y == 0: signedInfinity(x) }

  remainder:
    params: { x: MathBigInt, y: MathBigInt }
    returns: MathBigInt
    specials:
      finite, infinite: x
      infinite, zero: x
    cases: { y == 0: x }
    value: x % y

  settings:
    params:
      A: { type: int?, doc: The accuracy of the result. }
      P: { type: int?, doc: The precision of the result. }
      R: { type: RoundMode?, doc: The round mode. }
    let:
      # An empty A and P, both passed, turn rounding off.
      off: given(P) && A == undefined && P == undefined
      heldA: "off ? undefined : this.accuracy"
      heldP: "off ? undefined : this.precision"
      nearA: "off ? 0 : A ?? heldA"
      nearP: P ?? heldP

  # The receiver takes the result, rounded by the call's settings, its own, or the class's.
  rounded: { like: [settings, settle] }
  settle:
    adjust: trapped(settled(result, R, heldA, heldP, nearA, nearP))
    sets:
      result.accuracy: settledAccuracy(heldA, heldP, nearA, nearP)
      result.precision: settledPrecision(heldA, heldP, nearA, nearP)

  # A new number, which holds no settings yet.
  created:
    like: rounded
    let: { heldA: undefined, heldP: undefined, nearA: "off ? 0 : A", nearP: P }

  # The settings of `y` count as well.
  binary: { like: [paired, rounded] }
  paired:
    params: { y: Self }
    let:
      heldA: this.accuracy
      heldP: this.precision
      nearA: A ?? lesser(heldA, otherA)
      nearP: P ?? greater(heldP, otherP)
      otherA: y.accuracy
      otherP: y.precision
  exceptZero:
    let:
      otherA: "y == 0 ? undefined : y.accuracy"
      otherP: "y == 0 ? undefined : y.precision"

  # Where `known` holds, Perl knows the result in advance and does not round it.
  shortcut:
    adjust: "trapped(known ? result : settled(result, R, heldA, heldP, nearA, nearP))"

  # Perl works in floating point, to the call's settings or 40 digits, and then truncates.
  floating:
    like: rounded
    let:
      mode: R ?? RoundMode.even
      digits: "A != undefined && A > 0 ? A : 40"
      places: "P != undefined && P <= 0 ? -P : digits - 1 - magnitude(exact)"
    value: trunc(round(exact, places, mode))

  bitwise:
    like: binary
    specials: { "any, any": NaN }

  shift:
    like: rounded
    params: { n: Self, base: { type: Self, default: 2 } }
    specials:
      finite, zero, any: this
      zero, finite, any: 0
    cases:
      n == 0 || this == 0: this
      n < 0 || base <= 0: NaN

  # A copy holds the receiver's settings.
  copied:
    returns: Self
    sets: { result.accuracy: this.accuracy, result.precision: this.precision }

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
  roundMode:
    doc: Gives the class's round mode, after setting it if one is passed.
    params: { mode: RoundMode? }
    returns: RoundMode
    value: mode ?? context.round_mode
    sets: { context.round_mode: result }
  divScale:
    doc: Gives the class's fallback accuracy, after setting it if one is passed.
    params: { digits: Accuracy? }
    returns: int
    value: digits ?? context.div_scale
    sets: { context.div_scale: result }

  collated:
    let: { symbols: characters(collation ?? standardDigits) }
    requires:
      ShortCollation: base <= length(symbols) || every(toDigits(this, base), one => one < length(symbols))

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

  test: { returns: boolean }
  comparison: { params: { y: Self }, returns: boolean }
  ordering:
    params: { y: Self }
    returns: int?
  text: { returns: string }
  natural:
    requires: { NotNatural: isFinite(this) && this >= 0 }

  folded:
    like: settle
    params: { others: { type: Self, rest: true } }
    returns: Self
    alsoStatic: true
    let: { heldA: this.accuracy, heldP: this.precision, nearA: heldA, nearP: heldP, R: undefined }
    value: folded

  # Each notation has its exponent, and gives a significand, both parts, or text.
  integerParts: { let: { tens: integerExponent(this) } }
  scientificParts: { let: { tens: scientificExponent(this) } }
  engineeringParts: { let: { tens: engineeringExponent(this) } }
  oneSignificand: { like: copied, value: "trapped(significand(this, tens))" }
  bothParts:
    returns: [Self, Self]
    value: ["trapped(significand(this, tens))", "exponentPart(this, tens)"]
  exponential: { like: text, value: "withExponent(this, tens)" }

  # The receiver takes `last`, and the caller gets a list of new numbers.
  listed:
    like: settings
    let: { final: "trapped(settled(last, R, heldA, heldP, nearA, nearP))" }
    sets:
      this: final
      this.accuracy: settledAccuracy(heldA, heldP, nearA, nearP)
      this.precision: settledPrecision(heldA, heldP, nearA, nearP)

  division:
    like: [paired, listed]
    returns: [Self, Self]
    let:
      {
        final: "isFinite(y) ? trapped(settled(last, R, heldA, heldP, nearA, nearP)) : trapped(last)",
      }
    value:
      - final
      - trapped(settled(left, R, heldA, heldP, nearA, nearP))

  sequence:
    like: listed
    returns: Self[]
    requires: { LongSequence: isNaN(this) || abs(this) <= 10000 }
    let:
      indexes: "map(range(0, isNaN(this) ? 0 : digitsOf(this) + 1), i => this < 0 ? -i : i)"
      last: "isNaN(this) ? NaN : at(terms, -1)"
    value: map(terms, term => settled(term, R, heldA, heldP, nearA, nearP))

  # `Calc` changes its first operand and returns it.
  unsigned: { returns: this }
  unsignedPair: { like: unsigned, params: { y: Self } }
  unsignedShift: { like: unsigned, params: { n: Self, base: Self } }
  calcNumber:
    doc: Reads unsigned decimal digits.
    params: { value: Self }
    requires: { NotNatural: value >= 0 }
    value: value
  signedBits:
    params: { y: Self, xSign: Sign, ySign: Sign }
    returns: [Self, Sign]
    let:
      left: withSign(this, xSign)
      right: withSign(y, ySign)
    value: [abs(bits), 'bits < 0 ? "-" : "+"']
    sets: { this: abs(bits) }

classes:
  MathBigInt:
    doc: A mutable integer, NaN or infinity. Methods named `b…` change it and return it.
    domain: integer
    style: mutable
    receiver: x
    specials: { nan: NaN, inf: inf, -inf: -inf }
    parse: { forms: [integer], otherwise: anyNumeral(text) }
    fields:
      accuracy: { type: int?, doc: The significant digits that this number keeps. }
      precision: { type: int?, doc: The power of ten that this number is rounded to. }

    new:
      like: [number, created]
      examples:
        - { value: 0xcafe, gives: 51966 }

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

      accuracy:
        doc: Gives the class's accuracy. An argument sets it, or clears it if empty, and clears the precision.
        params: { digits: Accuracy? }
        returns: int?
        value: "given(digits) ? digits : context.accuracy"
        sets:
          context.accuracy: result
          context.precision: "given(digits) ? undefined : context.precision"
        examples:
          - { digits: 5, gives: 5 }
          - { context: { accuracy: 4 }, gives: 4 }
          - { digits: 0, throws: RangeError }
      precision:
        doc: Gives the class's precision. An argument sets it, or clears it if empty, and clears the accuracy.
        params: { place: int? }
        returns: int?
        value: "given(place) ? place : context.precision"
        sets:
          context.precision: result
          context.accuracy: "given(place) ? undefined : context.accuracy"
        examples: [{ place: -2, gives: -2 }, { gives: undefined }]
      round_mode:
        like: roundMode
        examples: [{ gives: even }, { mode: +inf, gives: +inf }, { mode: up, throws: RangeError }]
      div_scale: { like: divScale, examples: [{ gives: 40 }] }
      trap_nan:
        doc: Whether making NaN throws, after setting that if an argument is passed.
        params: { trap: boolean? }
        returns: boolean
        value: trap ?? context.trap_nan
        sets: { context.trap_nan: result }
        examples: [{ gives: false }, { trap: true, gives: true }]
      trap_inf:
        doc: Whether making an infinity throws, after setting that if an argument is passed.
        params: { trap: boolean? }
        returns: boolean
        value: trap ?? context.trap_inf
        sets: { context.trap_inf: result }
        examples: [{ gives: false }, { trap: true, gives: true }]
      config:
        doc: Gives all the class's settings or one by name, or sets those that are passed.
        gathers: [accuracy, precision, round_mode, div_scale, trap_nan, trap_inf]
        examples:
          - { setting: round_mode, gives: even }
          - { setting: accuracy, context: { accuracy: 5 }, gives: 5 }

    operations:
      # Settings
      accuracy:
        doc: Gives this number's accuracy. An argument sets it and rounds, or clears it if empty, and clears the precision.
        params: { digits: Accuracy? }
        returns: int?
        value: "given(digits) ? digits ?? context.accuracy : this.accuracy"
        sets:
          this: toAccuracy(this, digits ?? 0)
          this.accuracy: "given(digits) ? digits : this.accuracy"
          this.precision: "given(digits) ? undefined : this.precision"
        examples:
          - { this: 1234567, digits: 5, gives: 5, leaves: 1234600 }
          - { this: 1234567, context: { accuracy: 4 }, gives: 4, leaves: 1235000 }
      precision:
        doc: Gives this number's precision. An argument sets it and rounds, or clears it if empty, and clears the accuracy.
        params: { place: int? }
        returns: int?
        value: "given(place) ? place ?? context.precision : this.precision"
        sets:
          this: toPrecision(this, place ?? 0)
          this.precision: "given(place) ? place : this.precision"
          this.accuracy: "given(place) ? undefined : this.accuracy"
        examples:
          - { this: 123, place: 1, gives: 1, leaves: 120 }
          - { this: 123, place: -2, gives: -2, leaves: 123 }
      round_mode: { like: roundMode, examples: [{ this: 1, gives: even }] }
      div_scale: { like: divScale, examples: [{ this: 1, gives: 40 }] }
      modify:
        doc: Whether a method is barred from changing this number, which none ever is.
        like: test
        params: { method: string? }
        value: false
        examples: [{ this: 1, method: bpow, gives: false }]

      # Assignment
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

      # Tests
      is_zero:
        doc: Whether this is 0.
        like: test
        value: this == 0
        examples: [{ this: 0, gives: true }, { this: NaN, gives: false }]
      is_one:
        doc: Whether this is 1, or -1 for the sign "-".
        like: test
        params: { side: Sign? }
        value: 'this == (side == "-" ? -1 : 1)'
        examples: [{ this: 1, gives: true }, { this: -1, side: "-", gives: true }]
      is_finite:
        doc: Whether this is neither NaN nor infinite, and so an integer.
        like: test
        aliases: is_int
        value: isFinite(this)
        examples: [{ this: 7, gives: true }, { this: inf, gives: false }]
      is_inf:
        doc: Whether this is infinite, and of the given sign if there is one.
        like: test
        params: { side: InfinitySign? }
        specials:
          inf: '!matches(side ?? "", /-/)'
          -inf: '!matches(side ?? "", /\+/)'
        value: false
        examples: [{ this: -inf, gives: true }, { this: -inf, side: "+", gives: false }]
      is_nan:
        doc: Whether this is NaN.
        like: test
        value: isNaN(this)
        examples: [{ this: NaN, gives: true }]
      is_positive:
        doc: Whether this is above 0.
        like: test
        aliases: is_pos
        value: this > 0
        examples: [{ this: inf, gives: true }, { this: 0, gives: false }]
      is_negative:
        doc: Whether this is below 0.
        like: test
        aliases: is_neg
        value: this < 0
        examples: [{ this: -3, gives: true }, { this: NaN, gives: false }]
      is_odd:
        doc: Whether this is an odd integer.
        like: test
        value: isOdd(this)
        examples: [{ this: -3, gives: true }, { this: inf, gives: false }]
      is_even:
        doc: Whether this is an even integer.
        like: test
        value: isFinite(this) && isEven(this)
        examples: [{ this: 0, gives: true }, { this: inf, gives: false }]

      # Comparison
      bcmp:
        doc: -1, 0 or 1 as this is below, at or above `y`; undefined if either is NaN.
        like: ordering
        value: order(this, y)
        examples:
          - { this: 2, y: 3, gives: -1 }
          - { this: inf, y: inf, gives: 0 }
          - { this: 1, y: NaN, gives: undefined }
      bacmp:
        doc: Like `bcmp`, for the absolute values.
        like: ordering
        value: order(abs(this), abs(y))
        examples: [{ this: -5, y: 3, gives: 1 }]
      beq:
        doc: Whether this equals `y`. NaN equals nothing.
        like: comparison
        value: this == y
        examples: [{ this: 2, y: 2, gives: true }, { this: NaN, y: NaN, gives: false }]
      bne:
        doc: Whether this differs from `y`, as NaN always does.
        like: comparison
        value: this != y
        examples: [{ this: NaN, y: NaN, gives: true }]
      blt:
        doc: Whether this is less than `y`.
        like: comparison
        value: this < y
        examples: [{ this: -inf, y: 2, gives: true }]
      ble:
        doc: Whether this is at most `y`.
        like: comparison
        value: this <= y
        examples: [{ this: 2, y: 2, gives: true }]
      bgt:
        doc: Whether this is greater than `y`.
        like: comparison
        value: this > y
        examples: [{ this: 2, y: NaN, gives: false }]
      bge:
        doc: Whether this is at least `y`.
        like: comparison
        value: this >= y
        examples: [{ this: 3, y: 2, gives: true }]

      # Arithmetic
      bneg:
        doc: Changes the sign.
        like: rounded
        value: -this
        examples: [{ this: 5, gives: -5 }, { this: -inf, gives: inf }]
      babs:
        doc: Drops the sign.
        like: rounded
        value: abs(this)
        examples: [{ this: -5, gives: 5 }]
      bsgn:
        doc: Becomes -1, 0 or 1, by the sign. NaN stays.
        like: [shortcut, rounded]
        let: { known: this < 0 || this > 0 }
        specials: { inf: 1, -inf: -1 }
        value: sign(this)
        examples: [{ this: -5, gives: -1 }, { this: NaN, gives: NaN }]
      bnorm:
        doc: Changes nothing, since a number is always in normal form.
        returns: this
        examples: [{ this: 5, gives: 5 }]
      binc:
        doc: Adds 1.
        like: rounded
        value: sum(this, 1)
        examples: [{ this: -1, gives: 0 }]
      bdec:
        doc: Subtracts 1.
        like: rounded
        value: sum(this, -1)
        examples: [{ this: 0, gives: -1 }]
      badd:
        doc: Adds `y`.
        like: binary
        value: sum(this, y)
        examples:
          - { this: 2, y: 3, gives: 5 }
          - { this: inf, y: -inf, gives: NaN }
          - { this: 1234, y: 1, P: 1, R: odd, gives: 1230 }
      bsub:
        doc: Subtracts `y`.
        like: [exceptZero, binary]
        value: sum(this, -y)
        examples: [{ this: 2, y: 3, gives: -1 }, { this: 2, y: inf, gives: -inf }]
      bmul:
        doc: Multiplies by `y`.
        like: binary
        value: product(this, y)
        examples: [{ this: -4, y: 3, gives: -12 }, { this: 0, y: inf, gives: NaN }]
      bmuladd:
        doc: Multiplies by `factor`, then adds `y`.
        like: binary
        params: { factor: Self }
        value: sum(product(this, factor), y)
        examples: [{ this: 2, factor: 3, y: 4, gives: 10 }]
      bdiv:
        doc: Divides by `y`, rounding the quotient towards minus infinity.
        like: [shortcut, binary]
        let: { known: isFinite(this) && abs(y) == Infinity }
        value: flooredQuotient(this, y)
        examples:
          - { this: -11, y: 2, gives: -6 }
          - { this: 5, y: 0, gives: inf }
          - { this: 0, y: 0, gives: NaN }
          - { this: 30000, y: 7, A: 2, gives: 4300 }
      bdiv_list:
        doc: Like `bdiv`, but gives the quotient and the remainder.
        like: division
        let: { last: "flooredQuotient(this, y)", left: "flooredRemainder(this, y)" }
        examples:
          - { this: 1, y: 4, gives: [0, 1], leaves: 0 }
          - { this: 1, y: -4, gives: [-1, -3] }
          - { this: -3, y: 4, gives: [-1, 1] }
          - { this: -3, y: -4, gives: [0, -3] }
          - { this: -11, y: 2, gives: [-6, 1] }
          - { this: 11, y: -2, gives: [-6, -1] }
      btdiv:
        doc: Divides by `y`, rounding the quotient towards zero.
        like: binary
        value: truncatedQuotient(this, y)
        examples: [{ this: -11, y: 2, gives: -5 }]
      btdiv_list:
        doc: Like `btdiv`, but gives the quotient and the remainder.
        like: division
        let: { last: "truncatedQuotient(this, y)", left: "truncatedRemainder(this, y)" }
        examples: [{ this: -11, y: 2, gives: [-5, -1], leaves: -5 }]
      bmod:
        doc: Becomes the remainder of `bdiv`, which has the sign of `y`.
        like: binary
        value: flooredRemainder(this, y)
        examples: [{ this: -11, y: 4, gives: 1 }, { this: 7, y: 0, gives: 7 }]
      btmod:
        doc: Becomes the remainder of `btdiv`, which keeps the sign.
        like: [exceptZero, binary]
        value: truncatedRemainder(this, y)
        examples: [{ this: -11, y: 4, gives: -3 }]
      bmodinv:
        doc: Becomes the inverse modulo `modulus`, with the sign of that; NaN if there is none.
        like: rounded
        params: { modulus: Self }
        value: inverse(this, modulus)
        examples:
          - { this: 3, modulus: 7, gives: 5 }
          - { this: 3, modulus: -7, gives: -2 }
          - { this: 2, modulus: 4, gives: NaN }
      bmodpow:
        doc: Raises to a power modulo `modulus`. A negative power is one of the inverse.
        like: [shortcut, rounded]
        params: { exponent: Self, modulus: Self }
        let:
          known: modulus == 0
          base: "exponent < 0 ? inverse(this, modulus) : this"
        specials: { "any, any, any": NaN }
        cases:
          isNaN(base): NaN
          modulus == 0: "this == 0 ? NaN : this"
        value: powmod(base, abs(exponent), modulus)
        sign: divisor
        examples:
          - { this: 4, exponent: 13, modulus: 497, gives: 445 }
          - { this: 3, exponent: -1, modulus: 7, gives: 5 }
      bpow:
        doc: Raises to the power `y`, truncating.
        like: [shortcut, binary]
        let: { known: this == 0 && y == 0 || this == 1 && abs(y) == Infinity }
        specials:
          infinite, negative: 0
          inf, positive: Infinity
          -inf, positive: "isOdd(y) ? -Infinity : Infinity"
          zero, inf: 0
          zero, -inf: Infinity
          finite, inf: "this == 1 ? 1 : this == -1 ? NaN : Infinity"
          finite, -inf: "this == 1 ? 1 : this == -1 ? NaN : 0"
        cases:
          y >= 0 || abs(this) == 1: power(this, abs(y))
          this == 0: Infinity
        value: 0
        examples:
          - { this: -2, y: 3, gives: -8 }
          - { this: 2, y: -1, gives: 0 }
          - { this: 0, y: 0, gives: 1 }
          - { this: inf, y: 0, gives: NaN }
      blog:
        doc: Becomes its logarithm to `base`, or to e, truncated.
        like: [shortcut, rounded]
        params: { base: Self? }
        let: { known: base != undefined && this == base }
        value: "base == undefined ? naturalLogarithm(this) : logarithm(this, trapped(base))"
        examples:
          - { this: 1000, base: 10, gives: 3 }
          - { this: 100, A: 100, gives: 4 }
          - { this: 0, gives: -inf }
      bexp:
        doc: Becomes e to this power, truncated. It has 40 significant digits unless `A` says otherwise.
        like: [shortcut, floating]
        let: { exact: exp(this), known: this == 0 }
        specials: { inf: Infinity, -inf: 0 }
        cases: { this < -1: 0 }
        examples:
          - { this: 10, gives: 22026 }
          - { this: 100, A: 50, gives: 26881171418161354484126255515800135873611118 }
      bnok:
        doc: Becomes the binomial coefficient of this over `k`, extended to negative numbers.
        like: [shortcut, rounded]
        params: { k: Self }
        let: { known: "!isFinite(this)" }
        specials:
          any, infinite: NaN
          infinite, negative: 0
          infinite, zero: 1
          inf, positive: Infinity
          -inf, positive: alternating(Infinity, k)
        cases:
          this >= 0: binomial(this, k)
          k >= 0: alternating(binomial(k - this - 1, k), k)
        value: alternating(binomial(-k - 1, this - k), this - k)
        examples:
          - { this: 5, k: 2, gives: 10 }
          - { this: -5, k: 3, gives: -35 }
          - { this: -3, k: -6, gives: -10 }
          - { this: -3, k: -2, gives: 0 }
      bsin:
        doc: Becomes its sine, truncated.
        like: floating
        let: { exact: sin(this) }
        specials: { any: NaN }
        examples: [{ this: 1, A: 100, gives: 0 }]
      bcos:
        doc: Becomes its cosine, truncated.
        like: [shortcut, floating]
        let: { exact: cos(this), known: this == 0 }
        specials: { any: NaN }
        examples: [{ this: 1, A: 100, gives: 0 }, { this: 0, gives: 1 }]
      batan:
        doc: Becomes its arctangent, truncated.
        like: [shortcut, rounded]
        let: { known: "!isNaN(this)" }
        specials: { inf: 1, -inf: -1 }
        value: "abs(this) > 1 ? sign(this) : 0"
        examples: [{ this: 1, gives: 0 }, { this: -2, gives: -1 }]
      batan2:
        doc: Becomes the angle of the point (`x`, this), truncated.
        like: [shortcut, floating]
        params: { x: Self }
        let: { exact: "atan2(this, x)", known: "!isFinite(this) || !isFinite(x)" }
        specials:
          nan, any: NaN
          any, inf: 0
          inf, -inf: 2
          -inf, -inf: -2
          infinite, finite: "this < 0 ? -1 : 1"
          finite, -inf: "this < 0 ? -3 : 3"
        cases:
          this == 0 && x >= 0: 0
        examples: [{ this: 1, x: 1, gives: 0 }, { this: 0, x: -1, gives: 3 }]
      bsqrt:
        doc: Becomes its square root, truncated; NaN if negative.
        like: rounded
        specials: { inf: Infinity }
        cases: { this < 0: NaN }
        value: trunc(sqrt(this))
        examples: [{ this: 12, gives: 3 }, { this: -1, gives: NaN }]
      broot:
        doc: Becomes its `n`th root, truncated; NaN if negative, or if `n` is not positive.
        like: rounded
        params: { n: Self }
        specials:
          any, infinite: NaN
          inf, positive: Infinity
        cases: { this < 0 || n <= 0: NaN }
        value: trunc(root(this, n))
        examples: [{ this: 1000, n: 3, gives: 10 }, { this: -8, n: 3, gives: NaN }]
      bfac:
        doc: Becomes its factorial.
        like: rounded
        specials: { inf: Infinity }
        cases: { this < 0: NaN }
        value: factorial(this)
        examples: [{ this: 5, gives: 120 }, { this: -1, gives: NaN }]
      bdfac:
        doc: Becomes its double factorial, the product of every second number down from it.
        like: [shortcut, rounded]
        let: { known: abs(this) <= 1 }
        specials: { inf: Infinity }
        cases: { this < -1: NaN, this == -1: 1 }
        value: multifactorial(this, 2)
        examples: [{ this: 6, gives: 48 }, { this: 7, gives: 105 }]
      bfib:
        doc: Becomes the Fibonacci number at this index.
        like: rounded
        specials: { inf: Infinity }
        value: fibonacci(this)
        examples: [{ this: 12, gives: 144 }, { this: -7, gives: 13 }, { this: -6, gives: -8 }]
      bfib_list:
        doc: Like `bfib`, but gives every Fibonacci number from index 0 to this one.
        like: sequence
        let: { terms: "map(indexes, n => fibonacci(n))" }
        examples:
          - { this: 12, gives: [0, 1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144], leaves: 144 }
          - { this: -12, gives: [0, 1, -1, 2, -3, 5, -8, 13, -21, 34, -55, 89, -144] }
      blucas:
        doc: Becomes the Lucas number at this index.
        like: rounded
        specials: { inf: Infinity }
        value: lucasAt(this)
        examples: [{ this: 12, gives: 322 }, { this: -7, gives: 29 }, { this: -6, gives: -18 }]
      blucas_list:
        doc: Like `blucas`, but gives every Lucas number from index 0 to this one.
        like: sequence
        let: { terms: "map(indexes, n => lucasAt(n))" }
        examples:
          - { this: 12, gives: [2, 1, 3, 4, 7, 11, 18, 29, 47, 76, 123, 199, 322], leaves: 322 }
          - { this: -12, gives: [2, 1, -3, 4, -7, 11, -18, 29, -47, 76, -123, 199, -322] }
      blsft:
        doc: Multiplies by `base ** n`.
        like: shift
        value: this * power(base, n)
        examples: [{ this: 3, n: 4, gives: 48 }, { this: 3, n: 4, base: 10, gives: 30000 }]
      brsft:
        doc: Divides by `base ** n`. Base 2 rounds towards minus infinity, and others towards zero.
        like: shift
        let:
          divisor: shiftDivisor(this, n, base)
        value: "base == 2 ? floor(this / divisor) : trunc(this / divisor)"
        examples: [{ this: -15, n: 1, gives: -8 }, { this: -15, n: 1, base: 10, gives: -1 }]
      bgcd:
        doc: The greatest common divisor of this and the others, as a new number.
        like: folded
        let:
          first: "commonDivisor(this, length(others) == 0 ? 0 : at(others, 0))"
          # Perl looks no further once it has 1, not even for NaN.
          folded: "fold(others, first, (found, y) => found == 1 ? 1 : commonDivisor(found, y))"
        examples: [{ this: 12, others: [-18, 8], gives: 2 }]
      blcm:
        doc: The least common multiple of this and the others, as a new number.
        like: folded
        let:
          folded: fold(others, commonMultiple(this, 1), (found, y) => commonMultiple(found, y))
        examples: [{ this: 4, others: [-6, 10], gives: 60 }]

      # Bits, in two's complement
      band:
        doc: Bitwise and.
        like: bitwise
        value: bitAnd(this, y)
        examples: [{ this: 12, y: -3, gives: 12 }]
      bior:
        doc: Bitwise inclusive or.
        like: bitwise
        value: bitOr(this, y)
        examples: [{ this: 12, y: 10, gives: 14 }]
      bxor:
        doc: Bitwise exclusive or.
        like: bitwise
        value: bitXor(this, y)
        examples: [{ this: 12, y: -1, gives: -13 }]
      bnot:
        doc: Bitwise not, which is `-1 - this`.
        like: rounded
        value: sum(-1, -this)
        examples: [{ this: 5, gives: -6 }]

      # Rounding
      round:
        doc: Rounds to an accuracy or a precision, by default those in force.
        like: rounded
        aliases: [bfloor, bceil, bint]
        value: this
        examples:
          - { this: 1250, A: 2, gives: 1200 }
          - { this: 1250, P: 2, R: common, gives: 1300 }
          - { this: 1250, A: 2, P: 2, gives: NaN }
      bround:
        doc: Rounds to this many significant digits, and holds that accuracy from now on.
        params: { digits: int?, mode: RoundMode? }
        let: { wanted: digits ?? this.accuracy ?? context.accuracy }
        value: toAccuracy(this, wanted ?? 0, mode)
        sets:
          this.accuracy: |
            wanted == undefined || !isFinite(this) ? this.accuracy
            : this == 0 || wanted == 0 || wanted >= lengthOf(this) ? lesser(this.accuracy, wanted)
            : wanted < 0 ? max(lengthOf(this) + wanted, 0) : wanted
        examples:
          - { this: 4285, digits: 2, gives: 4300 }
          - { this: 1234, digits: 3, gives: 1230 }
          - { this: -55, digits: 1, mode: even, gives: -60 }
          - { this: 45, digits: 1, mode: even, gives: 40 }
          - { this: 45, digits: 1, mode: odd, gives: 50 }
          - { this: -55, digits: 1, mode: odd, gives: -50 }
          - { this: 45, digits: 1, mode: +inf, gives: 50 }
          - { this: -55, digits: 1, mode: +inf, gives: -50 }
          - { this: 45, digits: 1, mode: -inf, gives: 40 }
          - { this: -55, digits: 1, mode: -inf, gives: -60 }
          - { this: 45, digits: 1, mode: zero, gives: 40 }
          - { this: -55, digits: 1, mode: zero, gives: -50 }
          - { this: 45, digits: 1, mode: common, gives: 50 }
          - { this: 98, digits: 1, mode: trunc, gives: 90 }
      bfround:
        doc: Rounds to a multiple of `10 ** place`, and holds that precision from now on.
        params: { place: int?, mode: RoundMode? }
        let: { wanted: place ?? this.precision ?? context.precision }
        value: toPrecision(this, wanted ?? 0, mode)
        sets:
          this.precision: wanted
          this.accuracy: "wanted == undefined ? this.accuracy : undefined"
        examples:
          - { this: 123456, place: 3, gives: 123000 }
          - { this: 123456, place: 2, gives: 123500 }
          - { this: 123456, place: -2, gives: 123456 }
          - { this: 1234, place: 3, gives: 1000 }
          - { this: 1234, place: 2, gives: 1200 }
          - { this: 567, place: 3, gives: 567 }
          - { this: 567, place: 4, gives: 1000 }
          - { this: 987, place: 1, mode: trunc, gives: 980 }

      # Parts
      sign:
        doc: One of "+", "-", "+inf", "-inf" and "NaN".
        like: text
        specials: { inf: '"+inf"', any: print(this) }
        value: 'this < 0 ? "-" : "+"'
        examples: [{ this: 0, gives: "+" }, { this: inf, gives: +inf }]
      digit:
        doc: The digit `n` places from the right, or from the left if `n` is negative.
        params: { n: { type: int, default: 0 } }
        returns: int
        value: digitAt(digitsOf(this), n)
        examples:
          - { this: 123, n: 0, gives: 3 }
          - { this: 123, n: -1, gives: 1 }
          - { this: 123, n: 5, gives: 0 }
      length:
        doc: The number of decimal digits.
        returns: int
        value: lengthOf(this)
        examples: [{ this: 123, gives: 3 }]
      length_list:
        doc: The numbers of digits before and after the point.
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
      sparts:
        doc: The significand that `bsstr` writes.
        like: [integerParts, oneSignificand]
        examples: [{ this: 12300, gives: 123 }]
      sparts_list:
        doc: The significand and the exponent that `bsstr` writes.
        like: [integerParts, bothParts]
        aliases: parts_list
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
        like: [engineeringParts, oneSignificand]
        examples: [{ this: 10000, gives: 10 }]
      eparts_list:
        doc: The significand and the exponent that `bestr` writes.
        like: [engineeringParts, bothParts]
        examples: [{ this: 10000, gives: [10, 3] }]
      dparts:
        doc: The integer part, as a new number.
        like: rounded
        returns: Self
        value: this
        examples: [{ this: 123, gives: 123 }]
      dparts_list:
        doc: The integer part and the fraction, which is 0.
        returns: [Self, Self]
        value: [trapped(this), 0]
        examples: [{ this: 123, gives: [123, 0] }]

      # Conversion
      bstr:
        doc: Decimal notation.
        like: text
        aliases: bdstr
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
        doc: The big-endian bytes, as a string with a character for each.
        like: [natural, text]
        aliases: as_bytes
        value: byteText(toBytes(this, 1))
        examples: [{ this: 1667327589, gives: cafe }, { this: -1, throws: RangeError }]
      to_base:
        doc: The digits in any base.
        like: [natural, positional, collated, text]
        cases:
          collation == undefined: toBase(this, slice(standardDigits, 0, base))
        value: join(map(toDigits(this, base), digit => at(symbols, digit)), "")
        examples:
          - { this: 250, base: 2, gives: 11111010 }
          - { this: 250, base: 8, gives: 372 }
          - { this: 250, base: 16, gives: FA }
          - { this: 16, base: 3, gives: 121 }
          - { this: 44027, base: 36, gives: XYZ }
          - { this: 58314, base: 42, gives: X2I }
          - { this: 4, base: 2, collation: "-|", gives: "|--" }
      numify:
        doc: The nearest `number`.
        returns: float
        value: this
        examples: [{ this: 123, gives: 123 }, { this: -inf, gives: -Infinity }]

  Calc:
    doc: A mutable unsigned integer. Each function changes its first operand, unless it says otherwise.
    domain: integer
    style: mutable
    receiver: x
    parse: { error: BadDigits }

    new:
      like: calcNumber
      examples: [{ value: 12, gives: 12 }]

    statics:
      api_version:
        doc: The version of the library interface.
        returns: int
        value: 2
        examples: [{ gives: 2 }]
      _new:
        like: calcNumber
        examples: [{ value: 1234567890, gives: 1234567890 }, { value: -1, throws: RangeError }]
      _zero: { doc: A new 0., value: 0, examples: [{ gives: 0 }] }
      _one: { doc: A new 1., value: 1, examples: [{ gives: 1 }] }
      _two: { doc: A new 2., value: 2, examples: [{ gives: 2 }] }
      _ten: { doc: A new 10., value: 10, examples: [{ gives: 10 }] }
      _1ex:
        doc: A new `10 ** n`.
        params: { n: Count }
        value: 10 ** n
        examples: [{ n: 3, gives: 1000 }]
      _from_bin:
        doc: Reads binary text with the prefix `0b`.
        params: { text: string }
        requires: { BadDigits: "matches(text, /^0b[01]+$/i)" }
        value: numeralInBase(text, 2)
        examples: [{ text: 0b101, gives: 5 }]
      _from_oct:
        doc: Reads octal text with the prefix `0`.
        params: { text: string }
        requires: { BadDigits: "matches(text, /^0[0-7]*$/)" }
        value: numeralInBase(text, 8)
        examples: [{ text: "0377", gives: 255 }]
      _from_hex:
        doc: Reads hexadecimal text with the prefix `0x`.
        params: { text: string }
        requires: { BadDigits: 'matches(text, /^0x[\da-f]+$/i)' }
        value: numeralInBase(text, 16)
        examples: [{ text: 0xabcde, gives: 703710 }]
      _copy:
        doc: A new number with the value of `x`.
        returns: Self
        value: this
        examples: [{ this: 7, gives: 7 }]

      # Arithmetic
      _add:
        doc: Adds `y`.
        like: unsignedPair
        value: this + y
        examples: [{ this: 2, y: 3, gives: 5 }]
      _sub:
        doc: Gives `x - y`, and puts it in `x`, or in `y` if `swap` is true.
        params: { y: Self, swap: { type: boolean, default: false } }
        returns: Self
        requires: { NotNatural: this >= y }
        value: this - y
        sets: { this: "swap ? this : result", y: "swap ? result : y" }
        examples: [{ this: 5, y: 3, gives: 2 }, { this: 3, y: 5, throws: RangeError }]
      _inc:
        doc: Adds 1.
        like: unsigned
        value: this + 1
        examples: [{ this: 9, gives: 10 }]
      _dec:
        doc: Subtracts 1.
        like: unsigned
        requires: { NotNatural: this > 0 }
        value: this - 1
        examples: [{ this: 10, gives: 9 }]
      _mul:
        doc: Multiplies by `y`.
        like: unsignedPair
        value: this * y
        examples: [{ this: 6, y: 7, gives: 42 }]
      _div:
        doc: Divides by `y`, truncating.
        like: unsignedPair
        value: trunc(this / y)
        examples: [{ this: 7, y: 2, gives: 3 }, { this: 7, y: 0, throws: DivisionByZeroError }]
      _div_list:
        doc: Like `_div`, but gives the quotient and the remainder.
        params: { y: Self }
        returns: [Self, Self]
        let: { quotient: trunc(this / y) }
        value: [quotient, this - quotient * y]
        sets: { this: quotient }
        examples: [{ this: 7, y: 2, gives: [3, 1] }]
      _mod:
        doc: Becomes the remainder after dividing by `y`.
        like: unsignedPair
        value: this % y
        examples: [{ this: 7, y: 2, gives: 1 }]
      _pow:
        doc: Raises to the power `y`.
        like: unsignedPair
        value: power(this, y)
        examples: [{ this: 2, y: 10, gives: 1024 }, { this: 0, y: 0, gives: 1 }]
      _sqrt:
        doc: Becomes its square root, truncated.
        like: unsigned
        value: trunc(sqrt(this))
        examples: [{ this: 99, gives: 9 }]
      _root:
        doc: Becomes its root of degree `y`, truncated.
        like: unsignedPair
        value: trunc(root(this, y))
        examples: [{ this: 999, y: 3, gives: 9 }]
      _fac:
        doc: Becomes its factorial.
        like: unsigned
        value: factorial(this)
        examples: [{ this: 4, gives: 24 }]
      _nok:
        doc: Becomes the binomial coefficient of `x` over `y`.
        like: unsignedPair
        value: binomial(this, y)
        examples: [{ this: 5, y: 2, gives: 10 }]
      _gcd:
        doc: The greatest common divisor, as a new number.
        params: { y: Self }
        returns: Self
        value: gcd(this, y)
        examples: [{ this: 12, y: 18, gives: 6 }]
      _modpow:
        doc: Raises to the power `y` modulo `modulus`.
        like: unsigned
        params: { y: Self, modulus: Self }
        value: powmod(this, y, modulus)
        examples: [{ this: 4, y: 13, modulus: 497, gives: 445 }]
      _modinv:
        doc: The inverse modulo `y` that is nearest to zero, as a new number and its sign; both undefined if there is none.
        params: { y: Self }
        returns: [Self?, Sign?]
        let: { found: "inverse(this, y)" }
        cases:
          isNaN(found): [undefined, undefined]
          2 * found <= y: [found, '"+"']
        value: [y - found, '"-"']
        examples:
          - { this: 7, y: 5, gives: [2, "-"] }
          - { this: 2, y: 4, gives: [undefined, undefined] }
      _lsft:
        doc: Multiplies by `base ** n`.
        like: unsignedShift
        value: "this == 0 ? 0 : this * power(base, n)"
        examples: [{ this: 3, n: 2, base: 10, gives: 300 }]
      _rsft:
        doc: Divides by `base ** n`, truncating.
        like: unsignedShift
        value: trunc(this / shiftDivisor(this, n, base))
        examples: [{ this: 703710, n: 2, base: 16, gives: 2748 }]
      _log_int:
        doc: Becomes its logarithm, truncated. Gives that, and 1 if it is exact or else 0; both undefined if there is none.
        params: { base: Self }
        returns: [Self?, int?]
        let:
          exists: this > 0 && base > 1
          found: "exists ? ilog(this, base) : this"
        cases:
          exists: [found, "power(base, found) == this ? 1 : 0"]
        value: [undefined, undefined]
        sets: { this: found }
        examples: [{ this: 1000, base: 10, gives: [3, 1] }, { this: 999, base: 10, gives: [2, 0] }]

      # Bits
      _and:
        doc: Bitwise and.
        like: unsignedPair
        value: bitAnd(this, y)
        examples: [{ this: 12, y: 10, gives: 8 }]
      _or:
        doc: Bitwise inclusive or.
        like: unsignedPair
        value: bitOr(this, y)
        examples: [{ this: 12, y: 10, gives: 14 }]
      _xor:
        doc: Bitwise exclusive or.
        like: unsignedPair
        value: bitXor(this, y)
        examples: [{ this: 12, y: 10, gives: 6 }]
      _signed_and:
        doc: Bitwise and in two's complement. Gives the size and the sign.
        like: signedBits
        let: { bits: "bitAnd(left, right)" }
        examples: [{ this: 12, y: 10, xSign: "+", ySign: "-", gives: [4, "+"] }]
      _signed_or:
        doc: Bitwise inclusive or in two's complement. Gives the size and the sign.
        like: signedBits
        let: { bits: "bitOr(left, right)" }
        examples: [{ this: 12, y: 10, xSign: "+", ySign: "-", gives: [2, "-"] }]
      _signed_xor:
        doc: Bitwise exclusive or in two's complement. Gives the size and the sign.
        like: signedBits
        let: { bits: "bitXor(left, right)" }
        examples: [{ this: 12, y: 10, xSign: "+", ySign: "-", gives: [6, "-"] }]

      # These change nothing
      _is_zero:
        doc: Whether `x` is 0.
        like: test
        value: this == 0
        examples: [{ this: 0, gives: true }]
      _is_one:
        doc: Whether `x` is 1.
        like: test
        value: this == 1
        examples: [{ this: 1, gives: true }]
      _is_two:
        doc: Whether `x` is 2.
        like: test
        value: this == 2
        examples: [{ this: 2, gives: true }]
      _is_ten:
        doc: Whether `x` is 10.
        like: test
        value: this == 10
        examples: [{ this: 10, gives: true }]
      _is_even:
        doc: Whether `x` is even.
        like: test
        value: isEven(this)
        examples: [{ this: 0, gives: true }]
      _is_odd:
        doc: Whether `x` is odd.
        like: test
        value: "!isEven(this)"
        examples: [{ this: 7, gives: true }]
      _acmp:
        doc: -1, 0 or 1 as `x` is below, at or above `y`.
        params: { y: Self }
        returns: int
        value: compare(this, y)
        examples: [{ this: 2, y: 3, gives: -1 }]
      _str:
        doc: Decimal text.
        like: text
        value: plain(this)
        examples: [{ this: 12, gives: 12 }]
      _as_bin:
        doc: Binary text with the prefix `0b`.
        like: text
        value: inRadix(this, 2, "0b")
        examples: [{ this: 250, gives: "0b11111010" }]
      _as_oct:
        doc: Octal text with the prefix `0`.
        like: text
        value: inRadix(this, 8, "0")
        examples: [{ this: 250, gives: "0372" }]
      _as_hex:
        doc: Hexadecimal text with the prefix `0x`.
        like: text
        value: inRadix(this, 16, "0x")
        examples: [{ this: 250, gives: "0xfa" }]
      _num:
        doc: The nearest `number`.
        returns: float
        value: this
        examples: [{ this: 12, gives: 12 }]
      _len:
        doc: The number of decimal digits.
        aliases: _alen
        returns: int
        value: digitCount(this)
        examples: [{ this: 1000, gives: 4 }]
      _zeros:
        doc: The number of trailing decimal zeros; none for 0.
        returns: int
        value: trailingZeros(this)
        examples: [{ this: 1000, gives: 3 }, { this: 0, gives: 0 }]
      _digit:
        doc: The digit `n` places from the right, or from the left if `n` is negative.
        params: { n: int }
        returns: int
        value: digitAt(this, n)
        examples: [{ this: 123, n: 0, gives: 3 }, { this: 123, n: -1, gives: 1 }]
      _check:
        doc: Whether `x` is corrupt, which a number that this class made never is.
        like: test
        value: this < 0
        examples: [{ this: 12, gives: false }]
