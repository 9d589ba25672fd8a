/** What the live run needs to know about a real system. */
import { spawnSync } from "node:child_process";
import type { Outcome, Vector } from "../../../testkit/vectors.js";
import type { Dice } from "./dice.js";

/** A vector that has no answer yet. */
export type Question = Pick<Vector, "on" | "call" | "self" | "context"> & { args: unknown[] };

export interface System {
  /** The folder under generated/ that must behave as this system. */
  readonly package: string;
  /** Whether the system can answer this call, a key of `surface.calls`. All of them by default. */
  asks?(call: string): boolean;
  /** Texts worth trying as operands, beside those that every system gets. */
  readonly oddOperands?: readonly string[];
  /** The longest run of digits that the system handles quickly; 700 by default. */
  readonly longest?: number;
  /** Makes a drawn question affordable or more telling. `undefined` drops it. */
  adapt?(question: Question, dice: Dice): Question | undefined;
  readonly differences: readonly Difference[];
  /** @throws MissingTool */
  open(): Oracle | Promise<Oracle>;
}

export interface Oracle {
  /** The name and version that the tool reports. */
  readonly version: string;
  /** One outcome for each question, in order. */
  answer(questions: readonly Question[]): Outcome[] | Promise<Outcome[]>;
}

/** A deliberate difference. Its rule should be so narrow that no fault can hide behind it. */
export interface Difference {
  readonly reason: string;
  explains(question: Question, theirs: Outcome, ours: Outcome): boolean;
}

export class MissingTool extends Error {
  constructor(tool: string, remedy: string) {
    super(`${tool} is missing; to get it, run: ${remedy}`);
  }
}

/** A command's output, or `undefined` if it is not installed or fails. */
export function probe(command: string, args: readonly string[]): string | undefined {
  const { status, stdout } = spawnSync(command, args, { encoding: "utf8", input: "" });
  return status === 0 ? stdout.trim() : undefined;
}

/** Asks a program that reads one JSON question a line, and writes one JSON outcome a line. */
export function askProgram(
  command: string,
  args: readonly string[],
  questions: readonly Question[],
): Outcome[] {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    input: toLines(questions),
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (status !== 0) throw new Error(`${command} failed: ${stderr || error?.message}`);
  return fromLines(stdout);
}

export function toLines(items: readonly object[]): string {
  return items.map((item) => `${JSON.stringify(item)}\n`).join("");
}

export function fromLines(text: string): Outcome[] {
  return text.split("\n").flatMap((line) => (line === "" ? [] : JSON.parse(line)));
}
