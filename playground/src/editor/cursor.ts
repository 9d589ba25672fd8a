/** Where in a spec's structure the cursor is, while the text around it is still unfinished. */
import { type Document, isCollection, isPair, isScalar, isSeq, parseDocument, visit } from "yaml";

export type Path = readonly (string | number)[];

export interface Cursor {
  /** The path to the value being typed, or to the map in which a key is. */
  readonly path: Path;
  readonly part: "key" | "value";
  /** The keys of the map at a path, or the words of the list there. */
  keysAt(path: Path): string[];
}

/** A private-use character, which stands in for the word being typed. */
const MARK = "\uE000";

/** `before` and `after` are the text on each side of the word. */
export function cursorBetween(before: string, after: string): Cursor | undefined {
  // Alone on its line, a word would be read as part of the value above, or as a stray one.
  const isAlone =
    /^ *$/.test(before.slice(before.lastIndexOf("\n") + 1)) && /^ *(\n|$)/.test(after);
  const document = parseDocument(`${before}${MARK}${isAlone ? ":" : ""}${after}`);
  let cursor: Cursor | undefined;
  visit(document, {
    Scalar(role, node, ancestors) {
      if (!node.source?.includes(MARK)) return undefined;
      const path = ancestors.flatMap((parent, depth): Path => {
        const child = ancestors[depth + 1] ?? node;
        if (isSeq(parent)) return [parent.items.indexOf(child)];
        return isPair(parent) && parent.key !== child ? [String(parent.key)] : [];
      });
      cursor = { path, part: role === "key" ? role : "value", keysAt: (at) => keys(document, at) };
      return visit.BREAK;
    },
  });
  return cursor;
}

function keys(document: Document, path: Path): string[] {
  const node = document.getIn(path, true);
  return (isCollection(node) ? node.items : [])
    .map((item) => (isPair(item) ? item.key : item))
    .filter(isScalar)
    .map(String)
    .filter((name) => !name.includes(MARK));
}
