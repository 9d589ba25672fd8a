# yaml-language-server: $schema=./schema.json
spec: 1
package: big-number
doc: |
  Immutable integers, decimals and fractions of any size that behave as those of PHP's brick/math
  0.10, with the methods and rounding modes that it has gained up to 0.19. Nothing is rounded unless
  the call names a rounding mode, except that `sqrt` cuts.

  ## Differences from brick/math

  - `new BigInteger(x)`, `new BigDecimal(x)` and `new BigRational(x)` do what `of(x)` does.
  - `toInt` is bounded by JavaScript's safe integers, not by 64 bits.
  - `BigRational.toFloat` is correctly rounded. The original divides two floats, which can be off
    in the last place, and is NaN where both terms overflow.
  - A fractional `number` is read as its shortest decimal text, where PHP cuts it to 14 digits. NaN
    and the infinities raise `TypeError`.
  - A fraction may be of any length. The original refuses a numerator of about 800 digits or more,
    where its pattern reaches PHP's default backtracking limit.
  - Given a bad value and a bad scale, `ofUnscaledValue` reports the value, not the scale.
  - Rounding modes are strings, and are checked even where nothing needs rounding.
  - `toBytes` gives a `Uint8Array`. `fromBytes` takes one, or a string with a character for each
    byte. The digits of an alphabet are Unicode code points, not bytes.
  - `modInverse` and `gcdMultiple` take any operand, not only a `BigInteger`.
  - A result beyond the size limit (see `setMaxDigits`) raises `MathException`, where PHP runs out
    of memory.
  - Exceptions have the original's classes, but their own messages and a `code`. Their static
    factories and PHP's hooks `serialize` and `unserialize` are left out.
  - `ofNullable` gives `undefined` for null. `RoundingMode.fromNativeRoundingMode` is left out.
  - `abs`, `negated` and `clamp` are declared on the three classes, not on `BigNumber`.
  - The static `compare`, for `sort`, is new.

  ## Where 0.19 answers otherwise

  A method that 0.10 has keeps its answers. In 0.19:

  - Every `BigRational` is in lowest terms. Here only `simplified`, `ofFraction` and
    `getFractionalPart` reduce, so 1/4 + 1/4 is `8/16`.
  - `sqrt` with no mode raises `RoundingNecessaryException` where it would cut digits.
  - A decimal's `getIntegralPart` and `getFractionalPart` give numbers: -1 and -0.50 for -1.50. Here
    they give the text `-1` and `50`.
  - `getLowestSetBit` gives null for zero, not -1.
  - These are refused: a float as an operand, text that ends in a line feed, a decimal's `dividedBy`
    with no scale, a negative divisor of `mod`, and an alphabet that repeats a character.
  - These are allowed: a fraction's negative `power`, a negative scale in `ofUnscaledValue`, a
    negative number's `modPow`, and exponents and shifts past a million.
  - A negative modulus or exponent of `modInverse` or `modPow`, and crossed bounds of `randomRange`,
    raise `InvalidArgumentException`, which is a `MathException` there. A missing inverse raises
    `NoInverseException`, and `min`, `max` or `sum` of nothing `ArgumentCountError`.
  - Gone are `nd`, `simplified`, `exactlyDividedBy`, `stripTrailingZeros`, `hasNonZeroFractionalPart`,
    `testBit`, `gcdMultiple`, a fraction's `quotient` and `remainder`, and modes such as `HALF_UP`.

errors:
  TooLarge: { class: MathException, message: size limit reached, detail: true }
  NoInverse: { class: MathException, message: the number has no inverse for this modulus }
  EmptyRange: { class: MathException, message: min must not be above max }

  DivisionByZero:
    { class: DivisionByZeroException, extends: MathException, message: division by zero }
  ZeroModulus: { class: DivisionByZeroException, message: the modulus must not be zero }

  IntegerOverflow:
    class: IntegerOverflowException
    extends: MathException
    message: the number is not a safe integer

  NegativeRoot:
    class: NegativeNumberException
    extends: MathException
    message: a negative number has no square root
  EvenRoot: { class: NegativeNumberException, message: a negative number has no even root }
  NegativeModulus: { class: NegativeNumberException, message: the modulus must not be negative }
  NegativeOperand: { class: NegativeNumberException, message: no operand may be negative }
  NoSign: { class: NegativeNumberException, message: this notation has no negative numbers }

  NotANumber:
    { class: NumberFormatException, extends: MathException, message: not a number, detail: true }
  HugeExponent: { class: NumberFormatException, message: the exponent does not fit 64 bits }
  NoDigits: { class: NumberFormatException, message: a number needs at least one digit }
  BadDigit: { class: NumberFormatException, message: a character is not a digit of this base }

  RoundingNecessary:
    class: RoundingNecessaryException
    extends: MathException
    message: digits would be lost without rounding
    detail: true

  # A caller's mistake, so not a MathException.
  NoValues: { class: InvalidArgumentException, message: at least one value is needed }
  NegativeScale: { class: InvalidArgumentException, message: the scale must not be negative }
  NegativeBits: { class: InvalidArgumentException, message: the bit count must not be negative }
  BadExponent: { class: InvalidArgumentException, message: the exponent must be 0 to 1000000 }
  BadShift: { class: InvalidArgumentException, message: a shift is at most 1000000 bits }
  BadBit: { class: InvalidArgumentException, message: the bit must be 0 to 1000000 }
  NegativeBit: { class: InvalidArgumentException, message: the bit must not be negative }
  BadDegree: { class: InvalidArgumentException, message: a root's degree must be at least 1 }
  CrossedBounds: { class: InvalidArgumentException, message: min must not be above max }
  NotFinite: { class: InvalidArgumentException, message: the number must be finite }
  BadBase: { class: InvalidArgumentException, message: the base must be 2 to 36 }
  ShortAlphabet: { class: InvalidArgumentException, message: an alphabet needs two characters }
  BadRoundingMode: { class: InvalidArgumentException, message: not a RoundingMode }

faults:
  divisionByZero: DivisionByZero
  inexact: RoundingNecessary
  syntax: NotANumber
  tooLarge: TooLarge

enums:
  RoundingMode:
    doc: What to do with digits that a result cannot hold. `Unnecessary` raises an exception. The names in capitals are those of 0.10.
    error: BadRoundingMode
    values:
      UNNECESSARY: exact
      UP: up
      DOWN: down
      CEILING: ceiling
      FLOOR: floor
      HALF_UP: halfUp
      HALF_DOWN: halfDown
      HALF_CEILING: halfCeiling
      HALF_FLOOR: halfFloor
      HALF_EVEN: halfEven
      Unnecessary: exact
      Up: up
      Down: down
      Ceiling: ceiling
      Floor: floor
      HalfUp: halfUp
      HalfDown: halfDown
      HalfCeiling: halfCeiling
      HalfFloor: halfFloor
      HalfEven: halfEven
      HalfOdd: halfOdd

types:
  Scale: { doc: A number of decimal places., min: 0, error: NegativeScale }
  Exponent: { doc: The exponent of a power., min: 0, max: 1000000, error: BadExponent }
  Shift: { doc: A distance in bits., min: -1000000, max: 1000000, error: BadShift }
  Bit: { doc: "A bit's position, from the lowest.", min: 0, max: 1000000, error: BadBit }
  BitIndex: { doc: "A bit's position, from the lowest.", min: 0, error: NegativeBit }
  Degree: { doc: The degree of a root., min: 1, error: BadDegree }
  BitCount: { doc: A number of bits., min: 0, error: NegativeBits }
  Base: { doc: A base whose digits are 0-9 and a-z., min: 2, max: 36, error: BadBase }

formulas:
  readScientific:
    doc: Reads `1.5e3`, where the exponent is strictly within the range of 64 bits.
    params: { text: string }
    let:
      written: capture(text, /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)e([+-]?\d+)$/i, 1) ?? ""
      exponent: readInteger(written) ?? 0
    requires:
      HugeExponent: exponent > -9223372036854775808 && exponent < 9223372036854775807
    value: readExponent(text)
  readLine:
    doc: Reads any notation, and lets one line feed follow it.
    params: { text: string }
    returns: exact?
    let:
      line: replace(text, /\n$/, "")
    cases:
      matches(line, /e/i): readScientific(line)
      matches(line, /\//): readRatio(line)
      matches(line, /\./): readDecimal(line)
    value: readInteger(line)
  digitsOf:
    doc: The alphabet of a base up to 36.
    params: { base: int }
    value: slice("0123456789abcdefghijklmnopqrstuvwxyz", 0, base)
  signedBits:
    doc: The bits of the shortest two's complement form, without its sign bit.
    params: { n: integer }
    value: "bitLength(n < 0 ? -n - 1 : n)"
  shifted:
    doc: Shifts left, or for a negative distance right, towards minus infinity.
    params: { n: integer, distance: int }
    returns: integer
    cases:
      distance < 0: floor(n / power(2, -distance))
    value: n * power(2, distance)
  hasBit:
    doc: Past its length, every bit of a number is its sign.
    params: { n: integer, bit: int }
    value: "bit > bitLength(n) ? n < 0 : !isEven(shifted(n, -bit))"

templates:
  test: { returns: boolean }
  comparison: { params: { that: BigNumber }, returns: boolean }
  binary: { params: { that: Self } }
  division:
    like: binary
    requires: { DivisionByZero: that != 0 }
  aggregate:
    params: { values: { type: Self, rest: true } }
    requires: { NoValues: length(values) > 0 }
  integers: { params: { first: Self, others: { type: Self, rest: true } } }
  squareRoot:
    params:
      roundingMode: { type: RoundingMode, default: RoundingMode.DOWN, skipsIndex: true }
    requires: { NegativeRoot: this >= 0 }
    value: sqrt(this)
    rounding: roundingMode
  nthRoot:
    params:
      roundingMode: &roundingMode { type: RoundingMode, default: RoundingMode.UNNECESSARY }
    requires: { EvenRoot: this >= 0 || !isEven(n) }
    value: root(this, n)
    rounding: roundingMode
  fromFloat:
    params: { value: float }
    requires: { NotFinite: isFinite(value) }
  random:
    params:
      randomBytesGenerator:
        type: byteSource?
        doc: Gives as many bytes as it is asked for; `crypto.getRandomValues` by default.

shared:
  factories:
    statics:
      of:
        doc: Converts an operand to this class, exactly.
        params: { value: Self }
        value: value
        examples:
          - { value: "+012", gives: 12 }
          - { value: 1.2e3, gives: 1200 }
          - { value: "1,5", throws: NumberFormatException }
          - { value: 1/0, throws: DivisionByZeroException }
      ofNullable:
        doc: Like `of`, but gives `undefined` for `null` or `undefined`.
        params: { value: Self? }
        returns: Self?
        value: value
        examples:
          - { value: 12, gives: 12 }
          - { value: null, gives: undefined }
      min:
        doc: The least of the values; the first of several that are equal.
        like: aggregate
        value: fold(values, (a, b) => min(a, b))
        examples:
          - { values: [3, -2, 7], gives: -2 }
          - { values: [], throws: InvalidArgumentException }
      max:
        doc: The greatest of the values; the first of several that are equal.
        like: aggregate
        value: fold(values, (a, b) => max(a, b))
        examples:
          - { values: [3, -2, 7], gives: 7 }
      sum:
        doc: The exact sum of the values.
        like: aggregate
        value: roomy(fold(values, (a, b) => a + b))
        examples:
          - { values: [3, -2, 7], gives: 8 }

  arithmetic:
    statics:
      zero: { doc: The number 0., value: 0, examples: [{ gives: 0 }] }
      one: { doc: The number 1., value: 1, examples: [{ gives: 1 }] }
      ten: { doc: The number 10., value: 10, examples: [{ gives: 10 }] }
    operations:
      plus:
        doc: The exact sum.
        like: binary
        value: this + that
        laws: [commutative, associative]
        examples:
          - { this: 9007199254740992, that: 1, gives: 9007199254740993 }
      minus:
        doc: The exact difference.
        like: binary
        value: this - that
        examples:
          - { this: 5, that: 8, gives: -3 }
      multipliedBy:
        doc: The exact product.
        like: binary
        value: this * that
        laws: [commutative, associative]
        examples:
          - { this: 99999999999, that: -99999999999, gives: -9999999999800000000001 }
      power:
        doc: The exact power.
        params: { exponent: Exponent }
        value: this ** exponent
        examples:
          - { this: 2, exponent: 64, gives: 18446744073709551616 }
          - { this: 2, exponent: -1, throws: InvalidArgumentException }
      abs:
        doc: The number without its sign.
        value: abs(this)
        laws: [idempotent]
        examples:
          - { this: -7, gives: 7 }
      negated:
        doc: The number with the opposite sign.
        value: -this
        laws: [involutive]
        examples:
          - { this: 7, gives: -7 }
      clamp:
        doc: The nearest number from `min` to `max`; this one, if it lies there.
        params: { min: Self, max: Self }
        requires: { CrossedBounds: min <= max }
        value: "this < min ? min : this > max ? max : this"
        examples:
          - { this: 7, min: 1, max: 5, gives: 5 }
          - { this: 7, min: 5, max: 1, throws: InvalidArgumentException }

  wholeDivision:
    operations:
      quotient:
        doc: The quotient, cut to a whole number.
        like: division
        value: trunc(this / that)
        examples:
          - { this: -7, that: 2, gives: -3 }
          - { this: 1, that: 0, throws: DivisionByZeroException }
      remainder:
        doc: What `quotient` leaves, with the sign of this number.
        like: division
        value: this % that
        examples:
          - { this: -7, that: 2, gives: -1 }
      quotientAndRemainder:
        doc: Both `quotient` and `remainder`.
        like: division
        returns: [Self, Self]
        let: { whole: trunc(this / that) }
        value: [whole, roomy(this - whole * that)]
        examples:
          - { this: -7, that: 2, gives: [-3, -1] }

classes:
  BigNumber:
    doc: >-
      What the three classes have in common. Its statics pick the class by notation: `12` is a
      `BigInteger`, `1.5` and `1e3` are `BigDecimal`s, and `3/4` is a `BigRational`.
    domain: any
    parse: &notations
      otherwise: readLine(text)
      numbers: any
      error: NotANumber
      inexact: RoundingNecessary
    includes: factories
    statics:
      compare:
        doc: -1, 0 or 1 as the first number is below, equal to or above the second; for `sort`.
        params: { a: BigNumber, b: BigNumber }
        returns: int
        value: compare(a, b)
        examples:
          - { a: 0.33, b: 1/3, gives: -1 }
    operations:
      compareTo:
        doc: -1, 0 or 1 as this number is below, equal to or above another of any class.
        like: comparison
        returns: int
        value: compare(this, that)
        examples:
          - { this: 0.33, that: 1/3, gives: -1 }
      isEqualTo:
        doc: Whether the values are equal, whatever their classes and scales.
        like: comparison
        value: this == that
        examples:
          - { this: 0.50, that: 2/4, gives: true }
      isLessThan:
        doc: Whether this number is below the other.
        like: comparison
        value: this < that
        examples:
          - { this: 1, that: 1.0, gives: false }
      isLessThanOrEqualTo:
        doc: Whether this number is not above the other.
        like: comparison
        value: this <= that
        examples:
          - { this: 1, that: 1.0, gives: true }
      isGreaterThan:
        doc: Whether this number is above the other.
        like: comparison
        value: this > that
        examples:
          - { this: 2/3, that: 0.66, gives: true }
      isGreaterThanOrEqualTo:
        doc: Whether this number is not below the other.
        like: comparison
        value: this >= that
        examples:
          - { this: 2/3, that: 0.67, gives: false }
      getSign:
        doc: -1, 0 or 1 as the number is negative, zero or positive.
        returns: int
        value: sign(this)
        examples:
          - { this: -0.5, gives: -1 }
      isZero:
        doc: Whether the number is zero.
        like: test
        value: this == 0
        examples:
          - { this: 0/5, gives: true }
      isNegative:
        doc: Whether the number is below zero.
        like: test
        value: this < 0
        examples:
          - { this: -0.0, gives: false }
      isNegativeOrZero:
        doc: Whether the number is not above zero.
        like: test
        value: this <= 0
        examples:
          - { this: 0, gives: true }
      isPositive:
        doc: Whether the number is above zero.
        like: test
        value: this > 0
        examples:
          - { this: 1/9, gives: true }
      isPositiveOrZero:
        doc: Whether the number is not below zero.
        like: test
        value: this >= 0
        examples:
          - { this: -1, gives: false }
      toBigInteger:
        doc: The same value as an integer.
        returns: BigInteger
        value: this
        examples:
          - { this: 6/3, gives: 2 }
          - { this: 1.5, throws: RoundingNecessaryException }
      toBigDecimal:
        doc: The same value as a decimal. A fraction gets as few places as it needs.
        returns: BigDecimal
        value: this
        examples:
          - { this: 10/80, gives: 0.125 }
          - { this: 1/3, throws: RoundingNecessaryException }
      toBigRational:
        doc: The same value as a fraction, not reduced.
        returns: BigRational
        value: this
        examples:
          - { this: 1.50, gives: 150/100 }
      toScale:
        doc: The number as a decimal with this many places.
        params:
          scale: Scale
          roundingMode: *roundingMode
        returns: BigDecimal
        value: this
        scale: scale
        rounding: roundingMode
        examples:
          - { this: 2/3, scale: 3, roundingMode: HALF_UP, gives: 0.667 }
          - { this: 5, scale: 2, gives: 5.00 }
          - { this: 1.25, scale: 1, throws: RoundingNecessaryException }
      toInt:
        doc: The same value as a safe integer.
        returns: int
        let: { whole: BigInteger(this) }
        requires:
          IntegerOverflow: abs(whole) <= 9007199254740991
        value: whole
        examples:
          - { this: 12.00, gives: 12 }
          - { this: 9007199254740992, throws: IntegerOverflowException }
      toFloat:
        doc: The nearest `number`, however large the terms of a fraction are.
        returns: float
        value: this
        examples:
          - { this: 1/3, gives: 0.3333333333333333 }
          - { this: 1e400, gives: Infinity }
      jsonSerialize:
        doc: The number as text, as `JSON.stringify` writes it.
        returns: string
        value: print(this)
        examples:
          - { this: 1.50, gives: 1.50 }

  BigInteger:
    doc: An integer of any size.
    domain: integer
    extends: BigNumber
    parse: *notations
    includes: [factories, arithmetic, wholeDivision]
    statics:
      fromBase:
        doc: Reads an optional sign and digits of a base from 2 to 36, in either case.
        params: { number: string, base: int }
        returns: Self
        let:
          digits: replace(number, /^[+-]/, "")
          size: fromBase(lower(digits), digitsOf(base))
        requires:
          NoDigits: number != ""
          BadBase: base >= 2 && base <= 36
          BadDigit: matches(digits, /^[0-9a-z]+$/i) && size != undefined
        value: "matches(number, /^-/) ? -size : size"
        examples:
          - { number: -fF, base: 16, gives: -255 }
          - { number: "12", base: 2, throws: NumberFormatException }
          - { number: "1", base: 37, throws: InvalidArgumentException }
      fromArbitraryBase:
        doc: Reads unsigned digits of an alphabet. A repeated character has its first value.
        params: { number: string, alphabet: string }
        let:
          # U+FFFF is no character, so it can hold the place of each repeat.
          distinct: replace(alphabet, /(.)(?<=\1.+?)/gsu, "\uffff")
          read: fromBase(number, distinct)
        requires:
          NoDigits: number != ""
          ShortAlphabet: matches(alphabet, /^../su)
          BadDigit: read != undefined
        value: read
        examples:
          - { number: bab, alphabet: ab, gives: 5 }
          - { number: abc, alphabet: ab, throws: NumberFormatException }
      fromBytes:
        doc: Reads big-endian bytes, as two's complement if they are signed.
        params: { value: bytes, signed: { type: boolean, default: true } }
        let:
          unsigned: fromBytes(value)
          width: 8 * length(value)
        requires:
          NoDigits: length(value) > 0
        cases:
          signed && bitLength(unsigned) == width: unsigned - power(2, width)
        value: unsigned
        examples:
          - { value: [255, 0], gives: -256 }
          - { value: [255, 0], signed: false, gives: 65280 }
      randomBits:
        doc: A uniform random integer from 0 to 2^numBits - 1.
        like: random
        params: { numBits: BitCount }
        value: randomBelow(power(2, numBits), randomBytesGenerator)
        holds: result >= 0 && bitLength(result) <= numBits
        examples:
          - { numBits: 0, gives: 0 }
      randomRange:
        doc: A uniform random integer from `min` to `max`, both included.
        like: random
        params: { min: Self, max: Self }
        requires:
          EmptyRange: min <= max
        value: min + randomBelow(max - min + 1, randomBytesGenerator)
        holds: result >= min && result <= max
        examples:
          - { min: 7, max: 7, gives: 7 }
          - { min: 2, max: 1, throws: MathException }
      gcdAll:
        doc: The greatest common divisor of several integers, which is never negative.
        like: integers
        value: fold(others, abs(first), (a, b) => gcd(a, b))
        examples:
          - { first: 12, others: [-18, 27], gives: 3 }
          - { first: -12, others: [], gives: 12 }
      gcdMultiple:
        doc: Like `gcdAll`, but a single integer keeps its sign.
        like: integers
        value: fold(others, first, (a, b) => gcd(a, b))
        examples:
          - { first: 12, others: [-18, 27], gives: 3 }
      lcmAll:
        doc: The least common multiple of several integers, which is never negative.
        like: integers
        cases: { "some(others, one => one == 0)": 0 }
        value: fold(others, abs(first), (a, b) => lcm(a, b))
        examples:
          - { first: 4, others: [-6, 10], gives: 60 }
    operations:
      dividedBy:
        doc: The quotient, rounded to an integer.
        like: division
        params: { that: Self, roundingMode: *roundingMode }
        value: this / that
        rounding: roundingMode
        examples:
          - { this: 7, that: 2, roundingMode: HALF_EVEN, gives: 4 }
          - { this: 7, that: 2, throws: RoundingNecessaryException }
      mod:
        doc: The remainder of floored division, with the sign of the divisor.
        like: binary
        requires:
          ZeroModulus: that != 0
        value: this % that
        sign: divisor
        examples:
          - { this: -7, that: 3, gives: 2 }
          - { this: 7, that: -3, gives: -2 }
      modInverse:
        doc: The integer below `m` whose product with this one leaves 1 modulo `m`.
        params: { m: Self }
        let:
          inverse: modInverse(this, m)
        requires:
          ZeroModulus: m != 0
          NegativeModulus: m > 0
          NoInverse: inverse != undefined
        value: inverse
        examples:
          - { this: 3, m: 11, gives: 4 }
          - { this: 2, m: 4, throws: MathException }
      modPow:
        doc: A power modulo `mod`.
        params: { exp: Self, mod: Self }
        requires:
          NegativeOperand: this >= 0 && exp >= 0 && mod >= 0
          ZeroModulus: mod != 0
        value: powmod(this, exp, mod)
        examples:
          - { this: 4, exp: 13, mod: 497, gives: 445 }
          - { this: -4, exp: 13, mod: 497, throws: NegativeNumberException }
      gcd:
        doc: The greatest common divisor, which is never negative.
        like: binary
        value: gcd(this, that)
        laws: [commutative, associative]
        examples:
          - { this: -12, that: 18, gives: 6 }
      lcm:
        doc: The least common multiple, which is never negative.
        like: binary
        value: lcm(this, that)
        laws: [commutative, associative]
        examples:
          - { this: -12, that: 18, gives: 36 }
      sqrt:
        doc: The square root, rounded to an integer; by default it is cut.
        like: squareRoot
        examples:
          - { this: 99, gives: 9 }
          - { this: 99, roundingMode: HalfUp, gives: 10 }
          - { this: 99, roundingMode: Unnecessary, throws: RoundingNecessaryException }
          - { this: -1, throws: NegativeNumberException }
      nthRoot:
        doc: The root of degree `n`, rounded to an integer.
        like: nthRoot
        params: { n: Degree }
        examples:
          - { this: -27, n: 3, gives: -3 }
          - { this: -28, n: 3, roundingMode: Floor, gives: -4 }
          - { this: 28, n: 3, throws: RoundingNecessaryException }
          - { this: -16, n: 4, throws: NegativeNumberException }
      and:
        doc: Bitwise and, in two's complement.
        like: binary
        value: bitAnd(this, that)
        laws: [commutative, associative]
        examples:
          - { this: -4, that: 14, gives: 12 }
      or:
        doc: Bitwise or, in two's complement.
        like: binary
        value: bitOr(this, that)
        laws: [commutative, associative]
        examples:
          - { this: -4, that: 1, gives: -3 }
      xor:
        doc: Bitwise exclusive or, in two's complement.
        like: binary
        value: bitXor(this, that)
        laws: [commutative, associative]
        examples:
          - { this: 12, that: 10, gives: 6 }
      not:
        doc: Every bit flipped, in two's complement.
        value: -this - 1
        laws: [involutive]
        examples:
          - { this: 5, gives: -6 }
      shiftedLeft:
        doc: Shifts left, or right for a negative distance.
        params: { distance: Shift }
        value: shifted(this, distance)
        examples:
          - { this: 3, distance: 64, gives: 55340232221128654848 }
          - { this: 3, distance: 1000001, throws: InvalidArgumentException }
      shiftedRight:
        doc: Shifts right, towards minus infinity, or left for a negative distance.
        params: { distance: Shift }
        value: shifted(this, -distance)
        examples:
          - { this: -5, distance: 1, gives: -3 }
      getBitLength:
        doc: The bits of the shortest two's complement form, without its sign bit.
        returns: int
        value: signedBits(this)
        examples:
          - { this: 256, gives: 9 }
          - { this: -256, gives: 8 }
      getLowestSetBit:
        doc: The position of the lowest 1 bit, or -1 for zero.
        returns: int
        value: lowestSetBit(this)
        examples:
          - { this: 40, gives: 3 }
      isBitSet:
        doc: Whether a bit of the two's complement form is 1.
        like: test
        params: { bitIndex: BitIndex }
        value: hasBit(this, bitIndex)
        examples:
          - { this: 5, bitIndex: 2, gives: true }
          - { this: -2, bitIndex: 999999999999, gives: true }
      testBit:
        doc: Like `isBitSet`, for the bits up to a million.
        like: test
        params: { n: Bit }
        value: hasBit(this, n)
        examples:
          - { this: -2, n: 100, gives: true }
      isEven:
        doc: Whether 2 divides the number.
        like: test
        value: isEven(this)
        examples:
          - { this: -4, gives: true }
      isOdd:
        doc: Whether 2 does not divide the number.
        like: test
        value: "!isEven(this)"
        examples:
          - { this: -4, gives: false }
      toBase:
        doc: The number in a base from 2 to 36, in lower case.
        params: { base: Base }
        returns: string
        value: '(this < 0 ? "-" : "") + toBase(abs(this), digitsOf(base))'
        examples:
          - { this: -255, base: 16, gives: -ff }
      toArbitraryBase:
        doc: The number in the digits of an alphabet.
        params: { alphabet: string }
        returns: string
        requires:
          ShortAlphabet: matches(alphabet, /^../su)
          NoSign: this >= 0
        value: toBase(this, alphabet)
        examples:
          - { this: 5, alphabet: ab, gives: bab }
          - { this: -5, alphabet: ab, throws: NegativeNumberException }
      toBytes:
        doc: The fewest big-endian bytes, at least one, as two's complement if they are signed.
        params: { signed: { type: boolean, default: true } }
        returns: bytes
        let:
          count: floor(signedBits(this) / 8) + 1
        requires:
          NoSign: signed || this >= 0
        cases:
          "!signed": toBytes(this, 1)
          this < 0: roomy(toBytes(this + power(256, count), count))
        value: toBytes(this, count)
        examples:
          - { this: 128, gives: [0, 128] }
          - { this: 128, signed: false, gives: [128] }
          - { this: -129, gives: [255, 127] }

  BigDecimal:
    doc: A decimal of any size that keeps its scale, so `1.50` is not printed as `1.5`.
    domain: decimal
    extends: BigNumber
    parse: *notations
    includes: [factories, arithmetic, wholeDivision]
    statics:
      ofUnscaledValue:
        doc: The decimal with these digits, the last `scale` of them after the point.
        params: { value: BigInteger, scale: { type: Scale, default: 0 } }
        value: movePoint(value, -scale)
        examples:
          - { value: 1990, scale: 2, gives: 19.90 }
      fromFloatExact:
        doc: Every digit of a `number`.
        like: fromFloat
        value: floatDigits(value)
        examples:
          - { value: 0.1, gives: 0.1000000000000000055511151231257827021181583404541015625 }
          - { value: NaN, throws: InvalidArgumentException }
      fromFloatShortest:
        doc: The shortest decimal that reads back as this `number`.
        like: fromFloat
        value: value
        examples:
          - { value: 0.30000000000000004, gives: 0.30000000000000004 }
          - { value: 1e23, gives: "100000000000000000000000" }
    operations:
      dividedBy:
        doc: The quotient, rounded to a scale, which is this number's by default.
        like: division
        params: { that: Self, scale: int?, roundingMode: *roundingMode }
        let:
          places: scale ?? this.scale
        requires:
          DivisionByZero: that != 0
          NegativeScale: places >= 0
        value: this / that
        scale: places
        rounding: roundingMode
        examples:
          - { this: 10, that: 3, scale: 2, roundingMode: UP, gives: 3.34 }
          - { this: 1.00, that: 4, gives: 0.25 }
          - { this: 1.0, that: 4, throws: RoundingNecessaryException }
      exactlyDividedBy:
        doc: The exact quotient, with as few places as it needs.
        aliases: dividedByExact
        like: division
        value: roomy(reduce(this / that))
        examples:
          - { this: 1.00, that: 16, gives: 0.0625 }
          - { this: 1, that: 3, throws: RoundingNecessaryException }
      sqrt:
        doc: The square root, rounded to a scale; by default it is cut.
        like: squareRoot
        params: { scale: Scale }
        scale: scale
        examples:
          - { this: 2, scale: 7, gives: 1.4142135 }
          - { this: 3, scale: 2, roundingMode: UP, gives: 1.74 }
      nthRoot:
        doc: The root of degree `n`, rounded to a scale.
        like: nthRoot
        params: { n: Degree, scale: Scale }
        scale: scale
        examples:
          - { this: -0.125, n: 3, scale: 2, gives: -0.50 }
          - { this: 2, n: 3, scale: 4, roundingMode: HalfUp, gives: 1.2599 }
      withPointMovedLeft:
        doc: The number divided by 10^n, with the same digits.
        params: { n: int }
        value: movePoint(this, -n)
        examples:
          - { this: 12.50, n: 3, gives: 0.01250 }
      withPointMovedRight:
        doc: The number multiplied by 10^n, with as many places fewer.
        params: { n: int }
        value: movePoint(this, n)
        examples:
          - { this: 12.50, n: 3, gives: 12500 }
      stripTrailingZeros:
        doc: The same value with as few places as it needs.
        aliases: strippedOfTrailingZeros
        value: this
        trim: 0
        laws: [idempotent]
        examples:
          - { this: 100.500, gives: 100.5 }
      getUnscaledValue:
        doc: The digits without the point.
        returns: BigInteger
        value: this.units
        examples:
          - { this: -1.50, gives: -150 }
      getScale:
        doc: The number of decimal places.
        returns: int
        value: this.scale
        examples:
          - { this: 1.50, gives: 2 }
      getPrecision:
        doc: The number of digits from the first that is not zero, and 1 for zero.
        returns: int
        value: digitCount(this.units)
        examples:
          - { this: 0.0012300, gives: 5 }
          - { this: 0.0, gives: 1 }
      getIntegralPart:
        doc: The text before the point, with the sign.
        returns: string
        value: replace(plain(this), /\..*/, "")
        examples:
          - { this: -0.50, gives: "-0" }
      getFractionalPart:
        doc: The text after the point, which is empty at scale 0.
        returns: string
        value: replace(plain(this), /^[^.]*\.?/, "")
        examples:
          - { this: -0.050, gives: "050" }
      hasNonZeroFractionalPart:
        doc: Whether the value is not a whole number.
        like: test
        value: "!isInteger(this)"
        examples:
          - { this: 3.00, gives: false }

  BigRational:
    doc: A fraction of any size with a positive denominator. Arithmetic does not reduce it.
    domain: rational
    reduce: never
    extends: BigNumber
    parse: *notations
    includes: [factories, arithmetic]
    statics:
      nd:
        doc: The fraction of a numerator and a denominator.
        params: { numerator: BigInteger, denominator: BigInteger }
        value: numerator / denominator
        examples:
          - { numerator: 2, denominator: -4, gives: -2/4 }
          - { numerator: 1, denominator: 0, throws: DivisionByZeroException }
      ofFraction:
        doc: Like `nd`, but in lowest terms.
        params: { numerator: BigInteger, denominator: BigInteger }
        value: reduce(numerator / denominator)
        examples:
          - { numerator: 2, denominator: -4, gives: -1/2 }
    operations:
      dividedBy:
        doc: The exact quotient.
        like: division
        value: this / that
        examples:
          - { this: 1/2, that: -3/4, gives: -4/6 }
      reciprocal:
        doc: One divided by the number.
        value: 1 / this
        examples:
          - { this: -2/4, gives: -4/2 }
          - { this: 0, throws: DivisionByZeroException }
      simplified:
        doc: The same value in lowest terms.
        value: reduce(this)
        laws: [idempotent]
        examples:
          - { this: 8/16, gives: 1/2 }
      getNumerator:
        doc: The numerator, which carries the sign.
        returns: BigInteger
        value: this.numerator
        examples:
          - { this: -2/4, gives: -2 }
      getDenominator:
        doc: The denominator, which is positive.
        returns: BigInteger
        value: this.denominator
        examples:
          - { this: -2/4, gives: 4 }
      quotient:
        doc: The numerator divided by the denominator, cut to an integer.
        aliases: getIntegralPart
        returns: BigInteger
        value: trunc(this)
        examples:
          - { this: -7/2, gives: -3 }
      remainder:
        doc: What `quotient` leaves of the numerator.
        returns: BigInteger
        value: this.numerator % this.denominator
        examples:
          - { this: -7/2, gives: -1 }
      quotientAndRemainder:
        doc: Both `quotient` and `remainder`.
        returns: [BigInteger, BigInteger]
        let: { whole: trunc(this) }
        value: [whole, this.numerator - whole * this.denominator]
        examples:
          - { this: -7/2, gives: [-3, -1] }
      getFractionalPart:
        doc: What `getIntegralPart` leaves, with the sign of this number, in lowest terms.
        value: reduce(this - trunc(this))
        examples:
          - { this: -14/6, gives: -1/3 }
      toRepeatingDecimalString:
        doc: The exact decimal, with its period in parentheses.
        returns: string
        value: printRepeating(this)
        examples:
          - { this: 171/70, gives: 2.4(428571) }
          - { this: -2/4, gives: -0.5 }
