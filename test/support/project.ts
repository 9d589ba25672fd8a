import { spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join, relative } from "node:path";
import { HOME, sourcePath } from "../../generator/home.js";

export const packageJson = JSON.parse(fs.readFileSync(sourcePath("package.json"), "utf8"));
export const STARTER = fs.readFileSync(sourcePath("generator/cli/starter.yaml"), "utf8");

/** A user's folder, outside the repository. */
export class Project {
  readonly root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "numsmith-")));

  path(file = "") {
    return join(this.root, file);
  }

  write(file, content) {
    fs.mkdirSync(dirname(this.path(file)), { recursive: true });
    fs.writeFileSync(this.path(file), content);
    return this.path(file);
  }

  read(file) {
    return fs.readFileSync(this.path(file), "utf8");
  }

  has(file) {
    return fs.existsSync(this.path(file));
  }

  /** The text of every file under `folder`, by path. */
  snapshot(folder = "") {
    const paths = fs.readdirSync(this.path(folder), { recursive: true }).sort();
    return Object.fromEntries(
      paths
        .filter((path) => fs.lstatSync(join(this.path(folder), path)).isFile())
        .map((path) => [path, this.read(join(folder, path))]),
    );
  }

  /** Installs the repository's build, as `npm link` would. */
  linkNumsmith() {
    fs.mkdirSync(this.path("node_modules/.bin"), { recursive: true });
    fs.symlinkSync(HOME, this.path("node_modules/numsmith"), "junction");
    for (const [name, file] of Object.entries(packageJson.bin)) {
      const folder = this.path("node_modules/.bin");
      fs.symlinkSync(
        relative(folder, this.path(`node_modules/numsmith/${file}`)),
        join(folder, name),
      );
    }
    return this;
  }

  run(command, args = [], folder = "") {
    const inherited = Object.entries(process.env).filter(
      ([name]) => !/^(VITEST|npm_(package|lifecycle|config_local_prefix))/.test(name),
    );
    const PATH = [this.path("node_modules/.bin"), process.env.PATH].join(delimiter);
    const { status, stdout, stderr, error } = spawnSync(command, args, {
      cwd: this.path(folder),
      env: { ...Object.fromEntries(inherited), PATH, NO_COLOR: "1" },
      encoding: "utf8",
      input: "",
    });
    if (error) throw error;
    return { status, stdout, stderr };
  }

  /** The output of a command that has to succeed. */
  output(command, args = [], folder = "") {
    const { status, stdout, stderr } = this.run(command, args, folder);
    if (status !== 0) throw new Error(`${command} ${args.join(" ")} failed:\n${stdout}${stderr}`);
    return stdout.trim();
  }

  /** What an ES module prints. */
  evaluate(code, flags = []) {
    return this.output(process.execPath, [...flags, this.write("script.mjs", code)]);
  }

  remove() {
    fs.rmSync(this.root, { recursive: true, force: true });
  }
}

/** `text` with a part replaced that has to be there. */
export function edited(text, from, to) {
  if (!text.includes(from)) throw new Error(`nothing to replace: ${from}`);
  return text.replace(from, () => to);
}
