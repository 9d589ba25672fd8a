import type { Position } from "../errors.js";
import type { GlobalName } from "../globals.js";
import { Num } from "../numbers.js";
import { loadElement, numberOf, storeElement, type Value } from "../values.js";
import type { ArrayVariable, Variable } from "./code.js";
import type { Emitter } from "./emitter.js";
import type { State } from "./state.js";

/** Something that can be assigned to, as the code that reads and writes it. */
export interface Place {
  /** Whether x holds an index, which has to wait on the stack for `store`. */
  readonly indexed: boolean;
  load(emitter: Emitter, position: Position): void;
  /** Stores x, and leaves it in x. */
  store(emitter: Emitter, position: Position): void;
}

export function variablePlace(variable: Variable): Place {
  return {
    indexed: false,
    load: (emitter, position) => emitter.load(variable, position),
    store: (emitter, position) => emitter.store(variable, position),
  };
}

export function elementPlace(array: ArrayVariable): Place {
  return {
    indexed: true,
    load: (emitter, position) =>
      emitter.apply((index) => loadElement(array.value, index), position),
    store: (emitter, position) =>
      emitter.combine((index, value) => storeElement(array.value, index, value), position),
  };
}

export function globalPlace({ globals }: State, name: GlobalName): Place {
  return accessorPlace(
    () => globals.get(name),
    (value) => globals.set(name, value),
  );
}

export function seedPlace({ calls }: State): Place {
  return accessorPlace(
    () => Num.seed(),
    (value) => calls.setSeed(numberOf(value)),
  );
}

function accessorPlace(get: () => Value, set: (value: Value) => void): Place {
  const store = (value: Value): Value => {
    set(value);
    return value;
  };
  return {
    indexed: false,
    load: (emitter, position) => emitter.apply(get, position),
    store: (emitter, position) => emitter.apply(store, position),
  };
}
