import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    maxWorkers: "100%",
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: "sources",
          include: ["test/**/*.test.ts", "generated/**/*.test.ts"],
          exclude: ["test/{docs,packaging}/**", "**/node_modules/**"],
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
});
