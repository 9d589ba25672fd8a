/** Where the package departs from Math::BigInt on purpose. Its README has the same list. */
import type { Answer, Outcome } from "../../../../../testkit/vectors.js";
import type { Difference, Question } from "../../system.js";
import { argumentOf } from "./parameters.js";

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b);
const items = ({ gives = [] }: Outcome) => [gives].flat() as string[];
const setting = (question: Question, argument: string, name: string) =>
  argumentOf(question, argument) ?? question.context?.[name];
const accuracyOf = (question: Question) => setting(question, "A", "accuracy");
const precisionOf = (question: Question) => setting(question, "P", "precision");
const classRounds = ({ context }: Question) =>
  context?.accuracy !== undefined || context?.precision !== undefined;

function withoutMinusZero(answer: Answer | undefined): Answer | undefined {
  if (Array.isArray(answer)) return answer.map((item) => withoutMinusZero(item) ?? item);
  return answer === "-0" ? "0" : answer;
}

/** Perl's rounding leaves a negative number its sign when it cuts every digit. */
function hasMinusZeroOperand({ self, args, context }: Question): boolean {
  const place = Number(context?.precision);
  return [self, ...args].some((operand) => {
    const size = String(Math.abs(Number(operand))).length;
    return Number(operand) < 0 && place === 2 * size - 1;
  });
}

/** A negative number shifted to nothing is -0 in Perl, which a precision then treats as a digit. */
function roundsMinusZero(question: Question, ours: Outcome): boolean {
  const { call, self } = question;
  return call === "brsft" && Number(self) < 0 && ours.gives === "0" && precisionOf(question) === 3;
}

/** Whether Perl builds this call from other calls and constants, each of which it rounds. */
function hasSteps({ call, self = "", args }: Question): boolean {
  const isNegative = (operand: unknown) => /^\s*-/.test(String(operand));
  if (/^bdiv/.test(call)) return isNegative(self) !== isNegative(args[0]);
  if (/^b[lr]sft$/.test(call)) return args.length === 1 || (call === "brsft" && isNegative(self));
  if (call === "bmodpow") return isNegative(args[0]);
  return /^(bmodinv|bnot|bnok|bdfac|batan2?|bexp|blog|(from|to)_base|mantissa|.parts(_list)?)$/.test(
    call,
  );
}

export const differences: readonly Difference[] = [
  {
    reason: "there is no -0",
    explains: (question, theirs, ours) =>
      hasMinusZeroOperand(question) ||
      roundsMinusZero(question, ours) ||
      (theirs.throws === undefined &&
        same(withoutMinusZero(theirs.gives), ours.gives) &&
        withoutMinusZero(theirs.leaves) === ours.leaves),
  },
  {
    reason: "bmodpow of 0 modulo 0 puts its NaN in the receiver",
    explains: ({ call }, theirs, ours) =>
      call === "bmodpow" &&
      theirs.gives === "NaN" &&
      theirs.leaves === "0" &&
      ours.leaves === "NaN",
  },
  {
    reason: "numify and _num give the nearest number",
    explains: ({ call, self, args }, theirs, ours) =>
      /^(numify|_num)$/.test(call) &&
      Number(ours.gives) === Number(ours.leaves ?? self ?? args[0]) &&
      Math.abs(Number(theirs.gives) / Number(ours.gives) - 1) < 1e-14,
  },
  {
    reason: "a sequence to an odd negative index ends in the number that the scalar form gives",
    explains: ({ call }, theirs, ours) =>
      /^b(fib|lucas)_list$/.test(call) &&
      items(ours).length % 2 === 0 &&
      same(withoutMinusZero(items(theirs).slice(0, -1)), items(ours).slice(0, -1)) &&
      theirs.leaves === `-${ours.leaves}`,
  },
  {
    reason: "from_base gives NaN, not 0, for bad decimal digits",
    explains: (question, theirs, ours) =>
      question.call === "from_base" &&
      question.args[1] === 10 &&
      theirs.gives === "0" &&
      ours.gives === "NaN",
  },
  {
    reason: "a shift in a base that is not finite gives NaN",
    explains: ({ call, args }, _theirs, ours) =>
      /^b[lr]sft$/.test(call) &&
      args.length > 1 &&
      !/^-?\d+$/.test(String(args[1])) &&
      (ours.gives === "NaN" || ours.throws === "TrapError"),
  },
  {
    reason: "only ASCII digits are digits",
    explains: ({ args }, _theirs, ours) =>
      args.some((arg) => /(?!\d)\p{Nd}/u.test(String(arg))) && ours.throws !== "TypeError",
  },
  {
    reason: "an accuracy together with a precision gives NaN, where Perl's shortcuts die or do not",
    explains: (question, theirs, ours) =>
      accuracyOf(question) !== undefined &&
      precisionOf(question) !== undefined &&
      ([theirs.throws, ours.throws].includes("RangeError") || items(ours).includes("NaN")),
  },
  {
    reason: "a result of 1 is given where Perl takes a precision and a mode for two settings",
    explains: (question, theirs, ours) =>
      argumentOf(question, "P") !== undefined &&
      argumentOf(question, "R") !== undefined &&
      theirs.throws === "RangeError" &&
      ours.gives === "1",
  },
  {
    reason: "from_base takes a precision and a mode, as the other constructors do",
    explains: (question) =>
      question.call === "from_base" &&
      (precisionOf(question) ?? argumentOf(question, "R")) !== undefined,
  },
  {
    reason: "a cosine that rounds to -1 keeps its sign",
    explains: ({ call }, theirs, ours) => call === "bcos" && ours.gives === `-${theirs.gives}`,
  },
  {
    reason: "btdiv_list rounds the remainder of a division by zero, as bdiv_list does",
    explains: ({ call, args }, theirs, ours) =>
      call === "btdiv_list" &&
      args.length > 1 &&
      /inf$/.test(ours.leaves ?? "") &&
      items(theirs)[0] === items(ours)[0],
  },
  {
    reason: "bexp, bsin, bcos and batan2 are right under a precision",
    explains: (question) =>
      /^b(exp|sin|cos|atan2)$/.test(question.call) && precisionOf(question) !== undefined,
  },
  {
    reason: "the class's settings round operands and results, but no step between them",
    explains: (question) => classRounds(question) && hasSteps(question),
  },
];
