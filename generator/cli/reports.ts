/** What the commands print. */
import { join } from "node:path";
import { contrast, excerpt, excerpts } from "../conform/answers.js";
import type { ConformReport, Mismatch } from "../conform/conform.js";
import type { Change, Effect } from "../diff/changes.js";
import type { GenerateReport } from "../generate.js";

const EDITS = ["added", "changed", "removed"] as const;
const STALE = { added: "missing", changed: "differs", removed: "stale" } as const;

export function isCurrent(report: GenerateReport): boolean {
  return EDITS.every((kind) => report[kind].length === 0);
}

export function generatedText(report: GenerateReport): string {
  if (report.isNew) return `${report.folder}: created`;
  const counts = EDITS.filter((kind) => report[kind].length > 0).map(
    (kind) => `${count(report[kind].length, "file")} ${kind}`,
  );
  return `${report.folder}: ${isCurrent(report) ? "up to date" : counts.join(", ")}`;
}

export function outOfDateText(report: GenerateReport): string {
  if (report.isNew) return `${report.folder}: missing; run again without --check`;
  const lines = EDITS.flatMap((kind) =>
    report[kind].map((path) => `  ${STALE[kind].padEnd(8)} ${join(report.folder, path)}`),
  );
  return [`${report.folder}: out of date; run again without --check`, ...lines].join("\n");
}

export function conformText(report: ConformReport): string {
  const { operations, mismatches, uncovered, passed, failed, problems } = report;
  const width = Object.keys(operations).reduce((most, { length }) => Math.max(most, length), 0);
  const table = Object.entries(operations).map(([name, counts]) => {
    const failures = counts.failed > 0 ? `, ${counts.failed} failed` : "";
    return `${name.padEnd(width)} ${String(counts.passed).padStart(6)} passed${failures}`;
  });
  const unread = problems.length > 0 ? `; ${count(problems.length, "line")} could not be read` : "";
  return paragraphs([
    table.join("\n"),
    ...mismatches.map(mismatchText),
    uncovered.length > 0 && `No vector covers: ${uncovered.join(", ")}`,
    `${passed} of ${count(passed + failed, "vector")} passed${unread}.`,
  ]);
}

function mismatchText({ file, line, vector, ...mismatch }: Mismatch): string {
  const { on, self, call, args = [], context } = vector;
  const show = (value: unknown) => excerpt(JSON.stringify(value));
  const receiver = on === undefined ? "" : self === undefined ? `${on}.` : `${on}(${show(self)}).`;
  const setting = context ? ` with ${show(context)}` : "";
  const [expected, actual] = contrast(mismatch.expected, mismatch.actual);
  return [
    `${file}:${line}: ${receiver}${call}(${args.map(show).join(", ")})${setting}`,
    `  expected: ${expected}`,
    `  actual:   ${actual}`,
  ].join("\n");
}

const HEADINGS: Readonly<Record<Effect, string>> = {
  breaking: "Callers may break:",
  results: "Results may change:",
  compatible: "Compatible:",
};

export function diffText(changes: readonly Change[]): string {
  const groups = Object.entries(HEADINGS).map(([effect, heading]) => {
    const lines = changes
      .filter((change) => change.effect === effect)
      .flatMap(({ subject, message, example }) => [
        `  ${subject}: ${message}`,
        ...exampleLines(example),
      ]);
    return lines.length > 0 && [heading, ...lines].join("\n");
  });
  return paragraphs(groups) || "No changes for callers.";
}

function exampleLines(example: Change["example"]): string[] {
  if (example === undefined) return [];
  if (example === null) return ["    no call that shows a difference was found"];
  const [before, after] = excerpts(example.before, example.after);
  return [`    for example ${example.call}`, `      old: ${before}`, `      new: ${after}`];
}

function paragraphs(texts: readonly (string | false)[]): string {
  return texts.filter(Boolean).join("\n\n");
}

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? "" : "s"}`;
}
