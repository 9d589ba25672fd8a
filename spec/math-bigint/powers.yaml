# yaml-language-server: $schema=../schema.json
spec: 1
package: math-bigint
doc: Powers, roots, logarithms and trigonometry, all truncated.

formulas:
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

templates:
  # Perl works in floating point, to the call's settings or 40 digits, and then truncates.
  floating:
    like: rounded
    let:
      mode: R ?? RoundMode.even
      digits: "A != undefined && A > 0 ? A : 40"
      places: "P != undefined && P <= 0 ? -P : digits - 1 - magnitude(exact)"
    value: trunc(round(exact, places, mode))

shared:
  powers:
    operations:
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
