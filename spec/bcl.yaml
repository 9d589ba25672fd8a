# yaml-language-server: $schema=./schema.json
spec: 1
package: bcl
doc: |
  The API of bcl(3), the library of Gavin Howard's bc: POSIX bc's arithmetic on numbers behind
  handles.

  ```ts
  const context = bcl_ctxt_create();
  bcl_pushContext(context);
  bcl_ctxt_setScale(context, 5);
  const n = bcl_sqrt(bcl_div(bcl_parse("1"), bcl_parse("3")));
  if (bcl_err(n) === BclError.BCL_ERROR_NONE) bcl_string(n); // ".57734"
  ```

  A function that has a `_keep` twin consumes its operands, even when it fails. An error travels
  inside the resulting handle, so a nested expression needs one `bcl_err` at the end.

  ## From C to JavaScript

  - An out-pointer is a result: `bcl_bigdig` gives a `bigint`, and `bcl_divmod` gives two handles,
    which both carry the error on failure. `bcl_context` gives `undefined` for `NULL`.
  - A function whose result cannot carry an error, such as `bcl_string` or `bcl_cmp`, throws a
    `BclException` whose `code` is the `BclError`.
  - A handle that is consumed, freed or of another context is `BCL_ERROR_INVALID_NUM`, and a freed
    context is `BCL_ERROR_INVALID_CONTEXT`. C leaves both undefined.
  - `bcl_start` and `bcl_init` may be left out.
  - A number past the size limit (see `setMaxDigits`) is `BCL_ERROR_MATH_OVERFLOW`. No function
    gives a fatal error, so `bcl_setAbortOnFatalError` only stores its flag.

  ## Differences from libbcl

  - A zero has the scale that POSIX gives it, and passes it on: `1 + 0.00` is `1.00`, as in the
    manual and in GNU bc. libbcl gives `1`. Only a negative power that is cut to zero has scale 0.
  - Zero is never negative.
  - Text with no digit, such as `""`, is `BCL_ERROR_PARSE_INVALID_STR`.
  - A seed gives libbcl's numbers, but for one case. libbcl's `bcl_irand` and `bcl_ifrand` heed only
    the first group of a bound's digits, counted in nines from the right, so that 1999999999 gives
    nothing above 999999999. Here every number below the bound is equally likely, as the manual says.

  ## Where libbcl departs from its manual, and this package follows libbcl

  - `bcl_parse` does not read scientific notation.
  - The digit clamp applies to letters only, so `19` in base 2 is 11.
  - `bcl_sqrt` keeps its operand's scale if that is larger, and `bcl_modexp` gives an integer.

errors:
  BCL_ERROR_INVALID_NUM:
    { code: 1, class: BclException, message: the number is consumed or freed or of another context }
  BCL_ERROR_INVALID_CONTEXT: { code: 2, class: BclException, message: there is no valid context }
  BCL_ERROR_SIGNAL: { code: 3, class: BclException, message: interrupted by a signal }
  BCL_ERROR_MATH_NEGATIVE: { code: 4, class: BclException, message: negative number }
  BCL_ERROR_MATH_NON_INTEGER: { code: 5, class: BclException, message: non-integer number }
  BCL_ERROR_MATH_OVERFLOW: { code: 6, class: BclException, message: overflow, detail: true }
  BCL_ERROR_MATH_DIVIDE_BY_ZERO: { code: 7, class: BclException, message: division by zero }
  BCL_ERROR_PARSE_INVALID_STR:
    { code: 8, class: BclException, message: not a valid number, detail: true }
  BCL_ERROR_FATAL_ALLOC_ERR: { code: 9, class: BclException, message: out of memory }
  BCL_ERROR_FATAL_UNKNOWN_ERR: { code: 10, class: BclException, message: unknown error }

faults:
  divisionByZero: BCL_ERROR_MATH_DIVIDE_BY_ZERO
  inexact: BCL_ERROR_MATH_NON_INTEGER
  domain: BCL_ERROR_MATH_NEGATIVE
  tooLarge: BCL_ERROR_MATH_OVERFLOW
  syntax: BCL_ERROR_PARSE_INVALID_STR

types:
  Scale: { doc: A number of decimal places., min: 0, error: BCL_ERROR_MATH_NEGATIVE }
  InputBase: { doc: A base that numbers are read in., min: 2, max: 36 }
  OutputBase:
    doc: A base that numbers are written in; 0 is scientific and 1 is engineering notation.
    min: 0
    max: 1000000000
    error: BCL_ERROR_MATH_OVERFLOW

context:
  scale: { type: Scale, default: 0, scoped: true, doc: The places that division keeps. }
  ibase: { type: InputBase, default: 10, scoped: true, doc: The base of `bcl_parse`. }
  obase: { type: OutputBase, default: 10, scoped: true, doc: The base of `bcl_string`. }
  leadingZeroes: { type: boolean, default: false, doc: Whether 0.5 is written with its 0. }
  digitClamp: { type: boolean, default: true, doc: Whether a letter counts for at most ibase - 1. }
  abortOnFatalError: { type: boolean, default: false }
  users: { type: int, default: 0, doc: The calls of `bcl_init` that no `bcl_free` has matched. }
  random: { type: generator, default: newGenerator() }

formulas:
  wordLimit: "18446744073709551616"
  stateLimit: "340282366920938463463374607431768211456"
  stateMultiplier: "47026247687942121848144207491837523525"

  quotient:
    doc: a / b, cut to the context's scale.
    params: { a: decimal, b: decimal }
    value: a / b
    scale: context.scale
    rounding: down

  readNumber:
    doc: Reads digits and capital letters in the input base, with an optional minus and point.
    params: { text: string }
    returns: decimal?
    cases:
      '!matches(text, /^-?(?=\.?[0-9A-Z])[0-9A-Z]*(\.[0-9A-Z]*)?$/)': undefined
      context.ibase == 10 && !matches(text, /[A-Z]/): readDecimal(text)
      matches(text, /^-/): -readMagnitude(slice(text, 1))
    value: readMagnitude(text)

  readMagnitude:
    doc: A lone digit has its face value in any base. Each digit after the point gives one place.
    params: { text: string }
    returns: decimal
    let:
      places: length(replace(text, /^[^.]*\.?/, ""))
      faces: digitValues(replace(text, /\./, ""), "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ", 35)
      clamps: context.digitClamp && length(text) > 1
      digits: "map(faces, face => clamps && face > 9 ? min(face, context.ibase - 1) : face)"
    value: roomy(round(fromDigits(digits, context.ibase) / context.ibase ** places, places, down))

  writeNumber:
    doc: Writes a number in the output base. Zero is `0` at any scale.
    params: { x: decimal }
    returns: string
    let:
      minus: 'x < 0 ? "-" : ""'
      zero: 'context.leadingZeroes && abs(x) < 1 ? "0" : ""'
    cases:
      x == 0: '"0"'
      context.obase == 10: 'context.leadingZeroes ? plain(x) : replace(plain(x), /^(-?)0/, "$1")'
      context.obase == 0: writeExponent(x, 1)
      context.obase == 1: writeExponent(x, 3)
    value: minus + zero + writeDigits(trunc(abs(x)), 0) + roomy(writeFraction(abs(x) % 1))

  writeExponent:
    doc: Writes a number that is not zero with an exponent that is a multiple of `step`.
    params: { x: decimal, step: int }
    returns: string
    let:
      exponent: floor((digitCount(x.units) - x.scale - 1) / step) * step
    value: "`${movePoint(x, -exponent)}e${exponent}`"

  writeFraction:
    doc: The point, and the fewest digits of the output base that are as fine as the scale.
    params: { fraction: decimal }
    returns: string
    let:
      count: ilog(10 ** fraction.scale - 1, context.obase) + 1
      digits: writeDigits(trunc(fraction * context.obase ** count), count)
    cases:
      fraction.scale == 0: '""'
    value: '"." + replace(digits, /^ /, "")'

  writeDigits:
    doc: At least `count` digits. Above base 16, each is a space and a decimal number.
    params: { n: integer, count: int }
    returns: string
    cases:
      context.obase > 16: toGroups(n, context.obase, count)
      n == 0: padStart("", count, "0")
    value: padStart(toBase(n, slice("0123456789ABCDEF", 0, context.obase)), count, "0")

  randomInteger:
    doc: The next random integer below `bound`, or 0 if there is no choice.
    params: { bound: decimal }
    returns: integer
    requires:
      BCL_ERROR_MATH_NEGATIVE: bound >= 0
      BCL_ERROR_MATH_NON_INTEGER: isInteger(bound)
    value: "bound <= 1 ? 0 : draw(context.random, trunc(bound))"

  randomFraction:
    doc: The next random number below 1 that has this many places.
    params: { places: Scale }
    value: roomy(movePoint(draw(context.random, 10 ** places), -places))

  littleEndian:
    doc: The integer that bytes spell, the lowest first. A digit 1 in front keeps their zeros.
    params: { data: bytes }
    let: { digits: "toDigits(256 ** length(data) + fromBytes(data), 256)" }
    value: fromDigits(map(range(0, length(data)), i => at(digits, -1 - i)), 256)

  generatorAt:
    doc: A state of 0 is replaced by the sequence's increment, and stepped once.
    params: { state: integer, stream: integer }
    value: "newGenerator(state == 0 ? (2 * stream + 1) * (stateMultiplier + 1) : state, stream)"

  seededWith:
    doc: The generator whose sequence is a seed's whole part, and whose state is its fraction.
    params: { seed: decimal }
    value: generatorAt(roomy(trunc((abs(seed) % 1) * stateLimit)), trunc(abs(seed)) % stateLimit)

templates:
  unary:
    ownership: [consume, keep]
  binary:
    like: unary
    params: { b: Self }
  division:
    like: binary
    requires: { BCL_ERROR_MATH_DIVIDE_BY_ZERO: b != 0 }
  byPlaces:
    like: binary
    requires:
      BCL_ERROR_MATH_NON_INTEGER: isInteger(b)
      BCL_ERROR_MATH_NEGATIVE: b >= 0
      BCL_ERROR_MATH_OVERFLOW: b < wordLimit
  length:
    doc: The number of significant decimal digits. A zero has as many as its scale, or one.
    returns: int
    value: "this == 0 ? max(this.scale, 1) : digitCount(this.units)"
  seed:
    doc: The random generator's state, as a number that seeds it to go on from here.
    value: context.random.stream + context.random.state / stateLimit
    scale: 128
  randomWord:
    doc: A random integer from 0 to 2^64 - 1.
    value: draw(context.random, wordLimit)
    holds: result >= 0 && result < wordLimit

shared:
  arithmetic:
    operations:
      add:
        doc: The sum, at the larger scale.
        like: binary
        value: this + b
        laws: [commutative, associative]
        examples:
          - { this: 1.5, b: 2.25, gives: 3.75 }
          - { this: 1, b: 0.00, gives: 1.00 }
      sub:
        doc: The difference, at the larger scale.
        like: binary
        value: this - b
        examples:
          - { this: 1.5, b: 2.75, gives: -1.25 }
      mul:
        doc: The product, cut to the largest of the operands' scales and the context's.
        like: binary
        value: this * b
        scale: min(this.scale + b.scale, max(context.scale, this.scale, b.scale))
        rounding: down
        laws: [commutative]
        examples:
          - { this: 1.25, b: 1.5, gives: 1.87 }
          - { this: 1.25, b: 1.5, context: { scale: 10 }, gives: 1.875 }
      div:
        doc: The quotient, cut to the context's scale.
        like: division
        value: quotient(this, b)
        examples:
          - { this: 20, b: 3, context: { scale: 3 }, gives: 6.666 }
          - { this: 1, b: 0, throws: BCL_ERROR_MATH_DIVIDE_BY_ZERO }
      mod:
        doc: What is left of a division to the context's scale.
        like: division
        cases: { context.scale == 0: this % b }
        value: roomy(this - quotient(this, b) * b)
        examples:
          - { this: -7, b: 3, gives: -1 }
          - { this: 500, b: 300, context: { scale: 2 }, gives: 2.00 }
      divmod:
        doc: The quotient and the remainder, as `div` and `mod` give them.
        like: division
        returns: [Self, Self]
        let: { q: "quotient(this, b)" }
        value: [q, roomy(this - q * b)]
        examples:
          - { this: 17.5, b: 5, gives: [3, 2.5] }
      pow:
        doc: An integer power, cut as a product is, or as a quotient is if `b` is negative.
        like: binary
        requires:
          BCL_ERROR_MATH_NON_INTEGER: isInteger(b)
          BCL_ERROR_MATH_DIVIDE_BY_ZERO: this != 0 || b >= 0
          BCL_ERROR_MATH_OVERFLOW: this == 0 || abs(b) < wordLimit
        let: { n: trunc(b) }
        value: this ** n
        scale: "n < 0 ? context.scale : min(this.scale * n, max(context.scale, this.scale))"
        rounding: down
        # bc's own tests expect a vanished power to add no places to a sum.
        adjust: "n < 0 && result == 0 ? 0 : result"
        examples:
          - { this: 1.5, b: 3, gives: 3.3 }
          - { this: 0.3, b: -2, context: { scale: 2 }, gives: 11.11 }
          - { this: 2, b: 0.5, throws: BCL_ERROR_MATH_NON_INTEGER }
      lshift:
        doc: Moves the decimal point `b` places to the right.
        like: byPlaces
        value: movePoint(this, trunc(b))
        examples:
          - { this: 1.2345, b: 2, gives: 123.45 }
          - { this: 1, b: -1, throws: BCL_ERROR_MATH_NEGATIVE }
      rshift:
        doc: Moves the decimal point `b` places to the left.
        like: byPlaces
        value: movePoint(this, -trunc(b))
        examples:
          - { this: 1200, b: 2, gives: 12.00 }
      sqrt:
        doc: The square root, cut to the larger of the operand's scale and the context's.
        like: unary
        requires: { BCL_ERROR_MATH_NEGATIVE: this >= 0 }
        value: sqrt(this)
        scale: max(context.scale, this.scale)
        rounding: down
        examples:
          - { this: 2, context: { scale: 5 }, gives: 1.41421 }
          - { this: -1, throws: BCL_ERROR_MATH_NEGATIVE }
      modexp:
        doc: The remainder of the `b`th power divided by `c`, all integers. A 0th power gives 1.
        like: unary
        params: { b: Self, c: Self }
        requires:
          BCL_ERROR_MATH_DIVIDE_BY_ZERO: c != 0
          BCL_ERROR_MATH_NEGATIVE: b >= 0
          BCL_ERROR_MATH_NON_INTEGER: isInteger(this) && isInteger(b) && isInteger(c)
        cases: { b == 0: 1 }
        value: powmod(trunc(this), trunc(b), trunc(c))
        examples:
          - { this: 4, b: 13, c: 497, gives: 445 }
          - { this: -2, b: 3, c: 5, gives: -3 }
      cmp:
        doc: -1, 0 or 1 as the number is below, equal to or above `b`.
        params: { b: Self }
        returns: int
        value: compare(this, b)
        examples:
          - { this: 1.50, b: 1.5, gives: 0 }
      irand:
        doc: A random integer below this one, or 0 if this is 0.
        like: unary
        value: randomInteger(this)
        holds: result >= 0 && result < max(this, 1)
        examples:
          - { this: 1, gives: 0 }
          - { this: 2.5, throws: BCL_ERROR_MATH_NON_INTEGER }

classes:
  BclNumber:
    doc: A handle to a decimal number of the context that made it, or to an error.
    domain: decimal
    style: handles
    prefix: bcl_
    receiver: a
    handles:
      context: BclContext
      codes: BclError
      ok: BCL_ERROR_NONE
      invalid: BCL_ERROR_INVALID_NUM
      noContext: BCL_ERROR_INVALID_CONTEXT
    parse: { forms: [], otherwise: readNumber(text), error: BCL_ERROR_PARSE_INVALID_STR }
    print: writeNumber(this)
    includes: arithmetic
    operations:
      # Conversion
      parse:
        doc: Reads a number in the context's input base.
        params: { text: string }
        value: Self(text)
        examples:
          - { text: "-0.50", gives: -.50 }
          - { text: FF.8, context: { ibase: 16 }, gives: 255.5 }
          - { text: AB, context: { ibase: 3 }, gives: 8 }
          - { text: AB, context: { ibase: 3, digitClamp: false }, gives: 41 }
          - { text: "1,5", throws: BCL_ERROR_PARSE_INVALID_STR }
      string:
        doc: Writes a number in the context's output base.
        like: unary
        returns: string
        value: print(this)
        examples:
          - { this: 255.5, context: { obase: 16 }, gives: FF.8 }
          - { this: 6970.05, context: { obase: 100 }, gives: " 69 70.05" }
          - { this: 0.01234, context: { obase: 0 }, gives: 1.234e-2 }
          - { this: 0.01234, context: { obase: 1 }, gives: 12.34e-3 }
          - { this: 0.5, context: { leadingZeroes: true }, gives: 0.5 }
      bigdig:
        doc: The whole part of a number that is at least 0 and below 2^64.
        like: unary
        returns: integer
        requires:
          BCL_ERROR_MATH_NEGATIVE: this >= 0
          BCL_ERROR_MATH_OVERFLOW: this < wordLimit
        value: trunc(this)
        examples:
          - { this: 12.9, gives: 12 }
          - { this: 18446744073709551616, throws: BCL_ERROR_MATH_OVERFLOW }
      bigdig2num:
        doc: The number for an integer that is at least 0 and below 2^64.
        params: { value: integer }
        requires:
          BCL_ERROR_MATH_NEGATIVE: value >= 0
          BCL_ERROR_MATH_OVERFLOW: value < wordLimit
        value: value
        examples:
          - { value: 42, gives: 42 }

      # Numbers
      err:
        doc: The error that a handle carries, or `BCL_ERROR_NONE` for a number that can be used.
        params: { n: handle }
        returns: BclError
        value: statusOf(n)
      num_create:
        doc: A new number, 0.
        value: 0
        examples:
          - { gives: 0 }
      num_free:
        doc: Frees a number. Any other handle is left alone.
        params: { n: handle }
        does: release(n)
      dup:
        doc: A new number with the same value.
        value: this
        examples:
          - { this: 1.50, gives: 1.50 }
      copy:
        doc: Gives `destination` the value of `source`.
        params: { destination: Self, source: Self }
        returns: BclError
        sets: { destination: source }
      zero:
        doc: Sets a number to 0.
        sets: { this: 0 }
      one:
        doc: Sets a number to 1.
        sets: { this: 1 }
      num_neg:
        doc: Whether a number is negative.
        returns: boolean
        value: this < 0
        examples:
          - { this: -0.1, gives: true }
      num_setNeg:
        doc: Makes a number negative or positive.
        params: { negative: boolean }
        sets: { this: "negative ? -abs(this) : abs(this)" }
      num_scale:
        doc: The number of decimal places.
        returns: int
        value: this.scale
        examples:
          - { this: 1.50, gives: 2 }
      num_setScale:
        doc: Cuts or pads a number to this many places.
        params: { scale: Scale }
        returns: BclError
        sets: { this: "round(this, scale, down)" }
      num_len:
        like: length
        examples:
          - { this: 120.50, gives: 5 }
          - { this: 0.0012, gives: 2 }

      # Random numbers
      frand:
        doc: A random number that is at least 0 and below 1, with this many places.
        params: { places: Scale }
        value: randomFraction(places)
        holds: result >= 0 && result < 1 && result.scale == places
        examples:
          - { places: 0, gives: 0 }
      ifrand:
        doc: The sum of what `bcl_irand` and `bcl_frand` give.
        like: unary
        params: { places: Scale }
        value: randomInteger(this) + randomFraction(places)
        holds: result >= 0 && result < max(this, 1) && result.scale == places
        examples:
          - { this: -1, places: 2, throws: BCL_ERROR_MATH_NEGATIVE }
      rand_int: { like: randomWord, returns: integer }
      rand_bounded:
        doc: A random integer below `bound`, or 0 if that is 0.
        params: { bound: integer }
        returns: integer
        cases: { bound > 1 && bound < wordLimit: "drawWord(context.random, bound)" }
        value: randomInteger(bound)
        holds: result >= 0 && result < max(bound, 1)
        examples:
          - { bound: 1, gives: 0 }
      rand_seedWithNum:
        doc: Seeds the random generator with a number.
        like: unary
        returns: BclError
        sets: { context.random: seededWith(this) }
      rand_seed:
        doc: Seeds the random generator with 16 bytes of state and 16 of sequence, the lowest first.
        params: { seed: bytes }
        returns: BclError
        requires: { BCL_ERROR_INVALID_NUM: length(seed) == 32 }
        let: { bits: littleEndian(seed) }
        sets: { context.random: "generatorAt(bits % stateLimit, trunc(bits / stateLimit))" }
      rand_reseed:
        doc: Seeds the random generator from the platform's secure source.
        sets: { context.random: newGenerator() }
      rand_seed2num: { like: seed }

      # Contexts
      ctxt_create:
        doc: A new context, with scale 0 and both bases 10.
        returns: BclContext
        value: newScope()
      ctxt_free:
        doc: Frees a context and its numbers.
        params: { ctxt: BclContext }
        does: freeScope(ctxt)
      ctxt_freeNums:
        doc: Frees every number of a context.
        params: { ctxt: BclContext }
        does: release(ctxt)
      pushContext:
        doc: Makes a context the current one.
        params: { ctxt: BclContext }
        returns: BclError
        does: pushScope(ctxt)
      popContext:
        doc: Goes back to the context that was current before, if any was pushed.
        does: popScope()
      context:
        doc: The current context, if there is one.
        returns: BclContext?
        value: currentScope()
      ctxt_scale:
        doc: A context's scale.
        params: { ctxt: BclContext }
        returns: int
        value: ctxt.scale
      ctxt_setScale:
        doc: Sets a context's scale.
        params: { ctxt: BclContext, scale: Scale }
        sets: { ctxt.scale: scale }
      ctxt_ibase:
        doc: A context's input base.
        params: { ctxt: BclContext }
        returns: int
        value: ctxt.ibase
      ctxt_setIbase:
        doc: Sets a context's input base, to the nearest from 2 to 36.
        params: { ctxt: BclContext, ibase: int }
        sets: { ctxt.ibase: "min(max(ibase, 2), 36)" }
      ctxt_obase:
        doc: A context's output base.
        params: { ctxt: BclContext }
        returns: int
        value: ctxt.obase
      ctxt_setObase:
        doc: Sets a context's output base.
        params: { ctxt: BclContext, obase: OutputBase }
        sets: { ctxt.obase: obase }

      # Set-up
      start:
        doc: Does nothing, since the library is ready once imported.
        returns: BclError
      end:
        doc: Does nothing, since `bcl_free` has released everything.
        returns: void
      init:
        doc: Counts one more user of the library, to be matched by `bcl_free`.
        returns: BclError
        sets: { context.users: context.users + 1 }
      free:
        doc: Counts one user less. After the last, every context is freed, and the flags and the seed are reset.
        let: { isLast: context.users <= 1 }
        sets:
          context.users: max(context.users - 1, 0)
          context.leadingZeroes: "!isLast && context.leadingZeroes"
          context.digitClamp: isLast || context.digitClamp
          context.abortOnFatalError: "!isLast && context.abortOnFatalError"
          context.random: "isLast ? newGenerator() : context.random"
        does: isLast && releaseEverything()
      gc:
        doc: Does nothing, since a freed number is not cached.
        returns: void
      abortOnFatalError:
        doc: The flag that `bcl_setAbortOnFatalError` stored; false at first.
        returns: boolean
        value: context.abortOnFatalError
        examples:
          - { gives: false }
      setAbortOnFatalError:
        doc: Stores a flag that has no effect, since no error is fatal.
        params: { abort: boolean }
        sets: { context.abortOnFatalError: abort }
      leadingZeroes:
        doc: Whether `bcl_string` writes a 0 before the point; false at first.
        returns: boolean
        value: context.leadingZeroes
        examples:
          - { gives: false }
      setLeadingZeroes:
        doc: Sets whether `bcl_string` writes a 0 before the point.
        params: { leadingZeroes: boolean }
        sets: { context.leadingZeroes: leadingZeroes }
      digitClamp:
        doc: Whether `bcl_parse` reads a letter too large for the base as base - 1; true at first.
        returns: boolean
        value: context.digitClamp
        examples:
          - { gives: true }
      setDigitClamp:
        doc: Sets whether `bcl_parse` clamps letters, or takes them at face value.
        params: { digitClamp: boolean }
        sets: { context.digitClamp: digitClamp }

constants:
  BCL_SEED_ULONGS: { doc: The 64-bit words in a seed., returns: int, value: 4 }
  BCL_SEED_SIZE: { doc: The bytes in a seed., returns: int, value: 32 }
