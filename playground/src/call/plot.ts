import { byId } from "../dom.js";
import type { NoSweep, Sweep, View } from "../worker/sweep.js";
import { chartOf } from "./chart.js";

/** The chart, with the controls that choose its operand and its range. */
export class Plot {
  readonly #operand = byId<HTMLSelectElement>("operand");
  #sweep: Sweep | undefined;
  view: View = { zoom: 0 };

  constructor(onView: () => void) {
    const look = (zoom: number) => {
      this.view = { operand: this.#operand.selectedIndex, zoom };
      onView();
    };
    this.#operand.addEventListener("change", () => look(0));
    byId("zoom-in").addEventListener("click", () => look(this.view.zoom - 1));
    byId("zoom-out").addEventListener("click", () => look(this.view.zoom + 1));
    new ResizeObserver(() => this.#draw()).observe(byId("chart"));
  }

  clear(): void {
    this.show({ reason: "" });
  }

  show(sweep: Sweep | NoSweep): void {
    const isNone = "reason" in sweep;
    this.#sweep = isNone ? undefined : sweep;
    byId("no-plot").textContent = isNone ? sweep.reason : "";
    byId("plot").hidden = isNone;
    if (isNone) return;
    this.view = { ...this.view, zoom: sweep.zoom };
    byId("rounding").textContent = sweep.rounding ? `rounded: ${sweep.rounding}` : "result";
    this.#operand.replaceChildren(...sweep.operands.map((name) => new Option(name)));
    this.#operand.selectedIndex = sweep.operand;
    byId("zoom-in").setAttribute("aria-disabled", String(!sweep.canZoomIn));
    this.#draw();
  }

  #draw(): void {
    const chart = byId("chart");
    if (!this.#sweep) return;
    chart.replaceChildren(chartOf(this.#sweep, chart.clientWidth, chart.clientHeight));
  }
}
