/** The formulas of test/fixtures/examples, beside the same sums written with libraries. */
import BigJs from "big.js";
import { Big as BigDecimal, RoundingMode as JavaRounding } from "bigdecimal.js";
import BigNumber from "bignumber.js";
import { Decimal } from "decimal.js";
import type * as Billing from "../examples/billing/index.js";
import type * as Finance from "../examples/finance/index.js";
import { between, list } from "../inputs.js";
import { overRows, ROWS, type Workload } from "./rows.js";

const { HALF_EVEN } = JavaRounding;
const { ROUND_HALF_EVEN, ROUND_HALF_UP } = Decimal;

/** Text for a number from `min` to `max`. */
function drawn(min: number, max: number, places: number): string {
  const unit = 10 ** places;
  return (between(Math.round(min * unit), Math.round(max * unit)) / unit).toFixed(places);
}

/** The rows with their text read beforehand. */
function parsed(rows: unknown[][], parse: (text: string, column: number) => unknown) {
  return rows.map((row) => row.map((x, i) => (typeof x === "string" ? parse(x, i) : x)));
}

const cents = (x) => (x.toFixed ? x.toFixed(2) : x.toPlainString());

export function billingFormulas({ Amount, Rate }: typeof Billing): Workload[] {
  const workload = (work: string, draw: () => unknown[], ours, peers): Workload => ({
    work,
    batch: ROWS,
    contestants() {
      const rows = list(ROWS, draw);
      const parsers = {
        "bigdecimal.js": (text) => BigDecimal(text),
        "big.js": (text) => new Even(text),
        "bignumber.js": (text) => new EvenNumber(text),
        "decimal.js": (text) => new Decimal(text),
      };
      const operands = parsed(rows, (text, column) => new (column === 0 ? Amount : Rate)(text));
      return [
        overRows("numsmith", operands, ours),
        ...Object.keys(peers).map((name) =>
          overRows(name, parsed(rows, parsers[name]), peers[name], cents),
        ),
      ];
    },
  });
  const Even = Object.assign(BigJs(), { DP: 2, RM: BigJs.roundHalfEven });
  const EvenNumber = BigNumber.clone({ DECIMAL_PLACES: 2, ROUNDING_MODE: ROUND_HALF_EVEN });
  const [one, year] = [BigDecimal(1), BigDecimal(365)];
  const [bigOne, numberOne, decimalOne] = [new Even(1), new EvenNumber(1), new Decimal(1)];
  return [
    workload(
      "`line`: price · quantity · (1 − discount) · (1 + tax)",
      () => [drawn(0.01, 9999.99, 2), between(1, 99), drawn(0, 0.5, 4), drawn(0, 0.25, 4)],
      (price, quantity, discount, tax) => price.line(quantity, discount, tax),
      {
        "bigdecimal.js": (price, quantity, discount, tax) =>
          price
            .multiply(BigDecimal(quantity))
            .multiply(one.subtract(discount))
            .multiply(one.add(tax))
            .setScale(2, HALF_EVEN),
        "big.js": (price, quantity, discount, tax) =>
          price.times(quantity).times(bigOne.minus(discount)).times(bigOne.plus(tax)).round(2),
        "bignumber.js": (price, quantity, discount, tax) =>
          price.times(quantity).times(numberOne.minus(discount)).times(numberOne.plus(tax)).dp(2),
        "decimal.js": (price, quantity, discount, tax) =>
          price
            .times(quantity)
            .times(decimalOne.minus(discount))
            .times(decimalOne.plus(tax))
            .toDP(2, ROUND_HALF_EVEN),
      },
    ),
    workload(
      "`interest`: amount · rate · days / 365",
      () => [drawn(0.01, 999_999.99, 2), drawn(0.0001, 0.25, 4), between(1, 365)],
      (amount, rate, days) => amount.interest(rate, days),
      {
        "bigdecimal.js": (amount, rate, days) =>
          amount.multiply(rate).multiply(BigDecimal(days)).divide(year, 2, HALF_EVEN),
        "big.js": (amount, rate, days) => amount.times(rate).times(days).div(365),
        "bignumber.js": (amount, rate, days) => amount.times(rate).times(days).div(365),
        "decimal.js": (amount, rate, days) =>
          amount.times(rate).times(days).div(365).toDP(2, ROUND_HALF_EVEN),
      },
    ),
    workload(
      "`payment` on a loan of 60 to 360 months",
      () => [drawn(1000, 999_999.99, 2), drawn(0.005, 0.15, 4), between(60, 360)],
      (loan, rate, months) => loan.payment(rate, months),
      {
        "decimal.js": (loan, rate, months) => {
          const monthly = rate.div(12);
          const paidOff = decimalOne.minus(monthly.plus(1).pow(-months));
          return loan.times(monthly).div(paidOff).toDP(2, ROUND_HALF_UP);
        },
      },
    ),
    workload(
      "`grown`: amount · exp(rate · days / 365)",
      () => [drawn(0.01, 999_999.99, 2), drawn(0.0001, 0.25, 4), between(1, 3650)],
      (amount, rate, days) => amount.grown(rate, days),
      {
        "decimal.js": (amount, rate, days) =>
          amount.times(rate.times(days).div(365).exp()).toDP(2, ROUND_HALF_EVEN),
      },
    ),
  ];
}

/** These are functions, so both sides go from text to text. */
export function financeFormulas(finance: typeof Finance): Workload[] {
  const workload = (work: string, draw: () => unknown[], ours, peer): Workload => ({
    work,
    batch: ROWS / 10,
    contestants() {
      const rows = list(ROWS / 10, draw);
      return [overRows("numsmith", rows, ours), overRows("decimal.js", rows, peer)];
    },
  });
  const degree = Decimal.acos(-1).div(180);
  const haversine = (from, to) => degree.times(Decimal.sub(to, from)).div(2).sin().pow(2);
  const brackets = [
    ["0", "11600", "0.10"],
    ["11600", "47150", "0.12"],
    ["47150", "100525", "0.22"],
  ].map((row) => row.map((cell) => new Decimal(cell)));
  return [
    workload(
      "`d1` of Black and Scholes, to 10 places",
      () => [
        ...list(2, () => drawn(50, 150, 2)),
        drawn(0, 0.1, 4),
        drawn(0.05, 0.8, 4),
        drawn(0.05, 5, 2),
      ],
      finance.d1,
      (spot, strike, rate, volatility, years) =>
        Decimal.div(spot, strike)
          .ln()
          .plus(Decimal.pow(volatility, 2).div(2).plus(rate).times(years))
          .div(Decimal.sqrt(years).times(volatility))
          .toFixed(10, ROUND_HALF_EVEN),
    ),
    workload(
      "`kilometres` on a sphere, to 3 places",
      () => [drawn(-80, 80, 4), drawn(-180, 180, 4), drawn(-80, 80, 4), drawn(-180, 180, 4)],
      finance.kilometres,
      (lat1, lon1, lat2, lon2) =>
        degree
          .times(lat1)
          .cos()
          .times(degree.times(lat2).cos())
          .times(haversine(lon1, lon2))
          .plus(haversine(lat1, lat2))
          .sqrt()
          .asin()
          .times(12_742)
          .toFixed(3, ROUND_HALF_EVEN),
    ),
    workload(
      "`incomeTax` from a table of three brackets",
      () => [drawn(0, 150_000, 2)],
      finance.incomeTax,
      (text) => {
        const income = new Decimal(text);
        const parts = brackets.map(([above, upTo, rate]) =>
          rate.times(Decimal.max(0, Decimal.min(income, upTo).minus(above))),
        );
        return Decimal.sum(...parts).toFixed(2, ROUND_HALF_UP);
      },
    ),
    workload(
      "`presentValue` of 12 flows",
      () => [drawn(0.001, 0.15, 4), list(12, () => drawn(-9999, 9999, 2))],
      finance.presentValue,
      (rate, flows) => {
        const growth = Decimal.add(rate, 1);
        return flows
          .reduceRight((total, flow) => total.div(growth).plus(flow), new Decimal(0))
          .toFixed(2, ROUND_HALF_EVEN);
      },
    ),
  ];
}
