import { isolated, median } from "../isolate.js";
import { race } from "../race.js";
import { type Block, duration, table } from "../report.js";
import { PAIRS } from "../workloads/direct.js";

/** What the generated methods cost beyond the runtime calls that they make. */
export function overhead(): Block[] {
  const rows = PAIRS.map(({ work }, index) => {
    const [generated, direct] = median(
      () => isolated(timeOverhead, index),
      ([ours, bare]) => ours / bare,
    );
    const percent = `${Math.round(100 * (generated / direct - 1)) + 0}%`;
    return [work, duration(generated), duration(direct), percent];
  });
  return [table("overhead", ["work", "generated", "runtime", "overhead"], rows)];
}

export function timeOverhead(index: number): number[] {
  const { batch, runs } = PAIRS[index];
  const [generated, direct, show] = runs();
  const field = [
    { name: "generated", run: generated },
    { name: "runtime", run: direct, show },
  ];
  return race(field, 1000).map((time) => time / batch);
}
