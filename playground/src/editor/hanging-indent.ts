import { type Extension, RangeSetBuilder } from "@codemirror/state";
import { Decoration, EditorView } from "@codemirror/view";

/** Wraps long lines under their own start, since indentation is what gives YAML its shape. */
export const hangingIndent: Extension = [
  EditorView.lineWrapping,
  EditorView.decorations.of(({ state, viewport }) => {
    const lines = new RangeSetBuilder<Decoration>();
    for (let at = viewport.from; at <= viewport.to;) {
      const { from, to, text } = state.doc.lineAt(at);
      const style = `--hang: ${text.search(/[^ ]|$/) + 2}ch`;
      lines.add(from, from, Decoration.line({ attributes: { style } }));
      at = to + 1;
    }
    return lines.finish();
  }),
];
