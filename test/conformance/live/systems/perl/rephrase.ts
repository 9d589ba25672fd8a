/** Forms of a question in which oracle.pl keeps Perl clear of one of its faults. */
import type { Question } from "../../system.js";
import { parametersOf } from "./parameters.js";

/** A result is rounded with the receiver's settings, as a new number is, or not at all. */
type Rounding = "held" | "fresh" | "never" | "unlessOne";

const RESULTS: readonly (readonly [RegExp, readonly Rounding[]])[] = [
  [/^(mantissa|exponent|parts|parts_list|digitsum)$/, ["fresh", "fresh"]],
  [/^[sn]parts_list$/, ["never", "fresh"]],
  [/^eparts_list$/, ["held", "fresh"]],
  [/^[df]parts_list$/, ["held", "never"]],
  [/^b[dtm]fac$/, ["unlessOne"]],
];

/** The places of the arguments that Perl makes numbers of, which the class's settings then round. */
function operandsOf(question: Question): number[] {
  const params = parametersOf(question);
  const isNumber = (at: number) => (params[at] ?? params.at(-1)).type === "MathBigInt";
  return question.call === "blog" ? [] : [...question.args.keys()].filter(isNumber);
}

/** An operand or a result that is -0 becomes 0. */
export function withUnsignedZeros(question: Question): Question {
  return { ...question, extra: { ...question.extra, unsigned: operandsOf(question) } };
}

/** Perl works without any setting, and then rounds its results. */
export function roundedOnce(question: Question): Question {
  const { call, args, extra } = question;
  const params = parametersOf(question);
  const operands = operandsOf(question);
  const settings = params.findIndex(({ name }) => name === "A");
  const once = {
    operands,
    /** Those whose own settings count for the result. */
    peers: operands.filter((at) => params[at]?.name === "y"),
    /** The place of `A`, which `P` and `R` follow. */
    settings: settings < 0 ? args.length : settings,
    /** These work to the accuracy that the call names, so it is no mere rounding. */
    needsAccuracy: /^b(exp|sin|cos|atan2)$/.test(call),
    results: isKnownAngle(question)
      ? ["never"]
      : (RESULTS.find(([calls]) => calls.test(call))?.[1] ?? []),
  };
  return { ...question, extra: { ...extra, once } };
}

function isKnownAngle({ call, self, args }: Question): boolean {
  return call === "batan" || (call === "batan2" && /inf/i.test(`${self} ${args.slice(0, 2)}`));
}
