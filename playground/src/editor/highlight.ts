import { typescriptLanguage } from "@codemirror/lang-javascript";
import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { highlightCode, tags } from "@lezer/highlight";
import { html } from "../dom.js";

/** The colours are in code.css. */
const STYLE = HighlightStyle.define([
  { tag: [tags.keyword, tags.self, tags.modifier], class: "keyword" },
  { tag: [tags.string, tags.regexp, tags.special(tags.string)], class: "string" },
  { tag: [tags.number, tags.bool, tags.null], class: "number" },
  { tag: [tags.typeName, tags.className], class: "type" },
  { tag: [tags.definition(tags.propertyName), tags.function(tags.propertyName)], class: "name" },
  { tag: tags.function(tags.variableName), class: "name" },
  { tag: [tags.comment, tags.meta], class: "comment" },
]);

export const colours: Extension = syntaxHighlighting(STYLE);

/** TypeScript, or a formula, as coloured text outside an editor. */
export function coloured(code: string): DocumentFragment {
  const fragment = new DocumentFragment();
  highlightCode(
    code,
    typescriptLanguage.parser.parse(code),
    STYLE,
    (text, style) => fragment.append(style ? html("span", { class: style }, text) : text),
    () => fragment.append("\n"),
  );
  return fragment;
}
