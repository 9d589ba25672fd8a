# yaml-language-server: $schema=../schema.json
spec: 1
package: math-bigint
doc: Tests and comparisons.

formulas:
  isOdd:
    params: { x: MathBigInt }
    value: isFinite(x) && !isEven(x)

  order:
    params: { x: MathBigInt, y: MathBigInt }
    returns: int?
    specials:
      nan, any: undefined
      any, nan: undefined
      any, any: "x < y ? -1 : x > y ? 1 : 0"
    value: compare(x, y)

templates:
  test: { like: onClassToo, returns: boolean }

  comparison: { like: test, params: { y: Self } }

  ordering:
    like: onClassToo
    params: { y: Self }
    returns: int?

shared:
  comparing:
    statics:
      compare:
        doc: -1, 0 or 1 as `x` is below, at or above `y`, with NaN above all; for `sort`. Perl has none.
        params: { x: Self, y: Self }
        returns: int
        value: "order(x, y) ?? (isNaN(x) ? 1 : 0) - (isNaN(y) ? 1 : 0)"
        examples: [{ x: 2, y: 3, gives: -1 }, { x: NaN, y: inf, gives: 1 }]

    operations:
      is_zero:
        doc: Whether this is 0.
        like: test
        value: this == 0
        examples: [{ this: 0, gives: true }, { this: NaN, gives: false }]
      is_one:
        doc: Whether this is 1, or -1 for the sign "-".
        like: test
        params: { side: string? }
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
      is_non_negative:
        doc: Whether this is 0 or above.
        like: test
        value: this >= 0
        examples: [{ this: 0, gives: true }, { this: NaN, gives: false }]
      is_non_positive:
        doc: Whether this is 0 or below.
        like: test
        value: this <= 0
        examples: [{ this: -inf, gives: true }, { this: NaN, gives: false }]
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
