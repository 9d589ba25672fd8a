import type { Explanation, ExplanationStep } from "./explanation.js";

/** An explanation as `numsmith explain` prints it: a table for each call, in the order made. */
export function explanationText(explanation: Explanation): string {
  return [...explanation.earlier, explanation].map(table).join("\n\n");
}

function table({ call, operation, file, line, steps }: Explanation): string {
  const cited = (step: Pick<ExplanationStep, "file" | "line">) =>
    step.file === undefined ? "" : `${step.file.split(/[\\/]/).at(-1)}:${step.line}`;
  const rows = [
    [cited({ file, line }), "operation", operation],
    ...steps.map((step) => [cited(step), "  ".repeat(step.depth) + step.kind, stepText(step)]),
  ];
  const widths = [0, 1].map((column) => Math.max(...rows.map((row) => row[column].length)));
  const lines = rows.map(
    ([place, kind, text]) => `  ${place.padEnd(widths[0])}  ${kind.padEnd(widths[1])}  ${text}`,
  );
  // Text from a spec must not drive the terminal.
  return [call, ...lines].map((text) => text.replace(/\p{Cc}/gu, " ")).join("\n");
}

function stepText({ kind, name, formula, value }: ExplanationStep): string {
  const isBare = kind === "error" || formula === value || formula === undefined;
  const outcome = isBare ? value : `${formula} → ${value}`;
  if (!name) return outcome;
  return isBare && (kind === "formula" || kind === "rounding")
    ? `${name} → ${value}`
    : `${name}: ${outcome}`;
}
