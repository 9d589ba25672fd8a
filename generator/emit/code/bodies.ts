/** The statements of operations and routines, with their handling of errors and of ownership. */
import { type FunctionDeclarationStructure, StructureKind } from "ts-morph";
import { isNumeric, valueType, without } from "../../model/types.js";
import type { Operation, Package } from "../../model/package.js";
import { allExpressions, type Routine, withCallees } from "../../model/program.js";
import { forwarded, readArguments } from "./arguments.js";
import { CodePrinter } from "./code-printer.js";
import { internalComment } from "./doc-comments.js";
import type { Module } from "./module.js";
import { computation } from "./paths.js";
import { routineKey } from "./symbols.js";
import { innerType } from "./types.js";

export function operationBody(operation: Operation, printer: CodePrinter): string[] {
  const releases = operation.consumes ? releaseOperands(printer) : [];
  if (operation.twin) {
    const work = `${operation.twin}(${forwarded(printer)});`;
    return [guarded([operation.returns.kind === "void" ? work : `return ${work}`], [], releases)];
  }
  const work = [...readArguments(operation, printer), ...computation(operation, printer)];
  return withRecovery(work, operation, printer, releases);
}

export function withRecovery(
  work: string[],
  operation: Operation,
  printer: CodePrinter,
  releases: string[] = [],
): string[] {
  const error = printer.local("$error");
  const recovery = recover(operation, error, printer);
  if (recovery.length === 0 && releases.length === 0) return work;
  return [
    guarded(work, recovery.length > 0 ? [`catch (${error}) {`, ...recovery, "}"] : [], releases),
  ];
}

function guarded(work: string[], recovery: string[], cleanup: string[]): string {
  const last = cleanup.length > 0 ? ["finally {", ...cleanup, "}"] : [];
  return ["try {", ...work, "}", ...recovery, ...last].join("\n");
}

/** What an operation does with an error: carry it in its result, or rename the runtime's faults. */
function recover(operation: Operation, error: string, printer: CodePrinter): string[] {
  const { module } = printer;
  const { returns } = operation;
  const { handles } = module.spec;
  const items = returns.kind === "tuple" ? returns.items : [returns];
  const code = () => `${module.value("helper codeOf")}(${error})`;
  if (returns.kind === "status") return [`return ${code()};`];
  if (items.every((item) => item.kind === "class" && item.name === handles?.className)) {
    const failure = module.runtime("store.failure($0)", code());
    if (returns.kind !== "tuple") return [`return ${failure};`];
    const name = printer.local("$failure");
    return [`const ${name} = ${failure};`, `return [${items.map(() => name).join(", ")}];`];
  }
  return mayRaiseMappedFault(operation, module.spec)
    ? [`throw ${module.value("helper translate")}(${error});`]
    : [];
}

function mayRaiseMappedFault({ params, steps }: Operation, spec: Package): boolean {
  if (spec.faults.size === 0) return false;
  const readsNumbers = params.some(({ type }) => {
    const item = valueType(without("optional", type.kind === "list" ? type.of : type));
    return isNumeric(item) && item.kind !== "int" && item.kind !== "float";
  });
  return (
    readsNumbers ||
    allExpressions(withCallees(steps)).some((one) => one.kind === "apply" && !one.overload.total)
  );
}

/** Operands are consumed whether or not the call succeeds. */
function releaseOperands(printer: CodePrinter): string[] {
  const { module } = printer;
  return printer.params.flatMap(({ name, type, rest }) => {
    if (type.kind !== "class" || type.name !== module.spec.handles?.className) return [];
    const argument = printer.argument(name);
    const handle = printer.local("$handle");
    if (rest) return module.runtime("for (const $0 of $1) store.release($0);", handle, argument);
    return module.runtime("store.release($0);", argument);
  });
}

export function routineDeclaration(routine: Routine, module: Module): FunctionDeclarationStructure {
  const printer = new CodePrinter(module);
  const required = routine.params.findLastIndex(({ type }) => type.kind !== "optional") + 1;
  return {
    kind: StructureKind.Function,
    isExported: true,
    docs: internalComment(routine.doc),
    name: module.value(routineKey(routine)),
    parameters: routine.params.map((param, index) => ({
      name: printer.parameter(param, routine.steps),
      type: innerType(index < required ? param.type : without("optional", param.type), module),
      hasQuestionToken: index >= required,
    })),
    returnType: innerType(routine.returns, module),
    statements: printer.steps(routine.steps),
  };
}
