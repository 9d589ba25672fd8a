# yaml-language-server: $schema=./schema.json
spec: 1
package: algebra
doc: |
  The `Fraction` of algebra.js (`@mop233/algebra`), which keeps its terms as they were written until
  it is asked to reduce them, and the `Decimal` that those terms are. Instances are frozen.

  A term is a `Decimal`, decimal text, a `bigint`, a `number` (read as its shortest text), or a
  number of another numsmith package. Both classes have `valueOf`, so `1 + f` works, in floating
  point: `0.1 + new Fraction(1, 5)` is 0.30000000000000004.

  ## Differences from algebra.js

  - Terms are exact and of any size, and print with no exponent. `val`, `int` and `valueOf` give the
    nearest `number`.
  - What is no number throws a `TypeError`. algebra.js reads NaN as 0, `"34px"` as 34, `"abc12"` as
    its length, and booleans and dates as `Number()` does.
  - Text such as `"1/2"` is a fraction, where algebra.js reads the 1 alone.
  - A `Decimal` quotient that never ends has 20 places, or more where that keeps 20 significant
    digits or all the places of the dividend.
  - `random` stays within its bounds where they are equal, and throws where the only possible
    denominator is zero.
  - The properties are getters, and `console.log` shows `Fraction(1/2)`.

imports: decimal.yaml

errors:
  InvalidArgument: { class: TypeError, message: "[algebra.js] Invalid Argument." }
  DivisionByZero: { class: TypeError, message: "[algebra.js] Division by Zero." }
  MustBeInteger: { class: TypeError, message: "[algebra.js] Must be type of Integer." }

faults: { divisionByZero: DivisionByZero }

formulas:
  divisor:
    doc: The greatest decimal of which both are whole multiples.
    params: { a: decimal, b: decimal }
    let:
      places: max(a.scale, b.scale)
    value: roomy(movePoint(gcd(movePoint(a, places).units, movePoint(b, places).units), -places))
  multiple:
    doc: The least decimal that is a whole multiple of both.
    params: { a: decimal, b: decimal }
    value: "a == 0 ? a : roomy(abs(trunc(a / divisor(a, b)) * b))"
  cancelled:
    params: { term: decimal, common: decimal }
    returns: decimal
    value: "common == 1 ? term : trunc(term / common)"
    trim: 0
  sumAbove:
    doc: The numerator of a/b + c/d over a multiple of b and d.
    params: { a: decimal, b: decimal, c: decimal, d: decimal, below: decimal }
    value: a * trunc(below / b) + c * trunc(below / d)

  written:
    params: { numer: decimal, denom: decimal }
    returns: string
    cases:
      denom == 1: numer
    value: '`${sign(numer) * sign(denom) < 0 ? "-" : ""}${abs(numer)}/${abs(denom)}`'
  numeratorIn:
    params: { text: string }
    value: Decimal(replace(text, /\/.*/s, ""))
  denominatorIn:
    params: { text: string }
    value: Decimal(capture(text, /\/(.*)/s, 1) ?? "1")

  between:
    doc: A random number within the bounds. One with places ends in a digit other than 0.
    params: { start: decimal, end: decimal, prec: decimal }
    returns: decimal
    requires:
      MustBeInteger: isInteger(start) && isInteger(end) && isInteger(prec)
    let:
      low: trunc(min(start, end))
      width: trunc(abs(end - start))
      tenths: randomBelow(width * power(10, trunc(prec) - 1))
    cases:
      prec <= 0 || width == 0: low + randomBelow(width + 1)
    value: low + movePoint(10 * tenths + 1 + randomBelow(9), -trunc(prec))

templates:
  # An operation gives `above` and `below`, the terms of its result before any reduction.
  terms:
    let:
      common: 1
      top: cancelled(above, common)
      bottom: "above == 0 && below != 0 ? 1 : cancelled(below, common)"
    value: top / bottom
    sets: { result.numer: top, result.denom: bottom }
  simplifiable:
    like: terms
    params:
      simplify:
        { type: boolean, default: false, skipsIndex: true, doc: Whether to reduce the result. }
    let:
      common: "simplify ? divisor(above, below) : 1"
  additive:
    params:
      arg: { type: Self, default: 0 }
  multiplicative:
    params:
      arg: { type: Self, default: 1 }
  comparison:
    params: { arg: Self }
    returns: boolean
  aggregate:
    like: shortest
    params:
      args: { type: Decimal, rest: true }
    requires:
      InvalidArgument: length(args) > 0

  # What both classes have.
  valueOf:
    doc: The nearest `number`, which JavaScript's operators use.
    returns: float
    value: this
  isInteger: { doc: Whether the value is whole., returns: boolean, value: isInteger(this) }
  eq: { doc: Whether the two have the same value., like: comparison, value: this == arg }
  gt: { doc: Whether the value is greater than the other., like: comparison, value: this > arg }
  gte: { doc: Whether the value is at least the other., like: comparison, value: this >= arg }
  lt: { doc: Whether the value is less than the other., like: comparison, value: this < arg }
  lte: { doc: Whether the value is at most the other., like: comparison, value: this <= arg }
  compare:
    doc: -1, 0 or 1 as the first is below, at or above the second.
    params: { arg1: Self, arg2: Self }
    returns: int
    value: compare(arg1, arg2)

classes:
  Fraction:
    doc: One decimal over another, not reduced unless asked.
    domain: rational
    reduce: never
    frozen: true
    parse:
      otherwise: numeratorIn(text) / denominatorIn(text)
      numbers: any
      error: InvalidArgument
    fields:
      numer: { type: Decimal, default: this.numerator }
      denom: { type: Decimal, default: this.denominator }
    json: written(this.numer, this.denom)

    new:
      doc: A fraction with these terms. A numerator of 0 gets a denominator of 1.
      like: terms
      params:
        numer: { type: string, coerce: true, doc: A term or a whole fraction. }
        denom: { type: Decimal, default: 1 }
      let:
        above: numeratorIn(numer)
        below: denominatorIn(numer) * denom
      examples:
        - { numer: "1", denom: 2, gives: 1/2 }
        - { numer: "3", gives: 3 }
        - { numer: "0", denom: 5, gives: 0 }
        - { numer: "1.5", denom: -2, gives: -1.5/2 }
        - { numer: "1", denom: 0, throws: DivisionByZero }
        - { numer: half, throws: InvalidArgument }
        - { numer: null, throws: InvalidArgument }

    properties:
      numer:
        doc: The numerator.
        returns: Decimal
        value: this.numer
        examples:
          - { this: 1/2, gives: 1 }
      denom:
        doc: The denominator.
        returns: Decimal
        value: this.denom
        examples:
          - { this: 1/2, gives: 2 }
          - { this: 0/5, gives: 1 }

    operations:
      toString:
        doc: The terms with a slash between them and any sign in front, or the numerator alone over 1.
        returns: string
        value: written(this.numer, this.denom)
        examples:
          - { this: 1/2, gives: 1/2 }
          - { this: 6/3, gives: 6/3 }
          - { this: 0/3, gives: "0" }
          - { this: 8/1, gives: "8" }
      toTex:
        doc: The same in LaTeX.
        returns: string
        cases:
          this.denom == 1: this.numer
        value: '`${this < 0 ? "-" : ""}\\frac{${abs(this.numer)}}{${abs(this.denom)}}`'
        examples:
          - { this: 1/2, gives: '\frac{1}{2}' }
          - { this: 6/3, gives: '\frac{6}{3}' }
          - { this: 0/3, gives: "0" }
          - { this: 8/1, gives: "8" }
      valueOf:
        like: valueOf
        examples:
          - { this: 1/2, gives: 0.5 }
      isInteger:
        like: isInteger
        examples:
          - { this: 1/2, gives: false }
          - { this: 6/3, gives: true }
          - { this: 0/3, gives: true }
          - { this: 8/1, gives: true }
      eq:
        like: eq
        examples:
          - { this: 1/2, arg: 1/2, gives: true }
          - { this: 1/2, arg: 2/3, gives: false }
          - { this: 1/2, arg: 4, gives: false }
      gt:
        like: gt
        examples:
          - { this: 8/2, arg: 4, gives: false }
          - { this: 8/2, arg: 3/4, gives: true }
      gte:
        like: gte
        examples:
          - { this: 8/2, arg: 4, gives: true }
          - { this: 8/2, arg: 3/4, gives: true }
      lt:
        like: lt
        examples:
          - { this: 8/2, arg: 4, gives: false }
          - { this: 8/2, arg: 5, gives: true }
      lte:
        like: lte
        examples:
          - { this: 8/2, arg: 4, gives: true }
          - { this: 8/2, arg: 5, gives: true }
      reduce:
        doc: The fraction in lowest terms, which are integers.
        like: terms
        let: { above: this.numer, below: this.denom, common: "divisor(above, below)" }
        examples:
          - { this: 2/8, gives: 1/4 }
          - { this: 10/15, gives: 2/3 }
          - { this: 1.5/2, gives: 3/4 }
      add:
        doc: The sum, over the least common multiple of the denominators.
        like: [additive, simplifiable]
        let:
          above: sumAbove(this.numer, this.denom, arg.numer, arg.denom, below)
          below: multiple(this.denom, arg.denom)
        examples:
          - { this: 3/8, arg: 1/8, gives: 4/8 }
          - { this: 3/8, arg: 1/8, simplify: true, gives: 1/2 }
          - { this: 1/4, arg: 1/6, gives: 5/12 }
          - { this: 2/4, gives: 2/4 }
      sub:
        doc: The difference, over the least common multiple of the denominators.
        like: [additive, simplifiable]
        let:
          above: sumAbove(this.numer, this.denom, -arg.numer, arg.denom, below)
          below: multiple(this.denom, arg.denom)
        examples:
          - { this: 3/8, arg: 1/8, gives: 2/8 }
          - { this: 3/8, arg: 1/8, simplify: true, gives: 1/4 }
      mul:
        doc: The product, term by term.
        like: [multiplicative, simplifiable]
        let: { above: this.numer * arg.numer, below: this.denom * arg.denom }
        examples:
          - { this: 4/8, arg: 4/8, gives: 16/64 }
          - { this: 4/8, arg: 4/8, simplify: true, gives: 1/4 }
          - { this: 2/4, gives: 2/4 }
      div:
        doc: The product with the other's reciprocal.
        like: [multiplicative, simplifiable]
        let: { above: this.numer * arg.denom, below: this.denom * arg.numer }
        examples:
          - { this: 1/4, arg: 1/2, gives: 2/4 }
          - { this: 1/4, arg: 1/2, simplify: true, gives: 1/2 }
          - { this: 4/7, arg: 0, throws: DivisionByZero }
      abs:
        doc: The fraction with no sign in either term.
        like: simplifiable
        let: { above: abs(this.numer), below: abs(this.denom) }
        examples:
          - { this: 3/4, gives: 3/4 }
          - { this: -3/4, gives: 3/4 }
      neg:
        doc: The fraction with the other sign in its numerator.
        like: simplifiable
        let: { above: -this.numer, below: this.denom }
        examples:
          - { this: 3/4, gives: -3/4 }
          - { this: -3/4, gives: 3/4 }
      rec:
        doc: The reciprocal, with the terms swapped.
        like: simplifiable
        let: { above: this.denom, below: this.numer }
        examples:
          - { this: 3/4, gives: 4/3 }
          - { this: 0, throws: DivisionByZero }

    statics:
      compare:
        like: compare
        examples:
          - { arg1: 1/2, arg2: 1/3, gives: 1 }
      random:
        doc: A fraction of two terms from `Decimal.random`, of which the second is not zero.
        like: terms
        params:
          start1: { type: Decimal, default: 0 }
          end1: { type: Decimal, default: 9 }
          prec1: { type: Decimal, default: 0 }
          start2: { type: Decimal, default: 1 }
          end2: { type: Decimal, default: 9 }
          prec2: { type: Decimal, default: 0 }
        requires:
          DivisionByZero: start2 != 0 || end2 != 0
        let:
          above: between(start1, end1, prec1)
          # Where zero could come up, the top value is kept back to stand in for it.
          high: max(start2, end2)
          spansZero: prec2 <= 0 && start2 * end2 <= 0
          drawn: "between(min(start2, end2), spansZero ? high - 1 : high, prec2)"
          below: "drawn == 0 ? high : drawn"
        holds: result * start1 >= 0 || start1 * end1 < 0 || min(start2, end2) < 0
        examples:
          - { start1: 4, end1: 4, prec1: 0, start2: 0, end2: 1, gives: 4 }
          - { start1: 0.5, throws: MustBeInteger }

  Decimal:
    doc: An exact decimal number, with no trailing zeros.
    domain: decimal
    frozen: true
    parse: { forms: [decimal, exponent], numbers: any, error: InvalidArgument }

    new:
      doc: Reads text, a `number`, a `bigint` or a number of another package.
      like: shortest
      params: { arg: Decimal }
      value: arg
      examples:
        - { arg: "2.50", gives: 2.5 }
        - { arg: abc12, throws: InvalidArgument }

    properties:
      val:
        doc: The nearest `number`.
        returns: float
        value: this
        examples:
          - { this: 3.14, gives: 3.14 }
      int:
        doc: The digits without their point, as the nearest `number`.
        returns: float
        value: this.units
        examples:
          - { this: 3.14, gives: 314 }
      exp:
        doc: The count of decimal places.
        returns: int
        value: this.scale
        examples:
          - { this: 3.14, gives: 2 }

    operations:
      valueOf:
        like: valueOf
        examples:
          - { this: 2.5, gives: 2.5 }
      isInteger:
        like: isInteger
        examples:
          - { this: 2.5, gives: false }
      eq:
        like: eq
        examples:
          - { this: 1.5, arg: 1.50, gives: true }
      gt:
        like: gt
        examples:
          - { this: 10, arg: 9, gives: true }
      gte:
        like: gte
        examples:
          - { this: 9, arg: 9, gives: true }
      lt:
        like: lt
        examples:
          - { this: 10, arg: 9, gives: false }
      lte:
        like: lte
        examples:
          - { this: 9, arg: 9, gives: true }
      isEven:
        doc: Whether the number is an even integer.
        returns: boolean
        value: this % 2 == 0
        examples:
          - { this: 4.4, gives: false }
      isOdd:
        doc: Whether the number is an odd integer.
        returns: boolean
        value: abs(this % 2) == 1
        examples:
          - { this: -5, gives: true }
      add:
        doc: The sum.
        like: [additive, shortest]
        value: this + arg
        examples:
          - { this: 0.2, arg: 0.1, gives: 0.3 }
      sub:
        doc: The difference.
        like: [additive, shortest]
        value: this - arg
        examples:
          - { this: 2.88, arg: 1.12, gives: 1.76 }
      mul:
        doc: The product.
        like: [multiplicative, shortest]
        value: this * arg
        examples:
          - { this: 2.5, arg: 4, gives: 10 }
      div:
        doc: The quotient, exact if it ends.
        like: [multiplicative, shortest]
        value: this / arg
        scale: roomy(quotientScale(this, this / arg))
        rounding: halfEven
        examples:
          - { this: 1, arg: 8, gives: 0.125 }
          - { this: 2, arg: 3, gives: 0.66666666666666666667 }
          - { this: 1, arg: 0, throws: DivisionByZero }
      mod:
        doc: The remainder, with the sign of this number. Modulo zero, it is the number itself.
        like: shortest
        params: { arg: Decimal }
        value: "arg == 0 ? this : this % arg"
        examples:
          - { this: -5.5, arg: 3, gives: -2.5 }
          - { this: 5, arg: 0, gives: 5 }
      abs:
        doc: The number without its sign.
        value: abs(this)
        examples:
          - { this: -4, gives: 4 }
      neg:
        doc: The number with the other sign.
        value: -this
        examples:
          - { this: 3, gives: -3 }

    statics:
      compare:
        like: compare
        examples:
          - { arg1: 0.25, arg2: 0.5, gives: -1 }
      gcd:
        doc: The greatest common divisor, of decimals too.
        like: aggregate
        value: fold(args, (a, b) => divisor(a, b))
        examples:
          - { args: [6, 8], gives: 2 }
          - { args: [0.6, 0.15], gives: 0.15 }
      lcm:
        doc: The least common multiple, of decimals too.
        like: aggregate
        cases: { "some(args, one => one == 0)": 0 }
        value: fold(args, (a, b) => multiple(a, b))
        examples:
          - { args: [4, 6], gives: 12 }
      random:
        doc: A random number from one integer to another, with exactly `prec` places.
        params:
          start: { type: Decimal, default: 0 }
          end: { type: Decimal, default: 9 }
          prec: { type: Decimal, default: 0 }
        value: between(start, end, prec)
        holds: result >= min(start, end) && result <= max(start, end)
        examples:
          - { start: 7, end: 7, gives: 7 }
          - { start: 0.1, throws: MustBeInteger }
