// The home figure in Observable Plot, which draws a chart anew for each change.

import { areaY, dot, line, plot, ruleY, text } from "@observablehq/plot";
import { BANDS, BASELINE, TRAIL, run } from "./model.js";

/** @type {{ width: number, height: number } | undefined} */
let size;

run((now, [left, right]) => {
  size ??= { width: left.clientWidth, height: left.clientHeight };
  left.replaceChildren(
    plot({
      ...size,
      marginRight: 60,
      x: { domain: [0, 1], label: "Women married (W)", tickFormat: "%", ticks: 5 },
      y: { domain: [0, 250], label: "Births per 1,000 married women (rw)", ticks: 5 },
      marks: [
        ...BANDS.map(({ points, colour }) => areaY(points, { x: "0", y: "1", fill: colour })),
        line(BANDS[0].points),
        text(BANDS, {
          x: () => 1,
          y: (band) => band.points[48][1],
          text: "label",
          textAnchor: "start",
          dx: 4,
        }),
        text([[0.8, 220]], { text: () => "Impossible" }),
        line(TRAIL, { x: "w", y: "rw", marker: "dot" }),
        text(TRAIL, { x: "w", y: "rw", text: "year", dy: 12 }),
        dot([BASELINE, now], { x: "w", y: "rw", r: 7, fill: ["#858d95", "#b93a0a"] }),
        text([now], { x: "w", y: "rw", text: () => `${(100 * now.bw).toFixed(1)}%`, dy: -16 }),
      ],
    }),
  );
  right.replaceChildren(
    plot({
      ...size,
      x: { domain: [19, 40], label: "Mean age at marriage", ticks: 5 },
      y: { domain: [0, 3], label: "Children per woman (TFR)", grid: true, ticks: 6 },
      marks: [
        ruleY([2.08], { strokeDasharray: "5 4" }),
        text([[37, 2.18]], { text: () => "Replacement: 2.08" }),
        line(BASELINE.line, { stroke: "#858d95" }),
        line(now.line, { stroke: "#0b5f9c", strokeWidth: 3 }),
        dot([BASELINE, now], { x: "age", y: "tfr", r: 7, fill: ["#858d95", "#b93a0a"] }),
        text([now], { x: "age", y: "tfr", text: () => now.tfr.toFixed(2), dy: -16 }),
      ],
    }),
  );
});
