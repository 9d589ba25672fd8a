import type { Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

/** Keeps `scrollToTop` from scrolling the page too, which on a phone hides the call being typed. */
export const ownScrolling: Extension = EditorView.scrollHandler.of((view, { head }, { y }) => {
  if (y === "start")
    view.scrollDOM.scrollTo(0, head && view.lineBlockAt(head).top + view.documentPadding.top);
  return y === "start";
});

export function scrollToTop(view: EditorView, position: number): void {
  view.dispatch({ effects: EditorView.scrollIntoView(position, { y: "start" }) });
}
