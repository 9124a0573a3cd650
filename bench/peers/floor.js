// The least that any page pays: the same values and sentence, and two blank canvases.

import { run } from "./model.js";

run((state, charts) => {
  for (const chart of charts) {
    const canvas =
      chart.querySelector("canvas") ??
      chart.appendChild(
        Object.assign(document.createElement("canvas"), {
          width: chart.clientWidth * devicePixelRatio,
          height: chart.clientHeight * devicePixelRatio,
        }),
      );
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.fillStyle = `rgb(255 255 ${230 + ((state.age * 10) % 25)})`;
    context.fillRect(0, 0, canvas.width, canvas.height);
  }
});
