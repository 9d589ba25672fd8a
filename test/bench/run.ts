// npm run bench [-- SECTION…]
//
// Compiles the benchmark and the code under test, and runs it in plain Node: a loader such as tsx
// or vitest wraps every imported name and distorts the timings.
import { execFileSync, execSync } from "node:child_process";
import { existsSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import manifest from "./package.json" with { type: "json" };

const path = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

if (!Object.keys(manifest.dependencies).every((peer) => existsSync(path(`node_modules/${peer}`)))) {
  console.error("Installing the peers into test/bench/node_modules");
  execSync("npm ci --no-audit --no-fund", { cwd: path("."), stdio: ["ignore", 2, 2] });
}

const options = { absWorkingDir: path("../.."), format: "esm", target: "es2022" } as const;
const { metafile } = await build({
  ...options,
  entryPoints: [path("main.ts")],
  bundle: true,
  packages: "external",
  platform: "node",
  metafile: true,
  write: false,
});
rmSync(path("dist"), { recursive: true, force: true });
await build({
  ...options,
  entryPoints: Object.keys(metafile.inputs),
  outbase: path("../.."),
  outdir: path("dist"),
});

try {
  execFileSync(process.execPath, [path("dist/test/bench/main.js"), ...process.argv.slice(2)], {
    cwd: path("../.."),
    stdio: "inherit",
  });
} catch {
  // The benchmark has said why.
  process.exitCode = 1;
}
