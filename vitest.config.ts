import { defineConfig } from "vitest/config";

const NEED_BUILD = ["test/docs/*.test.ts", "test/packaging/*.test.ts"];

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: "sources",
          include: ["test/**/*.test.ts", "generated/**/*.test.ts"],
          exclude: [...NEED_BUILD, "**/node_modules/**"],
        },
      },
      {
        extends: true,
        test: { name: "build", include: NEED_BUILD, globalSetup: "test/support/build.ts" },
      },
    ],
  },
});
