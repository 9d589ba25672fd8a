import root from "../../../spec/schema.json";
import type { Path } from "./cursor.js";

/** The part of JSON Schema that the spec's schema uses. */
export interface Schema {
  readonly description?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly $ref?: string;
  readonly definitions?: Readonly<Record<string, Schema>>;
  readonly allOf?: readonly Schema[];
  readonly anyOf?: readonly Schema[];
  readonly items?: Schema;
  readonly properties?: Readonly<Record<string, Schema>>;
  readonly propertyNames?: Schema;
  readonly additionalProperties?: Schema | boolean;
}

const ROOT: Schema = root;

/** Each form that the value at `path` may take. */
export function schemasAt(path: Path): Schema[] {
  return path.reduce(
    (schemas, step) => schemas.flatMap((schema) => alternatives(child(schema, step))),
    [ROOT],
  );
}

function child(schema: Schema, step: string | number): Schema | undefined {
  const { items, properties = {}, additionalProperties: other } = schema;
  if (typeof step === "number") return items;
  if (Object.hasOwn(properties, step)) return properties[step];
  return typeof other === "object" ? other : undefined;
}

function alternatives(schema: Schema | undefined): Schema[] {
  if (schema?.$ref) return alternatives(ROOT.definitions?.[schema.$ref.replace(/.*\//, "")]);
  return schema ? ((schema.anyOf ?? schema.allOf)?.flatMap(alternatives) ?? [schema]) : [];
}
