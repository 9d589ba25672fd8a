import { type FunctionFamily, partial } from "./overload.js";

export const LIMIT_FUNCTIONS: FunctionFamily = {
  roomy: partial({
    "int -> int": "room.value(() => $0)",
    "integer -> integer": "room.integer(() => $0)",
    "decimal -> decimal": "room.decimal(() => $0)",
    "rational -> rational": "room.rational(() => $0)",
    "exact -> exact": "room.exact(() => $0)",
    "extended integer -> extended integer": "room.integer(() => $0)",
    "extended decimal -> extended decimal": "room.exact(() => $0)",
    "extended rational -> extended rational": "room.exact(() => $0)",
    "real -> real": "room.value(() => $0)",
    "boolean -> boolean": "room.value(() => $0)",
    "string -> string": "room.value(() => $0)",
    "bytes -> bytes": "room.value(() => $0)",
  }),
};
