/** Writes the JSON Schema that editors check specs against; with `--check`, only compares it. */
import { readFileSync, writeFileSync } from "node:fs";
import { z } from "zod";
import { sourcePath } from "../generator/home.js";
import { cleanText } from "../generator/read/decode.js";
import { specSchema } from "../generator/read/schema.js";

// An id makes it one definition, where it would be repeated at each place that holds operations.
z.globalRegistry.add(specSchema.shape.templates.unwrap().valueType, { id: "operation" });

const file = sourcePath("spec/schema.json");
const schema = z.toJSONSchema(specSchema.meta({ title: "numsmith spec" }), {
  io: "input",
  target: "draft-7",
});
const text = `${JSON.stringify(schema, null, 2)}\n`;

if (!process.argv.includes("--check")) {
  writeFileSync(file, text);
} else if (cleanText(readFileSync(file, "utf8")) !== text) {
  console.error("spec/schema.json is out of date; run `npm run schema`");
  process.exitCode = 1;
}
