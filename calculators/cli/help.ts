import manifest from "../../package.json" with { type: "json" };
import { SHARED_OPTIONS } from "./options.js";
import type { Option, Program } from "./program.js";

const VARIABLES = {
  ENV_ARGS: "arguments that come before those on the command line",
  LINE_LENGTH: "where numbers wrap; 0 for never (default 70)",
  DIGIT_CLAMP: "1 acts as -c (default 0)",
  EXPR_EXIT: "0 reads standard input after -e and -f (default 1)",
  SIGINT_RESET: "0 makes Ctrl-C exit in interactive mode (default 1)",
  TTY_MODE: "0 turns off line editing and the prompt (default 1)",
  PROMPT: "0 turns off the prompt (default 1)",
  BANNER: "1 prints the version in interactive mode (default 0)",
};

export function row(term: string, meaning: string): string {
  return `  ${term.padEnd(26)}${meaning}\n`;
}

function optionRow({ letters, name, value, help }: Option): string {
  const shortForms = Array.from(letters, (letter) => `-${letter}, `).join("");
  return row(`${shortForms}--${name}${value ? `=${value}` : ""}`, help);
}

export function version({ name }: Program): string {
  return `numsmith-${name} ${manifest.version}\n`;
}

export function help({ name, summary, options, environment }: Program): string {
  const variables = Object.entries(VARIABLES).map(([variable, meaning]) =>
    row(`${name.toUpperCase()}_${variable}`, meaning),
  );
  return [
    `Usage: numsmith-${name} [OPTION]... [FILE]...\n${summary}\n`,
    `Options:\n${[...options, ...SHARED_OPTIONS].map(optionRow).join("")}`,
    `Environment:\n${variables.join("")}${environment?.help ?? ""}`,
    "Exit status: 0 no error, 1 math error, 2 parse error, 3 runtime error, 4 fatal error.\n",
  ].join("\n");
}
