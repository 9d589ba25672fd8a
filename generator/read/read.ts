import { readFileSync, statSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { type Problem, SpecError } from "../problems.js";
import { cleanText, decodeText, EncodingError } from "./decode.js";
import { LIMITS } from "./limits.js";
import { Located } from "./located.js";
import type { Spec } from "./schema.js";
import { Source } from "./source.js";
import { validate } from "./validate.js";

/** A spec in the schema's shape, the specs that it imports, and the faults found so far. */
export interface ReadSpec {
  readonly spec: Located<Spec>;
  readonly imports: readonly Located<Spec>[];
  readonly problems: readonly Problem[];
}

/**
 * Reads the spec in `file`, or takes `text` as its content.
 *
 * @throws SpecError where the faults leave nothing to check further.
 */
export function readSpec(file: string, text?: string): ReadSpec {
  const problems: Problem[] = [];
  const spec = readOne(file, text, problems);
  const imports = spec.items("imports").map((name) => {
    const path = isAbsolute(name.value) ? name.value : join(dirname(file), name.value);
    if (!statSync(path, { throwIfNoEntry: false })?.isFile()) {
      throw new SpecError([...problems, { ...name.place(), message: `no such spec: ${path}` }]);
    }
    return readOne(path, undefined, problems);
  });
  return { spec, imports, problems };
}

function readOne(file: string, text: string | undefined, problems: Problem[]): Located<Spec> {
  const size = text === undefined ? statSync(file).size : Buffer.byteLength(text);
  if (size > LIMITS.fileBytes) refuse(file, `a spec may have at most ${LIMITS.fileBytes} bytes`);
  const source = new Source(file, text === undefined ? readText(file) : cleanText(text));
  const spec = validate(source, problems);
  if (spec === undefined) throw new SpecError(problems);
  return new Located(spec, source);
}

function readText(file: string): string {
  try {
    return decodeText(readFileSync(file));
  } catch (error) {
    if (error instanceof EncodingError) refuse(file, error.message, error.line);
    throw error;
  }
}

function refuse(file: string, message: string, line = 1): never {
  throw new SpecError([{ file, line, column: 1, lineText: "", message }]);
}
