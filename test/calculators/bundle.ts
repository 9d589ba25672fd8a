import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

/** Bundles both executables as a release does, into a folder that `remove` deletes. */
export function bundleCalculators() {
  const folder = mkdtempSync(join(tmpdir(), "numsmith-calculators-"));
  buildSync({
    entryPoints: ["bc", "dc"].map((name) =>
      fileURLToPath(new URL(`../../calculators/bin/${name}.ts`, import.meta.url)),
    ),
    outdir: folder,
    outExtension: { ".js": ".mjs" },
    bundle: true,
    platform: "node",
    format: "esm",
    target: "node20",
  });
  return {
    folder,
    bc: join(folder, "bc.mjs"),
    dc: join(folder, "dc.mjs"),
    remove: () => rmSync(folder, { recursive: true }),
  };
}

/** The environment without the variables that change how a calculator behaves. */
export const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^([BD]C_|POSIXLY_CORRECT$)/.test(name)),
);
