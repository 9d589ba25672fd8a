import { readdirSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

export const recordPath = (path) => fileURLToPath(new URL(path, import.meta.url));
export const readRecord = (path) => readFileSync(recordPath(path), "utf8");

/** The names of the files in a folder of the record, without their extensions. */
export const namesIn = (folder) =>
  readdirSync(recordPath(folder)).map((file) => file.replace(/\.\w+$/, ""));

export const SPEC_NAMES = namesIn("specs").filter((name) => !name.endsWith("-imported"));
export const SPECS = SPEC_NAMES.map((name) => recordPath(`specs/${name}.yaml`));
