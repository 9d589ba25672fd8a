import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { sourcePath } from "../../../generator/home.js";
import { generate } from "../../../generator/index.js";
import { Project } from "../../support/project.js";
import { LOADERS, sameBothWays } from "../support.js";
import { lintTarball, npm, pack, projectWith, TOOLS, typeCheck } from "./support.js";

const author = new Project();
const example = (name) => sourcePath(`test/fixtures/examples/${name}.yaml`);
beforeAll(async () => {
  await generate([example("money"), "bcmath"], { out: author.path("out") });
  await generate(example("token"), { out: author.path("out"), backend: "bigint" });
});
afterAll(() => author.remove());

test("each package's sources type-check on their own", async () => {
  await generate(sourcePath("spec"), { out: author.path("shipped") });
  for (const folder of ["out", "shipped"]) {
    for (const name of readdirSync(author.path(folder))) {
      author.output(sourcePath("node_modules/.bin/tsc"), ["-p", `${folder}/${name}`]);
    }
  }
});

test("a package passes its tests, packs, and serves its users", async () => {
  author.write("vitest.config.js", 'throw new Error("this belongs to the surrounding project");');
  npm(author, ["install"], "out/money");
  expect(npm(author, ["test"], "out/money")).toMatch(/Tests +\d+ passed/);
  npm(author, ["pkg", "set", "name=@acme/money", "license=MIT"], "out/money");
  const [report] = await generate(example("money"), { out: author.path("out"), check: true });
  expect(report).toMatchObject({ added: [], changed: [], removed: [] });

  const { tarball, paths } = pack(author, "out/money");
  expect(paths.filter((path) => /test/.test(path))).toEqual([]);
  const user = projectWith(tarball, ...TOOLS);
  onTestFinished(() => user.remove());
  for (const [flags] of LOADERS) {
    expect(user.evaluate(sameBothWays(["@acme/money"]), flags)).toBe("same");
  }
  lintTarball(user, tarball);
  typeCheck(
    user,
    `import { Money } from "@acme/money";
    export const total: Money = new Money("1").withTax("8.25");
    // @ts-expect-error
    total.share("3");`,
  );
});

/** The page that a bundle of `contents` leaves in Chromium. */
function inChromium(contents, head = "") {
  const page = new Project().linkNumsmith();
  onTestFinished(() => page.remove());
  const stdin = { contents, resolveDir: page.root };
  buildSync({ stdin, bundle: true, minify: true, outfile: page.path("bundle.js") });
  const text = `<!doctype html>${head}<body><script src="bundle.js"></script>`;
  const html = page.write("index.html", text);
  return page.output(process.env.CHROMIUM ?? "chromium", [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    `--user-data-dir=${page.path("profile")}`,
    // Chromium refuses to start as root otherwise.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    "--dump-dom",
    String(pathToFileURL(html)),
  ]);
}

test("a bundle runs in Chromium", () => {
  const dom = inChromium(`
    import { Money } from ${JSON.stringify(author.path("out/money/index.js"))};
    import { bcmul, bcsqrt } from ${JSON.stringify(author.path("out/bcmath/index.js"))};
    import { Wad } from ${JSON.stringify(author.path("out/token/index.js"))};
    import { bc } from "numsmith/calculators";
    const nines = "9".repeat(20000);
    document.body.textContent = [
      new Money("19.99").withTax("8.25"),
      bcsqrt("2", 20),
      bcmul(nines, nines) === String(BigInt(nines) ** 2n),
      bc("scale = 10; 4 * a(1)", { mathLibrary: true }).trim(),
      new Wad(new Money("1.50")).times("0.997"),
    ].join(" ");`);
  expect(dom).toContain("21.64 1.41421356237309504880 true 3.1415926532 1.495500000000000000");
});

test.each([
  ["file: 'wasm-unsafe-eval'", 1],
  ["file:", 0],
])("under the policy script-src %s, Chromium starts %i kernels", (sources, count) => {
  const dom = inChromium(
    `import { bcmul } from "numsmith/bcmath";
    import { enableSimd } from "numsmith/simd";
    let started = 0;
    const { Instance } = WebAssembly;
    WebAssembly.Instance = function (...parts) { started++; return new Instance(...parts); };
    enableSimd();
    const text = "8765".repeat(5000);
    document.body.textContent = [bcmul(text, text) === String(BigInt(text) ** 2n), started];`,
    `<meta http-equiv="Content-Security-Policy" content="script-src ${sources}">`,
  );
  expect(dom).toContain(`true,${count}`);
});
