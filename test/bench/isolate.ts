import { execFileSync } from "node:child_process";

/**
 * Calls one of main.ts's probes in a new process, whose call sites and heap have seen nothing. Its
 * arguments and result travel as JSON.
 */
export function isolated<Args extends unknown[], Result>(
  probe: (...args: Args) => Result,
  ...args: Args
): Awaited<Result> {
  const command = ["--expose-gc", process.argv[1], "--probe", probe.name, JSON.stringify(args)];
  const output = execFileSync(process.execPath, command, {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  return JSON.parse(output);
}

/** The middle one of three results by `figure`. What the engine inlines differs between processes. */
export function median<Result>(measure: () => Result, figure: (result: Result) => number): Result {
  return [measure(), measure(), measure()].sort((a, b) => figure(a) - figure(b))[1];
}
