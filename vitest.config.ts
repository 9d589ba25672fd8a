import { defineConfig } from "vitest/config";
import { onBackend } from "./test/support/backends.js";
import { LINKED, linked } from "./test/support/linked.js";

/** They replace modules or globals, and so need a process of their own. */
const MOCKING = ["test/cli/write.test.ts", "test/calculators/utf8.test.ts"];

export default defineConfig(({ mode }) => {
  /** Settings that shorten searches, unless the mode or the environment asks otherwise. */
  const short = (settings) =>
    Object.fromEntries(
      Object.entries(settings).filter(([name]) => mode === "test" && !(name in process.env)),
    );
  return {
    test: {
      env: mode === "fuzz" ? { NUMSMITH_ROUNDS: "25" } : {},
      maxWorkers: "100%",
      testTimeout: 120_000,
      hookTimeout: 120_000,
      server: { deps: { external: [LINKED] } },
      projects: [
        {
          extends: true,
          plugins: [linked()],
          test: {
            name: "generated",
            isolate: false,
            // The shipped packages have over a thousand operations between them.
            env: short({ NUMSMITH_RUNS: "10" }),
            include: ["generated/**/*.test.ts"],
          },
        },
        {
          extends: true,
          plugins: [linked()],
          test: {
            name: "sources",
            isolate: false,
            env: short({ NUMSMITH_RUNS: "40", NUMSMITH_EFFORT: "0.2" }),
            include: ["test/**/*.test.ts"],
            exclude: ["test/{applications,docs,packaging}/**", "**/node_modules/**", ...MOCKING],
          },
        },
        { extends: true, test: { name: "mocks", include: MOCKING } },
        {
          extends: true,
          plugins: [linked("bigint"), onBackend("bigint")],
          test: {
            name: "bigint",
            isolate: false,
            env: short({ NUMSMITH_EFFORT: "0.2" }),
            include: ["test/runtime/**/*.test.ts", "test/conformance/vectors.test.ts"],
            exclude: ["test/runtime/{limbs*,gcd,integer-backends}.test.ts"],
          },
        },
        {
          extends: true,
          test: {
            name: "build",
            include: ["test/{docs,packaging}/*.test.ts"],
            globalSetup: "test/support/build.ts",
          },
        },
      ],
    },
  };
});
