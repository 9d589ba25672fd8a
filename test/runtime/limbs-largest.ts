// The multiplications that are too slow for the test suite: the worst inputs at the default size
// limit, at the FFT's largest size, just past it, and at the highest limit that can be set.
// Run with: npx tsx test/runtime/limbs-largest.ts
import { FFT_MAX_LIMBS } from "../../runtime/limbs/fft-multiply.js";
import { checkWorstCases } from "./limbs-worst-case.js";

const limbsOfFactor = (productDigits: number) => Math.floor(productDigits / 14);

for (const [limbs, patterns] of [
  [limbsOfFactor(10_000_000)],
  [FFT_MAX_LIMBS / 2],
  [FFT_MAX_LIMBS / 2 + 1, ["9", "499"]],
  [limbsOfFactor(250_000_000), ["9"]],
] as [number, string[]?][]) {
  const wrong = checkWorstCases(limbs, patterns);
  console.log(`${14 * limbs} digits: ${wrong.length === 0 ? "right" : `WRONG for ${wrong}`}`);
  if (wrong.length > 0) process.exitCode = 1;
}
