/** Times a workload in new processes, and compares our time with the fastest peer's. */
import { median } from "./isolate.js";
import { race, time } from "./race.js";
import { duration, times } from "./report.js";
import { useEverything } from "./workloads/mixed-use.js";
import type { Workload } from "./workloads/rows.js";

export type Timing = { name: string; time: number };

/** Whether the process has done nothing else, or has first used everything. */
export type State = "fresh" | "mixed";

/** For each workload, the time of one piece of work by each contestant. */
export function timeAll(
  workloads: Workload[],
  state: State,
  budgetMsEach: number,
  warmUpMs = 0,
): Timing[][] {
  if (state === "mixed") useEverything();
  return workloads.map(({ contestants, batch = 1 }) => {
    const field = contestants();
    // Beside a far slower peer, a contestant gets too few rounds for the engine to compile it.
    if (warmUpMs > 0) for (const one of field) time([one], warmUpMs);
    return race(field, budgetMsEach * field.length).map((total, i) => ({
      name: field[i].name,
      time: total / batch,
    }));
  });
}

export function fastestPeer([, ...peers]: Timing[]): Timing {
  return peers.sort((a, b) => a.time - b.time)[0];
}

export function ratioOf(timings: Timing[]): number {
  return fastestPeer(timings).time / timings[0].time;
}

export interface Result {
  fresh: Timing[];
  mixed: Timing[];
}

/** For each workload that `probe` times, its middle result of three in each state. */
export function contest(probe: (state: State) => Timing[][]): Result[] {
  const [fresh, mixed] = (["fresh", "mixed"] as const).map((state) => {
    const runs = [probe(state), probe(state), probe(state)];
    return runs[0].map((_, index) => {
      const results = runs.map((run) => run[index]);
      return median(() => results.pop() as Timing[], ratioOf);
    });
  });
  return fresh.map((timings, index) => ({ fresh: timings, mixed: mixed[index] }));
}

export const COLUMNS = ["numsmith", "peer", "its time", "ratio", "after mixed use"];

export function cellsOf({ fresh, mixed }: Result): string[] {
  const peer = fastestPeer(fresh);
  const ratios = [fresh, mixed].map((timings) => times(ratioOf(timings)));
  return [duration(fresh[0].time), peer.name, duration(peer.time), ...ratios];
}
