import { execFileSync, spawnSync } from "node:child_process";

const PROGRAM = "test/bench/dist/gmp";

export interface GmpTiming {
  nanoseconds: number;
  result: string;
}

/** Compiles gmp.c and returns GMP's version, or says what is missing. */
export function buildGmp(): string | undefined {
  const { status } = spawnSync("cc", ["-O2", "test/bench/gmp.c", "-o", PROGRAM, "-lgmp"]);
  if (status === 0) return execFileSync(PROGRAM, ["--version"], { encoding: "utf8" });
  console.error(
    "GMP is left out. It needs a C compiler and its headers: apt install gcc libgmp-dev",
  );
  return undefined;
}

export function timeGmp(operation: string, a: string, b: string, budgetMs: number): GmpTiming {
  const input = `${operation} ${budgetMs} ${a} ${b}\n`;
  const output = execFileSync(PROGRAM, { input, encoding: "utf8", maxBuffer: Infinity });
  const [nanoseconds, result] = output.split(" ");
  return { nanoseconds: Number(nanoseconds), result };
}
