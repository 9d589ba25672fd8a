import { parseArgs } from "node:util";
import { fail } from "../errors.js";
import { SHARED_OPTIONS } from "./options.js";
import type { Option, Program, Settings } from "./program.js";

export type Input = { readonly file: string } | { readonly expression: string };

/** What the command line and the environment ask for. */
export interface Invocation {
  readonly settings: Settings;
  readonly inputs: readonly Input[];
  readonly readsStdin: boolean;
  readonly banner: boolean;
  readonly resetsOnInterrupt: boolean;
  readonly lineEditing: boolean;
  readonly prompt: boolean;
}

/** An option or a file operand, in the order given. */
interface Argument {
  readonly option?: Option;
  readonly value: string;
}

const MIN_LINE_LENGTH = 3;
const MAX_LINE_LENGTH = 65535;

export function readInvocation(
  program: Program,
  argv: readonly string[],
  env: NodeJS.ProcessEnv,
): Invocation {
  const variable = (name: string): string | undefined =>
    env[`${program.name.toUpperCase()}_${name}`];
  const enabled = (name: string, fallback: boolean): boolean => {
    const text = variable(name);
    return text === undefined ? fallback : /^\s*[-+]?0*[1-9]\d*\s*$/.test(text);
  };

  const options = [...SHARED_OPTIONS, ...program.options];
  const given = parse(argv, options);
  const all = [...parse(splitWords(variable("ENV_ARGS") ?? ""), options), ...given];

  let settings: Settings = {
    digitClamp: enabled("DIGIT_CLAMP", false),
    lineLength: lineLength(variable("LINE_LENGTH")),
    ...program.environment?.read(env),
  };
  const inputs: Input[] = [];
  let namesStdin = false;
  for (const { option, value } of all) {
    if (option?.set) settings = { ...settings, ...option.set(settings, value) };
    else if (option && namesStdin) fail("fatal", `--${option.name} cannot follow '-f -'`);
    else if (option?.name === "expression") addExpression(inputs, value);
    else if (value === "-") namesStdin = true;
    else inputs.push({ file: value });
  }

  const exits = given.some(({ option }) =>
    option ? !option.set && enabled("EXPR_EXIT", true) : !program.readsStdinAfterFiles,
  );
  const lineEditing = enabled("TTY_MODE", true);
  return {
    settings,
    inputs,
    readsStdin: namesStdin || !exits,
    banner: enabled("BANNER", false) && !settings.quiet,
    resetsOnInterrupt: enabled("SIGINT_RESET", true),
    lineEditing,
    prompt: enabled("PROMPT", lineEditing) && !settings.noPrompt,
  };
}

/** Expressions in a row are the lines of one script, so a statement may span them. */
function addExpression(inputs: Input[], text: string): void {
  const previous = inputs.at(-1);
  if (previous && "expression" in previous) {
    inputs[inputs.length - 1] = { expression: `${previous.expression}${text}\n` };
  } else {
    inputs.push({ expression: `${text}\n` });
  }
}

/** Node's strict mode would refuse `-e -1`, so the checks are made here. */
function parse(args: readonly string[], options: readonly Option[]): Argument[] {
  const config = options.map(({ name, letters, value }) => [
    name,
    { type: value ? "string" : "boolean", short: letters[0] },
  ]);
  const { tokens } = parseArgs({
    args: [...args],
    options: Object.fromEntries(config),
    strict: false,
    tokens: true,
  });
  return tokens.flatMap((token): Argument[] => {
    if (token.kind === "option-terminator") return [];
    if (token.kind === "positional") return [{ value: token.value }];
    const { rawName, value } = token;
    const option = options.find(({ name, letters }) =>
      rawName.startsWith("--") ? name === token.name : letters.includes(rawName[1]),
    );
    if (!option) fail("fatal", `unknown option ${rawName}; see --help`);
    if ((option.value === undefined) !== (value === undefined)) {
      fail("fatal", `${rawName} ${option.value ? "needs a" : "takes no"} value`);
    }
    return [{ option, value: value ?? "" }];
  });
}

/** Splits at spaces outside quotes. There are no escapes. */
function splitWords(text: string): string[] {
  return Array.from(text.matchAll(/"([^"]*)"|'([^']*)'|(\S+)/g), ([, double, single, bare]) => {
    if (/^["']/.test(bare ?? "")) fail("fatal", `a quote is not closed in '${text}'`);
    return double ?? single ?? bare;
  });
}

/** An empty variable counts as 0. Anything else that is out of range leaves the default. */
function lineLength(text: string | undefined): number | undefined {
  if (text === undefined || /\D/.test(text)) return undefined;
  const length = Number(text);
  const isValid = length === 0 || (length >= MIN_LINE_LENGTH && length <= MAX_LINE_LENGTH);
  return isValid ? length : undefined;
}
