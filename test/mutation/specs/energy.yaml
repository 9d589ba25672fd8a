spec: 1
package: energy
doc: A supplier's meters, tariffs and prepaid accounts.

enums:
  Band: { values: [day, night, weekend] }
  Currency: { values: rules.currency }
types:
  Days: { min: 1, max: 366 }
errors:
  Backwards: { message: the meter has run backwards }
  NoCredit: { message: the emergency credit is used up }
  SmallTopUp: { message: the top-up is too small or too large }
  PoorFactor: { message: a power factor is above 0 and at most 1 }

tables:
  rules:
    - { currency: GBP, places: 2, vat: 0.05, waivedBelow: 1.50 }
    - { currency: SEK, places: 2, vat: 0.25, waivedBelow: 20 }
    - { currency: ISK, places: 0, vat: 0.11, waivedBelow: 250 }

context:
  winter: { type: boolean, default: false }

classes:
  Bill:
    domain: decimal
    unit: Currency
    parse: { scale: "lookup(rules.currency, unit).places" }
    operations:
      due:
        params: { daysLate: int }
        let: { rule: "lookup(rules.currency, this.unit)" }
        cases:
          abs(this) < rule.waivedBelow: 0
          daysLate > 30 && this > 0: this * (1 + rule.vat) * 1.02 ** min(floor(daysLate / 30), 12)
        value: this * (1 + rule.vat)
        rounding: halfEven

  Account:
    domain: decimal
    style: mutable
    parse: { scale: 2 }
    fields: { topUps: { type: int, default: 0 } }
    operations:
      topUp:
        params: { amount: decimal }
        requires: { SmallTopUp: amount >= 5 && amount <= 249 }
        value: "this + (this < 0 ? amount * 0.9 : amount) + (this.topUps % 10 == 9 ? 1 : 0)"
        rounding: down
        sets: { this.topUps: this.topUps + 1 }
      use:
        params: { cost: Account }
        value: this - cost
        ensures: { NoCredit: "result >= (context.winter ? -25 : -10)" }

functions:
  consumed:
    params: { before: integer, after: integer }
    returns: integer
    requires: { Backwards: after >= before || before - after > 90000 }
    value: "after >= before ? after - before : after + 100000 - before"

  charge:
    params: { kilowattHours: decimal, band: Band, days: Days, powerFactor: rational? }
    returns: decimal
    let:
      daily: kilowattHours / days
      factor: powerFactor ?? 1
      price: "band == Band.night ? 0.1312 : band == Band.weekend && !context.winter ? 0.1875 : 0.2450"
    requires: { PoorFactor: factor > 0 && factor <= 1 }
    cases:
      daily > 27.4 && factor < 9 / 10: days * 0.61 + kilowattHours * price * 0.9 / factor
      daily <= 2: kilowattHours * price
    value: days * 0.61 + kilowattHours * price
    scale: 2
    rounding: halfUp
