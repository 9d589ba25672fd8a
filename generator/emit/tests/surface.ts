import type { Signature, Surface } from "../../../testkit/subject.js";
import type { Vector } from "../../../testkit/vectors.js";
import {
  type Example,
  type Field,
  isMember,
  type Operation,
  operationKey,
  type Package,
  takesOneArray,
} from "../../model/package.js";
import { typeName } from "../../model/types.js";
import { FAULT_CLASSES, FAULT_KINDS } from "../../model/vocabulary.js";
import { callersOf } from "./modelled.js";

/** Describes a package as plain data, from which calls to it can be made and checked. */
export function surfaceOf(spec: Package): Surface {
  const table = <Item, Value>(items: Iterable<Item>, entry: (item: Item) => [string, Value]) =>
    Object.fromEntries([...items].map(entry));
  const fields = (list: readonly Field[]) =>
    table(list, ({ name, type }) => [name, typeName(type)]);
  return {
    errors: table(spec.errors.values(), ({ id, className, code }) => [
      id,
      { name: className, code },
    ]),
    faults: table(FAULT_KINDS, (kind) => [kind, spec.faults.get(kind) ?? FAULT_CLASSES[kind]]),
    enums: table(spec.enums.values(), ({ name, values, roundings, error }) => [
      name,
      { values, roundings, error },
    ]),
    ranges: table(spec.ranges.values(), ({ name, min, max, error }) => [name, { min, max, error }]),
    context: fields(spec.context),
    classes: table(spec.classes.values(), (owner) => {
      const { name, domain, style, base, scale } = owner;
      const hasSpecials = owner.value.kind === "extended" || undefined;
      return [
        name,
        {
          domain,
          style,
          base,
          scale,
          hasSpecials,
          numbers: owner.numbers,
          fields: fields(owner.fields),
        },
      ];
    }),
    invalidHandle: spec.handles?.invalid,
    callers: callersOf(spec),
    calls: table(spec.operations, (operation) => [
      operationKey(operation),
      signatureOf(operation, spec),
    ]),
  };
}

function signatureOf(operation: Operation, spec: Package): Signature {
  const { kind, params, returns, aliases, consumes } = operation;
  return {
    kind,
    params: params.map((param) => ({
      name: param.name,
      type: typeName(param.type),
      optional: param.optional || undefined,
      rest: param.rest || undefined,
      orArray: takesOneArray(param, spec) || undefined,
      skipsIndex: param.skipsIndex || undefined,
      coerce: param.coerce || undefined,
      whole: param.whole || undefined,
      constructed: (param.constructed && !param.whole) || undefined,
    })),
    returns: returns.kind === "tuple" ? returns.items.map(typeName) : typeName(returns),
    aliases: aliases.length > 0 ? aliases : undefined,
    consumes: consumes || undefined,
  };
}

/** An operation's example in the form of a vector file's line. */
export function vectorOf(example: Example, operation: Operation): Vector {
  const { place: _, ...rest } = example;
  return {
    on: isMember(operation) ? operation.owner : undefined,
    call: operation.name,
    ...rest,
  } as Vector;
}
