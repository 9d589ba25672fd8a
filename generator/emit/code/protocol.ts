import type {
  GetAccessorDeclarationStructure,
  MethodDeclarationStructure,
  OptionalKind,
} from "ts-morph";
import type { NumberClass } from "../../model/package.js";
import { stringLiteral } from "../literals.js";
import { internalComment } from "./doc-comments.js";
import type { Module } from "./module.js";
import { routineKey } from "./symbols.js";

export type Method = OptionalKind<MethodDeclarationStructure>;

/** What makes a class fit JavaScript: text, JSON, `console.log`, operators and other packages. */
export function protocolMethods(owner: NumberClass, module: Module): Method[] {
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

export function hasMember(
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

export function protocolGetters(
  _owner: NumberClass,
  _module: Module,
): OptionalKind<GetAccessorDeclarationStructure>[] {
  return [];
}
