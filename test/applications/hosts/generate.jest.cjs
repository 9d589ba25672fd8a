test("the generator runs from CommonJS", async () => {
  await require("numsmith").generate("number-utils", { out: "from-jest" });
  expect(Object.keys(require("../from-jest/number-utils"))).toContain("setMaxDigits");
}, 100_000);
