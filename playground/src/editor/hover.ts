import type { Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import { html } from "../dom.js";
import { cursorBetween } from "./cursor.js";
import { functionHelp } from "./functions.js";
import { schemasAt } from "./schema.js";

/** Says what the key or the function under the pointer means. */
export const hoverHelp: Extension = hoverTooltip(({ state }, at) => {
  const word = state.wordAt(at);
  if (!word) return null;
  const { from, to } = word;
  const help = helpOn(state.sliceDoc(0, from), state.sliceDoc(from, to), state.sliceDoc(to));
  if (!help) return null;
  const create = () => ({ dom: html("div", { class: "help" }, help) });
  return { pos: from, end: to, above: true, create };
});

function helpOn(before: string, word: string, after: string): Node | string | undefined {
  if (after.startsWith("(")) return functionHelp(word);
  const cursor = cursorBetween(before, after);
  if (cursor?.part !== "key") return undefined;
  return schemasAt(cursor.path)
    .map(({ properties }) => properties?.[word]?.description)
    .find(Boolean);
}
