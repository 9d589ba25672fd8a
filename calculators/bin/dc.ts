#!/usr/bin/env node
import { main } from "../cli/main.js";
import { flag } from "../cli/options.js";
import { Dc } from "../dc/calculator.js";

main({
  name: "dc",
  summary: "An arbitrary-precision stack calculator. Runs the files, or else standard input.",
  options: [
    flag("x", "extended-register", "allow long register names, after a space", {
      extendedRegisters: true,
    }),
  ],
  readsStdinAfterFiles: false,
  readPrompt: "?> ",
  create: (host, settings) => new Dc(host, settings),
});
