import { defaultKeymap } from "@codemirror/commands";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import { searchKeymap } from "@codemirror/search";
import { EditorState } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { byId } from "../dom.js";
import { colours } from "../editor/highlight.js";
import { ownScrolling, scrollToTop } from "../editor/scroll.js";
import { locate } from "./locate.js";
import { showReference } from "./reference.js";

const TABS = ["code", "tests", "reference"] as const;
type Tab = (typeof TABS)[number];

const VIEWER = [
  typescriptLanguage,
  colours,
  lineNumbers(),
  EditorState.readOnly.of(true),
  keymap.of([...defaultKeymap, ...searchKeymap]),
  ownScrolling,
  EditorView.contentAttributes.of({
    "aria-label": "Generated source",
    tabindex: "0",
    inputmode: "none",
  }),
];

function tabOf(path: string): Tab {
  if (path.endsWith(".md")) return "reference";
  return path.startsWith("test/") ? "tests" : "code";
}

/** The generated files, under their tabs. */
export class Output {
  readonly #view = new EditorView({ parent: byId("source"), extensions: VIEWER });
  readonly #picker = byId<HTMLSelectElement>("files");
  readonly #chosen = new Map<Tab, string>();
  #files: ReadonlyMap<string, string> = new Map();
  #tab: Tab = "code";
  #shown = "";
  #operation = "";

  constructor() {
    for (const [index, tab] of TABS.entries()) {
      const button = byId(`tab-${tab}`);
      button.addEventListener("click", () => this.#select(tab));
      button.addEventListener("keydown", (event) => {
        const to = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
        if (to === undefined) return;
        event.preventDefault();
        const next = TABS[(to + TABS.length) % TABS.length];
        this.#select(next);
        byId(`tab-${next}`).focus();
      });
    }
    this.#picker.addEventListener("change", () => {
      this.#chosen.set(this.#tab, this.#picker.value);
      this.#render();
    });
    this.#select("code");
  }

  show(files: ReadonlyMap<string, string>): void {
    this.#files = files;
    this.#render();
  }

  /** Opens the code and the tests at an operation, such as `Money#plus`, from now on. */
  reveal(operation: string): void {
    this.#operation = operation;
    this.#chosen.clear();
    this.#shown = "";
    this.#render();
  }

  #select(tab: Tab): void {
    this.#tab = tab;
    for (const one of TABS) {
      const button = byId(`tab-${one}`);
      button.setAttribute("aria-selected", String(one === tab));
      button.tabIndex = one === tab ? 0 : -1;
    }
    byId("panel").setAttribute("aria-labelledby", `tab-${tab}`);
    byId("reference").hidden = tab !== "reference";
    byId("source").hidden = tab === "reference";
    this.#render();
  }

  #render(): void {
    const files = [...this.#files].filter(([path]) => tabOf(path) === this.#tab);
    const longest = files.toSorted(([, a], [, b]) => b.length - a.length).at(0);
    const [path, text] = files.find(([one]) => one === this.#chosen.get(this.#tab)) ??
      files.find(([, one]) => locate(this.#operation, one) !== undefined) ??
      longest ?? ["", ""];
    this.#picker.replaceChildren(...files.map(([one]) => new Option(one)));
    this.#picker.value = path;
    this.#picker.hidden = files.length < 2;
    if (this.#tab === "reference") showReference(byId("reference"), text);
    else this.#showSource(path, text);
  }

  /** A file keeps its place as the spec is edited, so that one can watch a method change. */
  #showSource(path: string, text: string): void {
    if (path === this.#shown) {
      this.#view.dispatch({ changes: difference(this.#view.state.doc.toString(), text) });
    } else {
      this.#view.setState(EditorState.create({ doc: text, extensions: VIEWER }));
      scrollToTop(this.#view, locate(this.#operation, text) ?? 0);
    }
    this.#shown = path;
  }
}

/** The one replacement that turns `old` into `text`, and spares their common start and end. */
function difference(old: string, text: string): { from: number; to: number; insert: string } {
  const most = Math.min(old.length, text.length);
  let start = 0;
  while (start < most && old[start] === text[start]) start++;
  let end = 0;
  while (start + end < most && old.at(-1 - end) === text.at(-1 - end)) end++;
  return { from: start, to: old.length - end, insert: text.slice(start, text.length - end) };
}
