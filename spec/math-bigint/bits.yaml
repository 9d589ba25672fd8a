# yaml-language-server: $schema=../schema.json
spec: 1
package: math-bigint
doc: Shifts, and bits in two's complement.

formulas:
  shiftDivisor:
    doc: "`base ** n`, or a smaller power where that too exceeds `x`."
    params: { x: integer, n: integer, base: integer }
    value: "power(base, base > 1 ? min(n, ilog(abs(x) + 1, base) + 1) : n)"

templates:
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

shared:
  bits:
    operations:
      blsft:
        doc: Multiplies by `base ** n`.
        like: shift
        value: this * power(base, n)
        examples: [{ this: 3, n: 4, gives: 48 }, { this: 3, n: 4, base: 10, gives: 30000 }]
      brsft:
        doc: Divides by `base ** n`. Base 2 rounds towards minus infinity, and others towards zero.
        like: shift
        value: "roomy(base == 2 ? floor(this / shiftDivisor(this, n, base)) : trunc(this / shiftDivisor(this, n, base)))"
        examples: [{ this: -15, n: 1, gives: -8 }, { this: -15, n: 1, base: 10, gives: -1 }]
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
