spec: 1
package: payroll
doc: Weekly pay, with overtime, contributions and a tapered allowance.

enums:
  Contract: { values: [hourly, salaried, apprentice] }
types:
  Age: { min: 14, max: 100 }
errors:
  TooManyHours: { message: a week has at most 80 working hours }
  BelowMinimum: { message: the wage is below the legal minimum }
  Negative: { message: pay cannot be negative }

tables:
  minimumWages:
    - { fromAge: 21, wage: 11.44 }
    - { fromAge: 18, wage: 8.60 }
    - { fromAge: 0, wage: 6.40 }

classes:
  Hours: { domain: decimal, distinct: true, parse: { scale: 2 } }
  Pay:
    domain: decimal
    parse: { scale: 2 }
    invariant: { Negative: this >= 0 }
    operations:
      weekly:
        params: { hours: Hours, contract: Contract, age: Age }
        let:
          least: "contract == Contract.apprentice && age < 19 ? 6.40 : at(filter(minimumWages, row => age >= row.fromAge), 0).wage"
        requires:
          TooManyHours: hours >= 0 && hours <= 80
          BelowMinimum: this >= least
        cases:
          contract == Contract.salaried: this * 37.5
          hours > 60: this * (40 + 20 * 1.5 + (hours - 60) * 2)
          hours > 40: this * (40 + (hours - 40) * 1.5)
        value: this * hours
        rounding: halfUp
      contribution:
        params: { age: Age }
        cases:
          age >= 66 || age < 16: 0
          this <= 242: 0
        value: (min(this, 967) - 242) * 0.08 + max(this - 967, 0) * 0.02
        rounding: halfDown
      allowance:
        value: max(0, 12570 - floor(max(0, this - 100000) / 2))
      pension:
        params: { percent: decimal, optedOut: boolean }
        cases:
          optedOut || this * 52 < 10000: 0
        value: min(this * max(percent, 5) / 100, 60000 / 52)
        rounding: floor
