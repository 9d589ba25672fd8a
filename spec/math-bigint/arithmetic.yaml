# yaml-language-server: $schema=../schema.json
spec: 1
package: math-bigint
doc: Signs, sums, products and quotients.

formulas:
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

templates:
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

shared:
  arithmetic:
    operations:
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
        like: onClassToo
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
        value: roomy(sum(product(this, factor), y))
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
