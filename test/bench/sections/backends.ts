import { gzipSync } from "node:zlib";
import { BACKENDS, type Backend } from "../../../generator/model/vocabulary.js";
import { buildOn, entryOn, loadOn } from "../backend-builds.js";
import { between, decimal, list } from "../inputs.js";
import { isolated, median } from "../isolate.js";
import { emit, race } from "../race.js";
import { type Block, count, duration, table, times } from "../report.js";

interface Wad {
  plus(other: Wad): Wad;
  times(other: Wad): Wad;
  swap(reserveIn: Wad, reserveOut: Wad): Wad;
}

const BATCH = 500;
const UNIT = 10n ** 18n;

/** Each method of `Wad`, and the same sum on the bare units. */
const METHODS: Record<
  string,
  { wad(a: Wad, b: Wad, c: Wad): Wad; bare(a: bigint, b: bigint, c: bigint): bigint }
> = {
  plus: { wad: (a, b) => a.plus(b), bare: (a, b) => a + b },
  times: { wad: (a, b) => a.times(b), bare: (a, b) => (a * b) / UNIT },
  swap: {
    wad: (a, b, c) => a.swap(b, c),
    bare: (a, b, c) => (a * 997n * c) / (b * 1000n + a * 997n),
  },
};

/** A class with 18 places on each back end: its speed beside bare `bigint`, and its bundle. */
export function backends(): Block[] {
  for (const backend of BACKENDS) buildOn(backend, "test/fixtures/examples/token.yaml");
  const rows = Object.keys(METHODS).map((name) => {
    const runs = BACKENDS.map((backend) =>
      median(
        () => isolated(timeWad, backend, name),
        ([ours, bare]) => bare / ours,
      ),
    );
    const cells = runs.flatMap(([ours, bare]) => [duration(ours), times(bare / ours)]);
    return [`\`${name}\``, ...cells, duration(runs[1][1])];
  });
  const bytes = BACKENDS.flatMap((backend) => [`${count(isolated(bundleSize, backend))} B`, ""]);
  const header = ["`Wad`", "on limbs", "ratio", "on `bigint`", "ratio", "bare `bigint`"];
  return [table("backends", header, [...rows, ["bundle", ...bytes, ""]])];
}

export async function timeWad(backend: Backend, name: string): Promise<number[]> {
  const api = await loadOn<{ Wad: new (text: string) => Wad }>(backend, "token");
  const texts = list(BATCH + 2, () => decimal(between(1, 7), 18));
  const wads = texts.map((text) => new api.Wad(text));
  const unitsOf = (amount: unknown) => `${amount}`.replace(".", "");
  const units = texts.map((text) => BigInt(unitsOf(text)));
  const { wad, bare } = METHODS[name];
  const field = [
    {
      name: backend,
      show: (result: Wad) => `${BigInt(unitsOf(result))}`,
      run() {
        for (let i = 0; i < BATCH; i++) emit(wad(wads[i], wads[i + 1], wads[i + 2]));
      },
    },
    {
      name: "bare bigint",
      run() {
        for (let i = 0; i < BATCH; i++) emit(bare(units[i], units[i + 1], units[i + 2]));
      },
    },
  ];
  return race(field, 400).map((time) => time / BATCH);
}

/** Minified and gzipped. */
export async function bundleSize(backend: Backend): Promise<number> {
  const { buildSync } = await import("esbuild");
  const contents = `export { Wad } from ${JSON.stringify(entryOn(backend, "token"))};`;
  const { outputFiles } = buildSync({
    stdin: { contents, resolveDir: "." },
    bundle: true,
    minify: true,
    format: "esm",
    write: false,
  });
  return gzipSync(outputFiles[0].contents, { level: 9 }).length;
}
