# yaml-language-server: $schema=../schema.json
spec: 1
package: math-bigint
doc: Powers, roots, logarithms and trigonometry, all truncated.

formulas:
  raised:
    params: { x: MathBigInt, y: MathBigInt }
    returns: MathBigInt
    specials:
      infinite, negative: 0
      inf, positive: Infinity
      -inf, positive: "isOdd(y) ? -Infinity : Infinity"
      zero, inf: 0
      zero, -inf: Infinity
      finite, inf: "x == 1 ? 1 : x == -1 ? NaN : Infinity"
      finite, -inf: "x == 1 ? 1 : x == -1 ? NaN : 0"
    cases:
      y >= 0 || abs(x) == 1: power(x, abs(y))
      x == 0: Infinity
    value: 0

  tower:
    doc: "`a ** a ** … ** a`, for an `a` above 1. No tower of seven is within the size limit."
    params: { a: integer, height: integer }
    value: fold(range(1, storeys(height)), a, (top, _) => power(a, top))

  storeys:
    params: { height: integer }
    returns: int
    value: min(height, 7)

  arrows:
    doc: Knuth's `a ↑ⁿ b`. Past three arrows, all that is not trivial is past the size limit.
    params: { a: MathBigInt, n: MathBigInt, b: MathBigInt }
    returns: MathBigInt
    cases:
      n == 0: product(a, b)
      n == 1: raised(a, b)
      b == 0: 1
      "!isFinite(n) || !isFinite(b)": NaN
      "!isFinite(a) || a == 1 || b == 1": a
      a == 0: "isEven(b) ? 1 : 0"
      a == 2 && b == 2: 4
      n == 2: tower(a, b)
      n == 3: fold(range(1, storeys(b)), digitsOf(a), (height, _) => tower(a, height))
    value: tower(a, 7)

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
  uparrow:
    like: settledAsHeld
    params:
      n: { type: Self, doc: "The count of arrows: 0 multiplies, 1 raises and 2 builds a tower." }
      b: Self
    requires: { Negative: "!(this < 0 || n < 0 || b < 0)" }
    value: arrows(this, n, b)

  ackermann:
    like: settledAsHeld
    params: { n: Self }
    requires: { Negative: "!(this < 0 || n < 0)" }
    cases: { this < 2: "sum(n, sum(this, 1))" }
    value: sum(arrows(2, sum(this, -2), sum(n, 3)), -3)

  # Perl works in floating point, to the call's settings or 40 digits, and then truncates.
  floating:
    like: rounded
    let:
      mode: R ?? RoundMode.even
      digits: "A != undefined && A > 0 ? A : 40"
      places: "P != undefined && P <= 0 ? -P : digits - 1 - magnitude(exact)"
    value: roomy(trunc(round(exact, places, mode)))

shared:
  powers:
    operations:
      bpow:
        doc: Raises to the power `y`, truncating.
        like: [shortcut, binary]
        let: { known: this == 0 && y == 0 || this == 1 && abs(y) == Infinity }
        value: raised(this, y)
        examples:
          - { this: -2, y: 3, gives: -8 }
          - { this: 2, y: -1, gives: 0 }
          - { this: 0, y: 0, gives: 1 }
          - { this: inf, y: 0, gives: NaN }
      buparrow:
        doc: Becomes Knuth's `this ↑ⁿ b`.
        like: uparrow
        examples:
          - { this: 3, n: 2, b: 3, gives: 7625597484987 }
          - { this: 2, n: 3, b: 3, gives: 65536 }
          - { this: 3, n: 3, b: 3, throws: SizeLimitError }
      uparrow:
        doc: Like `buparrow`, as a new number.
        like: uparrow
        returns: Self
        examples: [{ this: 2, n: 2, b: 4, gives: 65536, leaves: 2 }]
      backermann:
        doc: Becomes the Ackermann function of this and `n`.
        like: ackermann
        examples: [{ this: 3, n: 4, gives: 125 }, { this: 5, n: 0, gives: 65533 }]
      ackermann:
        doc: Like `backermann`, as a new number.
        like: ackermann
        returns: Self
        examples: [{ this: 2, n: 3, gives: 9, leaves: 2 }]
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
        doc: Becomes the angle of the point (`run`, this), truncated.
        like: [shortcut, floating]
        params: { run: Self }
        let: { exact: "atan2(this, run)", known: "!isFinite(this) || !isFinite(run)" }
        specials:
          nan, any: NaN
          any, inf: 0
          inf, -inf: 2
          -inf, -inf: -2
          infinite, finite: "this < 0 ? -1 : 1"
          finite, -inf: "this < 0 ? -3 : 3"
        cases:
          this == 0 && run >= 0: 0
        examples: [{ this: 1, run: 1, gives: 0 }, { this: 0, run: -1, gives: 3 }]
