/** The checks that emitted tests run. Each is seeded, so a failure repeats. */
import { contrasted, isSame } from "./answers.js";
import { CONVERSIONS } from "./arguments.js";
import { invoke, nameOf, ownerOf, resetState } from "./driver.js";
import { compare } from "./model/reals.js";
import { readPlain } from "./model/text.js";
import type { Formula, Model } from "./package-model.js";
import { Dice } from "./questions/dice.js";
import { callText, type Question } from "./questions/question.js";
import { Sampler } from "./questions/sampler.js";
import { smallest } from "./questions/shrink.js";
import { Reach } from "./reach.js";
import { Explorer, type Trial } from "./search/explorer.js";
import { search } from "./search/search.js";
import { ModelSide, type Observation, PackageSide } from "./sides.js";
import { entry, isHandle, type Subject } from "./subject.js";
import { agrees, runVector, type Vector } from "./vectors.js";

export * as functions from "./search/probes.js";

const SETTINGS = {
  seed: Number(process.env.NUMSMITH_SEED ?? 1),
  runs: Number(process.env.NUMSMITH_RUNS ?? 150),
};

/** A table's rows, built when they are first needed. */
export function once<Rows>(build: () => Rows): () => Rows {
  let rows: Rows | undefined;
  return () => (rows ??= build());
}

const reaches = new WeakMap<Model, Reach>();

/**
 * Asks the package the questions that a search of the formula gives, and compares the result or
 * error, the operands afterwards and the context with the model's. A formula that gives a function
 * states what a random result must satisfy. `texts` are strings that the spec mentions.
 */
export function formula(
  model: Model<Subject>,
  key: string,
  rule: Formula,
  texts?: readonly string[],
): void {
  const { subject } = model;
  const target = model.target(key);
  const [modelled, real] = [new ModelSide(model, key, rule), new PackageSide(model, key)];
  const observe = (question: Question) => modelled.observe(question);
  const trials = search(target, observe, { ...SETTINGS, texts });
  reaches.set(model, reaches.get(model) ?? new Reach(subject.lines));
  reaches.get(model)?.add(key, trials);
  if (!trials.some(({ answer }) => answer)) throw new Error("the model could answer no question");

  const fault = ({ question, answer }: Trial) =>
    answer && faultOf(subject, key, answer, real.observe(question), real.result);
  try {
    const failing = trials.filter(fault).map(({ question }) => question);
    if (failing.length === 0) return;
    const explorer = new Explorer(target, observe);
    const shown = explorer.try(smallest(target, failing, (one) => !!fault(explorer.try(one))));
    // A random result may keep its promise when it is asked for again.
    const [expected, actual] = fault(shown) ?? ["a result that keeps the promise", "another"];
    const cause = real.error instanceof Error ? `: ${real.error.message}` : "";
    const lines = [
      callText(target, shown.question),
      `expected: ${expected}`,
      `actual:   ${actual}${cause}`,
      ...citations(subject, key, shown),
      `${failing.length} of ${trials.length} questions failed, with NUMSMITH_SEED=${SETTINGS.seed}`,
    ];
    throw new Error(lines.join("\n  "));
  } finally {
    resetState(subject);
  }
}

/** What was expected and what came, in words, if the two disagree. */
function faultOf(
  subject: Subject,
  key: string,
  expected: Observation,
  actual: Observation,
  result: unknown,
): [expected: string, actual: string] | undefined {
  if (typeof expected.result !== "function")
    return isSame(expected, actual) ? undefined : contrasted(expected, actual);
  const operands = subject.store ? expected.operands : actual.operands;
  const allowed = { ...actual, error: undefined, operands };
  if (!actual.error && isSame(allowed, actual)) {
    const value = asModelValue(subject, key, result, actual);
    if (expected.result(value)) return undefined;
  }
  return ["a result that keeps the promise", contrasted(allowed, actual)[1]];
}

function asModelValue({ surface }: Subject, key: string, result: unknown, seen: Observation) {
  const type = String(surface.calls[key].returns);
  const domain = entry(surface.classes, type)?.domain ?? (type === "int" ? "integer" : type);
  const convert = entry(CONVERSIONS, domain === "any" ? "exact" : domain);
  const text = (seen.result as { value?: string } | undefined)?.value ?? String(result);
  return convert ? convert(readPlain(text) ?? 0n) : result;
}

/** The operation's lines in the spec, and how the last few conditions on the way came out. */
function citations({ lines }: Subject, key: string, { trace }: Trial): string[] {
  const tested = trace.conditions.map(
    ({ label, holds }) => `${entry(lines.conditions, label) ?? label} is ${holds}`,
  );
  const [own = key, ...formulas] = entry(lines.operations, key) ?? [];
  return [own, ...[...new Set(tested)].slice(-8), ...formulas];
}

/** Names the conditions that no question made both true and false. They fail no test. */
export function reach(model: Model<Subject>): void {
  const unreached = reaches.get(model)?.unreached() ?? [];
  if (unreached.length > 0)
    console.warn(["These may be dead, or shadowed by an earlier rule:", ...unreached].join("\n  "));
}

type Operation = (...operands: string[]) => string;

/** The two sides of each law, on numbers in plain notation. */
const LAWS: Readonly<Record<string, (op: Operation, a: string, b: string, c: string) => string[]>> =
  {
    commutative: (op, a, b) => [op(a, b), op(b, a)],
    associative: (op, a, b, c) => [op(op(a, b), c), op(a, op(b, c))],
    idempotent: (op, a) => [op(op(a)), op(a)],
    involutive: (op, a) => [op(op(a)), a],
  };

/** Checks a law on the package alone: wherever both sides have a value, the two are equal. */
export function law({ subject }: Model<Subject>, key: string, name: string): void {
  const className = String(subject.surface.calls[key].returns);
  const sampler = new Sampler(subject.surface, new Dice(SETTINGS.seed, key));
  const compared = Array.from({ length: SETTINGS.runs }).flatMap(() => {
    const [a, b, c] = [0, 1, 2].map(() => sampler.instance(className).text);
    const operation = onPlainText(subject, key, className, sampler.instance(className).units);
    resetState(subject);
    try {
      const sides = LAWS[name](operation, a, b, c);
      return { sides, operands: [a, b, c].slice(0, LAWS[name].length - 1).join(", ") };
    } catch {
      return [];
    }
  });
  if (compared.length === 0) throw new Error("for no operands do both sides have a value");
  const [broken] = compared
    .filter(({ sides }) => {
      const [left, right] = sides.map(readPlain);
      if (left === undefined || right === undefined) return sides[0] !== sides[1];
      return compare(left, right) !== 0n;
    })
    .sort((a, b) => a.operands.length - b.operands.length);
  if (!broken) return;
  const [line = key] = entry(subject.lines.operations, key) ?? [];
  throw new Error(
    `${line} is not ${name} for ${broken.operands}: ${broken.sides.join(" against ")}`,
  );
}

function onPlainText(
  subject: Subject,
  key: string,
  className: string,
  units: readonly string[],
): Operation {
  const { store, helpers, surface, plain } = subject;
  const { read, wrap } = helpers[className];
  const signature = surface.calls[key];
  const hasHandles = isHandle(surface, className);
  return (...texts) => {
    const operands = texts.map((text) => {
      const input = /\d/.test(text) ? { toExactString: () => text } : Number(text);
      return hasHandles
        ? store?.create(read(input))
        : (wrap?.(read(input, ...units), ...units) ?? input);
    });
    const self = signature.kind === "method" ? operands.shift() : undefined;
    const result = invoke(
      subject,
      signature,
      { owner: ownerOf(key), name: nameOf(key), self },
      operands,
    );
    return plain(hasHandles ? store?.read(result) : read(result));
  };
}

export function example(subject: Subject, vector: Vector): void {
  const outcome = runVector(subject, vector);
  const { gives, throws, leaves } = vector;
  if (agrees(vector, outcome)) return;
  const [expected, actual] = [{ gives, throws, leaves }, outcome].map((one) => JSON.stringify(one));
  throw new Error(`the example fails\n  expected: ${expected}\n  actual:   ${actual}`);
}
