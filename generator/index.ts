export {
  type ConformOptions,
  type ConformReport,
  conform,
  type Mismatch,
} from "./conform/conform.js";
export type { Change } from "./diff/changes.js";
export { diff } from "./diff/diff.js";
export { OutputError, UsageError } from "./errors.js";
export { type GenerateOptions, type GenerateReport, generate } from "./generate.js";
export type { Backend } from "./model/vocabulary.js";
export { type Problem, SpecError } from "./problems.js";
