/** The checks that emitted tests run. Each is seeded, so a failure repeats. */
import fc from "fast-check";
import { expect } from "vitest";
import { invoke, nameOf, ownerOf, resetState } from "./driver.js";
import { Raised, TooCostly } from "./model/fraction.js";
import { compare } from "./model/reals.js";
import { readPlain } from "./model/text.js";
import { CONVERSIONS, type Formula, type Model } from "./package-model.js";
import { argumentOf, instanceOf, stateOf } from "./samples.js";
import { ModelSide, type Observation, PackageSide, type Question } from "./sides.js";
import { entry, isHandle, type Subject } from "./subject.js";
import { agrees, runVector, type Vector } from "./vectors.js";

const SETTINGS = {
  seed: Number(process.env.NUMSMITH_SEED ?? 1),
  numRuns: Number(process.env.NUMSMITH_RUNS ?? 150),
};

type Seeds = readonly (readonly unknown[])[];

/**
 * Asks the package and the model the same random questions, and compares the result or error, the
 * operands afterwards and the context. A formula that gives a function states what a random result
 * must satisfy. `seeds` are argument lists from the spec's examples.
 */
export function formula(model: Model, key: string, rule: Formula, seeds: Seeds = []): void {
  let compared = 0;
  const property = fc.property(questions(model.subject, key, seeds), (question) => {
    const [modelled, real] = [new ModelSide(model, key, rule), new PackageSide(model, key)];
    const expected = affordable(() => modelled.observe(question));
    if (!expected) return;
    const actual = real.observe(question);
    if (typeof modelled.result === "function") {
      expect(actual.error).toBeUndefined();
      if (model.subject.store) expect(actual.operands).toEqual(expected.operands);
      checkPromise(model, key, modelled.result as Formula, real.result, actual);
    } else {
      expect(actual).toEqual(expected);
    }
    compared++;
  });
  try {
    fc.assert(property, { ...SETTINGS, includeErrorInReport: true });
  } finally {
    resetState(model.subject);
  }
  expect(compared, "questions that the model could answer").toBeGreaterThan(0);
}

/** Gives nothing where the model finds the work too large, or cannot build an operand. */
function affordable(observe: () => Observation): Observation | undefined {
  try {
    return observe();
  } catch (error) {
    if (error instanceof TooCostly || error instanceof Raised) return undefined;
    throw error;
  }
}

function checkPromise(
  { subject }: Model,
  key: string,
  holds: Formula,
  result: unknown,
  seen: Observation,
): void {
  const type = String(subject.surface.calls[key].returns);
  const domain =
    entry(subject.surface.classes, type)?.domain ?? (type === "int" ? "integer" : type);
  const convert = entry(CONVERSIONS, domain === "any" ? "exact" : domain);
  const text = (seen.result as { value?: string } | undefined)?.value ?? String(result);
  const value = convert ? convert(readPlain(text) ?? 0n) : result;
  expect(holds(value), `the promise about ${text}`).toBe(true);
}

function questions({ surface }: Subject, key: string, seeds: Seeds): fc.Arbitrary<Question> {
  const { kind, params, aliases = [] } = surface.calls[key];
  const lists = params.map(({ type, optional, rest }, index) => {
    const one = argumentOf(
      surface,
      type,
      seeds.map((args) => args[index]),
    );
    if (rest) return fc.array(one, { maxLength: 4 });
    const isOperand = entry(surface.classes, type) ?? entry(CONVERSIONS, type);
    const leftOut = fc.constantFrom(undefined, undefined, isOperand ? undefined : null);
    return fc.tuple(optional ? fc.oneof(leftOut, one) : one);
  });
  const hasSelf = kind === "method" || kind === "property";
  return fc.record({
    name: fc.constantFrom(nameOf(key), ...aliases),
    context: stateOf(surface, surface.context),
    self: hasSelf ? instanceOf(surface, ownerOf(key)) : fc.constant(undefined),
    args: fc.tuple(...lists).map((groups) => {
      const args = groups.flat();
      return args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
    }),
  });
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
export function law({ subject }: Model, key: string, name: string): void {
  const className = String(subject.surface.calls[key].returns);
  const operand = instanceOf(subject.surface, className).map(({ text }) => text);
  const operation = onPlainText(subject, key, className);
  let compared = 0;
  const property = fc.property(operand, operand, operand, (a, b, c) => {
    resetState(subject);
    let sides: string[];
    try {
      sides = LAWS[name](operation, a, b, c);
    } catch {
      return;
    }
    const [left, right] = sides.map(readPlain);
    if (left === undefined || right === undefined) expect(sides[0]).toBe(sides[1]);
    else expect(compare(left, right), `${sides[0]} against ${sides[1]}`).toBe(0n);
    compared++;
  });
  fc.assert(property, { ...SETTINGS, includeErrorInReport: true });
  expect(compared, "operands for which both sides have a value").toBeGreaterThan(0);
}

function onPlainText(subject: Subject, key: string, className: string): Operation {
  const { store, helpers, surface, plain } = subject;
  const { read, wrap } = helpers[className];
  const signature = surface.calls[key];
  const hasHandles = isHandle(surface, className);
  return (...texts) => {
    const operands = texts.map((text) => {
      const input = /\d/.test(text) ? { toExactString: () => text } : Number(text);
      return hasHandles ? store?.create(read(input)) : (wrap?.(read(input)) ?? input);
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
  if (!agrees(vector, outcome)) expect(outcome).toEqual({ gives, throws, leaves });
}
