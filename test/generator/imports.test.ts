import { expect, test } from "vitest";
import { compile, example, faultsOf, runEmittedTests, specOf, typeErrors } from "./support.js";

const imports = {
  "ledger.yaml": example("ledger"),
  "rates.yaml": specOf(
    `imports: base.yaml
constants: { VAT: { returns: decimal, value: 0.19 } }
classes: { Unused: { domain: integer } }`,
    "rates",
  ),
  "base.yaml": specOf(
    "formulas: { twice: { params: { x: decimal }, returns: decimal, value: x * 2 } }",
    "base",
  ),
};
const SHOP = specOf(
  `imports: [ledger.yaml, rates.yaml]
functions:
  gross:
    params: { price: Cash, quantity: Quantity }
    returns: Cash
    value: price * quantity * (1 + VAT)
    rounding: halfUp
  double: { params: { x: decimal }, returns: decimal, value: twice(x) }
`,
  "shop",
);
const { api: shop, files, subject } = await compile(SHOP, imports);
const { api: ledger } = await compile(imports["ledger.yaml"]);

test("the code is well typed, and passes its emitted tests", async () => {
  expect(await typeErrors(SHOP, { imports })).toEqual([]);
  expect(runEmittedTests(files, subject).failed).toEqual([]);
});

test("values pass both ways between the two packages", () => {
  const gross = shop.gross(new ledger.Cash("10 USD"), new ledger.Quantity("1.5"));
  expect(`${gross}`).toBe("17.85 USD");
  expect(`${new ledger.Cash("1 USD").plus(gross)}`).toBe("18.85 USD");
  expect(ledger.Cash.is(gross)).toBe(true);
});

test("an imported class keeps its rules", () => {
  const yen = new ledger.Cash("10 JPY");
  expect(() => shop.gross(yen, 1).plus(new ledger.Cash("1 USD"))).toThrow("the currencies differ");
  expect(() => shop.gross(yen, -1)).toThrow("a quantity cannot be negative");
  expect(() => shop.gross(yen, yen)).toThrow("Cash is distinct");
});

test("formulas come from an import's imports, and classes only where they are named", () => {
  expect(shop.double("1.5")).toBe("3.0");
  expect(shop).not.toHaveProperty("Unused");
});

test("a part that an imported class relies on cannot be replaced", () => {
  expect(faultsOf(`${SHOP}formulas: { minorUnits: "2" }`, imports).join()).toMatch(
    /"minorUnits" would replace the one in ledger.yaml/,
  );
});
