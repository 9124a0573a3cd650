// `world?x=birth_age&y=tfr` in Observable Plot: every country's dot in one year, and the world's trail.

import { dot, line, plot, text } from "@observablehq/plot";
import Papa from "papaparse";

/** @type {(name: string) => Promise<Record<string, any>[]>} */
async function table(name) {
  const csv = await (await fetch(name)).text();
  return Papa.parse(csv, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;
}

async function run() {
  const [rows, countries] = await Promise.all(["world.csv", "world_countries.csv"].map(table));
  const known = rows.filter((row) => row.tfr && row.birth_age);
  const series = countries.map(({ code, name, region, births_2023 }) => ({
    name,
    region,
    radius: Math.sqrt(12 + births_2023 / 80),
    rows: known.filter((row) => row.code === code),
  }));
  const world = series.find(({ region }) => !region) ?? series[0];
  const regions = [...new Set(series.map(({ region }) => region).filter(Boolean))];
  const slider = /** @type {HTMLInputElement} */ (document.querySelector("input"));
  const chart = /** @type {HTMLElement} */ (document.querySelector(".chart"));
  const size = { width: chart.clientWidth, height: chart.clientHeight };
  const place = { x: "birth_age", y: "tfr" };

  let pending = false;
  function update() {
    pending = false;
    const year = slider.valueAsNumber;
    /** @param {(typeof series)[number]} country */
    const now = (country) => ({ ...country, ...country.rows.findLast((row) => row.year <= year) });
    const dots = series.filter(({ region }) => region).map(now);
    const trail = world.rows.filter((row) => row.year <= year);
    chart.replaceChildren(
      plot({
        ...size,
        x: { domain: [22, 36], label: "Mean age at childbirth" },
        y: { domain: [0, 9], label: "Children per woman (TFR)", grid: true },
        r: { type: "identity" },
        color: { domain: regions },
        marks: [
          dot(dots, { ...place, r: "radius", fill: "region", stroke: "white" }),
          line(trail, place),
          dot([now(world)], { ...place, r: 8 }),
          text([now(world)], { ...place, text: "name", dy: -16 }),
          text([[29, 8.7]], { text: () => `${year}: ${dots.length} countries` }),
        ],
      }),
    );
    const { tfr, birth_age } = trail[trail.length - 1];
    document.querySelectorAll("output").forEach((output, i) => {
      output.dataset.value = output.textContent = `${[tfr, birth_age, year][i]}`;
    });
    /** @type {HTMLElement} */ (document.querySelector(".sentence span")).textContent =
      `In ${year} the world had ${tfr} children per woman, at a mean age of ${birth_age}.`;
  }
  addEventListener("input", () => {
    if (!pending) requestAnimationFrame(update);
    pending = true;
  });
  update();
}
run();
