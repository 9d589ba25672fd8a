import { defineConfig } from "vitest/config";

/** These tests install from the npm registry and start Chromium, so `npm test` leaves them out. */
export default defineConfig({
  test: {
    include: ["test/packaging/registry/*.test.ts"],
    globalSetup: "test/support/build.ts",
    maxWorkers: "100%",
    testTimeout: 900_000,
    hookTimeout: 900_000,
  },
});
