import { subject } from "../../../../../generated/math-bigint/test/subject.js";
import type { Parameter } from "../../../../../testkit/subject.js";
import { keyOf } from "../../../../../testkit/vectors.js";
import type { Question } from "../../system.js";

export function parametersOf(question: Question): readonly Parameter[] {
  return subject.surface.calls[keyOf(subject, question) ?? ""].params;
}

/** The argument for the parameter of this name, if the call has one and it is not empty. */
export function argumentOf(question: Question, name: string): unknown {
  return question.args[parametersOf(question).findIndex((one) => one.name === name)] ?? undefined;
}
