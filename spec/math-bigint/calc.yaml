# yaml-language-server: $schema=../schema.json
spec: 1
package: math-bigint
doc: Calc, the library of unsigned integers.

formulas:
  withSign:
    params: { size: integer, side: Sign }
    value: 'side == "-" ? -size : size'

templates:
  # `Calc` changes its first operand and returns it.
  unsigned: { returns: this }

  unsignedPair: { like: unsigned, params: { y: Self } }

  unsignedShift: { like: unsigned, params: { n: Self, base: Self } }

  calcNumber:
    doc: Reads unsigned decimal digits.
    params: { value: Self }
    value: value

  signed:
    params: { xSign: Sign, y: Self, ySign: Sign }
    returns: [Self, Sign]
    let:
      left: withSign(this, xSign)
      right: withSign(y, ySign)
    value: [abs(found), 'found < 0 ? "-" : "+"']

  signedBits:
    like: signed
    params: { y: Self, xSign: Sign, ySign: Sign }
    sets: { this: abs(found) }

  signedSum:
    like: signed
    params:
      xSign: Sign
      y: Self
      ySign: Sign
      swap: { type: boolean, default: false, doc: Puts the size in `y` instead of `x`. }
    sets: { this: "swap ? this : abs(found)", y: "swap ? abs(found) : y" }

  calcSequence:
    returns: Self[]
    requires: { LongSequence: this <= 10000 }
    let: { indexes: "range(0, this + 1)" }

shared:
  calc:
    statics:
      api_version:
        doc: The version of the library interface.
        returns: int
        value: 2
        examples: [{ gives: 2 }]
      _new:
        like: calcNumber
        examples: [{ value: 1234567890, gives: 1234567890 }, { value: -1, throws: RangeError }]
      _zero: { doc: A new 0., value: 0, examples: [{ gives: 0 }] }
      _one: { doc: A new 1., value: 1, examples: [{ gives: 1 }] }
      _two: { doc: A new 2., value: 2, examples: [{ gives: 2 }] }
      _ten: { doc: A new 10., value: 10, examples: [{ gives: 10 }] }
      _1ex:
        doc: A new `10 ** n`.
        params: { n: Count }
        value: 10 ** n
        examples: [{ n: 3, gives: 1000 }]
      _from_bin:
        doc: Reads binary text with the prefix `0b`.
        params: { text: string }
        requires: { BadDigits: "matches(text, /^0b[01]+$/i)" }
        value: numeralInBase(text, 2)
        examples: [{ text: 0b101, gives: 5 }]
      _from_oct:
        doc: Reads octal text with the prefix `0`.
        params: { text: string }
        requires: { BadDigits: "matches(text, /^0[0-7]*$/)" }
        value: numeralInBase(text, 8)
        examples: [{ text: "0377", gives: 255 }]
      _from_hex:
        doc: Reads hexadecimal text with the prefix `0x`.
        params: { text: string }
        requires: { BadDigits: 'matches(text, /^0x[\da-f]+$/i)' }
        value: numeralInBase(text, 16)
        examples: [{ text: 0xabcde, gives: 703710 }]
      _from_bytes:
        like: fromBytes
        examples: [{ data: [1, 0], gives: 256 }]
      _from_base:
        like: spelt
        examples: [{ text: zyx, base: 10, collation: xyz, gives: 210 }]
      _from_base_num:
        like: fromBaseNum
        examples: [{ digits: [1, 59], base: 60, gives: 119 }]
      _copy:
        doc: A new number with the value of `x`.
        returns: Self
        value: this
        examples: [{ this: 7, gives: 7 }]

      # Arithmetic
      _add:
        doc: Adds `y`.
        like: unsignedPair
        value: this + y
        examples: [{ this: 2, y: 3, gives: 5 }]
      _sub:
        doc: Gives `x - y`, and puts it in `x`, or in `y` if `swap` is true.
        params: { y: Self, swap: { type: boolean, default: false } }
        returns: Self
        value: this - y
        sets: { this: "swap ? this : result", y: "swap ? result : y" }
        examples: [{ this: 5, y: 3, gives: 2 }, { this: 3, y: 5, throws: RangeError }]
      _sadd:
        doc: The sum of two signed numbers, as its size and its sign.
        like: signedSum
        let: { found: left + right }
        examples: [{ this: 2, xSign: "+", y: 5, ySign: "-", gives: [3, "-"] }]
      _ssub:
        doc: The difference of two signed numbers, as its size and its sign.
        like: signedSum
        let: { found: left - right }
        examples: [{ this: 2, xSign: "+", y: 5, ySign: "-", gives: [7, "+"] }]
      _inc:
        doc: Adds 1.
        like: unsigned
        value: this + 1
        examples: [{ this: 9, gives: 10 }]
      _dec:
        doc: Subtracts 1.
        like: unsigned
        value: this - 1
        examples: [{ this: 10, gives: 9 }]
      _mul:
        doc: Multiplies by `y`.
        like: unsignedPair
        value: this * y
        examples: [{ this: 6, y: 7, gives: 42 }]
      _div:
        doc: Divides by `y`, truncating.
        like: unsignedPair
        value: trunc(this / y)
        examples: [{ this: 7, y: 2, gives: 3 }, { this: 7, y: 0, throws: DivisionByZeroError }]
      _div_list:
        doc: Like `_div`, but gives the quotient and the remainder.
        params: { y: Self }
        returns: [Self, Self]
        let: { quotient: trunc(this / y) }
        value: [quotient, this - quotient * y]
        sets: { this: quotient }
        examples: [{ this: 7, y: 2, gives: [3, 1] }]
      _mod:
        doc: Becomes the remainder after dividing by `y`.
        like: unsignedPair
        value: this % y
        examples: [{ this: 7, y: 2, gives: 1 }]
      _pow:
        doc: Raises to the power `y`.
        like: unsignedPair
        value: power(this, y)
        examples: [{ this: 2, y: 10, gives: 1024 }, { this: 0, y: 0, gives: 1 }]
      _sqrt:
        doc: Becomes its square root, truncated.
        like: unsigned
        value: trunc(sqrt(this))
        examples: [{ this: 99, gives: 9 }]
      _root:
        doc: Becomes its root of degree `y`, truncated.
        like: unsignedPair
        value: trunc(root(this, y))
        examples: [{ this: 999, y: 3, gives: 9 }]
      _fac:
        doc: Becomes its factorial.
        like: unsigned
        value: factorial(this)
        examples: [{ this: 4, gives: 24 }]
      _dfac:
        doc: Becomes its double factorial.
        like: unsigned
        value: multifactorial(this, 2)
        examples: [{ this: 7, gives: 105 }]
      _fib:
        doc: The Fibonacci number at index `x`, as a new number.
        returns: Self
        value: fibonacci(this)
        examples: [{ this: 12, gives: 144 }]
      _fib_list:
        doc: Every Fibonacci number from index 0 to `x`.
        like: calcSequence
        value: map(indexes, n => fibonacci(n))
        examples: [{ this: 4, gives: [0, 1, 1, 2, 3] }]
      _lucas:
        doc: The Lucas number at index `x`, as a new number.
        returns: Self
        value: lucas(this)
        examples: [{ this: 12, gives: 322 }]
      _lucas_list:
        doc: Every Lucas number from index 0 to `x`.
        like: calcSequence
        value: map(indexes, n => lucas(n))
        examples: [{ this: 4, gives: [2, 1, 3, 4, 7] }]
      _nok:
        doc: Becomes the binomial coefficient of `x` over `y`.
        like: unsignedPair
        value: binomial(this, y)
        examples: [{ this: 5, y: 2, gives: 10 }]
      _gcd:
        doc: The greatest common divisor, as a new number.
        params: { y: Self }
        returns: Self
        value: gcd(this, y)
        examples: [{ this: 12, y: 18, gives: 6 }]
      _lcm:
        doc: Becomes the least common multiple.
        like: unsignedPair
        value: lcm(this, y)
        examples: [{ this: 12, y: 18, gives: 36 }]
      _modpow:
        doc: Raises to the power `y` modulo `modulus`.
        like: unsigned
        params: { y: Self, modulus: Self }
        value: powmod(this, y, modulus)
        examples: [{ this: 4, y: 13, modulus: 497, gives: 445 }]
      _modinv:
        doc: The inverse modulo `y` that is nearest to zero, as a new number and its sign; both undefined if there is none.
        params: { y: Self }
        returns: [Self?, Sign?]
        let: { found: "inverse(this, y)" }
        cases:
          isNaN(found): [undefined, undefined]
          2 * found <= y: [found, '"+"']
        value: [y - found, '"-"']
        examples:
          - { this: 7, y: 5, gives: [2, "-"] }
          - { this: 2, y: 4, gives: [undefined, undefined] }
      _lsft:
        doc: Multiplies by `base ** n`.
        like: unsignedShift
        value: "this == 0 ? 0 : this * power(base, n)"
        examples: [{ this: 3, n: 2, base: 10, gives: 300 }]
      _rsft:
        doc: Divides by `base ** n`, truncating.
        like: unsignedShift
        value: roomy(trunc(this / shiftDivisor(this, n, base)))
        examples: [{ this: 703710, n: 2, base: 16, gives: 2748 }]
      _log_int:
        doc: Becomes its logarithm, truncated. Gives that, and 1 if it is exact or else 0; both undefined if there is none.
        params: { base: Self }
        returns: [Self?, int?]
        let:
          exists: this > 0 && base > 1
          found: "exists ? ilog(this, base) : this"
        cases:
          exists: [found, "power(base, found) == this ? 1 : 0"]
        value: [undefined, undefined]
        sets: { this: found }
        examples: [{ this: 1000, base: 10, gives: [3, 1] }, { this: 999, base: 10, gives: [2, 0] }]

      # Bits
      _and:
        doc: Bitwise and.
        like: unsignedPair
        value: bitAnd(this, y)
        examples: [{ this: 12, y: 10, gives: 8 }]
      _or:
        doc: Bitwise inclusive or.
        like: unsignedPair
        value: bitOr(this, y)
        examples: [{ this: 12, y: 10, gives: 14 }]
      _xor:
        doc: Bitwise exclusive or.
        like: unsignedPair
        value: bitXor(this, y)
        examples: [{ this: 12, y: 10, gives: 6 }]
      _signed_and:
        doc: Bitwise and in two's complement. Gives the size and the sign.
        like: signedBits
        let: { found: "bitAnd(left, right)" }
        examples: [{ this: 12, y: 10, xSign: "+", ySign: "-", gives: [4, "+"] }]
      _signed_or:
        doc: Bitwise inclusive or in two's complement. Gives the size and the sign.
        like: signedBits
        let: { found: "bitOr(left, right)" }
        examples: [{ this: 12, y: 10, xSign: "+", ySign: "-", gives: [2, "-"] }]
      _signed_xor:
        doc: Bitwise exclusive or in two's complement. Gives the size and the sign.
        like: signedBits
        let: { found: "bitXor(left, right)" }
        examples: [{ this: 12, y: 10, xSign: "+", ySign: "-", gives: [6, "-"] }]

      _sand:
        doc: Like `_signed_and`, with each sign after its number. It changes neither.
        like: signed
        let: { found: "bitAnd(left, right)" }
        examples: [{ this: 12, xSign: "+", y: 10, ySign: "-", gives: [4, "+"] }]
      _sor:
        doc: Like `_signed_or`, with each sign after its number. It changes neither.
        like: signed
        let: { found: "bitOr(left, right)" }
        examples: [{ this: 12, xSign: "+", y: 10, ySign: "-", gives: [2, "-"] }]
      _sxor:
        doc: Like `_signed_xor`, with each sign after its number. It changes neither.
        like: signed
        let: { found: "bitXor(left, right)" }
        examples: [{ this: 12, xSign: "+", y: 10, ySign: "-", gives: [6, "-"] }]

      # These change nothing
      _is_zero:
        doc: Whether `x` is 0.
        like: test
        value: this == 0
        examples: [{ this: 0, gives: true }]
      _is_one:
        doc: Whether `x` is 1.
        like: test
        value: this == 1
        examples: [{ this: 1, gives: true }]
      _is_two:
        doc: Whether `x` is 2.
        like: test
        value: this == 2
        examples: [{ this: 2, gives: true }]
      _is_ten:
        doc: Whether `x` is 10.
        like: test
        value: this == 10
        examples: [{ this: 10, gives: true }]
      _is_even:
        doc: Whether `x` is even.
        like: test
        value: isEven(this)
        examples: [{ this: 0, gives: true }]
      _is_odd:
        doc: Whether `x` is odd.
        like: test
        value: "!isEven(this)"
        examples: [{ this: 7, gives: true }]
      _acmp:
        doc: -1, 0 or 1 as `x` is below, at or above `y`.
        aliases: compare
        params: { y: Self }
        returns: int
        value: compare(this, y)
        examples: [{ this: 2, y: 3, gives: -1 }]
      _str:
        doc: Decimal text.
        like: text
        value: plain(this)
        examples: [{ this: 12, gives: 12 }]
      _as_bin:
        doc: Binary text with the prefix `0b`.
        like: text
        value: inRadix(this, 2, "0b")
        examples: [{ this: 250, gives: "0b11111010" }]
      _as_oct:
        doc: Octal text with the prefix `0`.
        like: text
        value: inRadix(this, 8, "0")
        examples: [{ this: 250, gives: "0372" }]
      _as_hex:
        doc: Hexadecimal text with the prefix `0x`.
        like: text
        value: inRadix(this, 16, "0x")
        examples: [{ this: 250, gives: "0xfa" }]
      _to_bin:
        doc: Binary text with no prefix.
        like: text
        value: inRadix(this, 2, "")
        examples: [{ this: 250, gives: "11111010" }]
      _to_oct:
        doc: Octal text with no prefix.
        like: text
        value: inRadix(this, 8, "")
        examples: [{ this: 250, gives: "372" }]
      _to_hex:
        doc: Hexadecimal text with no prefix.
        like: text
        value: inRadix(this, 16, "")
        examples: [{ this: 250, gives: "fa" }]
      _to_bytes:
        like: toBytes
        aliases: _as_bytes
        examples: [{ this: 1667327589, gives: cafe }]
      _to_base:
        like: toBase
        examples: [{ this: 210, base: 10, collation: xyz, gives: zyx }]
      _to_base_num:
        like: toBaseNum
        examples: [{ this: 119, base: 60, gives: [1, 59] }]
      _num:
        doc: The nearest `number`.
        returns: float
        value: this
        examples: [{ this: 12, gives: 12 }]
      _len:
        doc: The number of decimal digits.
        aliases: _alen
        returns: int
        value: digitCount(this)
        examples: [{ this: 1000, gives: 4 }]
      _zeros:
        doc: The number of trailing decimal zeros; none for 0.
        returns: int
        value: trailingZeros(this)
        examples: [{ this: 1000, gives: 3 }, { this: 0, gives: 0 }]
      _digit:
        doc: The digit `n` places from the right, or from the left if `n` is negative.
        params: { n: Offset }
        returns: int
        value: digitAt(this, n)
        examples: [{ this: 123, n: 0, gives: 3 }, { this: 123, n: -1, gives: 1 }]
      _digitsum:
        doc: The sum of the decimal digits, as a new number.
        returns: Self
        value: digitSum(this)
        examples: [{ this: 1234, gives: 10 }]
      _check:
        doc: Whether `x` is corrupt, which a number that this class made never is.
        like: test
        value: this < 0
        examples: [{ this: 12, gives: false }]
