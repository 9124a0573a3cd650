// The site beside the same figure in Observable Plot and Plotly.js, interleaved in one Chromium.

import { readFileSync, readdirSync } from "node:fs";
import { buildSync } from "esbuild";
import { launchChromium } from "../scripts/browser.js";
import { serve } from "../scripts/server.js";
import { median, moves, quiet } from "./support.js";

/** @typedef {import("playwright-core").Page} Page */

const ROUNDS = 5;
const MEASURES = [
  "TaskDuration",
  "ThreadTime",
  "ScriptDuration",
  "RecalcStyleDuration",
  "LayoutDuration",
];
const PEERS = ["floor", "plot", "plotly"];

/** Each peer's page has the site's own layout, with its styles inside it to spare it a request. */
function peerPages() {
  const style = readFileSync(
    `dist/${readdirSync("dist").find((name) => /^app.*css$/.test(name))}`,
    "utf8",
  );
  const value =
    '<div class="value"><span class="name">Value</span><span class="reading"><output></output></span></div>';
  /** @type {Record<string, string>} */
  const pages = {};
  for (const peer of PEERS) {
    const options = { entryPoints: [`bench/peers/${peer}.js`], bundle: true, minify: true };
    pages[`${peer}.js`] = buildSync({ ...options, write: false }).outputFiles[0].text;
    pages[`${peer}.html`] =
      `<!doctype html><meta charset="utf-8"><style>${style}</style><script defer src="${peer}.js"></script>
      <div class="app"><main class="main"><div class="figure"><div class="heading"><h1 class="title">${peer}</h1></div>
      <div class="values lead">${value.repeat(3)}</div><div class="stage"><div class="charts">${'<div class="chart"></div>'.repeat(2)}</div>
      <div class="controls"><div><input type="range" name="age" min="19" max="40" step="0.1" value="27.3">
      <input type="range" name="pem" min="0.3" max="1" step="0.001" value="0.927"></div></div><p class="sentence"><span></span></p></div></div></main></div>`;
  }
  return pages;
}

/**
 * Sets a control to each of `values` in turn, one a frame, `count` times in all.
 * @type {(page: Page, name: string, values: string[], count: number) => Promise<void>}
 */
const slide = (page, name, values, count) =>
  page.evaluate(
    async ({ name, values, count }) => {
      const control = /** @type {HTMLInputElement} */ (
        document.querySelector(`:is(input, select)[name=${name}]`)
      );
      for (let i = 0; i < count; i++) {
        control.value = values[i % values.length];
        control.dispatchEvent(
          new Event(control.type === "range" ? "input" : "change", { bubbles: true }),
        );
        await new Promise(requestAnimationFrame);
      }
    },
    { name, values, count },
  );

/** @param {string[]} parts Which of `moves`, `load` and `memory` to run. */
export async function race(parts) {
  const server = await serve({ root: "dist", pages: peerPages() });
  const browser = await launchChromium();
  console.log(`Chromium ${browser.version()}, 1366 x 768, medians of ${ROUNDS} interleaved rounds`);

  /**
   * Opens an address with an empty cache, and measures something once its figure is live.
   * @template T
   * @param {string} address
   * @param {(page: Page, metrics: (collect?: boolean) => Promise<Record<string, number>>) => Promise<T>} measure
   */
  async function visit(address, measure, throttled = false) {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 } });
    const cdp = await page.context().newCDPSession(page);
    await cdp.send("Performance.enable");
    if (throttled) {
      await cdp.send("Network.enable");
      await cdp.send("Network.emulateNetworkConditions", {
        offline: false,
        latency: 40,
        downloadThroughput: 1.25e6,
        uploadThroughput: 1.25e6,
      });
    }
    await page.addInitScript(() => {
      const seen = Object.assign(window, {
        live: 0,
        shift: 0,
        memories: /** @type {unknown[]} */ ([]),
      });
      new MutationObserver((_, observer) => {
        if (!document.querySelector("output[data-value]")) return;
        observer.disconnect();
        requestAnimationFrame(() => setTimeout(() => (seen.live = performance.now())));
      }).observe(document, { subtree: true, childList: true, attributes: true });
      new PerformanceObserver((list) =>
        list.getEntries().forEach((/** @type {any} */ entry) => (seen.shift += entry.value)),
      ).observe({ type: "layout-shift" });
      const instantiate = WebAssembly.instantiateStreaming;
      WebAssembly.instantiateStreaming = async (...all) => {
        const result = await instantiate(...all);
        seen.memories.push(result.instance.exports.memory);
        return result;
      };
    });
    if (throttled) await quiet();
    await page.goto(server.url + address, { waitUntil: "commit" });
    await page.waitForTimeout(throttled ? 700 : 0);
    await page.waitForFunction("live");
    const result = await measure(page, async (collect) => {
      if (collect) await cdp.send("HeapProfiler.collectGarbage");
      const { metrics } = await cdp.send("Performance.getMetrics");
      return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
    });
    await page.close();
    return result;
  }

  const figures = await moves();
  const entrants = [...PEERS.map((peer) => ({ ...figures[0], link: `${peer}.html` })), ...figures];

  /**
   * Medians of each entrant's measures, and the first as a ratio of Plot's.
   * @param {string} heading
   * @param {typeof entrants} list
   * @param {(entrant: (typeof entrants)[number]) => Promise<number[]>} measure
   */
  async function rounds(heading, list, measure) {
    /** @type {number[][][]} */
    const runs = list.map(() => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [i, entrant] of list.entries()) runs[i].push(await measure(entrant));
    }
    const medians = runs.map((all) => all[0].map((_, k) => median(all.map((run) => run[k]))));
    console.log(heading);
    medians.forEach((row, i) => {
      const cells = [row[0] / medians[1][0], ...row].map((x) => x.toFixed(2).padStart(9));
      console.log(`  ${list[i].link.padEnd(32)}${cells.join("")}`);
    });
  }

  if (parts.includes("moves")) {
    await rounds(
      "Main thread per move: ratio to Plot; ms in all; ms on a processor; ms of script, style and layout",
      entrants,
      ({ link, name, values }) =>
        visit(link, async (page, metrics) => {
          await quiet();
          await slide(page, name, values, 30);
          const before = await metrics();
          await slide(page, name, values, 60);
          const after = await metrics();
          return MEASURES.map((name) => (1000 * (after[name] - before[name])) / 60);
        }),
    );
  }
  if (parts.includes("load")) {
    const read = `[live, performance.getEntriesByType("resource").find((r) => /still-/.test(r.name))?.responseEnd ?? 0, shift,
      performance.getEntries().reduce((sum, entry) => sum + (entry.encodedBodySize ?? 0), 0) / 1000]`;
    const list = entrants.filter(({ link }, i) => i <= PEERS.length || link === "#marriage");
    list.push({ ...figures[0], link: "inaba.html" });
    await rounds(
      "Cold load at 10 Mbit/s and 40 ms: ratio to Plot; ms to a live figure; ms to the still; layout shift; KB",
      list,
      ({ link }) => visit(link, (page) => page.evaluate(read), true),
    );
  }
  if (parts.includes("memory")) {
    await visit("#home", async (page, metrics) => {
      const sizes = [];
      const sliding = figures.filter(({ name }) => name !== "to");
      for (let change = 1; change <= 200; change++) {
        const { link, name, values } = sliding[change % sliding.length];
        await page.evaluate((link) => (location.hash = link), link);
        await page.waitForTimeout(change <= 20 ? 300 : 30);
        await slide(page, name, values, 50);
        if (change % 20 === 0) {
          await page.evaluate(() => (location.hash = "home"));
          await page.waitForTimeout(500);
          const wasm = Number(
            await page.evaluate(
              "memories.reduce((sum, memory) => sum + memory.buffer.byteLength, 0)",
            ),
          );
          const { JSHeapUsedSize, Nodes } = await metrics(true);
          sizes.push({
            total: wasm + JSHeapUsedSize,
            text: `${(wasm / 1e6).toFixed(2)} MB wasm, ${(JSHeapUsedSize / 1e6).toFixed(2)} MB heap, ${Nodes} nodes`,
          });
        }
      }
      console.log(`Memory over 10,000 moves and 200 changes of figure: ${(sizes[9].total / sizes[0].total).toFixed(3)} of that after a tenth
  after a tenth  ${sizes[0].text}\n  at the end     ${sizes[9].text}`);
    });
  }
  await browser.close();
  server.close();
}
