import { defineConfig } from "vitest/config";
import { onBackend } from "./test/support/backends.js";
import { LINKED, linked } from "./test/support/linked.js";

/** They replace modules or globals, and so need a process of their own. */
const MOCKING = ["test/cli/write.test.ts", "test/calculators/utf8.test.ts"];

/** The shipped packages have over a thousand operations. `npm run test:deep` searches in full. */
const { NUMSMITH_RUNS = "12", NUMSMITH_EFFORT = "0.2" } = process.env;
const SHORT_SEARCH = { NUMSMITH_RUNS, NUMSMITH_EFFORT };

export default defineConfig(({ mode }) => ({
  test: {
    env: mode === "fuzz" ? { NUMSMITH_ROUNDS: "25" } : mode === "deep" ? {} : SHORT_SEARCH,
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    server: { deps: { external: [LINKED] } },
    projects: [
      {
        extends: true,
        plugins: [linked()],
        test: {
          name: "sources",
          isolate: false,
          include: ["test/**/*.test.ts", "generated/**/*.test.ts"],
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
}));
