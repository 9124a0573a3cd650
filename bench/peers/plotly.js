// The home figure in Plotly.js, updated with `react`, its fastest general way.

import Plotly from "plotly.js-dist-min";
import { BANDS, BASELINE, TRAIL, run } from "./model.js";

/** @type {(points: number[][], more: object) => object} */
const trace = (points, more) => ({
  x: points.map((p) => p[0]),
  y: points.map((p) => p[1]),
  mode: "lines",
  ...more,
});

/** @type {(points: number[][], label: string) => object} */
const dots = (points, label) =>
  trace(points, {
    mode: "markers+text",
    marker: { size: 14, color: ["#858d95", "#b93a0a"] },
    text: ["", label],
    textposition: "top",
  });

/** @type {(x: [string, number, number], y: [string, number, number]) => object} */
const layout = (x, y) => ({
  width: 480,
  height: 390,
  showlegend: false,
  margin: { l: 50, r: 20, t: 20, b: 40 },
  xaxis: { title: { text: x[0] }, range: x.slice(1), showgrid: false },
  yaxis: { title: { text: y[0] }, range: y.slice(1) },
});

const map = layout(["Women married (W)", 0, 1], ["Births per 1,000 married women (rw)", 0, 250]);
const slope = layout(["Mean age at marriage", 19, 40], ["Children per woman (TFR)", 0, 3]);
const still = [
  ...BANDS.map(({ points, colour }) =>
    trace(points, { fill: "tozeroy", fillcolor: colour, line: { width: 0 } }),
  ),
  trace(BANDS[0].points, { line: { color: "black" } }),
  trace(
    BANDS.map((band) => band.points[44]),
    { mode: "text", text: BANDS.map((band) => band.label) },
  ),
  trace(
    TRAIL.map(({ w, rw }) => [w, rw]),
    { mode: "lines+markers+text", text: TRAIL.map(({ year }) => year) },
  ),
];
const replacement = trace(
  [
    [19, 2.08],
    [40, 2.08],
  ],
  { line: { dash: "dash" } },
);
const config = { staticPlot: true };

run((now, [left, right]) =>
  Promise.all([
    Plotly.react(
      left,
      [
        ...still,
        dots(
          [BASELINE, now].map((s) => [s.w, s.rw]),
          `${(100 * now.bw).toFixed(1)}%`,
        ),
      ],
      map,
      config,
    ),
    Plotly.react(
      right,
      [
        replacement,
        trace(BASELINE.line, {}),
        trace(now.line, {}),
        dots(
          [BASELINE, now].map((s) => [s.age, s.tfr]),
          now.tfr.toFixed(2),
        ),
      ],
      slope,
      config,
    ),
  ]),
);
