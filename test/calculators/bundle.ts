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
    outExtension: { ".js": ".cjs" },
    bundle: true,
    platform: "node",
    format: "cjs",
    target: "node20",
  });
  return {
    folder,
    bc: join(folder, "bc.cjs"),
    dc: join(folder, "dc.cjs"),
    remove: () => rmSync(folder, { recursive: true }),
  };
}

/** The environment without the variables that change how a calculator behaves or Node starts. */
export const cleanEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^([BD]C_|NODE_|POSIXLY_CORRECT$)/.test(name)),
);
