/** The reference page of a package. */
import Handlebars from "handlebars";
import {
  hasInstances,
  isCalled,
  type NumberClass,
  type Operation,
  type Package,
} from "../../model/package.js";
import type { Routine } from "../../model/program.js";
import { typeName } from "../../model/types.js";
import { FAULT_CLASSES, FAULT_KINDS, type FaultKind } from "../../model/vocabulary.js";
import { exampleCall, exampleOutcome } from "../example-text.js";
import { markOf } from "../source-text.js";
import { cell, code, codeBlock, prose } from "./markdown.js";
import { REFERENCE_TEMPLATE } from "./template.js";

const FAULT_MEANINGS: Readonly<Record<FaultKind, string>> = {
  divisionByZero: "a division by zero",
  inexact: "digits that would be lost",
  domain: "an argument outside a function's domain",
  tooLarge: "a result beyond `getMaxDigits()`",
  syntax: "text that is not a number",
};

export function emitReference(spec: Package): string {
  // The helpers escape for Markdown, so Handlebars must not escape for HTML as well.
  const render = Handlebars.compile(REFERENCE_TEMPLATE, { noEscape: true });
  const entriesOf = (owner?: string) =>
    spec.operations
      .filter((one) => one.owner === owner && !isTwin(one, spec))
      .map((one) => operationEntry(one, spec));
  const sections = [
    ...[...spec.classes.values()].map((owner) => ({
      title: owner.name,
      doc: owner.doc,
      traits: traitsOf(owner),
      rules: owner.written,
      entries: entriesOf(owner.name),
    })),
    { title: "Functions and constants", entries: entriesOf(undefined) },
    {
      title: "Named formulas",
      doc: "The rules above use these; they are not exported.",
      entries: spec.formulas.map(formulaEntry),
    },
  ];
  const view = {
    mark: markOf(spec.name),
    name: spec.name,
    doc: spec.doc,
    sections: sections.filter(({ entries }) => entries.length > 0),
    context: spec.context.map(({ name, type, doc = "" }) => ({ name, type: typeName(type), doc })),
    types: typeRows(spec),
    errors: errorRows(spec),
  };
  return render(view, { helpers: { prose, cell, code, codeBlock } });
}

function isTwin({ name, kind }: Operation, spec: Package): boolean {
  return kind === "function" && spec.operations.some(({ twin }) => twin === name);
}

function traitsOf(owner: NumberClass): string {
  const { domain, style, base, reduced } = owner;
  const reduction =
    domain === "rational" && (reduced ? "Always in lowest terms." : "Never reduced unasked.");
  const family = base && `Extends [${base}](#${base.toLowerCase()}).`;
  const form = hasInstances(owner)
    ? `Instances are ${style}.`
    : `Used through functions on ${style === "handles" ? "handles" : "text"}.`;
  return [`Domain: ${domain}.`, form, reduction, family].filter(Boolean).join(" ");
}

function signatureText(operation: Operation): string {
  const { kind, owner, name, params, returns } = operation;
  const list = params.map(
    (one) =>
      `${one.rest ? "..." : ""}${one.name}${one.optional ? "?" : ""}: ${one.coerce ? "any" : typeName(one.type)}`,
  );
  if (kind === "constructor") return `new ${owner}(${list.join(", ")})`;
  const call = isCalled(operation) ? `${name}(${list.join(", ")})` : name;
  const result = operation.gathers ? "" : `: ${operation.chains ? "this" : typeName(returns)}`;
  return `${kind.startsWith("static") ? `${owner}.` : ""}${call}${result}`;
}

function operationEntry(operation: Operation, spec: Package): object {
  const { aliases, consumes, twin, laws, params, examples } = operation;
  const notes = [
    ...params.map(({ name, doc }) => doc && `${code(name, false)}: ${cell(doc)}`),
    aliases.length > 0 && `Also named ${aliases.map((alias) => code(alias, false)).join(", ")}.`,
    consumes && "Consumes its operands, whether or not it succeeds.",
    twin && `${code(twin, false)} keeps them.`,
    laws.length > 0 && `It is ${laws.join(" and ")}.`,
  ];
  return {
    heading: signatureText(operation),
    doc: operation.doc,
    notes: notes.filter(Boolean).join(" "),
    rules: operation.written,
    examples: examples
      .map((one) => `${exampleCall(one, operation, spec)}; // ${exampleOutcome(one)}`)
      .join("\n"),
  };
}

function formulaEntry({ name, doc, params, written }: Routine): object {
  return {
    heading: `${name}(${params.map((param) => param.name).join(", ")})`,
    doc,
    rules: written,
  };
}

function typeRows({ enums, ranges }: Package): object[] {
  return [
    ...[...enums.values()].map(({ name, doc = "", values, roundings }) => ({
      name,
      doc,
      values: values
        .map((value, index) => `${code(value)}${roundings ? ` (${roundings[index]})` : ""}`)
        .join(", "),
    })),
    ...[...ranges.values()].map(({ name, doc = "", min, max }) => ({
      name,
      doc,
      values: `from ${min} to ${max}`,
    })),
  ];
}

function errorRows({ errors, faults }: Package): object[] {
  const own = [...errors.values()].map(({ id, className, code: errorCode, message }) => ({
    id,
    className,
    errorCode: String(errorCode),
    message,
    faults: FAULT_KINDS.filter((kind) => faults.get(kind) === id)
      .map((kind) => FAULT_MEANINGS[kind])
      .join("; "),
  }));
  const unmapped = FAULT_KINDS.filter((kind) => !faults.has(kind));
  const builtIn = unmapped.map((kind) => ({
    id: "",
    className: FAULT_CLASSES[kind],
    errorCode: "",
    message: "",
    faults: FAULT_MEANINGS[kind],
  }));
  return [...own, ...builtIn];
}
