// Each peer's page has the site's own layout, with its styles inside it to spare it a request.

import { readFileSync, readdirSync } from "node:fs";
import { buildSync } from "esbuild";

const VALUE =
  '<div class="value"><span class="name">Value</span><span class="reading"><output></output></span></div>';
const HOME = {
  charts: 2,
  controls: `<input type="range" name="age" min="19" max="40" step="0.1" value="27.3">
    <input type="range" name="pem" min="0.3" max="1" step="0.001" value="0.927">`,
};
const WORLD = {
  charts: 1,
  controls: '<input type="range" name="year" min="1950" max="2023" step="1" value="2010">',
};
const PEERS = { floor: HOME, plot: HOME, plotly: HOME, "plot-world": WORLD };

export function peerPages() {
  const sheet = readdirSync("dist").find((name) => /^app.*css$/.test(name));
  const style = readFileSync(`dist/${sheet}`, "utf8");
  /** @type {Record<string, string>} */
  const pages = {};
  for (const name of ["world.csv", "world_countries.csv"]) {
    pages[name] = readFileSync(`data/large/${name}`, "utf8");
  }
  for (const [peer, { charts, controls }] of Object.entries(PEERS)) {
    const options = { entryPoints: [`bench/peers/${peer}.js`], bundle: true, minify: true };
    pages[`${peer}.js`] = buildSync({ ...options, write: false }).outputFiles[0].text;
    pages[`${peer}.html`] =
      `<!doctype html><meta charset="utf-8"><style>${style}</style><script defer src="${peer}.js"></script>
      <div class="app"><main class="main"><div class="figure"><div class="heading"><h1 class="title">${peer}</h1></div>
      <div class="values lead">${VALUE.repeat(3)}</div><div class="stage"><div class="charts">${'<div class="chart"></div>'.repeat(charts)}</div>
      <div class="controls"><div>${controls}</div></div><p class="sentence"><span></span></p></div></div></main></div>`;
  }
  return pages;
}
