/** The sections of a reference page on what callers use: classes, functions and constants. */
import {
  hasInstances,
  known,
  type NumberClass,
  type Operation,
  operationKey,
  type Package,
} from "../../model/package.js";
import { exampleCall, exampleOutcome } from "../example-text.js";
import { protocolOf } from "../protocol-members.js";
import { cell, code } from "./markdown.js";
import type { Entry, Section } from "./section.js";
import type { Signatures } from "./signatures.js";

export function memberSections(spec: Package, signatures: Signatures): Section[] {
  const entriesOf = (owner?: string) =>
    withTwins(spec.operations.filter((one) => one.owner === owner)).map((twins) =>
      operationEntry(twins, spec, signatures),
    );
  return [
    ...[...spec.classes.values()].map((owner) => ({
      title: owner.name,
      doc: owner.doc,
      traits: traitsOf(owner),
      rules: owner.written,
      entries: [
        ...entriesOf(owner.name),
        ...(hasInstances(owner) ? [protocolEntry(owner, spec, signatures)] : []),
      ],
    })),
    { title: "Functions and constants", entries: entriesOf(undefined) },
  ].filter(({ entries }) => entries.length > 0);
}

export function exampleLines(operation: Operation, spec: Package): string[] {
  return operation.examples.map(
    (one) => `${exampleCall(one, operation, spec)}; // ${exampleOutcome(one)}`,
  );
}

/** Each operation with the static or the `_keep` twin that the same lines of the spec declare. */
function withTwins(operations: readonly Operation[]): Operation[][] {
  const groups = new Map<string, Operation[]>();
  for (const one of operations) {
    const name = operations.find(({ twin }) => twin === one.name)?.name ?? one.name;
    const key = JSON.stringify([name, one.place]);
    const others = groups.get(key) ?? [];
    groups.set(key, one.twin ? [one, ...others] : [...others, one]);
  }
  return [...groups.values()];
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

function operationEntry(twins: readonly Operation[], spec: Package, signatures: Signatures): Entry {
  const [operation] = twins;
  const { kind, owner, name, aliases, consumes, twin, laws, params, written } = operation;
  const span = (text: string) => code(text, false);
  const keyOf = (one: Operation) =>
    one.kind === "constructor" ? `${owner}.constructor` : operationKey(one);
  const heading = kind === "constructor" ? `new ${owner}` : operationKey(operation);
  const rulesFor = (...keys: string[]) => written.filter(({ key }) => keys.includes(key));
  const notes = [
    ...params.map((param) => param.doc && `${span(param.name)}: ${cell(param.doc)}`),
    ...rulesFor("default").map(
      ({ label = "", formula }) => `${span(label)} defaults to ${span(formula)}.`,
    ),
    ...rulesFor("requires", "ensures").map(({ label = "", formula }) => {
      const { id, className } = known(spec.errors, label);
      return `Fails with ${span(spec.handles ? id : className)} unless ${span(formula)}.`;
    }),
    aliases.length > 0 && `Also named ${aliases.map(span).join(", ")}.`,
    consumes &&
      `Consumes its operands, whether or not it succeeds.${twin ? ` ${span(twin)} keeps them.` : ""}`,
    laws.length > 0 && `It is ${laws.join(" and ")}.`,
  ];
  return {
    heading: span(heading),
    label: span(kind === "method" || kind === "property" ? name : heading),
    signatures: twins.flatMap((one) => signatures.get(keyOf(one)) ?? []).join("\n"),
    doc: operation.doc,
    notes: notes.filter((note) => typeof note === "string"),
    examples: twins.flatMap((one) => exampleLines(one, spec)).join("\n"),
    rules: written.filter(({ key }) => !["default", "requires", "ensures"].includes(key)),
  };
}

function protocolEntry(owner: NumberClass, spec: Package, signatures: Signatures): Entry {
  const lines = protocolOf(owner, spec).flatMap(({ name, isStatic, doc }) => [
    `/** ${doc} */`,
    ...(signatures.get(`${owner.name}${isStatic ? "." : "#"}${name}`) ?? []),
  ]);
  return {
    heading: `${owner.name} in applications`,
    label: "text, JSON and validation",
    signatures: lines.join("\n"),
  };
}
