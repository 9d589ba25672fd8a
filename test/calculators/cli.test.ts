import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { afterAll, describe, expect, test } from "vitest";
import { bundleCalculators, cleanEnv } from "./bundle.js";

const bundle = bundleCalculators();
afterAll(bundle.remove);

function run(name: "bc" | "dc", args: string[], input = "", env = {}) {
  const { stdout, stderr, status } = spawnSync(process.execPath, [bundle[name], ...args], {
    input,
    env: { ...cleanEnv, ...env },
    cwd: bundle.folder,
    encoding: "utf8",
  });
  return { stdout, stderr, status };
}

function start(name: "bc" | "dc", args: string[]) {
  const child = spawn(process.execPath, [bundle[name], ...args], { env: cleanEnv });
  const reply = async (text: string) => {
    child.stdin.write(text);
    return String((await once(child.stdout, "data"))[0]);
  };
  return { child, reply };
}

function file(name: string, content: string | Buffer) {
  writeFileSync(join(bundle.folder, name), content);
  return name;
}

describe("inputs", () => {
  const one = file("one.bc", "1\n");

  test("bc reads standard input after files, but not after -e or -f", () => {
    expect(run("bc", [one], "9").stdout).toBe("1\n9\n");
    expect(run("bc", ["-e", "-2", "-f", one, "--expression=3"], "9").stdout).toBe("-2\n1\n3\n");
    expect(run("bc", ["-e2", "-f-"], "9").stdout).toBe("2\n9\n");
    expect(run("bc", ["-e2"], "9", { BC_EXPR_EXIT: "0" }).stdout).toBe("2\n9\n");
  });

  test("dc exits after files", () => {
    expect(run("dc", [file("one.dc", "1p")], "9p").stdout).toBe("1\n");
    expect(run("dc", ["-x"], "2 3/s long l long p", { DC_ENV_ARGS: "-e 2k" }).stdout).toBe(".66\n");
  });

  test("a statement may span expressions", () => {
    expect(run("bc", ["-e", "if (0) 1", "-e", "else 2"]).stdout).toBe("2\n");
  });

  test("files may have a BOM, CRLF or UTF-16, and strings keep their bytes", () => {
    const text = '\uFEFF"é"\r\n1 + \\\r\n2\r\n';
    const files = [
      file("8.bc", text),
      file("16le.bc", Buffer.from(text, "utf16le")),
      file("16be.bc", Buffer.from(text, "utf16le").swap16()),
    ];
    expect(run("bc", files).stdout).toBe("é3\n".repeat(3));
  });

  test("read() takes the next line of standard input", () => {
    expect(run("bc", [], "x = read(); x * 2\n21\n5\n").stdout).toBe("42\n5\n");
  });
});

describe("settings", () => {
  test("options", () => {
    const program = "scale; 1 / 4; 1Z; global_stacks(); line_length()";
    expect(run("bc", ["-lzgcL", "-S", "2"], program).stdout).toBe("2\n0.25\n19\n1\n0\n");
    expect(run("bc", ["-I16", "--obase=2", "-rlast", "-e", "last = F; last"]).stdout).toBe(
      "1111\n",
    );
    expect(run("dc", ["-E", "5", "-e", "'p"])).toEqual(run("bc", ["--seed=5", "-e", "rand()"]));
    expect(run("bc", ["-V"]).stdout).toMatch(/^numsmith-bc \d/);
    expect(run("dc", ["--help"]).stdout).toContain("--extended-register");
  });

  test("the environment, which options override", () => {
    const env = {
      BC_ENV_ARGS: `-S 3 '${file("my lib.bc", "x = 7")}'`,
      BC_LINE_LENGTH: "5",
      BC_DIGIT_CLAMP: "1",
    };
    expect(run("bc", [], "x / 2; 1Z", env).stdout).toBe("3.5\\\n00\n19\n");
    expect(run("bc", ["-CL", "-S1"], "x / 2; 1Z", env).stdout).toBe("3.5\n45\n");
    const lengths = ["", "2", "65535"].map(
      (length) => run("dc", [], "glp", { DC_LINE_LENGTH: length }).stdout,
    );
    expect(lengths).toEqual(["0\n", "69\n", "65534\n"]);
    expect(run("bc", [], "ab", { POSIXLY_CORRECT: "" }).status).toBe(2);
  });
});

describe("errors", () => {
  test.each([
    [["-e", "1 / 0"], 1, "<expression>:1: math error: "],
    [[file("bad.bc", "\n\n1 +\n")], 2, "bad.bc:3: parse error: "],
    [["-e", "f()"], 3, "<expression>:1: runtime error: "],
    [["-w", "-e", "ab"], 0, "<expression>:1: warning: "],
    [["missing.bc"], 4, "cannot read missing.bc: no such file or directory"],
    [["-i", "."], 4, "cannot read .: "],
    [[file("binary", "\0\x01")], 4, "binary is not a text file"],
    [["-x"], 4, "unknown option -x"],
    [["-e"], 4, "-e needs a value"],
    [["-S", "x"], 4, "--scale needs a number"],
    [["-f-", "-e1"], 4, "cannot follow '-f -'"],
  ])("bc %j", (args, status, message) => {
    expect(run("bc", args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
  });

  test("the first error ends the run, after the output before it", () => {
    expect(run("bc", [], "1\n1 / 0\n2\n")).toMatchObject({ stdout: "1\n", status: 1 });
  });

  test("interactive mode drops the rest of the line, unwinds calls and carries on", () => {
    const program = "x = 1; define f(x) { scale = 9; return 1 / 0 }\nf(2); 8\n1 +* 2\nx; scale\n";
    expect(run("bc", ["-ig"], program)).toMatchObject({
      stdout: "1\n0\n",
      stderr: expect.stringMatching(/^<stdin>:1: math .*\n<stdin>:3: parse .*\n$/),
      status: 0,
    });
    expect(run("dc", ["-i"], "1 0/ 8p\nf\n").stdout).toBe("0\n1\n");
  });

  test("filling the memory is an error and not a crash", () => {
    const env = { NODE_OPTIONS: "--max-old-space-size=200" };
    expect(run("bc", [], "x = 7 ^ 5000; while (1) a[i++] = x + i", env)).toMatchObject({
      status: 4,
      stderr: "<stdin>:1: fatal error: out of memory\n",
    });
  });
});

describe("pipes and signals", () => {
  test.each([
    ["bc", "x = 2; x + 1\n", "x * 4\n"],
    ["bc", "x = 2; if (x) 3\n", "if (!x) 1\nelse 8\n"],
    ["dc", "2d1+p\n", "R4*p\n"],
  ] as const)("%s answers each line as it arrives", async (name, first, second) => {
    const { child, reply } = start(name, []);
    expect([await reply(first), await reply(second)]).toEqual(["3\n", "8\n"]);
    child.stdin.end();
    expect(await once(child, "exit")).toEqual([0, null]);
  });

  test("a closed pipe ends an endless loop quietly", async () => {
    const { child, reply } = start("bc", []);
    const errors = child.stderr.toArray();
    await reply("while (1) i++\n");
    child.stdout.destroy();
    expect(await once(child, "exit")).toEqual([0, null]);
    expect(await errors).toEqual([]);
  });

  test.skipIf(process.platform === "win32")(
    "SIGINT stops a calculation and keeps the variables",
    async () => {
      const { child, reply } = start("bc", ["-il"]);
      await reply("x = 5; define f(x) { 1; while (1) x = l(x + 2) }; f(0)\n");
      child.kill("SIGINT");
      expect(String(await once(child.stderr, "data"))).toContain("interrupt");
      expect(await reply("x / 1\n")).toBe("5.00000000000000000000\n");
      child.stdin.end();
      expect(await once(child, "exit")).toEqual([0, null]);
    },
  );
});

test("the functions bundle for a browser, with nothing of the generator", () => {
  const { metafile } = buildSync({
    entryPoints: ["calculators/index.ts"],
    bundle: true,
    platform: "browser",
    write: false,
    metafile: true,
  });
  const folders = new Set(Object.keys(metafile.inputs).map((path) => path.split("/")[0]));
  expect(folders).toEqual(new Set(["calculators", "generated", "runtime"]));
});
