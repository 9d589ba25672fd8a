import type {
  ClassHead,
  Enumeration,
  ErrorDefinition,
  Field,
  Handles,
  Range,
} from "../model/package.js";
import type { Place } from "../model/place.js";
import type { Routine } from "../model/program.js";
import { INT, parseType, simple, type SimpleKind, type Type } from "../model/types.js";
import type { FaultKind } from "../model/vocabulary.js";
import { type Problem, SpecError, unknown } from "../problems.js";
import type { Located } from "../read/located.js";

/** Stops the check of one rule. `Environment.attempt` records the fault and carries on. */
export function fail(place: Place, message: string): never {
  throw new SpecError([{ ...place, message }]);
}

/** Stops the check of a rule because of a fault that is already reported elsewhere. */
export function abandon(): never {
  throw new SpecError([]);
}

export const BUILT_IN_TYPES: readonly SimpleKind[] = [
  "integer",
  "decimal",
  "rational",
  "exact",
  "float",
  "boolean",
  "string",
  "bytes",
  "rounding",
  "locales",
  "numberFormat",
  "byteSource",
  "generator",
  "void",
];

/** A package's declarations while it is being checked, and the faults found so far. */
export class Environment {
  readonly problems: Problem[] = [];
  readonly errors = new Map<string, ErrorDefinition>();
  readonly faults = new Map<FaultKind, string>();
  readonly enums = new Map<string, Enumeration>();
  readonly ranges = new Map<string, Range>();
  readonly classes = new Map<string, ClassHead>();
  readonly context: Field[] = [];
  /** Routines by name, or by `Class.rule`. Each is checked when first asked for. */
  readonly routines = new Map<string, (usedAt: Place) => Routine>();
  handles: Handles | undefined;

  attempt<Result>(check: () => Result): Result | undefined {
    try {
      return check();
    } catch (error) {
      if (!(error instanceof SpecError)) throw error;
      this.problems.push(...error.problems);
      return undefined;
    }
  }

  report(place: Place, message: string): void {
    this.problems.push({ ...place, message });
  }

  defineRoutine(key: string, check: () => Routine): void {
    let state: "new" | "checking" | Routine | undefined = "new";
    this.routines.set(key, (usedAt) => {
      if (state === "checking") fail(usedAt, `"${key}" is defined in terms of itself`);
      if (state === "new") {
        state = "checking";
        state = this.attempt(check);
      }
      return state ?? abandon();
    });
  }

  routine(key: string, usedAt: Place): Routine {
    return this.routines.get(key)?.(usedAt) ?? abandon();
  }

  /** Reports an id that `errors` lacks, and passes it through either way. */
  errorId(id: Located<string> | undefined, part: "key" | "value" = "value"): string | undefined {
    if (id && !this.errors.has(id.value)) {
      const message = unknown("error", id.value, this.errors.keys());
      this.report(id.place(part), this.errors.size > 0 ? message : `${message}; add it to errors`);
    }
    return id?.value;
  }

  type(written: Located<string>, owner?: ClassHead): Type {
    const types = new Map<string, Type>([
      ["int", INT],
      ...BUILT_IN_TYPES.map((kind) => [kind, simple(kind)] as const),
      ...this.ranges,
      ...this.enums,
      ...this.classes,
    ]);
    if (owner) types.set("Self", owner);
    if (this.handles) {
      types.set("handle", simple("handle"));
      types.set(this.handles.context, simple("scope"));
      types.set(this.handles.codes, simple("status"));
    }
    return parseType(written.value.trim(), (name) => {
      if (name === "number") fail(written.place(), 'unknown type "number"; use decimal or int');
      return types.get(name) ?? fail(written.place(), unknown("type", name, types.keys()));
    });
  }
}
