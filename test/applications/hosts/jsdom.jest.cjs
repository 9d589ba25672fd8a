/** @jest-environment jsdom */
const checks = require("./checks.cjs");

test("the packages give their answers", async () => {
  expect(typeof document).toBe("object");
  for (const [text, answer] of await checks(require)) expect(text).toBe(answer);
});
