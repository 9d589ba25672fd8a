import { readdirSync } from "node:fs";
import { sourcePath } from "../../generator/home.js";

/** Each import but the generator's, such as `numsmith/bcmath`. */
export const LIBRARIES = [...readdirSync(sourcePath("generated")), "simd"].map((name) =>
  name === "bc" ? "numsmith/calculators" : `numsmith/${name}`,
);

/** Node's flags for its two ways of loading: as today, and as before `require` took ES modules. */
export const LOADERS = [[[]], [["--no-experimental-require-module"]]];

/** A module that prints "same" if each library is one and the same to `import` and `require`. */
export const sameBothWays = (names) => `
  import assert from "node:assert";
  import { createRequire } from "node:module";
  const require = createRequire(import.meta.url);
  for (const name of ${JSON.stringify(names)}) {
    const [imported, required] = [await import(name), require(name)];
    assert(Object.keys(imported).length > 0, name);
    assert.deepStrictEqual({ ...required }, { ...imported }, name);
  }
  console.log("same");`;
