/** Questions are JavaScript expressions on a package's exports, and answers are short texts. */
import { createHash } from "node:crypto";
import { compileFunction } from "node:vm";
import { buildSync } from "esbuild";

const LONGEST_ANSWER = 100;

/** Gives a function that loads the package anew, with its settings as they are at the start. */
export function loaderOf(entry) {
  const options = { entryPoints: [entry], bundle: true, format: "cjs", write: false };
  const start = compileFunction(buildSync(options).outputFiles[0].text, ["module", "exports"]);
  return () => {
    const module = { exports: {} };
    start(module, module.exports);
    return module.exports;
  };
}

/** Gives a function from a question to its answer, after running the statements of `setup`. */
export function askerOf(api, setup = "") {
  const evaluate = new Function("api", `with (api) { ${setup}; return (code) => eval(code); }`)(
    api,
  );
  const exportedName = (type) => Object.keys(api).find((name) => api[name] === type);

  function show(value) {
    if (typeof value === "string") return JSON.stringify(value);
    if (typeof value === "bigint") return `${value}n`;
    if (Object.is(value, -0)) return "-0";
    if (Object(value) !== value) return String(value);
    if (Array.isArray(value)) return `[${value.map(show).join(", ")}]`;
    if (value instanceof Uint8Array) return `bytes ${Buffer.from(value).toString("hex")}`;
    if (!value.toExactString) return JSON.stringify(value);
    return `${exportedName(value.constructor)} ${value.toString()}`;
  }

  return (question) => {
    try {
      return shortened(show(evaluate(question)));
    } catch (error) {
      // Messages may be reworded; programs tell errors apart by name and code.
      return `throws ${[...new Set([error.name, error.code ?? error.name])].join(" ")}`;
    }
  };
}

function shortened(answer) {
  if (answer.length <= LONGEST_ANSWER) return answer;
  return `${answer.slice(0, 40)}… #${createHash("sha256").update(answer).digest("hex").slice(0, 8)}`;
}
