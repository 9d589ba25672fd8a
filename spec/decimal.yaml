# yaml-language-server: $schema=./schema.json
spec: 1
package: decimal
doc: |
  JavaScript's `Number` and `Math`, in exact decimal arithmetic of any size:
  `new Decimal(0.1).add(0.2)` is 0.3, and `Decimal.sqrt(2, 1000)` is right to the last place.

  An operand is a `Decimal`, a `number` (read as its shortest text, so 0.1 is one tenth), a
  `bigint`, a number of another numsmith package, or text as `Number()` reads it: `-1.5`, `2e-7`,
  `0xff`, `0o17`, `0b101`, `Infinity`. A `Decimal` is a value alone: 1.50 is 1.5, and `toFixed`
  prints a chosen number of places.

  ## Rounding

  `add`, `sub`, `mul` and `mod` are exact. Where a result may not end, the method takes a `scale`
  (the decimal places) and a `rounding` mode, and rounds the true value once. The mode is `halfEven`
  unless given. Without a scale, a quotient or a whole power that ends is exact; anything else has
  20 places, or more where that keeps 20 significant digits or all the places of the operand.

  A `Decimal` keeps every digit, so a loop that feeds products back in, as Newton's method does, grows
  without bound: `x = x.mul(x).add(2).div(x.mul(2))` has five million digits after 20 steps. Give `div`
  a scale, call `toSignificantDigits`, or use `Decimal128` of `numsmith/decimal128`, which rounds every
  result to 34 digits.

  ## Differences from `Number` and `Math`

  - There is no binary rounding: `0.1 + 0.7` is 0.8, not 0.7999999999999999, and 1.005 to two places
    is 1.01. There is no -0.
  - Text that is no number throws a `SyntaxError`, as in `BigInt()`, where `Math.abs("123a")`,
    `Math.max(1, "a")` and `"1" - "a"` are NaN. Empty text throws too, and `null` throws a
    `TypeError`. `parseInt` and `parseFloat` give NaN, as ever.
  - `div` and `mod` of a finite number by zero throw `DivisionByZeroError`, a `RangeError`.
  - `a + b`, `a < b` and `Number(a)` throw, since they would lose digits. Call `add`, `lt` or
    `toNumber`.
  - The static tests read text, as the global `isNaN` does, so `Decimal.isInteger("1")` and
    `Decimal.isNaN("NaN")` are true.
  - `"0123"` is 123, as in `Number()`, not the old octal literal. A prefix may follow a sign, so
    `"-0x10"` is -16.
  - `toString` and `toFixed` never write an exponent, and `toLocaleString` shows every place unless
    told otherwise. A count of digits may be above 100, and must be an integer.
  - Nothing overflows or underflows, so there is no `MAX_VALUE`, `MIN_VALUE` or `EPSILON`. A result
    of more than ten million digits throws `SizeLimitError`; see `setMaxDigits`.
  - `fround`, `clz32` and `imul`, which are about binary formats, are left out.

errors:
  NotANumber: { class: SyntaxError, message: the text is not a number, detail: true }
  NotADecimal:
    class: RangeError
    message: the fraction's decimal digits never end; divide its terms to a scale
    detail: true
  BadIncrement: { class: RangeError, message: an increment must be finite and above zero }
  NotAnInteger: { class: RangeError, message: only an integer converts to a bigint }

enums:
  RoundingMode:
    doc: |
      How to round. `up` is away from zero and `down` is toward it, a `half` mode goes to the
      nearest and names the way that a tie goes, and `exact` throws where digits would be lost.
      The names that `Intl.NumberFormat` uses work too.
    values:
      up: up
      down: down
      ceiling: ceiling
      floor: floor
      halfUp: halfUp
      halfDown: halfDown
      halfEven: halfEven
      halfOdd: halfOdd
      halfCeiling: halfCeiling
      halfFloor: halfFloor
      exact: exact
      expand: up
      trunc: down
      ceil: ceiling
      halfExpand: halfUp
      halfTrunc: halfDown
      halfCeil: halfCeiling

types:
  Scale:
    doc: Decimal places. A negative scale rounds to tens, hundreds and so on.
    min: -2147483647
    max: 2147483647
  Places: { doc: Digits after the point., min: 0, max: 2147483647 }
  Precision: { doc: Significant digits., min: 1, max: 2147483647 }
  Radix: { min: 2, max: 36 }

formulas:
  # The scale of a result where none is given. The algebra and bn packages import these.
  defaultScale:
    doc: The places for a result whose first digit stands for 10 ** size.
    params: { x: decimal, size: integer }
    returns: int
    value: max(20, trim(x, 0).scale, 19 - size)
  exponentOf:
    doc: The power of ten of the first digit, and 0 for zero.
    params: { x: decimal }
    value: "x == 0 ? 0 : digitCount(x.units) - x.scale - 1"
  quotientScale:
    doc: The places of a quotient that ends, and else the default.
    params: { x: decimal, quotient: rational }
    returns: int
    let:
      ended: asDecimal(quotient)
    value: "ended != undefined ? ended.scale : defaultScale(x, magnitude(quotient))"
  powerScale:
    doc: The places of a whole power that ends, and else the default.
    params: { x: decimal, y: decimal }
    returns: int
    cases:
      x == 0: 0
      isInteger(y) && y >= 0: trim(x, 0).scale * trunc(y)
      isInteger(y) && roomy(terminates(1 / x)): roomy((asDecimal(1 / x) ?? 0).scale * trunc(-y))
    value: defaultScale(x, floor(y * log10(abs(x))))
  rootScale:
    params: { x: decimal }
    value: defaultScale(x, floor(exponentOf(x) / 2))
  defaultRoot:
    params: { x: decimal }
    value: trim(round(sqrt(x), rootScale(x), halfEven), 0)

  # Order and sums, with NaN and the infinities.
  isSafe:
    params: { x: extended decimal }
    value: abs(x) < 2 ** 53 && isInteger(x)
  order:
    params: { a: extended decimal, b: extended decimal }
    returns: float
    specials: { "any, any": "a < b ? -1 : a > b ? 1 : a == b ? 0 : NaN" }
    value: compare(a, b)
  isOdd:
    params: { x: extended decimal }
    returns: boolean
    specials: {}
    value: isInteger(x) && !isEven(trunc(x))
  lesser:
    params: { a: extended decimal, b: extended decimal }
    returns: extended decimal
    value: "isNaN(b) || b < a ? b : a"
  greater:
    params: { a: extended decimal, b: extended decimal }
    returns: extended decimal
    value: "isNaN(b) || b > a ? b : a"
  plus:
    params: { a: extended decimal, b: extended decimal }
    returns: extended decimal
    specials:
      infinite, finite: a
      finite, infinite: b
      inf, inf: Infinity
      -inf, -inf: -Infinity
    value: a + b

  # The angle of a point, for atan and atan2.
  direction:
    doc: A coordinate of a point at infinity, seen from so far that finite ones are 0.
    params: { x: extended decimal }
    value: "x == Infinity ? 1 : x == -Infinity ? -1 : 0"
  finiteAngle:
    params: { y: decimal, x: decimal, mode: RoundingMode, scale: Scale? }
    value: round(atan2(y, x), scale ?? defaultScale(y, magnitude(atan2(y, x))), mode)
  backAngle:
    params: { mode: RoundingMode, scale: Scale? }
    value: round(-pi(), scale ?? 20, mode)
  angle:
    params: { y: extended decimal, x: extended decimal, mode: RoundingMode, scale: Scale? }
    returns: extended decimal
    specials:
      nan, any: NaN
      any, nan: NaN
      negative, -inf: "isFinite(y) ? backAngle(mode, scale) : finiteAngle(-1, -1, mode, scale)"
      any, any: finiteAngle(direction(y), direction(x), mode, scale)
    cases:
      y == 0 && x == 0: 0
    value: finiteAngle(y, x, mode, scale)

  # Text.
  alphabet:
    params: { radix: Radix }
    value: slice("0123456789abcdefghijklmnopqrstuvwxyz", 0, radix)
  readLiteral:
    doc: The number that the text spells, with white space around it or not.
    params: { text: string }
    returns: extended decimal?
    let:
      word: capture(text, /^\s*(\S+)\s*$/, 1) ?? ""
    cases:
      word == "NaN": NaN
      word == "-Infinity": -Infinity
      word == "Infinity" || word == "+Infinity": Infinity
    value: readDecimal(word) ?? readExponent(word) ?? readPrefixed(word)
  significant:
    doc: The number rounded to a count of significant digits.
    params: { x: decimal, count: integer, mode: RoundingMode }
    value: x
    digits: count
    rounding: mode
  scientific:
    doc: Exponent notation for a number that needs no more than these places in it.
    params: { x: decimal, places: Places }
    let:
      exponent: exponentOf(x)
      mantissa: round(movePoint(x, -exponent), places, exact)
    value: '`${mantissa}e${exponent < 0 ? "" : "+"}${exponent}`'
  withPrecision:
    params: { rounded: decimal, precision: Precision }
    returns: string
    let:
      exponent: exponentOf(rounded)
    cases:
      exponent < -6 || exponent >= precision: scientific(rounded, precision - 1)
    value: plain(round(rounded, precision - 1 - exponent, exact))
  inRadix:
    doc: A fraction that ends in a radix needs no more places there than it has in decimal.
    params: { x: decimal, radix: Radix }
    let:
      ends: isInteger(x * radix ** x.scale)
      places: "ends ? x.scale : ilog(power(10, defaultScale(x, exponentOf(x))), radix) + 1"
      units: round(abs(x) * radix ** places, 0, halfEven).units
      digits: padStart(toBase(units, alphabet(radix)), places + 1, "0")
      point: length(digits) - places
      fraction: replace(slice(digits, point), /(?<!0)0+$/, "")
    value: '(x < 0 ? "-" : "") + slice(digits, 0, point) + (fraction == "" ? "" : `.${fraction}`)'

templates:
  shortest: { trim: 0 }
  binary:
    like: shortest
    params: { other: Self }
  aggregate:
    like: shortest
    params:
      values: { type: Self, rest: true }
  comparison:
    params: { other: Self }
    returns: boolean
  whole:
    alsoStatic: true
    value: this
    scale: 0
  roundable:
    like: shortest
    params:
      scale: Scale?
      rounding: { type: RoundingMode, default: RoundingMode.halfEven }
  rounded: { like: roundable, rounding: rounding }
  # An operation names its true value `y`, and this rounds it.
  function:
    like: rounded
    alsoStatic: true
    specials: {}
    value: y
    scale: scale ?? defaultScale(this, magnitude(y))
  logarithm:
    like: function
    specials: { inf: Infinity }
    cases:
      this < 0: NaN
      this == 0: -Infinity
  # A whole logarithm is not padded to the operand's places, which might pass the size limit.
  logarithmToBase:
    like: logarithm
    let:
      rounded: roundTrimmed(y, scale ?? defaultScale(this, magnitude(y)), rounding)
    value: rounded
    scale: rounded.scale
  arc:
    like: function
    cases:
      abs(this) > 1: NaN
  constant: { like: shortest, scale: 20, rounding: halfEven }
  test:
    params:
      value: { type: string, coerce: true }
    returns: boolean
    let:
      x: readLiteral(value) ?? NaN
  notation:
    params:
      rounding: { type: RoundingMode, default: RoundingMode.halfUp }
    returns: string
    specials: { any: plain(this) }
  # Parts of operations that Decimal128 rounds in its own way.
  product:
    specials:
      positive, positive: Infinity
      negative, negative: Infinity
      positive, negative: -Infinity
      negative, positive: -Infinity
    value: this * other
  quotient:
    params: { other: Self }
    specials:
      finite, infinite: 0
      infinite, infinite: NaN
      infinite, nan: NaN
      infinite, negative: -this
      infinite, any: this
    value: this / other
  power:
    alsoStatic: true
    params: { exponent: Self }
    specials:
      any, zero: 1
      any, nan: NaN
      nan, any: NaN
      any, infinite: "abs(this) == 1 ? NaN : (abs(this) > 1) == (exponent > 0) ? Infinity : 0"
      any, negative: 0
      any, any: "isOdd(exponent) ? this : Infinity"
  hypotenuse:
    cases:
      some(values, x => abs(x) == Infinity): Infinity
      some(values, x => isNaN(x)): NaN
  leadingNumber:
    params:
      text: { type: string, coerce: true }
    let:
      start: capture(text, /^\s*[+-]?(Infinity|(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?)/, 0)

classes:
  Decimal:
    doc: An immutable decimal number of any size, or NaN, or an infinity.
    domain: decimal
    receiver: x
    includes: numberLike
    specials: { nan: NaN, inf: Infinity, -inf: -Infinity }
    parse:
      forms: [decimal]
      otherwise: readLiteral(text)
      numbers: any
      error: NotANumber
      inexact: NotADecimal
    json: plain(this)

    new:
      doc: Reads text, a `number`, a `bigint` or a number of another package.
      like: shortest
      params:
        value: Decimal
      value: value
      examples:
        - { value: "120.450", gives: 120.45 }
        - { value: "0x64", gives: 100 }
        - { value: "0o143", gives: 99 }
        - { value: "0b101", gives: 5 }
        - { value: "9.231e15", gives: 9231000000000000 }
        - { value: "3.87e-16", gives: 0.000000000000000387 }
        - { value: " -Infinity ", gives: -Infinity }
        - { value: "123a", throws: SyntaxError }

    operations:
      add:
        doc: The exact sum.
        like: binary
        value: plus(this, other)
        laws: [commutative, associative]
        examples:
          - { this: 0.1, other: 0.7, gives: 0.8 }
          - { this: 0.2, other: 0.7, gives: 0.9 }
          - { this: 0.3, other: 0.5, gives: 0.8 }
          - { this: Infinity, other: -Infinity, gives: NaN }
      sub:
        doc: The exact difference.
        like: binary
        value: plus(this, -other)
        examples:
          - { this: 0.7, other: 0.5, gives: 0.2 }
          - { this: 1, other: 0, gives: 1 }
      mul:
        doc: The exact product.
        like: [binary, product]
        laws: [commutative, associative]
        examples:
          - { this: 3.03, other: 10, gives: 30.3 }
          - { this: Infinity, other: 0, gives: NaN }
      div:
        doc: The quotient, rounded once.
        like: [quotient, rounded]
        scale: scale ?? roomy(quotientScale(this, this / other))
        examples:
          - { this: 2, other: 3, scale: 2, gives: 0.67 }
          - { this: 2, other: 3, scale: 2, rounding: down, gives: 0.66 }
          - { this: 1, other: 3, gives: 0.33333333333333333333 }
          - { this: 1, other: 1073741824, gives: 0.000000000931322574615478515625 }
          - { this: 1, other: 3, scale: 2, rounding: exact, throws: InexactError }
          - { this: 1, other: 0, throws: DivisionByZeroError }
      toNearest:
        doc: Rounds to a multiple of an increment, which must be finite and above zero.
        like: shortest
        params:
          increment: Self
          rounding: { type: RoundingMode, default: RoundingMode.halfEven }
        requires:
          BadIncrement: increment > 0 && isFinite(increment)
        specials: { "any, any": this }
        value: this
        increment: increment
        rounding: rounding
        examples:
          - { this: 7.33, increment: 0.05, gives: 7.35 }
          - { this: 1234, increment: 25, rounding: floor, gives: 1225 }
          - { this: 1, increment: 0, throws: RangeError }
      pow:
        doc: The number to any power; NaN for a fractional power of a negative number.
        like: [power, roundable]
        let:
          places: scale ?? powerScale(this, exponent)
          whole: trunc(exponent)
        cases:
          this == 0 && exponent < 0: Infinity
          this < 0 && !isInteger(exponent): NaN
          # Squaring is the quicker way up to this exponent, and logarithms beyond it.
          isInteger(exponent) && abs(exponent) < 1e30: >-
            round(this ** whole, whole < 0 ? places : min(places, this.scale * whole), rounding)
        value: roundTrimmed(this ** exponent, places, rounding)
        examples:
          - { this: 2, exponent: 3, gives: 8 }
          - { this: 3, exponent: 2, gives: 9 }
          - { this: 4, exponent: 2, gives: 16 }
          - { this: 2, exponent: -10, gives: 0.0009765625 }
          - { this: 1.05, exponent: 30, scale: 2, gives: 4.32 }
          - { this: 2, exponent: 0.5, gives: 1.4142135623730950488 }
          - { this: -8, exponent: 0.5, gives: NaN }
          - { this: 7, exponent: 999999999999, throws: SizeLimitError }
      sqrt:
        doc: The square root; NaN for a negative number.
        like: rounded
        alsoStatic: true
        specials: { inf: Infinity }
        cases:
          this < 0: NaN
        value: sqrt(this)
        scale: scale ?? rootScale(this)
        examples:
          - { this: 9, gives: 3 }
          - { this: 16, gives: 4 }
          - { this: 25, gives: 5 }
          - { this: 2, scale: 5, gives: 1.41421 }
          - { this: -1, gives: NaN }
      exp:
        doc: e to the power of the number.
        like: function
        let: { y: exp(this) }
        specials: { inf: Infinity, -inf: 0 }
        examples:
          - { this: 1, scale: 15, gives: 2.718281828459045 }
      expm1:
        doc: e to the power of the number, less 1.
        like: function
        let: { y: exp(this) - 1 }
        specials: { inf: Infinity, -inf: -1 }
        examples:
          - { this: 0.001, scale: 12, gives: 0.001000500167 }
      sinh:
        doc: The hyperbolic sine.
        like: function
        let: { y: sinh(this) }
        specials: { any: this }
        examples:
          - { this: 1, scale: 10, gives: 1.1752011936 }
      cosh:
        doc: The hyperbolic cosine.
        like: function
        let: { y: cosh(this) }
        specials: { any: abs(this) }
        examples:
          - { this: 1, scale: 10, gives: 1.5430806348 }

    statics:
      sum:
        doc: The exact sum of the values.
        like: aggregate
        value: roomy(fold(values, 0, (a, b) => plus(a, b)))
        examples:
          - { values: [0.1, 0.2, 0.3], gives: 0.6 }
          - { values: [1, Infinity], gives: Infinity }
      hypot:
        doc: The square root of the sum of the squares, rounded as `sqrt` does without a scale.
        like: [aggregate, hypotenuse]
        value: roomy(defaultRoot(sum(map(values, x => x * x))))
        examples:
          - { values: [0.3, 0.4], gives: 0.5 }
      parseFloat:
        doc: The decimal number at the start of the text, or NaN.
        like: [shortest, leadingNumber]
        value: readLiteral(start ?? "") ?? NaN
        examples:
          - { text: "1", gives: 1 }
          - { text: "1.1", gives: 1.1 }
          - { text: 1aaa, gives: 1 }
          - { text: 1.1aaa, gives: 1.1 }
          - { text: a1, gives: NaN }
          - { text: a, gives: NaN }
      pi:
        doc: π to any scale.
        like: rounded
        value: pi()
        scale: scale ?? 20
        examples:
          - { scale: 15, gives: 3.141592653589793 }
      e:
        doc: e to any scale.
        like: rounded
        value: exp(1)
        scale: scale ?? 20
        examples:
          - { scale: 15, gives: 2.718281828459045 }
      random:
        doc: A number from 0 up to, but without, 1, from the platform's secure source.
        like: shortest
        params:
          scale: { type: Places, default: 20 }
        value: movePoint(randomBelow(10 ** scale), -scale)
        holds: result >= 0 && result < 1 && result.scale <= scale
        examples:
          - { scale: 0, gives: 0 }

    constants:
      PI:
        doc: π to 20 places; `pi` gives any scale.
        like: constant
        value: pi()
        examples:
          - { gives: 3.14159265358979323846 }
      E:
        doc: e to 20 places; `e` gives any scale.
        like: constant
        value: exp(1)
        examples:
          - { gives: 2.71828182845904523536 }

# What Decimal128 has too. It replaces the templates and formulas that say how results are rounded.
shared:
  numberLike:
    operations:
      mod:
        doc: The exact remainder, with the sign of this number, as `%` gives it.
        like: binary
        specials: { "finite, infinite": this }
        value: this % other
        examples:
          - { this: -5.5, other: 2, gives: -1.5 }
          - { this: 0.3, other: 0.1, gives: 0 }
      neg:
        doc: The number with the other sign.
        value: -this
        laws: [involutive]
        examples:
          - { this: 1.5, gives: -1.5 }
      abs:
        doc: The number without its sign.
        like: shortest
        alsoStatic: true
        value: abs(this)
        laws: [idempotent]
        examples:
          - { this: 123, gives: 123 }
          - { this: -123, gives: 123 }
      sign:
        doc: -1, 0 or 1 as the number is negative, zero or positive; NaN for NaN.
        alsoStatic: true
        returns: float
        value: order(this, 0)
        examples:
          - { this: -0.5, gives: -1 }

      compare:
        doc: -1, 0 or 1 as the number is below, at or above the other; NaN if either is NaN. The static one is a comparator for `sort`.
        alsoStatic: true
        params: { other: Self }
        returns: float
        value: order(this, other)
        examples:
          - { this: 9, other: 10, gives: -1 }
          - { this: 1, other: NaN, gives: NaN }
      eq:
        doc: Whether the two are equal. NaN equals nothing, not even itself.
        like: comparison
        aliases: [equals]
        value: this == other
        examples:
          - { this: 1.50, other: 1.5, gives: true }
          - { this: NaN, other: NaN, gives: false }
      lt:
        doc: Whether the number is less than the other.
        like: comparison
        value: this < other
        examples:
          - { this: 9, other: 10, gives: true }
      lte:
        doc: Whether the number is at most the other.
        like: comparison
        value: this <= other
        examples:
          - { this: 10, other: 10, gives: true }
      gt:
        doc: Whether the number is greater than the other.
        like: comparison
        value: this > other
        examples:
          - { this: 9, other: 10, gives: false }
      gte:
        doc: Whether the number is at least the other.
        like: comparison
        value: this >= other
        examples:
          - { this: Infinity, other: 1e400, gives: true }
      min:
        doc: The least of this number and the others; NaN if any is NaN.
        like: shortest
        params:
          others: { type: Self, rest: true }
        value: fold(others, this, (a, b) => lesser(a, b))
        examples:
          - { this: 3, others: [2.5, 4], gives: 2.5 }
      max:
        doc: The greatest of this number and the others; NaN if any is NaN.
        like: shortest
        params:
          others: { type: Self, rest: true }
        value: fold(others, this, (a, b) => greater(a, b))
        examples:
          - { this: 3, others: [2.5, 4], gives: 4 }

      isZero:
        doc: Whether the number is zero.
        returns: boolean
        value: this == 0
        examples:
          - { this: 0.00, gives: true }
      isInteger:
        doc: Whether the number is whole.
        returns: boolean
        value: isFinite(this) && isInteger(this)
        examples:
          - { this: 2.0, gives: true }
      isSafeInteger:
        doc: Whether the number is whole and at most `Number.MAX_SAFE_INTEGER` in size.
        returns: boolean
        value: isSafe(this)
        examples:
          - { this: 9007199254740992, gives: false }
      isFinite:
        doc: Whether the number is neither NaN nor infinite.
        returns: boolean
        value: isFinite(this)
        examples:
          - { this: 1e400, gives: true }
      isNaN:
        doc: Whether the number is NaN.
        returns: boolean
        value: isNaN(this)
        examples:
          - { this: NaN, gives: true }

      ceil:
        doc: The least integer that is not below the number.
        like: whole
        rounding: ceiling
        examples:
          - { this: 2.7, gives: 3 }
          - { this: 2.3, gives: 3 }
          - { this: -2.7, gives: -2 }
          - { this: -2.3, gives: -2 }
      floor:
        doc: The greatest integer that is not above the number.
        like: whole
        rounding: floor
        examples:
          - { this: 2.7, gives: 2 }
          - { this: 2.3, gives: 2 }
          - { this: -2.7, gives: -3 }
          - { this: -2.3, gives: -3 }
      trunc:
        doc: The number without its fraction.
        like: whole
        rounding: down
        examples:
          - { this: -2.7, gives: -2 }
      round:
        doc: Rounds to an integer, or to a scale. As in `Math.round`, a tie goes toward +Infinity unless a mode is given.
        like: shortest
        alsoStatic: true
        params:
          scale: { type: Scale, default: 0 }
          rounding: { type: RoundingMode, default: RoundingMode.halfCeiling }
        specials: { any: this }
        value: this
        scale: min(scale, this.scale)
        rounding: rounding
        examples:
          - { this: 2.5, gives: 3 }
          - { this: 2.4, gives: 2 }
          - { this: 2.7, gives: 3 }
          - { this: -2.6, gives: -3 }
          - { this: -2.5, gives: -2 }
          - { this: -2.4, gives: -2 }
          - { this: -2.345, scale: 2, rounding: halfUp, gives: -2.35 }
          - { this: 1250, scale: -2, rounding: halfEven, gives: 1200 }
      toSignificantDigits:
        doc: Rounds to a count of significant digits.
        like: shortest
        params:
          digits: Precision
          rounding: { type: RoundingMode, default: RoundingMode.halfEven }
        specials: { any: this }
        value: this
        digits: digits
        scale: this.scale
        rounding: rounding
        examples:
          - { this: 1234.5, digits: 2, gives: 1200 }
          - { this: 0.0012345, digits: 4, gives: 0.001234 }
          - { this: 9.991, digits: 3, rounding: up, gives: 10 }
      cbrt:
        doc: The cube root.
        like: function
        let: { y: cbrt(this) }
        specials: { any: this }
        examples:
          - { this: -0.027, gives: -0.3 }
      log:
        doc: The natural logarithm; NaN for a negative number.
        like: logarithm
        let: { y: ln(this) }
        examples:
          - { this: 2, scale: 10, gives: 0.6931471806 }
          - { this: 0, gives: -Infinity }
      log1p:
        doc: The natural logarithm of 1 more than the number.
        like: function
        let: { y: roomy(ln(1 + this)) }
        specials: { inf: Infinity }
        cases:
          this < -1: NaN
          this == -1: -Infinity
        examples:
          - { this: 0.001, scale: 12, gives: 0.000999500333 }
      log2:
        doc: The logarithm to base 2.
        like: logarithmToBase
        let: { y: "log(this, 2)" }
        examples:
          - { this: 0.125, gives: -3 }
      log10:
        doc: The logarithm to base 10.
        like: logarithmToBase
        let: { y: log10(this) }
        examples:
          - { this: 1000, gives: 3 }
      sin:
        doc: The sine of an angle in radians.
        like: function
        let: { y: sin(this) }
        examples:
          - { this: 1, scale: 10, gives: 0.8414709848 }
      cos:
        doc: The cosine of an angle in radians.
        like: function
        let: { y: cos(this) }
        examples:
          - { this: 1, scale: 10, gives: 0.5403023059 }
      tan:
        doc: The tangent of an angle in radians.
        like: function
        let: { y: tan(this) }
        examples:
          - { this: 1, scale: 10, gives: 1.5574077247 }
      asin:
        doc: The angle from -π/2 to π/2 that has this sine; NaN beyond ±1.
        like: arc
        let: { y: asin(this) }
        examples:
          - { this: 0.5, scale: 10, gives: 0.5235987756 }
      acos:
        doc: The angle from 0 to π that has this cosine; NaN beyond ±1.
        like: arc
        let: { y: acos(this) }
        examples:
          - { this: 0.5, scale: 10, gives: 1.0471975512 }
          - { this: 2, gives: NaN }
      atan:
        doc: The angle from -π/2 to π/2 that has this tangent.
        like: roundable
        alsoStatic: true
        value: angle(this, 1, rounding, scale)
        examples:
          - { this: 1, scale: 10, gives: 0.7853981634 }
          - { this: -Infinity, scale: 4, gives: -1.5708 }
      tanh:
        doc: The hyperbolic tangent.
        like: function
        let: { y: tanh(this) }
        specials: { inf: 1, -inf: -1 }
        examples:
          - { this: 1, scale: 10, gives: 0.761594156 }
      asinh:
        doc: The number that has this hyperbolic sine.
        like: function
        let: { y: asinh(this) }
        specials: { any: this }
        examples:
          - { this: 1, scale: 10, gives: 0.881373587 }
      acosh:
        doc: The number from 0 up that has this hyperbolic cosine; NaN below 1.
        like: function
        let: { y: acosh(this) }
        specials: { inf: Infinity }
        cases:
          this < 1: NaN
        examples:
          - { this: 2, scale: 10, gives: 1.3169578969 }
      atanh:
        doc: The number that has this hyperbolic tangent; NaN beyond ±1.
        like: arc
        let: { y: roomy(atanh(this)) }
        cases:
          this == 1: Infinity
          this == -1: -Infinity
        examples:
          - { this: 0.5, scale: 10, gives: 0.5493061443 }

      toString:
        doc: >-
          Every digit, in a radix from 2 to 36. A fraction that never ends in that radix is rounded
          about as finely as a result without a scale.
        params:
          radix: { type: Radix, default: 10 }
        returns: string
        specials: { any: plain(this) }
        value: "radix == 10 ? plain(this) : roomy(inRadix(this, radix))"
        examples:
          - { this: 10, gives: "10" }
          - { this: 10, radix: 2, gives: "1010" }
          - { this: 10, radix: 10, gives: "10" }
          - { this: 10, radix: 16, gives: a }
          - { this: -255.5, radix: 16, gives: -ff.8 }
          - { this: 10, radix: 1, throws: RangeError }
      toFixed:
        doc: Text with this many places. A tie goes away from zero unless a mode is given.
        like: notation
        params:
          digits: { type: Places, default: 0 }
        let:
          rounded: round(this, digits, rounding)
        value: "this < 0 && rounded == 0 ? `-${rounded}` : plain(rounded)"
        examples:
          - { this: 1, digits: 2, gives: "1.00" }
          - { this: 1.2, digits: 2, gives: "1.20" }
          - { this: 1.277, digits: 2, gives: "1.28" }
          - { this: 0.9, digits: 2, gives: "0.90" }
          - { this: 0.2, digits: 2, gives: "0.20" }
          - { this: 30.3, digits: 2, gives: "30.30" }
          - { this: 123.4567, gives: "123" }
          - { this: 123.4567, digits: 1, gives: "123.5" }
          - { this: 123.4567, digits: 2, gives: "123.46" }
          - { this: 123.4567, digits: 3, gives: "123.457" }
          - { this: -0.001, digits: 2, gives: "-0.00" }
          - { this: 1, digits: -1, throws: RangeError }
      toPrecision:
        doc: Text with this many significant digits, with an exponent where `Number` writes one.
        like: notation
        params: { precision: Precision? }
        cases:
          precision == undefined: plain(this)
        value: roomy(withPrecision(significant(this, precision, rounding), precision))
        examples:
          - { this: 1.4567, gives: "1.4567" }
          - { this: 1.4567, precision: 1, gives: "1" }
          - { this: 1.4567, precision: 2, gives: "1.5" }
          - { this: 1.4567, precision: 3, gives: "1.46" }
          - { this: 99.9, precision: 2, gives: "1.0e+2" }
      toExponential:
        doc: Text with one digit before the point, and this many after it or as many as are needed.
        like: notation
        params: { digits: Places? }
        let:
          places: digits ?? max(digitCount(this.units) - trailingZeros(this.units) - 1, 0)
        value: roomy(scientific(significant(this, places + 1, rounding), places))
        examples:
          - { this: 123456789, digits: 2, gives: "1.23e+8" }
          - { this: 123456789, digits: 5, gives: "1.23457e+8" }
          - { this: 123456789, digits: 10, gives: "1.2345678900e+8" }
          - { this: 0.00015, gives: "1.5e-4" }
      toLocaleString:
        doc: Text by `Intl.NumberFormat`, with every digit unless the options say otherwise.
        params: { locales: locales?, options: numberFormat? }
        returns: string
        value: toLocale(this, locales, options)
        examples:
          - {
              this: 12345678901234567890.12345,
              locales: en-US,
              gives: "12,345,678,901,234,567,890.12345",
            }
      toNumber:
        doc: The nearest `number`.
        returns: float
        value: this
        examples:
          - { this: 0.1, gives: 0.1 }
          - { this: 1e400, gives: Infinity }
      toBigInt:
        doc: An integer as a `bigint`.
        returns: integer
        requires:
          NotAnInteger: isFinite(this) && isInteger(this)
        value: this
        examples:
          - { this: 1e21, gives: 1000000000000000000000 }
          - { this: 1.5, throws: RangeError }

    statics:
      parseInt:
        doc: The integer at the start of the text, or NaN. Without a radix it is 16 after `0x`, and else 10.
        like: shortest
        params:
          text: { type: string, coerce: true }
          radix:
            {
              type: float,
              coerce: true,
              default: 0,
              doc: "Cut to a 32-bit integer, as in `Number.parseInt`; NaN is 0.",
            }
        sign: nonNegative
        let:
          base: "isFinite(radix) ? trunc(floatDigits(radix)) % 2 ** 32 : 0"
          unsigned: replace(text, /^\s*[+-]?/, "")
          isHex: (base == 0 || base == 16) && matches(unsigned, /^0x/i)
          digits: "alphabet(isHex ? 16 : base == 0 ? 10 : base)"
          word: 'lower(capture(slice(unsigned, isHex ? 2 : 0), /^[0-9a-z]*/i, 0) ?? "")'
          size: fromBase(leading(word, digits), digits) ?? NaN
        cases:
          base == 1 || base > 36: NaN
        value: 'matches(text, /^\s*-/) ? -size : size'
        examples:
          - { text: "1", gives: 1 }
          - { text: "1.1", gives: 1 }
          - { text: 1aaa, gives: 1 }
          - { text: 1.1aaa, gives: 1 }
          - { text: a1, gives: NaN }
          - { text: a, gives: NaN }
          - { text: "-0xFF", gives: -255 }
          - { text: "1012", radix: 2, gives: 5 }
      parseLocale:
        doc: >-
          Reads a number as people type it and as `Intl.NumberFormat` prints it, with group marks, a
          currency sign or accounting brackets. Text that could be misread is refused.
        like: shortest
        params: { text: string, locales: locales? }
        let: { x: "readLocale(text, locales)" }
        requires: { NotANumber: x != undefined }
        causes: { NotANumber: "localeFault(text, locales)" }
        value: x
        examples:
          - { text: "1.234,50", locales: de-DE, gives: 1234.5 }
          - { text: "($12.00)", locales: en-US, gives: -12 }
          - { text: "1,5", locales: en-US, throws: SyntaxError }
      isInteger:
        doc: Whether the value is a whole number, or text that spells one.
        like: test
        value: isFinite(x) && isInteger(x)
        examples:
          - { value: "1", gives: true }
          - { value: "1.1", gives: false }
          - { value: a, gives: false }
      isSafeInteger:
        doc: Whether the value is whole and at most `Number.MAX_SAFE_INTEGER` in size.
        like: test
        value: isSafe(x)
        examples:
          - { value: "-9007199254740991", gives: true }
      isFinite:
        doc: Whether the value is a finite number, or text that spells one.
        like: test
        value: isFinite(x)
        examples:
          - { value: "1e400", gives: true }
          - { value: Infinity, gives: false }
      isNaN:
        doc: Whether the value is NaN, or no number at all.
        like: test
        value: isNaN(x)
        examples:
          - { value: NaN, gives: true }
          - { value: abc, gives: true }
          - { value: "1", gives: false }
          - { value: "3", gives: false }
      min:
        doc: The least of the values; NaN if any is NaN, and Infinity if there are none.
        like: aggregate
        value: fold(values, Infinity, (a, b) => lesser(a, b))
        examples:
          - { values: [1, 2, 3, 4, 5], gives: 1 }
      max:
        doc: The greatest of the values; NaN if any is NaN, and -Infinity if there are none.
        like: aggregate
        value: fold(values, -Infinity, (a, b) => greater(a, b))
        examples:
          - { values: [1, 2, 3, 4, 5], gives: 5 }
      atan2:
        doc: The angle from -π to π of the point (x, y).
        like: roundable
        params: { y: Self, x: Self }
        value: angle(y, x, rounding, scale)
        examples:
          - { y: 1, x: -1, scale: 10, gives: 2.3561944902 }

    constants:
      LN2: { doc: The natural logarithm of 2., like: constant, value: ln(2) }
      LN10: { doc: The natural logarithm of 10., like: constant, value: ln(10) }
      LOG2E: { doc: The logarithm of e to base 2., like: constant, value: 1 / ln(2) }
      LOG10E: { doc: The logarithm of e to base 10., like: constant, value: 1 / ln(10) }
      SQRT2: { doc: The square root of 2., like: constant, value: sqrt(2) }
      SQRT1_2: { doc: The square root of 1/2., like: constant, value: sqrt(0.5) }
      MAX_SAFE_INTEGER: { doc: The greatest safe integer., value: 2 ** 53 - 1 }
      MIN_SAFE_INTEGER: { doc: The least safe integer., value: 1 - 2 ** 53 }
      POSITIVE_INFINITY: { doc: Above every number., value: Infinity }
      NEGATIVE_INFINITY: { doc: Below every number., value: -Infinity }
      NaN: { doc: The result of what has no value., value: NaN }
