import { defineConfig } from "vitest/config";

/** These tests need `npm ci --prefix test/applications`, so `npm test` leaves them out. */
export default defineConfig({
  test: {
    include: ["test/applications/*.test.ts"],
    globalSetup: "test/support/build.ts",
    env: { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1" },
    maxWorkers: "100%",
    testTimeout: 120_000,
  },
});
