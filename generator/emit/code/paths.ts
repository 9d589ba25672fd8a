/** An operation that has a quick path gets two functions: that path, and the exact one behind it. */
import { type FunctionDeclarationStructure, StructureKind } from "ts-morph";
import { asVariable, known, type Operation } from "../../model/package.js";
import { type Step, uses, type Variable } from "../../model/program.js";
import { capitalized } from "../../model/words.js";
import { quickPath } from "../quick/path.js";
import { readArguments } from "./arguments.js";
import { withScaleOfThis } from "./class-scales.js";
import { CodePrinter } from "./code-printer.js";
import { withOwnErrors } from "./faults.js";
import { isFlat, isFlatOperand } from "./flat.js";
import { innerType } from "./types.js";
import { madeType } from "./unit-types.js";

/**
 * The statements that read the arguments and compute the result. `translates` says that
 * the runtime's faults must become the package's errors.
 */
export function computation(
  written: Operation,
  caller: CodePrinter,
  translates: boolean,
): string[] {
  const { module } = caller;
  const operation = withScaleOfThis(written, module.spec);
  const { kind, owner, name, params, steps, returns, chains } = operation;
  const hasThis = owner !== undefined && (kind === "method" || kind === "property");
  const inputs: Variable[] = [
    ...(hasThis ? [{ name: "this", type: known(module.spec.classes, owner) }] : []),
    ...params.map(asVariable),
  ];
  const [quickPrinter, exactPrinter] = [1, 2].map(() => {
    const printer = new CodePrinter(module, params, false);
    // The inputs choose their names first.
    for (const input of inputs) printer.local(input.name);
    return printer;
  });
  const quick = kind === "constant" ? undefined : quickPath(operation, quickPrinter);
  const flat = params.filter((one) => quick?.reads.has(one.name) && isFlatOperand(one, module.spec));
  // A flat instance builds its value anew each time that it is asked.
  const exactSteps = (printer: CodePrinter) =>
    isFlat(owner, module.spec) ? printer.stepsOnValue(steps) : printer.steps(steps);
  const readings = readArguments(operation, caller, flat);
  if (!quick && !translates) return [...readings, ...exactSteps(caller)];
  if (!quick) {
    const call = withOwnErrors(module, closure(steps, caller));
    return [...readings, returns.kind === "void" ? `${call};` : `return ${call};`];
  }

  const result = madeType(returns, module);
  const declare = (
    role: "quick" | "exact",
    printer: CodePrinter,
    taken: Variable[],
    body: Pick<FunctionDeclarationStructure, "statements" | "returnType">,
  ) => {
    const identifier = module.ownName(
      ["", owner ?? ""].map((infix) => `${role}${infix}${capitalized(name)}`),
      caller,
    );
    const flatOne = (input: Variable) => flat.find((one) => one.name === input.name);
    const parameters = taken.map((input) => ({
      name: printer.local(input.name),
      type: innerType(((role === "quick" && flatOne(input)) || input).type, module),
    }));
    module.append({ kind: StructureKind.Function, name: identifier, parameters, ...body });
    const args = taken.map((input) => {
      if (input.name === "this") return "this";
      return `${caller.local(input.name)}${role === "exact" && flatOne(input) ? "._value" : ""}`;
    });
    return translates && role === "exact"
      ? withOwnErrors(module, identifier, ...args)
      : `${identifier}(${args.join(", ")})`;
  };
  const calls = [
    declare(
      "quick",
      quickPrinter,
      inputs.filter((input) => quick.reads.has(input.name)),
      {
        statements: [...quick.statements],
        returnType: returns.kind === "optional" ? result : `${result} | undefined`,
      },
    ),
    declare(
      "exact",
      exactPrinter,
      inputs.filter((input) => uses(steps, input.name)),
      { statements: exactSteps(exactPrinter), returnType: result },
    ),
  ].join(" ?? ");
  return [...readings, chains && hasThis ? `return (${calls}) as this;` : `return ${calls};`];
}

function closure(steps: readonly Step[], printer: CodePrinter): string {
  const [first] = steps;
  if (first?.kind === "return") return `() => (${printer.expression(first.value)})`;
  return `() => {\n${printer.steps(steps).join("\n")}\n}`;
}
