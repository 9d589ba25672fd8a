/** Draws a sweep: both values above, and below them what the rounding added or took away. */
import { svg } from "../dom.js";
import type { Point, Sweep } from "../worker/sweep.js";

/** In pixels. The width of a label's character is that of the monospaced font in page.css. */
const CHARACTER = 6.7;
const LINE = 16;
const GAP = 8;
const LONGEST_LABEL = 14;
/** Up to this many points are separate values, and more look like a line. */
const MOST_DOTS = 41;

type Scale = (value: number) => number;

function scaleOf(values: readonly number[], from: number, to: number): Scale {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return (value) => from + (to - from) * (least === most ? 0.5 : (value - least) / (most - least));
}

/** Neighbours differ in their last digits, so a long label keeps those. */
function label(text: string, x: number, y: number, anchor: string): SVGElement {
  const shown = text.length > LONGEST_LABEL ? `…${text.slice(1 - LONGEST_LABEL)}` : text;
  return svg("text", { x, y, "text-anchor": anchor, "dominant-baseline": "middle" }, shown);
}

function signed(error: number): string {
  const size = String(Number(Math.abs(error).toPrecision(2)));
  return error === 0 ? size : `${error < 0 ? "−" : "+"}${size}`;
}

export function chartOf(sweep: Sweep, width: number, height: number): SVGElement {
  const { points } = sweep;
  const known = points.filter((point) => point !== undefined);
  const errorOf = ({ rounded, exact }: Point) => rounded - exact;
  const errors = [0, ...known.map(errorOf)];
  const extremes = [Math.min(...errors), Math.max(...errors)];
  const labels = [...known.map(({ result }) => result), ...extremes.map(signed)];
  const longest = Math.min(Math.max(...labels.map(({ length }) => length)), LONGEST_LABEL);

  const [left, right] = [longest * CHARACTER + GAP, width - GAP];
  const bottom = height - LINE - GAP;
  const strip = bottom - Math.max(2 * LINE, height / 6);
  const x = scaleOf([0, points.length - 1], left, right);
  const heights = known.flatMap(({ exact, rounded }) => [exact, rounded]);
  const y = scaleOf(heights, strip - LINE - 2 * GAP, GAP);
  const errorY = scaleOf(errors, bottom, strip);
  const middle = (points.length - 1) / 2;

  const level = (text: string, at: number) => [
    svg("path", { class: "grid", d: `M${left} ${at}H${right}` }),
    label(text, left - GAP, at, "end"),
  ];
  const path = (style: string, move: (point: Point, index: number) => string) =>
    svg("path", { class: style, d: points.map((one, at) => (one ? move(one, at) : "")).join("") });
  const pen = (index: number) => (points[index - 1] ? "L" : "M");
  const dot = (style: string, r: number, index: number, at: number) =>
    svg("circle", { class: style, cx: x(index), cy: y(at), r });

  const stairs = (point: Point, at: number) =>
    `${pen(at)}${x(Math.max(at - 0.5, 0))} ${y(point.rounded)}H${Math.min(x(at + 0.5), right)}`;
  const rounded =
    points.length <= MOST_DOTS
      ? points.flatMap((point, at) => (point ? dot("rounded", 3, at, point.rounded) : []))
      : [path("rounded", stairs)];
  const own = points[middle];
  const ticks = [0, middle, points.length - 1].flatMap((at, side) => {
    const anchor = ["start", "middle", "end"][side];
    const input = points[at]?.input ?? "";
    const fits = side !== 1 || Math.min(input.length, LONGEST_LABEL) * CHARACTER * 4 < right - left;
    return fits ? label(input, x(at), height - LINE / 2, anchor) : [];
  });

  return svg(
    "svg",
    { width, height, role: "img", "aria-label": describe(sweep, known, extremes) },
    ...apart(known, y).flatMap((point) => level(point.result, y(point.rounded))),
    ...[...new Set(extremes)].flatMap((error) => level(signed(error), errorY(error))),
    svg("text", { x: left, y: strip - GAP + 2 }, "rounded − exact"),
    svg("path", { class: "own", d: `M${x(middle)} 0V${strip - LINE - GAP}` }),
    path("error", (point, at) => `M${x(at)} ${errorY(0)}V${errorY(errorOf(point))}`),
    path("exact", (point, at) => `${pen(at)}${x(at)} ${y(point.exact)}`),
    ...rounded,
    ...(own ? [dot("own", 4.5, middle, own.rounded)] : []),
    ...ticks,
  );
}

/** The points whose results are far enough apart to be labelled. */
function apart(points: readonly Point[], y: Scale): Point[] {
  const kept: Point[] = [];
  for (const point of points) {
    if (kept.every((one) => Math.abs(y(one.rounded) - y(point.rounded)) >= LINE)) kept.push(point);
  }
  return kept;
}

function describe({ operands, operand }: Sweep, known: Point[], extremes: number[]): string {
  const [first, last] = [known.at(0), known.at(-1)];
  return (
    `As ${operands[operand]} goes from ${first?.input} to ${last?.input}, the result goes from ` +
    `${first?.result} to ${last?.result}. Rounding adds ${extremes.map(signed).join(" to ")}.`
  );
}
