#!/usr/bin/env node
import * as modules from "node:module";
import { run } from "./program.js";

// Most of a run goes into compiling TypeScript's own code, which Node 22 and later can cache.
(modules as { enableCompileCache?: () => unknown }).enableCompileCache?.();

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

run(process.argv.slice(2)).then((code) => {
  process.exitCode = code;
});
