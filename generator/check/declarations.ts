/** Errors, enums, ranges and state: what formulas refer to, checked before any formula. */
import { UNDEFINED } from "../model/expressions.js";
import { type ClassHead, type ErrorDefinition, type Field, OWN_VALUE } from "../model/package.js";
import { reachedRoutines } from "../model/program.js";
import { INT, valueType } from "../model/types.js";
import { FAULT_CLASSES, FAULT_KINDS, NATIVE_ERRORS } from "../model/vocabulary.js";
import { unknown } from "../problems.js";
import { parseFormula } from "../read/formula.js";
import type { Located } from "../read/located.js";
import type { FieldSpec, Spec } from "../read/schema.js";
import { type Environment, fail } from "./environment.js";
import { checkLocalName, type Namespace } from "./names.js";
import { fitSyntax } from "./result.js";
import { Scope } from "./scope.js";

export function declareErrors(
  spec: Located<Spec>,
  environment: Environment,
  exports: Namespace,
): void {
  const entries = spec.entries("errors");
  const bases = new Map<string, string | undefined>();
  for (const entry of entries) {
    const { name: id, value } = entry;
    const { code = id, class: className = id, extends: base, message, detail = false } = value;
    environment.attempt(() => checkLocalName(id, entry.place("key"), FAULT_KINDS));
    if (!bases.has(className) && !NATIVE_ERRORS.includes(className)) {
      exports.claim(className, entry.get("class")?.place() ?? entry.place("key"));
    }
    if (
      base !== undefined &&
      (NATIVE_ERRORS.includes(className) || (bases.get(className) ?? base) !== base)
    ) {
      environment.report(entry.at("extends").place(), `${className} already extends another class`);
    }
    bases.set(className, bases.get(className) ?? base);
    const numeric = /^-?\d{1,15}$/.test(code) && String(Number(code)) === code;
    environment.errors.set(id, {
      id,
      className,
      base,
      code: numeric ? Number(code) : code,
      message,
      detail,
    });
  }

  for (const entry of entries) {
    const base = entry.get("extends");
    const error = environment.errors.get(entry.name) as ErrorDefinition;
    environment.errors.set(entry.name, { ...error, base: bases.get(error.className) });
    if (!base) continue;
    const classes = [...bases.keys(), ...NATIVE_ERRORS];
    if (!classes.includes(base.value))
      environment.report(base.place(), unknown("error class", base.value, classes));
    let ancestor: string | undefined = base.value;
    for (let step = 0; ancestor !== undefined && step < bases.size; step++)
      ancestor = bases.get(ancestor);
    if (ancestor !== undefined)
      environment.report(base.place(), `${error.className} extends itself`);
  }

  for (const kind of FAULT_KINDS) {
    // One package cannot have two classes of a name, so a namesake takes the runtime's place.
    const namesake = [...environment.errors.values()].find(
      ({ className }) => className === FAULT_CLASSES[kind],
    );
    const id = environment.errorId(spec.get("faults")?.get(kind)) ?? namesake?.id;
    if (id === undefined) exports.claim(FAULT_CLASSES[kind], spec.place());
    else environment.faults.set(kind, id);
  }
}

export function declareEnums(
  spec: Located<Spec>,
  environment: Environment,
  exports: Namespace,
): void {
  for (const entry of spec.entries("enums")) {
    const { name } = entry;
    const { doc, values: written } = entry.value;
    const values = Array.isArray(written) ? written : Object.keys(written);
    exports.claim(name, entry.place("key"));
    if (
      values.length === 0 ||
      new Set(values).size < values.length ||
      values.includes("__proto__")
    ) {
      environment.report(
        entry.at("values").place("key"),
        "an enum needs values, each different and none __proto__",
      );
    }
    const roundings = Array.isArray(written) ? undefined : Object.values(written);
    const error = environment.errorId(entry.get("error"));
    environment.enums.set(name, { kind: "enum", name, doc, values, roundings, error });
  }
}

export function declareRange(
  entry: Located<NonNullable<Spec["types"]>[string]>,
  environment: Environment,
): void {
  const { name } = entry;
  const [min, max] = (["min", "max"] as const).map((key) => {
    const bound = entry.get(key);
    if (!bound) return INT[key];
    if (/^-?\d+$/.test(bound.value) && Number.isSafeInteger(Number(bound.value)))
      return Number(bound.value);
    environment.report(bound.place(), `"${key}" must be a safe integer`);
    return INT[key];
  });
  if (min > max) environment.report(entry.place("key"), '"min" is above "max"');
  if (!/^[A-Z]\w*$/.test(name) || name === "Self" || environment.enums.has(name)) {
    environment.report(
      entry.place("key"),
      "a type needs a name of its own that starts with a capital",
    );
  }
  const error = environment.errorId(entry.get("error"));
  environment.ranges.set(name, { kind: "int", name, min, max, doc: entry.value.doc, error });
}

export function checkField(
  entry: Located<FieldSpec & { scoped?: boolean }>,
  environment: Environment,
  owner?: ClassHead,
): Field {
  const { name } = entry;
  checkLocalName(name, entry.place("key"));
  const declared = environment.type(entry.at("type"));
  if (declared.kind === "void") fail(entry.at("type").place(), `"${name}" cannot be void`);
  const formula = entry.get("default");
  if (!formula && declared.kind !== "optional")
    fail(entry.place("key"), `"${name}" needs a "default", or a type with ?`);
  const scope = new Scope({ environment });
  if (owner) scope.declare({ name: OWN_VALUE, type: owner.value }, "this");
  const initial = formula ? fitSyntax(parseFormula(formula), declared, scope) : UNDEFINED;
  if (formula && reachedRoutines([{ kind: "return", value: initial }]).size > 0) {
    fail(
      formula.place(),
      "a default is set before anything else exists, so it cannot call a named formula",
    );
  }
  const scoped = entry.value.scoped ?? false;
  if (scoped && !environment.handles)
    fail(entry.place("key"), "a scoped value needs a class of the handles style");
  return { name, type: valueType(declared), doc: entry.value.doc, initial, scoped };
}
