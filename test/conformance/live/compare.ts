/** Puts the same questions to a real system and to its package. */
import type { Subject } from "../../../testkit/subject.js";
import { agrees, type Outcome, runVector, type Vector } from "../../../testkit/vectors.js";
import type { Difference, Oracle, Question } from "./system.js";

/** Few enough for one pipe's buffer in memory, and many enough to pay for starting a process. */
const BATCH = 5000;

export interface Verdict {
  /** The question with the real system's answer. */
  readonly vector: Vector;
  readonly ours: Outcome;
  readonly agreed: boolean;
  /** The deliberate difference that explains a disagreement. */
  readonly difference?: Difference;
}

export async function* compare(
  subject: Subject,
  oracle: Oracle,
  differences: readonly Difference[],
  questions: Iterator<Question, never>,
  count: number,
): AsyncGenerator<Verdict> {
  for (let left = count; left > 0; left -= BATCH) {
    const batch = Array.from({ length: Math.min(left, BATCH) }, () => questions.next().value);
    const answers = await oracle.answer(batch);
    if (answers.length !== batch.length) {
      const last = JSON.stringify(batch[answers.length]);
      throw new Error(`${answers.length} answers to ${batch.length} questions; next was ${last}`);
    }
    for (const [index, question] of batch.entries()) {
      const theirs = answers[index];
      const vector = { ...question, ...theirs };
      const ours = runVector(subject, vector);
      const agreed = agrees(vector, ours);
      const difference = agreed
        ? undefined
        : differences.find((one) => one.explains(question, theirs, ours));
      yield { vector, ours, agreed, difference };
    }
  }
}
