/** Questions at the ends of a type, and where a number moves to another representation. */
import { fraction } from "../model/fraction.js";
import { EDGES } from "../questions/numbers.js";
import { partsOf } from "../questions/parts.js";
import { Operand, type Question, type Target } from "../questions/question.js";
import { domainOf } from "../questions/sampler.js";
import { withUnitsFitted } from "../questions/units.js";
import { entry, wordsOf } from "../subject.js";
import { axesOf } from "./axes.js";
import { affordable, type Explorer, type Site, type Trial } from "./explorer.js";
import { axisOrder, cross } from "./thresholds.js";

const UNSAFE = 2n ** 53n;
const OPERAND_EDGES = [0n, 1n, -1n, -UNSAFE, 1n - UNSAFE, UNSAFE + 1n].concat(
  EDGES.flatMap((edge) => [edge - 1n, edge]),
);

const SPECIALS = ["NaN", "Infinity", "-Infinity", "0", "2", "-2"];

/** `base` with one part changed: to each word of its type, each end of its range or each text. */
export function atEveryValue(target: Target, base: Question, texts: readonly string[]): Question[] {
  const { surface } = target;
  return partsOf(target, base).flatMap((part) => {
    const range = entry(surface.ranges, part.type);
    const values = wordsOf(surface, part.type)?.slice() ?? [];
    if (range) values.push(range.min, range.max);
    if (range && !part.isState) values.push(range.min - 1, range.max + 1);
    if (part.type === "string") values.push(...texts);
    if (part.value instanceof Operand && part.value !== base.self)
      values.push(...texts.map((text) => new Operand(text, "text")));
    const questions = values.map(part.with);
    // Each unit is tried in a call that it fits, and two of them also where it does not.
    const fitted = questions.map((question) => withUnitsFitted(target, question));
    return part.isUnit ? [...fitted, ...questions.slice(0, 2)] : fitted;
  });
}

/** Every row that a table of specials can have, for the first two operands that can be special. */
export function atSpecials(target: Target, base: Question): Question[] {
  const columns = (question: Question) =>
    partsOf(target, question).filter(
      ({ type, value }) =>
        value !== undefined && (type === "float" || domainOf(target.surface, type)?.hasSpecials),
    );
  const varied = (question: Question, index: number) => {
    const part = columns(question).at(index);
    if (!part) return index === 0 ? [] : question;
    const { value } = part;
    return SPECIALS.map((text) =>
      part.with(
        value instanceof Operand
          ? value.with({ text, form: value.isInstance ? "instance" : "number" })
          : Number(text),
      ),
    );
  };
  return [base].flatMap((one) => varied(one, 0)).flatMap((one) => varied(one, 1));
}

/** `base` with one `int` as large as the months of a loan or the days of a year. */
export function atLongCounts(target: Target, base: Question): Question[] {
  return partsOf(target, base)
    .filter(({ type, isState }) => type === "int" && !isState)
    .flatMap((part) => [120, 365].map(part.with));
}

/** `base` with the digits of one of its numbers at an edge. */
export function atOperandEdges(target: Target, base: Question): Question[] {
  return axesOf(target, base)
    .filter(({ isLength }) => !isLength)
    .slice(0, 5)
    .flatMap((axis) => OPERAND_EDGES.flatMap((edge) => affordable(() => axis.at(edge)) ?? []));
}

/** Keeps and gives the questions at which what the site measures stops being a safe integer. */
export function seekUnsafe(explorer: Explorer, site: Site, base: Trial): Trial[] {
  const axes = axesOf(explorer.target, base.question);
  for (const index of axisOrder(axes, 0).filter((one) => !axes[one].isLength)) {
    const axis = { ...axes[index], finer: undefined };
    const found = [UNSAFE, -UNSAFE].flatMap((level) =>
      cross(explorer, site, axis, fraction(level)),
    );
    if (found.length > 0) return found;
  }
  return [];
}
