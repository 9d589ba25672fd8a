#!/usr/bin/env node
import { Bc } from "../bc/calculator.js";
import { row } from "../cli/help.js";
import { main } from "../cli/main.js";
import { flag } from "../cli/options.js";

main({
  name: "bc",
  summary: "An arbitrary-precision calculator language. Runs the files, then standard input.",
  options: [
    flag("l", "mathlib", "load the math library, and start with scale 20", { mathLibrary: true }),
    flag("g", "global-stacks", "make scale, ibase, obase and seed local to each call", {
      globalStacks: true,
    }),
    flag("s", "standard", "make extensions to POSIX errors", { posix: "error" }),
    {
      letters: "w",
      name: "warn",
      help: "warn of extensions to POSIX",
      set: ({ posix }) => ({ posix: posix ?? "warn" }),
    },
    {
      letters: "r",
      name: "redefine",
      value: "KEYWORD",
      help: "let the program use KEYWORD as a name",
      set: ({ redefine = [] }, keyword) => ({ redefine: [...redefine, keyword] }),
    },
    flag("q", "quiet", "print no banner", { quiet: true }),
  ],
  environment: {
    read: (env) => (env.POSIXLY_CORRECT === undefined ? {} : { posix: "error" }),
    help: row("POSIXLY_CORRECT", "acts as -s if it is set"),
  },
  readsStdinAfterFiles: true,
  readPrompt: "read> ",
  create: (host, settings) => new Bc(host, settings),
});
