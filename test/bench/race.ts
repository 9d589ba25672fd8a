/** One way of doing a piece of work. `run` passes each of its results to `emit`. */
export interface Contestant {
  name: string;
  run(): void;
  /** A result as text that all contestants agree on; by default `String`. */
  show?(result: never): string;
}

const ROUND_MS = 4;
const MIN_ROUNDS = 3;

const sink: { result?: unknown; transcript?: unknown[] } = {};

/** Keeps a result from being optimised away. Reading a character makes lazily joined text real. */
export function emit(result: unknown): void {
  sink.result = typeof result === "string" ? result.charCodeAt(result.length >> 1) : result;
  sink.transcript?.push(result);
}

/**
 * Nanoseconds per run of each contestant, after checking that they agree.
 *
 * They take turns in short rounds, so a busy machine slows them alike. The lower quartile of the
 * rounds leaves out warm-up and interruptions, but not the garbage collection that most rounds have.
 */
export function race(contestants: Contestant[], budgetMs: number): number[] {
  checkEqual(contestants);
  return time(contestants, budgetMs);
}

/** As `race`, for work whose results differ. */
export function time(contestants: Pick<Contestant, "run">[], budgetMs: number): number[] {
  const lanes = contestants.map(({ run }) => ({ run, repeats: 1, rounds: [] as number[] }));
  const end = now() + budgetMs;
  for (let round = 0; round < MIN_ROUNDS || now() < end; round++) {
    for (const lane of lanes) {
      const start = now();
      for (let i = 0; i < lane.repeats; i++) lane.run();
      const each = (now() - start) / lane.repeats;
      // A round that is too short for the clock only sets the length of the next.
      if (each * lane.repeats > ROUND_MS / 10) lane.rounds.push(each * 1e6);
      lane.repeats = Math.min(Math.ceil(ROUND_MS / each), 100 * lane.repeats);
    }
    if (lanes.some(({ rounds }) => rounds.length === 0)) round = 0;
  }
  sink.result = undefined;
  return lanes.map(({ rounds }) => rounds.sort((a, b) => a - b)[rounds.length >> 2]);
}

/** The process's CPU time in milliseconds. Windows counts that too coarsely, and gets real time. */
function now(): number {
  if (process.platform === "win32") return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function checkEqual(contestants: Contestant[]): void {
  const [expected, ...others] = contestants.map(({ run, show = String }) => {
    const transcript: never[] = [];
    sink.transcript = transcript;
    run();
    sink.transcript = undefined;
    return transcript.map((result) => show(result)).join();
  });
  const wrong = others.findIndex((actual) => actual !== expected || actual === "");
  if (wrong >= 0) {
    throw new Error(`${contestants[wrong + 1].name} disagrees with ${contestants[0].name}`);
  }
}
