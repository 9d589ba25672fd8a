/** A class's two constructors: the public one checks its arguments, and the bare one makes results. */
import type { ConstructorDeclarationStructure, OptionalKind } from "ts-morph";
import { fieldDefaults } from "../../model/fields.js";
import type { NumberClass } from "../../model/package.js";
import { stringLiteral } from "../literals.js";
import { declareParameters } from "./arguments.js";
import { operationBody } from "./bodies.js";
import { CodePrinter } from "./code-printer.js";
import { docComment, internalComment } from "./doc-comments.js";
import type { Module } from "./module.js";
import { innerType } from "./types.js";

type Constructor = OptionalKind<ConstructorDeclarationStructure>;

export function constructorOf(owner: NumberClass, module: Module): Constructor {
  const operation = module.spec.operations.find(
    (one) => one.kind === "constructor" && one.owner === owner.name,
  );
  if (!operation) return abstractConstructor(owner);

  const printer = new CodePrinter(module, operation.params);
  return {
    docs: docComment(operation, printer),
    parameters: declareParameters(printer),
    statements: [
      ...(owner.base ? ["super();"] : []),
      ...operationBody(operation, printer),
      ...(owner.frozen ? ["Object.freeze(this);"] : []),
    ],
  };
}

export function bareConstructor(owner: NumberClass, module: Module): string {
  const body = ["this._value = value;", ...new CodePrinter(module).steps(fieldDefaults(owner))];
  const fill = `function (value: ${innerType(owner.value, module)}) {\n${body.join("\n")}\n}`;
  const bare = module.runtime("operand.bareConstructor($0, $1)", owner.name, fill);
  return `const ${module.value(`Bare ${owner.name}`)} = /* @__PURE__ */ ${bare};`;
}

/** Plain JavaScript does not know that the class is abstract. */
function abstractConstructor({ name }: NumberClass): Constructor {
  const message = stringLiteral(`${name} is abstract; use one of its subclasses`);
  return {
    docs: internalComment(),
    statements: [`if (new.target === ${name}) throw new TypeError(${message});`],
  };
}
