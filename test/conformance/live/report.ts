/** Counts verdicts, and says how a run went. */
import type { Verdict } from "./compare.js";

const SHOWN_PER_CALL = 3;

export class Report {
  #asked = 0;
  #refusals = 0;
  readonly #calls = new Set<string>();
  readonly #explained = new Map<string, number>();
  readonly #mismatches = new Map<string, Verdict[]>();

  add(verdict: Verdict): void {
    const { vector, agreed, difference } = verdict;
    const call = [vector.on, vector.call].filter(Boolean).join(".");
    this.#asked++;
    this.#calls.add(call);
    if (vector.throws !== undefined) this.#refusals++;
    if (difference) {
      this.#explained.set(difference.reason, (this.#explained.get(difference.reason) ?? 0) + 1);
    } else if (!agreed) {
      if (!this.#mismatches.has(call)) this.#mismatches.set(call, []);
      this.#mismatches.get(call)?.push(verdict);
    }
  }

  get mismatchCount(): number {
    return [...this.#mismatches.values()].flat().length;
  }

  lines(): string[] {
    return [
      `${this.#asked} questions about ${this.#calls.size} calls, ${this.#refusals} answered by an error`,
      ...[...this.#explained].map(([reason, count]) => `${count} explained: ${reason}`),
      ...[...this.#mismatches].flatMap(([call, verdicts]) => [
        `${verdicts.length} in ${call}, the shortest:`,
        ...shortest(verdicts),
      ]),
      `${this.mismatchCount} unexplained mismatches`,
    ];
  }
}

function shortest(verdicts: readonly Verdict[]): string[] {
  return verdicts
    .map(({ vector, ours }) => `  ${JSON.stringify(vector)} but ours: ${JSON.stringify(ours)}`)
    .sort((a, b) => a.length - b.length)
    .slice(0, SHOWN_PER_CALL);
}
