# yaml-language-server: $schema=../schema.json
spec: 1
package: math-bigint
doc: Accuracy, precision and traps, and the templates by which every method applies them.

formulas:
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

templates:
  # `MathBigInt.badd(20, 22)` is `MathBigInt.new(20).badd(22)`.
  onClassToo: { alsoStatic: true }

  settling:
    params: { heldA: int?, heldP: int?, nearA: int?, nearP: int? }
    let:
      digits: accuracyInForce(nearA, nearP)
      place: precisionInForce(nearA, nearP)

  settings:
    like: onClassToo
    params:
      A: { type: Offset?, skipsIndex: true, doc: The accuracy of the result. }
      P: { type: Offset?, doc: The precision of the result. }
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

  # For methods without the trailing arguments.
  settledAsHeld:
    like: [onClassToo, settle]
    let: { heldA: this.accuracy, heldP: this.precision, nearA: heldA, nearP: heldP, R: undefined }

  # A new number, which holds no settings yet.
  created: { like: [fresh, settle] }
  fresh:
    like: settings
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
      otherA: "y == 0 || !isFinite(y) ? undefined : y.accuracy"
      otherP: "y == 0 || !isFinite(y) ? undefined : y.precision"

  # Where `known` holds, Perl knows the result in advance and does not round it.
  shortcut:
    adjust: "trapped(known ? result : settled(result, R, heldA, heldP, nearA, nearP))"

  # A copy holds the receiver's settings.
  copied:
    like: onClassToo
    returns: Self
    sets: { result.accuracy: this.accuracy, result.precision: this.precision }

  # The receiver takes `last`, and the caller gets a list of new numbers.
  listed:
    like: settings
    let: { final: "trapped(settled(last, R, heldA, heldP, nearA, nearP))" }
    sets:
      this: final
      this.accuracy: settledAccuracy(heldA, heldP, nearA, nearP)
      this.precision: settledPrecision(heldA, heldP, nearA, nearP)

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

shared:
  rounding:
    statics:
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
        params: { place: Offset? }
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
        params: { place: Offset? }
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
        params: { method: string? }
        returns: boolean
        value: false
        examples: [{ this: 1, method: bpow, gives: false }]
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
        like: onClassToo
        aliases: fround
        params: { digits: Offset?, mode: RoundMode? }
        let: { wanted: digits ?? this.accuracy ?? context.accuracy }
        value: toAccuracy(this, wanted ?? 0, mode)
        sets:
          this.accuracy: |
            wanted == undefined || !isFinite(this) ? this.accuracy
            : this == 0 || wanted == 0 || wanted >= lengthOf(this) || wanted < -1 - lengthOf(this)
              ? lesser(this.accuracy, wanted)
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
        like: onClassToo
        params: { place: Offset?, mode: RoundMode? }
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
