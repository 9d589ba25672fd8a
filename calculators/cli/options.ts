import { fail } from "../errors.js";
import type { GlobalName } from "../globals.js";
import type { Option, Settings } from "./program.js";

export function flag(letters: string, name: string, help: string, changes: Settings): Option {
  return { letters, name, help, set: () => changes };
}

function startingValue(letters: string, name: GlobalName): Option {
  const set = (_: Settings, value: string): Settings => {
    if (!/^\d+(\.\d*)?$/.test(value)) fail("fatal", `--${name} needs a number, not '${value}'`);
    return { [name]: Number.parseInt(value, 10) };
  };
  return { letters, name, value: "N", help: `start with this ${name}`, set };
}

export const SHARED_OPTIONS: readonly Option[] = [
  { letters: "e", name: "expression", value: "TEXT", help: "run TEXT, and skip standard input" },
  { letters: "f", name: "file", value: "FILE", help: "run FILE likewise; - is standard input" },
  startingValue("S", "scale"),
  startingValue("I", "ibase"),
  startingValue("O", "obase"),
  {
    letters: "E",
    name: "seed",
    value: "N",
    help: "seed the random numbers",
    set: (_, seed) => ({ seed }),
  },
  flag("c", "digit-clamp", "read a digit too large for ibase as ibase - 1", { digitClamp: true }),
  flag("C", "no-digit-clamp", "read it at face value (the default)", { digitClamp: false }),
  flag("z", "leading-zeroes", "print 0.5 instead of .5", { leadingZeroes: true }),
  flag("L", "no-line-length", "do not wrap long numbers", { lineLength: 0 }),
  flag("i", "interactive", "carry on after errors, as on a terminal", { interactive: true }),
  flag("P", "no-prompt", "show no prompt", { noPrompt: true }),
  flag("R", "no-read-prompt", "show no prompt when the program reads", { noReadPrompt: true }),
  flag("h", "help", "print this help", { show: "help" }),
  flag("vV", "version", "print the version", { show: "version" }),
];
