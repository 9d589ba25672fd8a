import { FFT_MAX_LIMBS, planFft } from "../../runtime/limbs/fft-multiply.js";
import { allocate, type Limbs } from "../../runtime/limbs/limbs.js";
import { multiply } from "../../runtime/limbs/multiply.js";

/** Primes small enough that a residue times the limb base is exact. */
const PRIMES = [899_999_963, 799_999_999, 699_999_953];

const residue = (limbs: Limbs, prime: number) =>
  limbs.reduceRight((rest, limb) => (rest * 1e7 + limb) % prime, 0);

/** The most limbs that two equally long factors may have, if cut into pieces this wide. */
export function largestFor(digits: number): number {
  let limbs = 0;
  for (let step = 2 ** 22; step >= 1; step /= 2) {
    const next = limbs + step;
    if (2 * next <= FFT_MAX_LIMBS && planFft(next, next).digits >= digits) limbs = next;
  }
  return limbs;
}

/**
 * Squares and multiplies numbers that repeat a pattern, and returns the patterns that went wrong.
 *
 * All nines give the longest carries. Balanced pieces make them small, though, so the FFT's own
 * worst inputs are those whose pieces are all half the radix: of one sign, and of alternating signs.
 */
export function checkWorstCases(limbs: number, patterns = worstPatterns(limbs)): string[] {
  return patterns.filter((pattern) => {
    const period = pattern.repeat(7);
    const cycle = Array.from(pattern, (_, i) => Number(period.slice(7 * i, 7 * i + 7))).reverse();
    const a = allocate(limbs);
    for (let i = 0; i < limbs; i++) a[i] = cycle[i % cycle.length];
    const expected = PRIMES.map((prime) => BigInt(residue(a, prime)) ** 2n % BigInt(prime));
    return [a, a.slice()].some((b) => {
      const product = multiply(a, b);
      return PRIMES.some((prime, i) => BigInt(residue(product, prime)) !== expected[i]);
    });
  });
}

function worstPatterns(limbs: number): string[] {
  const length = Math.min(limbs, FFT_MAX_LIMBS / 2);
  const zeros = "0".repeat(planFft(length, length).digits - 1);
  const justUnderHalf = `4${zeros.replaceAll("0", "9")}`;
  return ["9", justUnderHalf, `${justUnderHalf.slice(0, -1)}85${zeros}`];
}
