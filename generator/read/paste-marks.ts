/** What a spec picks up when it is copied from a page or a chat, and YAML's errors do not name. */
import type { Problem } from "../problems.js";

const MARKS = [
  {
    // A fence in a doc is indented.
    pattern: /^(?:`{3,}|~{3,}).*/,
    mend: () => "",
    message: "a spec is plain YAML; remove this Markdown fence, and any text outside it",
  },
  {
    // In the indentation, or after a list's dash, a key's colon, a comma or a brace.
    pattern: /[\u00A0\u2007\u202F](?<=(?:^ *-?|[:,{[] ?).)/,
    mend: (line: string) => line.replace(/[\u00A0\u2007\u202F]/g, " "),
    message: "this is a no-break space, which YAML takes for a letter; type a plain space",
  },
];

/** The first such mark of each line, and the text without them. */
export function pasteMarks(file: string, text: string): { marks: Problem[]; mended: string } {
  const marks: Problem[] = [];
  const lines = text.split("\n").map((lineText, index) => {
    for (const { pattern, mend, message } of MARKS) {
      const at = lineText.search(pattern);
      if (at < 0) continue;
      marks.push({ file, line: index + 1, column: at + 1, lineText, message });
      return mend(lineText);
    }
    return lineText;
  });
  return { marks, mended: lines.join("\n") };
}
