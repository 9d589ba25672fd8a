/** Turns blocks of code into a script that checks what their comments claim. */
import { transformSync } from "esbuild";

const CLAIM = /^(\s*)(?:(?:const|let) (\w+) = )?(.+);\s*\/\/ (=>|throws) (.+)$/gm;

const HELPERS = `
function $fail(line, expected, actual) {
  throw new Error(\`line \${line} claims \${expected}, but it is \${actual}\`);
}
function $text(value) {
  const isList = Array.isArray(value) || ArrayBuffer.isView(value);
  return isList ? \`[\${Array.from(value, $text).join(", ")}]\` : String(value);
}
function $gives(line, value, expected) {
  if ($text(value) !== expected) $fail(line, JSON.stringify(expected), JSON.stringify($text(value)));
}
function $throws(line, call, expected) {
  try { call(); } catch (error) {
    return error.name === expected || $fail(line, expected, error);
  }
  $fail(line, expected, "no error");
}`;

export function startsScript({ code }) {
  return /^import |\brequire\(/m.test(code);
}

/** Each later block opens a scope, so that it sees the earlier names and may also reuse them. */
export function scriptOf(blocks) {
  const code = blocks.map(withChecks).join("{\n") + "}".repeat(blocks.length - 1);
  return transformSync(code, { loader: "ts" }).code + HELPERS;
}

function withChecks({ code, line }) {
  return code.replace(CLAIM, (_, indent, name, expression, kind, claim, offset) => {
    const at = line + code.slice(0, offset + indent.length).split("\n").length - 1;
    if (kind === "throws") return `$throws(${at}, () => ${expression}, "${/\w+/.exec(claim)}");`;
    const expected = /^".*"$/.test(claim) ? claim : JSON.stringify(claim);
    const declaration = name ? `let ${name} = ${expression}; ` : "";
    return `${declaration}$gives(${at}, ${name ?? expression}, ${expected});`;
  });
}
