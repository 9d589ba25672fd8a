import {
  BcNumber,
  bcadd,
  bcdiv,
  bcmul,
  bcsqrt,
  RoundingMode,
} from "../../../generated/bcmath/index.js";
import { BigDecimal, BigInteger, BigRational } from "../../../generated/big-number/index.js";
import { Decimal } from "../../../generated/decimal/index.js";
import { Fraction } from "../../../generated/fraction/index.js";
import { MathBigInt } from "../../../generated/math-bigint/index.js";
import { between, decimal, digits } from "../inputs.js";
import { emit } from "../race.js";

/** Uses five packages on values of every tier, sign and operand type, as a large program would. */
export function useEverything(): void {
  const modes = Object.values(RoundingMode);
  const size = () =>
    [between(1, 4), between(5, 17), between(18, 60), between(1, 900)][between(0, 3)];
  const sign = () => ["", "-"][between(0, 1)];
  // Numbers this long are held in typed arrays, so the limb routines meet both kinds.
  const long = new BcNumber(decimal(120_000, 9));
  emit(long.mul(long).add(long).div(digits(130_000)).mul(7).div(digits(40)).round(2).toString());
  for (let i = 0; i < 2500; i++) {
    const [a, b] = [sign() + decimal(size(), between(1, 20)), sign() + digits(size())];
    const x = new BcNumber(a);
    const y = x.mul(b).add(BigInt(b)).sub(i).mul(x, between(0, 30)).div(new BcNumber(b), 9);
    emit(
      y
        .add(x, 4)
        .round(between(-3, 9), modes[i % modes.length])
        .toString(),
    );
    emit(bcsqrt(bcmul(a, a, 8), 5) + bcdiv(bcadd(a, b, 3), b, 12));

    const p = new Fraction(BigInt(b), BigInt(digits(size())));
    const q = new Fraction(between(-999, 999), between(1, 2 ** between(1, 31)));
    emit(p.multiply(q).add(q).subtract(a).divide(p).add(i).toString());

    emit(BigDecimal.of(a).multipliedBy(b).plus(x).toScale(3, "HALF_EVEN").toString());
    emit(BigRational.of(a).dividedBy(b).plus(q).simplified().toString());
    emit(BigInteger.of(b).power(2).minus(i).quotient(7).toString());
    emit(
      new Decimal(a)
        .mul(b)
        .add(i / 8)
        .toFixed(2),
    );
    emit(new MathBigInt(b).bmul(b).badd(i).bmod(digits(size())).toString());
  }
}
