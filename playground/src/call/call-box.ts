import { byId, debounced, markStale, shortened } from "../dom.js";
import type { SpecEditor } from "../editor/editor.js";
import { type Engine, JobError } from "../engine.js";
import type { SampleCall } from "../worker/sample-calls.js";
import { Plot } from "./plot.js";
import { answerOf, rowsOf } from "./steps.js";

const PAUSE_MS = 250;

export interface CallEvents {
  onEdit(): void;
  /** The call is of another operation than the last was, such as `Money#plus`. */
  onOperation(operation: string): void;
}

/** A call, with its answer, its steps and its plot. */
export class CallBox {
  readonly #input = byId<HTMLInputElement>("call");
  readonly #picker = byId<HTMLSelectElement>("operations");
  readonly #plot = new Plot(() => this.#drawPlot());
  #spec: string | undefined;
  #samples: readonly SampleCall[] = [];
  #operation: string | undefined;

  constructor(
    readonly engine: Engine,
    readonly editor: SpecEditor,
    readonly events: CallEvents,
  ) {
    const run = () => {
      events.onEdit();
      this.#run();
    };
    this.#input.addEventListener("input", debounced(PAUSE_MS, run));
    byId("call-form").addEventListener("submit", (event) => event.preventDefault());
    this.#picker.addEventListener("change", () => {
      const { call, place } = this.#samples[this.#picker.selectedIndex];
      this.#input.value = call;
      editor.reveal(place);
      run();
    });
  }

  get text(): string {
    return this.#input.value;
  }

  /** Starts afresh. With no call, the spec's first that rounds is tried. */
  open(call: string): void {
    this.#input.value = call;
    this.#operation = undefined;
    this.#samples = [];
    this.#picker.hidden = true;
    this.#say("", "note");
  }

  /** Takes a spec that has passed its check. A call that came from the last spec follows it. */
  use(spec: string, samples: readonly SampleCall[]): void {
    const old = this.#samples.find(({ call }) => call === this.text);
    if (old || (this.#samples.length === 0 && this.text === "")) {
      const sample =
        samples.find(({ operation }) => operation === old?.operation) ??
        samples.find(({ rounds }) => rounds) ??
        samples.find(({ operation }) => !operation.endsWith(".constructor"));
      this.#input.value = sample?.call ?? "";
      if (old && old.call !== this.text) this.events.onEdit();
    }
    this.#spec = spec;
    this.#samples = samples;
    this.#picker.replaceChildren(...samples.map(({ operation }) => new Option(operation)));
    this.#picker.hidden = samples.length === 0;
    this.#run();
  }

  /** The spec has changed, or has faults. */
  suspend(): void {
    this.#spec = undefined;
    this.engine.cancel("explain", "plot");
  }

  async #run(): Promise<void> {
    if (this.#spec === undefined) return;
    this.engine.cancel("explain", "plot");
    if (this.text.trim() === "") return this.#say("Type a call, or choose an operation.", "note");
    markStale("outcome", "Working…");
    try {
      const outcome = await this.engine.run("explain", this.#spec, this.text);
      if (!outcome) return;
      if ("refusal" in outcome) return this.#say(shortened(outcome.refusal), "note");
      this.#answer(answerOf(outcome), outcome.throws === undefined ? "value" : "error");
      byId("steps").replaceChildren(...rowsOf(outcome, (place) => this.editor.linkTo(place)));
      this.#follow(outcome.operation);
      await this.#drawPlot();
    } catch (error) {
      if (!(error instanceof JobError)) throw error;
      this.#say(`No answer: ${error.message}.`, "error");
    }
  }

  #follow(operation: string): void {
    this.#picker.value = operation;
    if (operation === this.#operation) return;
    this.#operation = operation;
    this.#plot.view = { zoom: 0 };
    this.#plot.clear();
    this.events.onOperation(operation);
  }

  async #drawPlot(): Promise<void> {
    if (this.#spec === undefined) return;
    try {
      const plotted = await this.engine.run("plot", this.#spec, this.text, this.#plot.view);
      if (plotted) this.#plot.show(plotted);
    } catch (error) {
      // One answer may be quick enough where hundreds are not, and it still stands.
      if (!(error instanceof JobError)) throw error;
      this.#plot.show({ reason: `No plot: ${error.message}.` });
    }
  }

  #say(text: string, kind: "note" | "error"): void {
    this.#answer(text, kind);
    byId("steps").replaceChildren();
    this.#plot.clear();
  }

  #answer(text: string, kind: "value" | "note" | "error"): void {
    const answer = byId("answer");
    answer.textContent = text;
    answer.dataset.kind = kind;
    markStale("outcome");
  }
}
