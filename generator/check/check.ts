import { known, type Operation, type Package, type Range } from "../model/package.js";
import { reachedRoutines, type Routine } from "../model/program.js";
import { allTypes } from "../model/types.js";
import { SpecError } from "../problems.js";
import type { Located } from "../read/located.js";
import type { ReadSpec } from "../read/read.js";
import type { OperationSpec, Spec } from "../read/schema.js";
import { declareClass, finishClass } from "./declarations/classes.js";
import { declareErrors } from "./declarations/errors.js";
import { checkField, declareFields } from "./declarations/fields.js";
import { type Library, Members } from "./declarations/members.js";
import { checkNamedFormula } from "./declarations/named-formulas.js";
import { declareEnums, declareRange } from "./declarations/types.js";
import { Definition } from "./definition.js";
import { Environment } from "./environment.js";
import { checkPackageName, Namespace } from "./names.js";

/**
 * Checks a spec's names, types and formulas, and builds its model.
 *
 * @throws SpecError with every fault found, those from reading included.
 */
export function checkSpec({ spec, imports, problems }: ReadSpec): Package {
  const environment = new Environment();
  environment.problems.push(...problems);
  const exports = new Namespace(environment, "exports");
  // The spec's own entry replaces an imported one of the same name.
  const merged = <Entry extends { name: string }>(pick: (file: Located<Spec>) => Entry[]) =>
    new Map([...imports, spec].flatMap(pick).map((entry) => [entry.name, entry]));
  const library: Library = {
    templates: merged((file) => file.entries("templates")),
    groups: merged((file) => file.entries("shared")),
  };

  environment.attempt(() => checkPackageName(spec.value.package, spec.at("package").place()));
  checkVersion(spec, environment);
  declareErrors(spec, environment, exports);
  declareEnums(spec, environment, exports);
  for (const entry of merged((file) => file.entries("types")).values())
    declareRange(entry, environment);

  const entries = spec.entries("classes");
  const headOf = (entry: { name: string }) => known(environment.classes, entry.name);
  for (const entry of entries) declareClass(entry, environment, exports);
  for (const entry of entries) declareFields(entry, headOf(entry), environment);
  const context = spec
    .entries("context")
    .flatMap((entry) => environment.attempt(() => checkField(entry, environment)) ?? []);
  environment.context.push(...context);

  for (const [name, entry] of merged((file) => file.entries("formulas"))) {
    const long = entry.as<OperationSpec>(
      typeof entry.value === "string" ? { value: entry.value } : entry.value,
    );
    environment.defineRoutine(name, () =>
      checkNamedFormula(new Definition(long, library.templates, environment), environment),
    );
  }
  for (const entry of spec.entries("formulas")) {
    environment.attempt(() => environment.routine(entry.name, entry.place("key")));
  }

  const classes = entries.flatMap(
    (entry) => environment.attempt(() => finishClass(entry, headOf(entry), environment)) ?? [],
  );
  const members = new Members(environment, library, exports);
  const basesFirst = entries.toSorted(
    (a, b) => Number(!!a.value.extends) - Number(!!b.value.extends),
  );
  for (const entry of basesFirst) members.addClass(entry, headOf(entry));
  for (const entry of spec.entries("functions")) members.addStandalone(entry, "function");
  for (const entry of spec.entries("constants")) members.addStandalone(entry, "constant");

  if (environment.problems.length === 0 && entries.length + members.operations.length === 0) {
    environment.report(
      spec.place(),
      'the spec has nothing to generate; add "classes" or "functions"',
    );
  }
  if (environment.problems.length > 0) throw new SpecError(environment.problems);

  const used = new Set<Routine>();
  for (const { parse, admit, print, json } of classes) {
    for (const routine of [parse, admit, print, json]) reachedRoutines(routine?.steps ?? [], used);
  }
  for (const { steps, holds = [] } of members.operations)
    reachedRoutines([...steps, ...holds], used);
  return {
    name: spec.value.package,
    version: spec.value.version,
    doc: spec.value.doc,
    backend: spec.value.backend ?? "limbs",
    files: [spec, ...imports].map(({ source }) => source.file),
    errors: environment.errors,
    faults: environment.faults,
    enums: environment.enums,
    ranges: rangesInUse(spec, environment, members.operations),
    context,
    classes: new Map(classes.map((one) => [one.name, one])),
    handles: environment.handles,
    formulas: [...used].filter((routine) => routine.owner === undefined),
    operations: members.operations,
  };
}

/** The spec's own ranges, and the imported ones that a signature or some state has. */
function rangesInUse(
  spec: Located<Spec>,
  environment: Environment,
  operations: readonly Operation[],
): Map<string, Range> {
  const { ranges, context, classes } = environment;
  const variables = [
    ...context,
    ...[...classes.values()].flatMap(({ fields }) => fields),
    ...operations.flatMap(({ params, returns }) => [...params, { type: returns }]),
  ];
  const types = variables.flatMap(({ type }) => allTypes(type));
  const names = new Set(types.map((type) => (type.kind === "int" ? type.name : undefined)));
  for (const { name } of spec.entries("types")) names.add(name);
  return new Map([...ranges].filter(([name]) => names.has(name)));
}

function checkVersion(spec: Located<Spec>, environment: Environment): void {
  const version = spec.get("version");
  if (version && !/^\d+\.\d+\.\d+(-[\w.-]+)?(\+[\w.-]+)?$/.test(version.value)) {
    environment.report(version.place(), "a version has three numbers, such as 1.0.0");
  }
}
