// The one line that differs between back ends. backends/contract.ts says what each provides.
export * from "./backends/limbs/index.js";
