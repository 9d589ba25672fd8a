// Start-up is much of a short run, so the modules that only terminals and long runs need are loaded
// when they are first used.

import { fstatSync } from "node:fs";
import { createRequire } from "node:module";

interface Builtins {
  readline: typeof import("node:readline");
  stream: typeof import("node:stream");
  tty: typeof import("node:tty");
  v8: typeof import("node:v8");
  vm: typeof import("node:vm");
}

export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return createRequire(process.execPath)(`node:${name}`);
}

export function isTerminal(descriptor: 0 | 1 | 2): boolean {
  const stats = fstatSync(descriptor);
  return (
    !stats.isFile() && !stats.isFIFO() && !stats.isSocket() && builtin("tty").isatty(descriptor)
  );
}
