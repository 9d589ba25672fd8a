import {
  type GetAccessorDeclarationStructure,
  type MethodDeclarationStructure,
  type OptionalKind,
  StructureKind,
} from "ts-morph";
import { isCalled, type NumberClass, type Operation } from "../../model/package.js";
import { countsArguments } from "../../model/program.js";
import { stringLiteral } from "../literals.js";
import { declareParameters, forwarded } from "./arguments.js";
import { operationBody } from "./bodies.js";
import { CodePrinter } from "./code-printer.js";
import { constructorOf } from "./constructors.js";
import { docComment, internalComment, plainComment } from "./doc-comments.js";
import { gatherer } from "./gatherer.js";
import type { Module } from "./module.js";
import { routineKey } from "./symbols.js";
import { innerType, outputType } from "./types.js";

type Method = OptionalKind<MethodDeclarationStructure>;

/** Adds a class whose instances wrap one runtime value, so the runtime only sees its own shapes. */
export function addClass(owner: NumberClass, module: Module): void {
  const members = module.spec.operations.filter((operation) => operation.owner === owner.name);
  const ofKind = (...kinds: string[]) => members.filter(({ kind }) => kinds.includes(kind));
  const isAbstract = owner.domain === "any";
  module.add({
    kind: StructureKind.Class,
    isExported: true,
    isAbstract,
    docs: plainComment(owner.doc),
    name: owner.name,
    extends: owner.base && module.value(owner.base),
    properties: [
      { name: "_value", type: owner.value, isReadonly: owner.style === "immutable" },
      ...owner.fields.map(({ name, type }) => ({ name: `_${name}`, type, isReadonly: false })),
      // A declared property is not first set to undefined, which would slow construction.
    ].map((one) => ({
      ...one,
      type: innerType(one.type, module),
      hasDeclareKeyword: true,
      docs: internalComment(),
    })),
    ctors: [constructorOf(owner, module)],
    getAccessors: ofKind("staticProperty", "property")
      .flatMap((operation) => methodsOf(operation, owner, module))
      .map(
        ({ parameters: _, ...getter }) => getter as OptionalKind<GetAccessorDeclarationStructure>,
      ),
    methods: [
      ...ofKind("static", "method").flatMap((operation) => methodsOf(operation, owner, module)),
      ...protocolMethods(owner, module),
    ],
  });
}

function methodsOf(operation: Operation, owner: NumberClass, module: Module): Method[] {
  const { name, kind } = operation;
  const printer = new CodePrinter(module, operation.params);
  const isStatic = kind === "static" || kind === "staticProperty";
  if (operation.gathers) return [{ name, isStatic, ...gatherer(operation, module) }];

  const head = (as: string): Method => ({
    name: as,
    isStatic,
    hasOverrideKeyword: isStatic && hasMember(owner.base, kind, as, module),
    parameters: declareParameters(printer),
    returnType: operation.chains && !isStatic ? "this" : outputType(operation.returns, module),
  });
  const passesAll = countsArguments(operation.steps);
  const passed = [
    {
      name: "args",
      type: `Parameters<${isStatic ? "(typeof " : "("}${owner.name})["${name}"]>`,
      isRestParameter: true,
    },
  ];
  const args = isCalled(operation) ? `(${passesAll ? "...args" : forwarded(printer)})` : "";
  const original = `${isStatic ? owner.name : "this"}.${name}${args}`;
  return [
    {
      ...head(name),
      docs: docComment(operation, printer),
      statements: operationBody(operation, printer),
    },
    ...operation.aliases.map((alias) => ({
      ...head(alias),
      ...(passesAll && { parameters: passed }),
      docs: [`Another name for {@link ${owner.name}.${name}}.`],
      statements: [`${operation.returns.kind === "void" ? "" : "return "}${original};`],
    })),
  ];
}

/** What makes a class fit JavaScript: text, JSON, `console.log`, operators and other packages. */
function protocolMethods(owner: NumberClass, module: Module): Method[] {
  const { name, base, json } = owner;
  const isDefined = (member: string) =>
    [name, base].some((one) => hasMember(one, "method", member, module));
  const text = (method: string, doc: string, code: string): Method => ({
    name: method,
    hasOverrideKeyword: base !== undefined,
    docs: [doc],
    returnType: "string",
    statements: [`return ${code};`],
  });
  const plain = PLAIN_PRINTERS[owner.value.kind] ?? "exact.print($0)";
  const refusal: Method = {
    name: "valueOf",
    hasOverrideKeyword: base !== undefined,
    docs: ["Throws, so that `a + b` and `a < b` cannot give a silent wrong answer."],
    returnType: "never",
    statements: [module.runtime("return operand.refuseOperator($0);", stringLiteral(name))],
  };
  return [
    ...(isDefined("toString")
      ? []
      : [
          text(
            "toString",
            "The number as text.",
            `${module.value(routineKey(owner.print))}(this._value)`,
          ),
        ]),
    text(
      "toJSON",
      "Text that the constructor reads back as the same number.",
      json ? `${module.value(routineKey(json))}(this._value)` : "this.toString()",
    ),
    text(
      "toExactString",
      "Plain notation, by which the number passes to other packages.",
      module.runtime(plain, "this._value"),
    ),
    ...(isDefined("valueOf") ? [] : [refusal]),
    {
      name: '[Symbol.for("nodejs.util.inspect.custom")]',
      docs: internalComment(),
      returnType: "string",
      statements: [`return \`${name}(\${this.toString()})\`;`],
    },
  ];
}

const PLAIN_PRINTERS: Readonly<Record<string, string>> = {
  integer: "int.print($0)",
  decimal: "dec.print($0)",
  rational: "rat.print($0)",
};

function hasMember(
  owner: string | undefined,
  kind: string,
  name: string,
  { spec }: Module,
): boolean {
  return spec.operations.some(
    (one) =>
      owner !== undefined &&
      one.owner === owner &&
      one.kind === kind &&
      [one.name, ...one.aliases].includes(name),
  );
}
