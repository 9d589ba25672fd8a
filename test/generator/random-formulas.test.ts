/** The compiler against the model. `npm run fuzz` sets NUMSMITH_ROUNDS for a long run. */
import { expect, test } from "vitest";
import { randomSpec } from "./random-spec.js";
import { compile, runEmittedTests, typeErrors } from "./support.js";

const first = Number(process.env.NUMSMITH_SEED ?? 1);
const rounds = Number(process.env.NUMSMITH_ROUNDS ?? 1);
const OPERATIONS_PER_CLASS = 20;

test.each(Array.from({ length: rounds }, (_, round) => first + round))(
  "the spec of seed %i gives well-typed code that agrees with the model",
  async (seed) => {
    const text = randomSpec(seed, OPERATIONS_PER_CLASS);
    const { files, subject } = await compile(text);
    const { passed, failed } = runEmittedTests(files, subject);
    const withRules = failed.map((failure) => {
      const [, owner, name] = /^(\w+)\W(\w+)/.exec(failure.test);
      return {
        ...failure,
        rules: { ...JSON.parse(text).classes[owner].operations[name], params: undefined },
      };
    });
    expect(withRules).toEqual([]);
    expect(passed.length).toBeGreaterThan(OPERATIONS_PER_CLASS);
    expect(await typeErrors(text)).toEqual([]);
  },
);
