import { unwrapped, variable } from "../../model/expressions.js";
import { fieldDefaults } from "../../model/fields.js";
import type { ClassHead, Operation } from "../../model/package.js";
import type { Step } from "../../model/program.js";
import type { Located } from "../../read/located.js";
import type { OperationSpec } from "../../read/schema.js";

const DEFAULT: OperationSpec = {
  doc: "Reads text, a `bigint`, a safe integer or another exact number.",
  params: { value: "Self" },
  value: "value",
};

/** The keys of the constructor that a class has if it declares none. */
export function defaultConstructor(entry: Located<unknown>): Located<OperationSpec> {
  return entry.as(DEFAULT);
}

/** Gives the fields their defaults as soon as the value is stored, before `sets` changes any. */
export function finishConstructor(
  checked: Operation,
  owner: ClassHead,
  isDefault: boolean,
): Operation {
  const target = unwrapped(variable({ name: "this", type: owner }));
  // Reading the default's operand has already brought it to the class's scale or lowest terms.
  const plain: Step = {
    kind: "assign",
    target,
    value: variable({ name: "value", type: owner.value }),
  };
  const steps = (isDefault ? [plain] : checked.steps).flatMap((step) =>
    step.kind === "assign" && step.target.kind === "unwrap"
      ? [step, ...fieldDefaults(owner)]
      : step,
  );
  return { ...checked, steps, written: isDefault ? [] : checked.written };
}
