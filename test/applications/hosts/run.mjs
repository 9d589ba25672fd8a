import assert from "node:assert";
import checks from "./checks.cjs";

for (const [text, answer] of await checks((name) => import(name))) assert.strictEqual(text, answer);
console.log("right");
