// What each figure computes for one slider move, in wasm, as a share of a frame.

import { builtApi } from "../scripts/built.js";
import { median, moves } from "./support.js";

const FRAME = 1000 / 60;

export async function computing() {
  const api = builtApi();
  console.log("Computing one move, medians of 9 runs of 60 (target: under 0.125 of a frame)");
  for (const { link, name, values } of await moves()) {
    const sixty = Array.from({ length: 60 }, (_, i) => Number(values[i % values.length]));
    const runs = Array.from({ length: 9 }, () => {
      const start = performance.now();
      if (api.slide(link, name, sixty) < 60) throw new Error(`${link} drew no chart.`);
      return (performance.now() - start) / 60;
    });
    console.log(
      `  ${link.padEnd(32)} ${median(runs).toFixed(2)} ms  ${(median(runs) / FRAME).toFixed(3)}`,
    );
  }
}
