import { defineConfig } from "vitest/config";
import { onBackend } from "./test/support/backends.js";

export default defineConfig(({ mode }) => ({
  test: {
    env: mode === "fuzz" ? { NUMSMITH_ROUNDS: "25" } : {},
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: "sources",
          include: ["test/**/*.test.ts", "generated/**/*.test.ts"],
          exclude: ["test/{applications,docs,packaging}/**", "**/node_modules/**"],
        },
      },
      {
        extends: true,
        plugins: [onBackend("bigint")],
        test: {
          name: "bigint",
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
