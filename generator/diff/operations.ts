import { type Operation, operationKey, type Package, type Parameter } from "../model/package.js";
import { type Type, typeName, without } from "../model/types.js";
import type { Changes } from "./changes.js";
import { fingerprint } from "./fingerprint.js";
import { explainRules } from "./rules.js";

/** Operations are matched by each name that callers can use, so a rename with an alias is safe. */
export function compareOperations(before: Package, after: Package, changes: Changes): void {
  const [was, is] = [before, after].map(byEveryName);
  const compared = new Map<Operation, Operation>();
  for (const [key, old] of was) {
    const current = is.get(key) ?? inherited(key, after, is);
    if (!current) {
      if (!isOfMissingClass(old, after))
        changes.about(key).add("breaking", `${role(old, key)} removed`);
    } else if (compared.get(old) !== current) {
      compared.set(old, current);
      compareOperation(old, current, [before, after], changes.about(key));
    }
  }
  for (const [key, current] of is) {
    if (!was.has(key) && !isOfMissingClass(current, before))
      changes.about(key).add("compatible", `${role(current, key)} added`);
  }
}

function byEveryName({ operations }: Package): Map<string, Operation> {
  return new Map(
    operations.flatMap((one) =>
      [one.name, ...one.aliases].map((name) => [operationKey(one, name), one] as const),
    ),
  );
}

function inherited(
  key: string,
  spec: Package,
  table: Map<string, Operation>,
): Operation | undefined {
  return table.get(key.replace(/^\w+(?=[#.])/, (name) => spec.classes.get(name)?.base ?? name));
}

/** That a class came or went says all there is to say of its constructor. */
function isOfMissingClass({ kind, owner = "" }: Operation, spec: Package): boolean {
  return kind === "constructor" && !spec.classes.has(owner);
}

function role(operation: Operation, key: string): string {
  if (key !== operationKey(operation)) return `alias of ${operation.name}`;
  if (operation.kind === "staticProperty") return "constant";
  return operation.kind === "static" ? "static method" : operation.kind;
}

function compareOperation(
  before: Operation,
  after: Operation,
  specs: readonly [Package, Package],
  changes: Changes,
): void {
  const result = ({ chains, returns }: Operation) => (chains ? "this" : typeName(returns));
  const ownership = ({ consumes }: Operation) => (consumes ? "consume" : "keep");
  changes.compare("breaking", "kind", before.kind, after.kind);
  changes.compare("breaking", "result type", result(before), result(after));
  changes.compare("breaking", "ownership", ownership(before), ownership(after));
  const settings = ({ gathers = [] }: Operation) => new Map(gathers.map((name) => [name, name]));
  changes.match(`${changes.subject} setting `, settings(before), settings(after), () => {});
  compareParameters(before.params, after.params, specs, changes);

  const shared = Math.min(before.params.length, after.params.length);
  const behaviour = ({ params, steps }: Operation) =>
    [
      steps,
      ...params
        .slice(0, shared)
        .map((param, index) => (before.params[index].optional ? param.default : undefined)),
    ]
      .map((body) => fingerprint(params, body))
      .join();
  if (behaviour(before) !== behaviour(after)) explainRules(before, after, changes);
  if (before.doc !== after.doc) changes.add("compatible", "doc changed");
}

function compareParameters(
  before: readonly Parameter[],
  after: readonly Parameter[],
  specs: readonly [Package, Package],
  changes: Changes,
): void {
  for (const [index, old] of before.entries()) {
    const current = after.at(index);
    const what = `parameter ${old.name}`;
    const position = after.findIndex(({ name }) => name === old.name);
    if (position >= 0 && position !== index) {
      changes.add("breaking", `${what} moved from place ${index + 1} to place ${position + 1}`);
    } else if (!current || (position < 0 && before.some(({ name }) => name === current.name))) {
      changes.add("breaking", `${what} removed`);
    } else {
      if (position < 0) changes.add("compatible", `${what} renamed to ${current.name}`);
      changes.compare("results", `coerce of ${what}`, old.coerce, current.coerce);
      changes.compare(
        "results",
        `use of the constructor for ${what}`,
        old.constructed,
        current.constructed,
      );
      const isRelaxed = !old.rest && !current.rest && current.optional;
      changes.compare(isRelaxed ? "compatible" : "breaking", what, arity(old), arity(current));
      compareTypes(
        what,
        without("optional", old.type),
        without("optional", current.type),
        specs,
        changes,
      );
    }
  }
  for (const added of after.slice(before.length)) {
    if (before.some(({ name }) => name === added.name)) continue;
    const effect = arity(added) === "required" ? "breaking" : "compatible";
    changes.add(effect, `new ${arity(added)} parameter ${added.name}`);
  }
}

function arity({ optional, rest }: Parameter): string {
  return rest ? "rest" : optional ? "optional" : "required";
}

function compareTypes(
  what: string,
  before: Type,
  after: Type,
  specs: readonly [Package, Package],
  changes: Changes,
): void {
  if (before.kind === "list" && after.kind === "list") {
    compareTypes(what, before.of, after.of, specs, changes);
  } else if (before.kind === "int" && after.kind === "int") {
    const isWider = after.min <= before.min && after.max >= before.max;
    const [was, is] = [before, after].map(({ min, max }) => `${min} to ${max}`);
    changes.compare(isWider ? "compatible" : "breaking", `range of ${what}`, was, is);
    const [old, current] = [before, after].map(
      ({ name = "" }, side) => specs[side].ranges.get(name)?.error,
    );
    changes.compare("breaking", `error for ${what} out of range`, old, current);
  } else {
    changes.compare("breaking", `type of ${what}`, typeName(before), typeName(after));
  }
}
