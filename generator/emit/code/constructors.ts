/** Results skip the public constructor's checks by passing a token that only their file has. */
import { type ConstructorDeclarationStructure, type OptionalKind, StructureKind } from "ts-morph";
import { fieldDefaults } from "../../check/constructor.js";
import type { NumberClass, Operation } from "../../model/package.js";
import { countsArguments, type Step } from "../../model/program.js";
import { stringLiteral } from "../literals.js";
import { declareParameters, forwarded, type ParameterStructure } from "./arguments.js";
import { operationBody } from "./bodies.js";
import { CodePrinter } from "./code-printer.js";
import { docComment, internalComment } from "./doc-comments.js";
import type { Module } from "./module.js";
import { innerType } from "./types.js";

type Constructor = OptionalKind<ConstructorDeclarationStructure>;

/** An imported token would cost a call for each comparison. */
export function trustToken(module: Module): string {
  return module.constant("$trusted", 'Symbol("trusted")');
}

export function constructorOf(owner: NumberClass, module: Module): Constructor {
  const operation = constructorOperation(owner, module);
  if (!operation) return abstractConstructor(owner);

  const printer = new CodePrinter(module, operation.params);
  const declared = declareParameters(printer);
  const hasRest = operation.params.some(({ rest }) => rest);
  const names = declared.map(({ name }) => name);
  while (names.length < 2 && !hasRest)
    names.push(printer.local(`$checked${names.length}`, "checked"));
  const slot = (index: number) =>
    hasRest && index >= names.length - 1
      ? `${names.at(-1)}[${index - names.length + 1}]`
      : names[index];

  const type = innerType(owner.value, module);
  const isTrusted = `${slot(0)} === ${trustToken(module)}`;
  const trusted = `${slot(1)} as ${type}`;
  const body = stepsToValue(operation, owner)
    ? [
        `this._value = ${isTrusted} ? ${trusted} : ${module.value(`construct ${owner.name}`)}(${forwarded(printer)});`,
      ]
    : [
        `if (${isTrusted}) {\nthis._value = ${trusted};`,
        ...printer.steps(fieldDefaults(owner)),
        "} else {",
        ...operationBody(operation, printer),
        ...(owner.frozen ? ["Object.freeze(this);"] : []),
        "}",
      ];
  const internal = [
    { name: "token", type: "symbol" },
    { name: "value", type },
  ];
  return {
    overloads: [
      { docs: docComment(operation, printer), parameters: declared },
      { docs: internalComment(), parameters: internal },
    ],
    parameters: names.map((name, index) => untyped(name, hasRest && index === names.length - 1)),
    statements: [...(owner.base ? ["super();"] : []), ...body],
  };
}

/** The checks stand apart where they can, so that the constructor is small enough to be inlined. */
export function addConstructorChecks(owner: NumberClass, module: Module): void {
  const operation = constructorOperation(owner, module);
  const steps = operation && stepsToValue(operation, owner);
  if (!steps) return;
  const printer = new CodePrinter(module, operation.params);
  module.add({
    kind: StructureKind.Function,
    name: module.value(`construct ${owner.name}`),
    parameters: operation.params.map(({ name, rest }) => untyped(printer.argument(name), rest)),
    returnType: innerType(owner.value, module),
    statements: operationBody({ ...operation, steps }, printer),
  });
}

function constructorOperation({ name }: NumberClass, { spec }: Module): Operation | undefined {
  return spec.operations.find(({ kind, owner }) => kind === "constructor" && owner === name);
}

/** The constructor's steps as a function of its arguments, if storing the value is all it does. */
function stepsToValue({ steps }: Operation, { frozen }: NumberClass): Step[] | undefined {
  const last = steps.at(-1);
  if (frozen || countsArguments(steps) || last?.kind !== "assign" || last.target.kind !== "unwrap")
    return undefined;
  return [...steps.slice(0, -1), { kind: "return", value: last.value }];
}

function untyped(name: string, isRestParameter: boolean): ParameterStructure {
  return {
    name,
    type: isRestParameter ? "unknown[]" : "unknown",
    hasQuestionToken: !isRestParameter,
    isRestParameter,
  };
}

/** Plain JavaScript does not know that the class is abstract. */
function abstractConstructor({ name }: NumberClass): Constructor {
  const message = stringLiteral(`${name} is abstract; use one of its subclasses`);
  return {
    docs: internalComment(),
    statements: [`if (new.target === ${name}) throw new TypeError(${message});`],
  };
}
