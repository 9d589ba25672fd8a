// npm run calibrate: finds the size from which each faster algorithm wins on this machine.
import * as int from "../../runtime/integer/index.js";
import { thresholds } from "../../runtime/limbs/thresholds.js";
import { digits } from "./inputs.js";
import { emit, race } from "./race.js";
import { type Block, table, times } from "./report.js";

interface Trial {
  /** Sizes in limbs, within what the threshold allows. */
  sizes: number[];
  /** Work whose deciding size is `limbs`. */
  work(limbs: number): () => int.Int;
}

const operand = (limbs: number) => int.parse(digits(7 * limbs)) as int.Int;

const TRIALS: Record<keyof typeof thresholds, Trial> = {
  fft: {
    sizes: [40, 45, 50, 60, 70, 80, 90],
    work(limbs) {
      const [a, b] = [operand(limbs), operand(limbs)];
      return () => int.mul(a, b);
    },
  },
  newton: {
    sizes: [150, 200, 250, 300, 350, 400, 500, 600, 800],
    work(limbs) {
      const [a, b] = [operand(2 * limbs), operand(limbs)];
      return () => int.divide(a, b, "down");
    },
  },
  halfGcd: {
    sizes: [400, 600, 800, 1000, 1500, 2000, 3000],
    work(limbs) {
      const [a, b] = [operand(limbs), operand(limbs)];
      return () => int.gcd(a, b);
    },
  },
};

export function calibrate(): Block[] {
  const rows = (Object.keys(TRIALS) as (keyof typeof thresholds)[]).map((name) => {
    const { sizes } = TRIALS[name];
    const current = thresholds[name];
    const gains = sizes.map((limbs) => gain(name, limbs));
    thresholds[name] = current;
    // Transform lengths double, so the gain is jagged: take the size from which it stays above 1.
    const winsFrom = sizes[gains.findLastIndex((ratio) => ratio < 1) + 1];
    return [
      name,
      `${current}`,
      winsFrom === undefined ? `over ${sizes.at(-1)}` : `${winsFrom}`,
      sizes.map((limbs, i) => `${limbs}: ${times(gains[i])}`).join(", "),
    ];
  });
  return [table("thresholds", ["threshold", "set", "measured", "gain at each size"], rows)];
}

/** How many times as fast the work is with the threshold at its size than just above it. */
function gain(name: keyof typeof thresholds, limbs: number): number {
  const work = TRIALS[name].work(limbs);
  const [below, from] = race(
    [limbs + 1, limbs].map((threshold) => ({
      name: `${name} at ${threshold}`,
      show: int.print,
      run() {
        thresholds[name] = threshold;
        emit(work());
      },
    })),
    400,
  );
  return below / from;
}
