/** Draws time against size on logarithmic axes, one panel for each operation, as SVG. */

export interface Panel {
  title: string;
  /** Nanoseconds for each series, where it has the operation. */
  points: { size: number; times: (number | undefined)[] }[];
}

const COLUMNS = 4;
const PLOT = { width: 170, height: 190 };
const CELL = { width: 190, height: 245 };
const MARGIN = { left: 50, top: 30 };
const SIZE_TICKS = { 1: "10", 2: "100", 3: "1k", 4: "10k", 5: "100k", 6: "1M" };
const TIME_TICKS = { 0: "1 ns", 3: "1 µs", 6: "1 ms", 9: "1 s" };
/** Told apart by dashes as well as by colour. */
const STROKES = [
  'stroke="#0072b2" stroke-width="2.5"',
  'stroke="#56b4e9" stroke-width="1.5" stroke-dasharray="8 2 2 2"',
  'stroke="#009e73" stroke-width="1.5"',
  'stroke="#d55e00" stroke-width="1.5" stroke-dasharray="6 3"',
  'stroke="#555" stroke-width="1.5" stroke-dasharray="2 2"',
];

const x = (log: number) => (((log - 1) / 5) * PLOT.width).toFixed(1);
const y = (log: number) => ((1 - log / 9) * PLOT.height).toFixed(1);

export function drawChart(panels: Panel[], series: string[]): string {
  const cells = [...panels.map((panel, i) => drawPanel(panel, i % COLUMNS === 0)), legend(series)];
  const width = MARGIN.left + COLUMNS * CELL.width;
  const height = Math.ceil(cells.length / COLUMNS) * CELL.height + 5;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" font-family="sans-serif" font-size="11">`,
    "<title>Time against digits</title>",
    `<rect width="${width}" height="${height}" fill="#fff"/>`,
    ...cells.flatMap((cell, i) => {
      const left = MARGIN.left + (i % COLUMNS) * CELL.width;
      const top = MARGIN.top + Math.floor(i / COLUMNS) * CELL.height;
      return [`<g transform="translate(${left} ${top})">`, ...cell, "</g>"];
    }),
    "</svg>\n",
  ].join("\n");
}

function drawPanel({ title, points }: Panel, labelsTime: boolean): string[] {
  const curves = STROKES.flatMap((stroke, i) => {
    const path = points.flatMap(({ size, times: { [i]: time } }) =>
      time ? [`${x(Math.log10(size))},${y(Math.log10(time))}`] : [],
    );
    return path.length > 0 ? [`<polyline points="${path.join(" ")}" fill="none" ${stroke}/>`] : [];
  });
  return [
    `<text y="-8" font-size="13" font-weight="bold">${title}</text>`,
    ...Object.entries(SIZE_TICKS).flatMap(([log, label]) => [
      `<path d="M${x(+log)} 0V${PLOT.height}" stroke="#e5e5e5"/>`,
      `<text x="${x(+log)}" y="${PLOT.height + 14}" text-anchor="middle" font-size="10">${label}</text>`,
    ]),
    ...Object.entries(TIME_TICKS).flatMap(([log, label]) => [
      `<path d="M0 ${y(+log)}H${PLOT.width}" stroke="#e5e5e5"/>`,
      ...(labelsTime
        ? [`<text x="-6" y="${y(+log)}" dy="4" text-anchor="end">${label}</text>`]
        : []),
    ]),
    ...curves.reverse(),
  ];
}

function legend(series: string[]): string[] {
  return [
    '<text y="40">Time against digits.</text>',
    '<text y="56">Lower is faster.</text>',
    ...series.flatMap((name, i) => [
      `<path d="M0 ${86 + 22 * i}h30" ${STROKES[i]}/>`,
      `<text x="38" y="${90 + 22 * i}" font-size="13">${name}</text>`,
    ]),
  ];
}
