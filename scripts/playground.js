// Runs a script of playground/, after installing what it lacks. Plain JavaScript, since a fresh
// clone has no tsx yet.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PLAYGROUND = join(ROOT, "playground");

function npm(folder, ...args) {
  // Set by `npm run`. On Windows, `npm` itself could only be started through a shell.
  const command = [process.env.npm_execpath, ...args];
  const { status } = spawnSync(process.execPath, command, { cwd: folder, stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled(folder) {
  const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const names = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  return names.every((name) => existsSync(join(folder, "node_modules", name)));
}

// The playground bundles the generator, whose dependencies are the root's.
if (!existsSync(join(ROOT, "node_modules"))) npm(ROOT, "ci", "--no-audit", "--no-fund");
if (!isInstalled(PLAYGROUND)) npm(PLAYGROUND, "ci", "--no-audit", "--no-fund");
const [script, ...args] = process.argv.slice(2);
npm(PLAYGROUND, "run", script, "--", ...args);
