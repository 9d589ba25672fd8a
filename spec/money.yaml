# yaml-language-server: $schema=./schema.json
spec: 1
package: money
doc: |
  Amounts of any size in the currencies of ISO 4217. The currency is part of the type, so adding yen
  to dollars does not compile, and where the compiler cannot know, it throws `CurrencyMismatchError`.

  ```ts
  const price = new Money("19.99", "USD"); // a Money<"USD">
  price.multiply(3).add("5.00"); // 64.97 USD
  price.percent("8.25", "halfUp"); // 1.65 USD
  price.split(3); // 6.67 USD, 6.66 USD, 6.66 USD
  price.convert(new ExchangeRate("151.237 USD/JPY"), "halfEven"); // 3023 JPY, a Money<"JPY">
  price.toLocaleString("en-US"); // "$19.99"
  new Money(JSON.parse(JSON.stringify(price))); // 19.99 USD
  ```

  An amount from JSON or a form is a plain `Money`, whose currency is known only at run time.
  `expectCurrency("USD")` checks it and gives a `Money<"USD">`.

  ## Rounding

  An amount has exactly the decimal places of its currency, and nothing is rounded unasked. A result
  that needs more places throws `InexactError` unless the call names a mode: `up`, `down`, `ceiling`,
  `floor`, `halfUp`, `halfDown`, `halfEven`, `halfOdd`, `halfCeiling` or `halfFloor`. `Money.of` rounds
  an input. To round a chain of steps only once, pass their product as one factor, which may be a
  fraction such as `"31/365"`.

  Pass a number with a fraction as text or as a `Decimal`. A `number` such as 19.99 has already been
  rounded to binary, and is a `TypeError`.

  ## Currencies

  The table is List One of ISO 4217, which SIX maintains, as published on 2026-09-17: all 165
  currencies and funds that have a minor unit. It was taken from public copies of that list, and its
  codes were compared with Debian's iso-codes. The 13 codes without a minor unit, such as XAU, XDR
  and XXX, are left out, and so are withdrawn ones, such as BGN. For other currencies or places, copy this spec
  with `npx numsmith init numsmith/money` and edit its rows.

errors:
  InvalidAmount:
    { class: InvalidAmountError, extends: SyntaxError, message: not an amount, detail: true }
  TooManyPlaces:
    class: InvalidAmountError
    extends: SyntaxError
    message: the amount has more places than its currency; Money.of can round it
    detail: true
  UnknownCurrency:
    class: UnknownCurrencyError
    extends: RangeError
    message: not a current ISO 4217 code with a minor unit
    detail: true
  CurrencyMismatch:
    class: CurrencyMismatchError
    extends: RangeError
    message: the currencies differ
    detail: true
  NoAmounts: { class: RangeError, message: "there are no amounts, and so no currency" }
  BadIncrement: { class: RangeError, message: an increment must be above zero }
  InvalidRate:
    { class: InvalidRateError, extends: SyntaxError, message: not an exchange rate, detail: true }
  RateNotPositive: { class: RangeError, message: an exchange rate must be above zero }

faults: { unitMismatch: CurrencyMismatch }

enums:
  Currency:
    doc: An alphabetic code of ISO 4217.
    values: currencies.code
    error: UnknownCurrency

types:
  Parts: { min: 1, max: 1000000 }
  Places: { min: 0, max: 1000000 }

formulas:
  placesOf:
    params: { currency: Currency }
    returns: int
    value: lookup(currencies.code, currency).places
  currencyOfSign:
    params: { text: string, locales: locales? }
    returns: Currency?
    let:
      row: lookup(currencies.code, localeCurrency(text, locales) ?? "")
    value: "row == undefined ? undefined : row.code"
  quoted:
    params: { rate: rational, from: Currency, to: Currency }
    let: { ended: asDecimal(rate) }
    value: "`${ended == undefined ? plain(rate) : plain(ended)} ${from}/${to}`"

templates:
  rounded:
    params:
      rounding:
        { type: rounding, default: exact, doc: "Without one, a result that needs rounding throws." }
    rounding: rounding
  comparison:
    params: { other: Money }
    returns: boolean
  aggregate:
    params:
      amounts: { type: Money, rest: true }
    requires: { NoAmounts: length(amounts) > 0 }

classes:
  Money:
    doc: >-
      An immutable amount of one currency. Where a method takes another amount, a bare number such as
      `"5.00"` is in the same currency.
    domain: decimal
    unit: Currency
    receiver: amount
    parse: { scale: placesOf(unit), error: InvalidAmount, inexact: TooManyPlaces }

    properties:
      currency:
        doc: The currency's code.
        returns: Currency
        value: this.unit
        examples:
          - { this: 19.99 USD, gives: USD }
      amount:
        doc: The number alone, as text with the currency's places.
        returns: decimal
        value: this
        examples:
          - { this: 5 KWD, gives: "5.000" }

    operations:
      add:
        doc: The sum.
        params: { other: Money }
        value: this + other
        laws: [commutative, associative]
        examples:
          - { this: 0.10 USD, other: 0.20 USD, gives: 0.30 USD }
          - { this: 10 USD, other: 1000 JPY, throws: CurrencyMismatch }
      subtract:
        doc: The difference.
        aliases: [sub]
        params: { other: Money }
        value: this - other
        examples:
          - { this: 5 EUR, other: 7.25, gives: -2.25 EUR }
      negate:
        doc: The amount with the other sign.
        aliases: [neg]
        value: -this
        laws: [involutive]
        examples:
          - { this: 1000 JPY, gives: -1000 JPY }
      abs:
        doc: The amount without its sign.
        value: abs(this)
        laws: [idempotent]
        examples:
          - { this: -2.50 GBP, gives: 2.50 GBP }

      multiply:
        doc: The product.
        aliases: [mul]
        like: rounded
        params: { factor: rational }
        value: this * factor
        examples:
          - { this: 19.99 USD, factor: 3, gives: 59.97 USD }
          - { this: 19.99 USD, factor: 1.5, rounding: halfEven, gives: 29.98 USD }
          - { this: 1000 EUR, factor: 31/365, rounding: down, gives: 84.93 EUR }
          - { this: 19.99 USD, factor: 1.5, throws: InexactError }
      divide:
        doc: The quotient. To share an amount out with nothing lost, use `split`.
        aliases: [div]
        like: rounded
        params: { divisor: rational }
        value: this / divisor
        examples:
          - { this: 50 USD, divisor: 4, gives: 12.50 USD }
          - { this: 50 USD, divisor: 3, rounding: up, gives: 16.67 USD }
          - { this: 50 USD, divisor: 0, throws: DivisionByZeroError }
      percent:
        doc: A percentage of the amount.
        like: rounded
        params: { percent: rational }
        value: this * percent / 100
        examples:
          - { this: 19.99 USD, percent: 8.25, rounding: halfUp, gives: 1.65 USD }
      addPercent:
        doc: The amount raised by a percentage, as by a tax. It is the total that is rounded.
        like: rounded
        params: { percent: rational }
        value: this * (100 + percent) / 100
        examples:
          - { this: 19.99 USD, percent: 8.25, rounding: halfUp, gives: 21.64 USD }
      subtractPercent:
        doc: The amount lowered by a percentage, as by a discount. It is what remains that is rounded.
        like: rounded
        params: { percent: rational }
        value: this * (100 - percent) / 100
        examples:
          - { this: 19.99 USD, percent: 15, rounding: floor, gives: 16.99 USD }
      ratioTo:
        doc: This amount over the other, as a fraction that `multiply` takes.
        params: { other: Money }
        returns: rational
        value: reduce(this / other)
        examples:
          - { this: 25 USD, other: 75 USD, gives: 1/3 }

      allocate:
        doc: >-
          Shares in proportion to the weights, which add up to the amount. Each is cut toward zero, and
          the minor units left over go to the largest remainders, the earlier first on a tie.
        params: { weights: "rational[]" }
        returns: Money[]
        value: allocate(this, weights)
        examples:
          - { this: 0.05 USD, weights: [70, 30], gives: [0.04 USD, 0.01 USD] }
          - { this: -0.10 USD, weights: [0, 1, 2], gives: [0.00 USD, -0.03 USD, -0.07 USD] }
          - { this: 1 USD, weights: [0, 0], throws: DomainError }
      split:
        doc: Parts that add up to the amount and differ by at most one minor unit, the larger first.
        params: { parts: Parts }
        returns: Money[]
        value: allocate(this, map(range(0, parts), part => 1))
        examples:
          - { this: 1000 JPY, parts: 3, gives: [334 JPY, 333 JPY, 333 JPY] }
          - { this: 1 USD, parts: 0, throws: RangeError }
      roundToCash:
        doc: Rounds to a multiple of the smallest coin. A tie goes away from zero unless a mode is given.
        params:
          increment: Money
          rounding: { type: rounding, default: halfUp }
        requires: { BadIncrement: increment > 0 }
        value: this
        increment: increment
        rounding: rounding
        examples:
          - { this: 7.33 CHF, increment: 0.05, gives: 7.35 CHF }
          - { this: 12.25 DKK, increment: 0.50, gives: 12.50 DKK }
          - { this: 1239 KRW, increment: 10, rounding: down, gives: 1230 KRW }
          - { this: 1 CHF, increment: 0, throws: BadIncrement }
      convert:
        doc: The amount in another currency, at a rate from this one.
        like: rounded
        params:
          rate: { type: ExchangeRate, unit: { from: this.unit } }
        value: this * rate
        unit: rate.to
        examples:
          - { this: 10.00 USD, rate: 151.237 USD/JPY, rounding: halfEven, gives: 1512 JPY }
          - { this: 10.00 EUR, rate: 151.237 USD/JPY, throws: CurrencyMismatch }

      compare:
        doc: -1, 0 or 1 as the amount is below, at or above the other. The static one is a comparator for `sort`.
        alsoStatic: true
        params: { other: Money }
        returns: int
        value: compare(this, other)
        examples:
          - { this: 9 USD, other: 10 USD, gives: -1 }
      eq:
        doc: Whether the two are equal. Like every comparison, it throws if the currencies differ.
        like: comparison
        aliases: [equals]
        value: this == other
        examples:
          - { this: 1.5 USD, other: 1.50 USD, gives: true }
          - { this: 1 USD, other: 1 EUR, throws: CurrencyMismatch }
      lt:
        doc: Whether the amount is less than the other.
        like: comparison
        value: this < other
        examples:
          - { this: 9.99 USD, other: 10, gives: true }
      lte:
        doc: Whether the amount is at most the other.
        like: comparison
        value: this <= other
        examples:
          - { this: 10 USD, other: 10, gives: true }
      gt:
        doc: Whether the amount is greater than the other.
        like: comparison
        value: this > other
        examples:
          - { this: 10 USD, other: 10, gives: false }
      gte:
        doc: Whether the amount is at least the other.
        like: comparison
        value: this >= other
        examples:
          - { this: 10 USD, other: 10, gives: true }
      isZero:
        doc: Whether the amount is zero.
        returns: boolean
        value: this == 0
        examples:
          - { this: 0 USD, gives: true }
      isPositive:
        doc: Whether the amount is above zero.
        returns: boolean
        value: this > 0
        examples:
          - { this: 0 USD, gives: false }
      isNegative:
        doc: Whether the amount is below zero.
        returns: boolean
        value: this < 0
        examples:
          - { this: -0.01 USD, gives: true }

      expectCurrency:
        doc: The same amount, typed as one of this currency. It throws if the amount is in another.
        params: { currency: Currency }
        requires: { CurrencyMismatch: this.unit == currency }
        causes: { CurrencyMismatch: "`the amount is in ${this.unit}, not ${currency}`" }
        value: this
        unit: currency
        examples:
          - { this: 5 USD, currency: USD, gives: 5.00 USD }
          - { this: 5 EUR, currency: USD, throws: CurrencyMismatch }
      toMinorUnits:
        doc: The count of cents, or whatever the currency's minor unit is.
        returns: integer
        value: this.units
        examples:
          - { this: 19.99 USD, gives: 1999 }
          - { this: 5 KWD, gives: 5000 }
      toLocaleString:
        doc: Text by `Intl.NumberFormat` in the amount's own currency, with every digit unless the options round.
        params: { locales: locales?, options: numberFormat? }
        returns: string
        value: toLocaleCurrency(this, this.unit, locales, options)
        examples:
          - {
              this: 12345678901234567890.12 USD,
              locales: en-US,
              gives: "$12,345,678,901,234,567,890.12",
            }

    statics:
      of:
        doc: An amount from any number, which a mode may round to the currency's places.
        like: rounded
        params: { amount: rational, currency: Currency }
        value: amount
        unit: currency
        examples:
          - { amount: 123.456, currency: USD, rounding: up, gives: 123.46 USD }
          - { amount: 123.456, currency: USD, throws: InexactError }
      zero:
        doc: No money, in this currency.
        params: { currency: Currency }
        value: 0
        unit: currency
        examples:
          - { currency: EUR, gives: 0.00 EUR }
      fromMinorUnits:
        doc: An amount from a count of cents, or whatever the currency's minor unit is.
        params: { count: integer, currency: Currency }
        value: movePoint(count, -placesOf(currency))
        unit: currency
        examples:
          - { count: 1999, currency: USD, gives: 19.99 USD }
          - { count: 1999, currency: JPY, gives: 1999 JPY }
      parseLocale:
        doc: >-
          Reads an amount as people type it and as `toLocaleString` prints it. A currency sign must be
          that of `currency`; without that argument, the sign decides. Text that could be misread is refused.
        params: { text: string, locales: locales?, currency: Currency? }
        let:
          named: currency ?? currencyOfSign(text, locales)
          number: readLocale(text, locales, currency)
        requires:
          InvalidAmount: number != undefined && named != undefined
          TooManyPlaces: trim(number, 0).scale <= placesOf(named)
        causes:
          InvalidAmount: >-
            number == undefined ? localeFault(text, locales, currency)
            : "the text names no single currency, so pass one"
          TooManyPlaces: "`${number} ${named}`"
        value: number
        unit: named
        examples:
          - { text: "1.234,50 €", locales: de-DE, gives: 1234.50 EUR }
          - { text: "(1,200)", locales: en-US, currency: USD, gives: -1200.00 USD }
          - { text: "1,5", locales: en-US, currency: USD, throws: InvalidAmount }
          - { text: "€5", locales: en-US, currency: USD, throws: InvalidAmount }
          - { text: "5", locales: en-US, throws: InvalidAmount }
          - { text: "$5.001", locales: en-US, throws: TooManyPlaces }
      decimalPlaces:
        doc: How many decimal places a currency has.
        params: { currency: Currency }
        returns: int
        value: placesOf(currency)
        examples:
          - { currency: KWD, gives: 3 }

      sum:
        doc: The sum of one or more amounts, given one by one or as an array. `total` takes an empty array too.
        like: aggregate
        value: sum(amounts)
        examples:
          - { amounts: [1 USD, 2.50 USD], gives: 3.50 USD }
          - { amounts: [1000 JPY, 10 USD], throws: CurrencyMismatch }
          - { amounts: [], throws: NoAmounts }
      total:
        doc: The sum of any number of amounts in this currency.
        params:
          amounts: { type: "Money[]", unit: currency }
          currency: Currency
        value: sum(amounts)
        unit: currency
        examples:
          - { amounts: [1 USD, 2.50], currency: USD, gives: 3.50 USD }
          - { amounts: [], currency: USD, gives: 0.00 USD }
      min:
        doc: The least of one or more amounts, given one by one or as an array.
        like: aggregate
        value: fold(amounts, (a, b) => min(a, b))
        examples:
          - { amounts: [3 USD, 2.50 USD], gives: 2.50 USD }
      max:
        doc: The greatest of one or more amounts, given one by one or as an array.
        like: aggregate
        value: fold(amounts, (a, b) => max(a, b))
        examples:
          - { amounts: [3 USD, 2.50 USD], gives: 3.00 USD }

  ExchangeRate:
    doc: >-
      What one unit of `from` buys of `to`, written as markets quote it: at `1.08 EUR/USD`, a euro is
      1.08 dollars. It is an exact fraction, so an inverse or a cross rate loses nothing.
    domain: rational
    unit: { from: Currency, to: Currency }
    receiver: rate
    parse: { forms: [ratio, decimal, exponent], error: InvalidRate }
    invariant: { RateNotPositive: this > 0 }
    print: quoted(this, this.from, this.to)
    json: quoted(this, this.from, this.to)

    operations:
      inverse:
        doc: The rate for the way back.
        value: 1 / this
        unit: { from: this.to, to: this.from }
        examples:
          - { this: 1.25 EUR/USD, gives: 0.8 USD/EUR }
          - { this: 1.08 EUR/USD, gives: 25/27 USD/EUR }
      cross:
        doc: The rate of converting at this rate and then at the next, with no rounding between them.
        params:
          next: { type: ExchangeRate, unit: { from: this.to } }
        value: this * next
        unit: { to: next.to }
        examples:
          - { this: 1.08 EUR/USD, next: 150 USD/JPY, gives: 162 EUR/JPY }
          - { this: 1.08 EUR/USD, next: 190 GBP/JPY, throws: CurrencyMismatch }
      compare:
        doc: -1, 0 or 1 as the rate is below, at or above the other. The static one is a comparator for `sort`.
        alsoStatic: true
        params: { other: ExchangeRate }
        returns: int
        value: compare(this, other)
        examples:
          - { this: 1.08 EUR/USD, other: 1.1 EUR/USD, gives: -1 }
      eq:
        doc: Whether two rates between the same currencies are equal.
        aliases: [equals]
        params: { other: ExchangeRate }
        returns: boolean
        value: this == other
        examples:
          - { this: 1.25 EUR/USD, other: 5/4 EUR/USD, gives: true }
      toFixed:
        doc: The number alone, as text with this many places. A tie goes away from zero unless a mode is given.
        params:
          places: Places
          rounding: { type: rounding, default: halfUp }
        returns: decimal
        value: this
        scale: places
        rounding: rounding
        examples:
          - { this: 25/27 USD/EUR, places: 4, gives: "0.9259" }

tables:
  currencies:
    - { code: AED, places: 2 }
    - { code: AFN, places: 2 }
    - { code: ALL, places: 2 }
    - { code: AMD, places: 2 }
    - { code: AOA, places: 2 }
    - { code: ARS, places: 2 }
    - { code: AUD, places: 2 }
    - { code: AWG, places: 2 }
    - { code: AZN, places: 2 }
    - { code: BAM, places: 2 }
    - { code: BBD, places: 2 }
    - { code: BDT, places: 2 }
    - { code: BHD, places: 3 }
    - { code: BIF, places: 0 }
    - { code: BMD, places: 2 }
    - { code: BND, places: 2 }
    - { code: BOB, places: 2 }
    - { code: BOV, places: 2 }
    - { code: BRL, places: 2 }
    - { code: BSD, places: 2 }
    - { code: BTN, places: 2 }
    - { code: BWP, places: 2 }
    - { code: BYN, places: 2 }
    - { code: BZD, places: 2 }
    - { code: CAD, places: 2 }
    - { code: CDF, places: 2 }
    - { code: CHE, places: 2 }
    - { code: CHF, places: 2 }
    - { code: CHW, places: 2 }
    - { code: CLF, places: 4 }
    - { code: CLP, places: 0 }
    - { code: CNY, places: 2 }
    - { code: COP, places: 2 }
    - { code: COU, places: 2 }
    - { code: CRC, places: 2 }
    - { code: CUP, places: 2 }
    - { code: CVE, places: 2 }
    - { code: CZK, places: 2 }
    - { code: DJF, places: 0 }
    - { code: DKK, places: 2 }
    - { code: DOP, places: 2 }
    - { code: DZD, places: 2 }
    - { code: EGP, places: 2 }
    - { code: ERN, places: 2 }
    - { code: ETB, places: 2 }
    - { code: EUR, places: 2 }
    - { code: FJD, places: 2 }
    - { code: FKP, places: 2 }
    - { code: GBP, places: 2 }
    - { code: GEL, places: 2 }
    - { code: GHS, places: 2 }
    - { code: GIP, places: 2 }
    - { code: GMD, places: 2 }
    - { code: GNF, places: 0 }
    - { code: GTQ, places: 2 }
    - { code: GYD, places: 2 }
    - { code: HKD, places: 2 }
    - { code: HNL, places: 2 }
    - { code: HTG, places: 2 }
    - { code: HUF, places: 2 }
    - { code: IDR, places: 2 }
    - { code: ILS, places: 2 }
    - { code: INR, places: 2 }
    - { code: IQD, places: 3 }
    - { code: IRR, places: 2 }
    - { code: ISK, places: 0 }
    - { code: JMD, places: 2 }
    - { code: JOD, places: 3 }
    - { code: JPY, places: 0 }
    - { code: KES, places: 2 }
    - { code: KGS, places: 2 }
    - { code: KHR, places: 2 }
    - { code: KMF, places: 0 }
    - { code: KPW, places: 2 }
    - { code: KRW, places: 0 }
    - { code: KWD, places: 3 }
    - { code: KYD, places: 2 }
    - { code: KZT, places: 2 }
    - { code: LAK, places: 2 }
    - { code: LBP, places: 2 }
    - { code: LKR, places: 2 }
    - { code: LRD, places: 2 }
    - { code: LSL, places: 2 }
    - { code: LYD, places: 3 }
    - { code: MAD, places: 2 }
    - { code: MDL, places: 2 }
    - { code: MGA, places: 2 }
    - { code: MKD, places: 2 }
    - { code: MMK, places: 2 }
    - { code: MNT, places: 2 }
    - { code: MOP, places: 2 }
    - { code: MRU, places: 2 }
    - { code: MUR, places: 2 }
    - { code: MVR, places: 2 }
    - { code: MWK, places: 2 }
    - { code: MXN, places: 2 }
    - { code: MXV, places: 2 }
    - { code: MYR, places: 2 }
    - { code: MZN, places: 2 }
    - { code: NAD, places: 2 }
    - { code: NGN, places: 2 }
    - { code: NIO, places: 2 }
    - { code: NOK, places: 2 }
    - { code: NPR, places: 2 }
    - { code: NZD, places: 2 }
    - { code: OMR, places: 3 }
    - { code: PAB, places: 2 }
    - { code: PEN, places: 2 }
    - { code: PGK, places: 2 }
    - { code: PHP, places: 2 }
    - { code: PKR, places: 2 }
    - { code: PLN, places: 2 }
    - { code: PYG, places: 0 }
    - { code: QAR, places: 2 }
    - { code: RON, places: 2 }
    - { code: RSD, places: 2 }
    - { code: RUB, places: 2 }
    - { code: RWF, places: 0 }
    - { code: SAR, places: 2 }
    - { code: SBD, places: 2 }
    - { code: SCR, places: 2 }
    - { code: SDG, places: 2 }
    - { code: SEK, places: 2 }
    - { code: SGD, places: 2 }
    - { code: SHP, places: 2 }
    - { code: SLE, places: 2 }
    - { code: SOS, places: 2 }
    - { code: SRD, places: 2 }
    - { code: SSP, places: 2 }
    - { code: STN, places: 2 }
    - { code: SVC, places: 2 }
    - { code: SYP, places: 2 }
    - { code: SZL, places: 2 }
    - { code: THB, places: 2 }
    - { code: TJS, places: 2 }
    - { code: TMT, places: 2 }
    - { code: TND, places: 3 }
    - { code: TOP, places: 2 }
    - { code: TRY, places: 2 }
    - { code: TTD, places: 2 }
    - { code: TWD, places: 2 }
    - { code: TZS, places: 2 }
    - { code: UAH, places: 2 }
    - { code: UGX, places: 0 }
    - { code: USD, places: 2 }
    - { code: USN, places: 2 }
    - { code: UYI, places: 0 }
    - { code: UYU, places: 2 }
    - { code: UYW, places: 4 }
    - { code: UZS, places: 2 }
    - { code: VED, places: 2 }
    - { code: VES, places: 2 }
    - { code: VND, places: 0 }
    - { code: VUV, places: 0 }
    - { code: WST, places: 2 }
    - { code: XAD, places: 2 }
    - { code: XAF, places: 0 }
    - { code: XCD, places: 2 }
    - { code: XCG, places: 2 }
    - { code: XOF, places: 0 }
    - { code: XPF, places: 0 }
    - { code: YER, places: 2 }
    - { code: ZAR, places: 2 }
    - { code: ZMW, places: 2 }
    - { code: ZWG, places: 2 }
