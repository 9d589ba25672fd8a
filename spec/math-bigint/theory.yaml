# yaml-language-server: $schema=../schema.json
spec: 1
package: math-bigint
doc: "Number theory: residues, divisors, factorials and sequences."

formulas:
  inverse:
    doc: The modular inverse that has the sign of the modulus, or NaN.
    params: { x: MathBigInt, modulus: MathBigInt }
    returns: MathBigInt
    let: { found: "modInverse(x, modulus)" }
    specials: { "any, any": NaN }
    cases:
      modulus == 0: NaN
      found == undefined: NaN
    value: found % modulus
    sign: divisor

  commonDivisor:
    params: { x: MathBigInt, y: MathBigInt }
    returns: MathBigInt
    specials: { "any, any": NaN }
    value: gcd(x, y)

  commonMultiple:
    params: { x: MathBigInt, y: MathBigInt }
    returns: MathBigInt
    specials: { "any, any": NaN }
    value: lcm(x, y)

  stepFactorial:
    doc: The product of every `k`th number from `x` down to 1.
    params: { x: MathBigInt, k: MathBigInt }
    returns: MathBigInt
    cases:
      x == Infinity: x
      "!(k >= 1 && x > -k)": NaN
      x <= 1: 1
      k == Infinity: x
    value: multifactorial(x, k)

  alternating:
    params: { x: MathBigInt, n: integer }
    value: "isEven(n) ? x : -x"

  lucasAt:
    doc: At a negative index Perl's signs are those of the Fibonacci numbers.
    params: { n: integer }
    value: "n < 0 ? -lucas(n) : lucas(n)"

templates:
  folded:
    like: settledAsHeld
    params: { others: { type: Self, rest: true } }
    returns: Self
    value: folded

  sequence:
    like: listed
    returns: Self[]
    requires: { LongSequence: isNaN(this) || abs(this) <= 10000 }
    let:
      indexes: "map(range(0, isNaN(this) ? 0 : digitsOf(this) + 1), i => this < 0 ? -i : i)"
      last: "isNaN(this) ? NaN : at(terms, -1)"
      newA: "off ? 0 : A ?? context.accuracy"
      newP: "off ? undefined : P ?? context.precision"
    # The last term is the receiver's. The others are new numbers, which hold the class's settings.
    value: |
      map(range(0, length(terms)), i => i == length(terms) - 1 ? final
        : settled(at(terms, i), R, context.accuracy, context.precision, newA, newP))

shared:
  theory:
    operations:
      bmodinv:
        doc: Becomes the inverse modulo `modulus`, with the sign of that; NaN if there is none.
        like: rounded
        params: { modulus: Self }
        value: inverse(this, modulus)
        examples:
          - { this: 3, modulus: 7, gives: 5 }
          - { this: 3, modulus: -7, gives: -2 }
          - { this: 2, modulus: 4, gives: NaN }
      bmodpow:
        doc: Raises to a power modulo `modulus`. A negative power is one of the inverse.
        like: [shortcut, rounded]
        params: { exponent: Self, modulus: Self }
        let:
          known: modulus == 0
          base: "exponent < 0 ? inverse(this, modulus) : this"
        specials: { "any, any, any": NaN }
        cases:
          isNaN(base): NaN
          modulus == 0: "this == 0 ? NaN : this"
        value: powmod(base, abs(exponent), modulus)
        sign: divisor
        examples:
          - { this: 4, exponent: 13, modulus: 497, gives: 445 }
          - { this: 3, exponent: -1, modulus: 7, gives: 5 }
      bgcd:
        doc: The greatest common divisor of this and the others, as a new number.
        like: folded
        let:
          first: "commonDivisor(this, length(others) == 0 ? 0 : at(others, 0))"
          # Perl looks no further once it has 1, not even for NaN.
          folded: "fold(others, first, (found, y) => found == 1 ? 1 : commonDivisor(found, y))"
        examples: [{ this: 12, others: [-18, 8], gives: 2 }]
      blcm:
        doc: The least common multiple of this and the others, as a new number.
        like: folded
        let:
          # Starting from a zero keeps the steps small.
          first: "commonMultiple(this, some(others, y => y == 0) ? 0 : 1)"
          folded: fold(others, first, (found, y) => commonMultiple(found, y))
        examples: [{ this: 4, others: [-6, 10], gives: 60 }]
      bnok:
        doc: Becomes the binomial coefficient of this over `k`, extended to negative numbers.
        like: [shortcut, rounded]
        params: { k: Self }
        let: { known: "!isFinite(this)" }
        specials:
          any, infinite: NaN
          infinite, negative: 0
          infinite, zero: 1
          inf, positive: Infinity
          -inf, positive: alternating(Infinity, k)
        cases:
          this >= 0: binomial(this, k)
          k >= 0: alternating(binomial(k - this - 1, k), k)
        value: alternating(binomial(-k - 1, this - k), this - k)
        examples:
          - { this: 5, k: 2, gives: 10 }
          - { this: -5, k: 3, gives: -35 }
          - { this: -3, k: -6, gives: -10 }
          - { this: -3, k: -2, gives: 0 }
      bfac:
        doc: Becomes its factorial.
        like: rounded
        specials: { inf: Infinity }
        cases: { this < 0: NaN }
        value: factorial(this)
        examples: [{ this: 5, gives: 120 }, { this: -1, gives: NaN }]
      bdfac:
        doc: Becomes its double factorial, the product of every second number down from it.
        like: [shortcut, rounded]
        let: { known: abs(this) <= 1 }
        value: stepFactorial(this, 2)
        examples: [{ this: 6, gives: 48 }, { this: 7, gives: 105 }]
      btfac:
        doc: Becomes its triple factorial, the product of every third number down from it.
        like: [shortcut, rounded]
        let: { known: this > -3 && this <= 1 }
        value: stepFactorial(this, 3)
        examples: [{ this: 10, gives: 280 }, { this: -2, gives: 1 }, { this: -3, gives: NaN }]
      bmfac:
        doc: Becomes the product of every `k`th number down from it.
        like: [shortcut, rounded]
        params: { k: Self }
        let: { known: k >= 1 && this > -k && this <= 1 }
        value: stepFactorial(this, k)
        examples: [{ this: 10, k: 4, gives: 120 }, { this: 10, k: 0, gives: NaN }]
      bfib:
        doc: Becomes the Fibonacci number at this index.
        like: rounded
        specials: { inf: Infinity }
        value: fibonacci(this)
        examples: [{ this: 12, gives: 144 }, { this: -7, gives: 13 }, { this: -6, gives: -8 }]
      bfib_list:
        doc: Like `bfib`, but gives every Fibonacci number from index 0 to this one.
        like: sequence
        let: { terms: "map(indexes, n => fibonacci(n))" }
        examples:
          - { this: 12, gives: [0, 1, 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144], leaves: 144 }
          - { this: -12, gives: [0, 1, -1, 2, -3, 5, -8, 13, -21, 34, -55, 89, -144] }
      blucas:
        doc: Becomes the Lucas number at this index.
        like: rounded
        specials: { inf: Infinity }
        value: lucasAt(this)
        examples: [{ this: 12, gives: 322 }, { this: -7, gives: 29 }, { this: -6, gives: -18 }]
      blucas_list:
        doc: Like `blucas`, but gives every Lucas number from index 0 to this one.
        like: sequence
        let: { terms: "map(indexes, n => lucasAt(n))" }
        examples:
          - { this: 12, gives: [2, 1, 3, 4, 7, 11, 18, 29, 47, 76, 123, 199, 322], leaves: 322 }
          - { this: -12, gives: [2, 1, -3, 4, -7, 11, -18, 29, -47, 76, -123, 199, -322] }
