// The site beside the same figures in Observable Plot and Plotly.js, interleaved in one Chromium.

import { median, moves, quiet } from "./support.js";
import { openTrack, slide } from "./track.js";

/** @typedef {{ link: string, name: string, values: string[] }} Entrant A page, and a control to move. */

export const IN_BROWSER = ["moves", "world", "phone", "load", "memory"];
const ROUNDS = 5;
const MEASURES = [
  "TaskDuration",
  "ThreadTime",
  "ScriptDuration",
  "RecalcStyleDuration",
  "LayoutDuration",
];

/**
 * Prints the medians of each entrant's measures, after the first few as ratios to the first entrant's first.
 * @param {string} heading
 * @param {Entrant[]} list
 * @param {(entrant: Entrant) => Promise<number[]>} measure
 */
async function rounds(heading, list, measure, ratios = 1) {
  /** @type {number[][][]} */
  const runs = list.map(() => []);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [i, entrant] of list.entries()) runs[i].push(await measure(entrant));
  }
  const medians = runs.map((all) => all[0].map((_, k) => median(all.map((run) => run[k]))));
  console.log(heading);
  medians.forEach((row, i) => {
    const cells = [...row.slice(0, ratios).map((x) => x / medians[0][0]), ...row];
    console.log(
      `  ${list[i].link.padEnd(36)}${cells.map((x) => x.toFixed(2).padStart(9)).join("")}`,
    );
  });
}

/** In the page: when it was live, when its still had arrived and could be painted, its shift, and its KB. */
const LOAD = `[
  live,
  Math.max(...performance.getEntries().map(({ name, startTime, duration }) =>
    /still-|first-contentful-paint/.test(name) ? startTime + duration : 0)),
  shift,
  performance.getEntries().reduce((sum, entry) => sum + (entry.encodedBodySize ?? 0), 0) / 1000,
]`;

/** @param {string[]} parts Which of `IN_BROWSER` to run. */
export async function race(parts) {
  const { version, visit, close } = await openTrack();
  console.log(`Chromium ${version}, medians of ${ROUNDS} interleaved rounds`);
  /** @type {Entrant[]} The tabs that show their figure's first control. */
  const figures = [];
  for (const entrant of await moves()) {
    const control = `:is(input, select)[name=${entrant.name}]`;
    if (await visit("laptop", entrant.link, (page) => page.locator(control).count()))
      figures.push(entrant);
  }
  const [home] = figures;
  const [plot, floor, plotly] = ["plot", "floor", "plotly"].map((peer) => ({
    ...home,
    link: `${peer}.html`,
  }));

  /** @type {(setting: "laptop" | "phone", measures: string[]) => (entrant: Entrant) => Promise<number[]>} */
  const perMove =
    (setting, measures) =>
    ({ link, name, values }) =>
      visit(setting, link, async (page, metrics) => {
        await quiet();
        await slide(page, name, values, 30);
        const before = await metrics();
        await slide(page, name, values, 60);
        const after = await metrics();
        return measures.map((name) => (1000 * (after[name] - before[name])) / 60);
      });
  const columns = "ratio to Plot; ms in all; ms on a processor; ms of script, style and layout";

  if (parts.includes("moves")) {
    const list = [plot, floor, plotly, ...figures.filter(({ link }) => !link.startsWith("#world"))];
    await rounds(`Main thread per move: ${columns}`, list, perMove("laptop", MEASURES));
  }
  if (parts.includes("world")) {
    const values = Array.from({ length: 74 }, (_, i) => `${1950 + i}`);
    const links = ["plot-world.html", "#world?x=birth_age&y=tfr", "#world", "#world?x=year&y=tfr"];
    const list = links.map((link) => ({ link, name: "year", values }));
    await rounds(`Main thread per year: ${columns}`, list, perMove("laptop", MEASURES));
  }
  if (parts.includes("phone")) {
    await rounds(
      "A drag at 360 px, pixel ratio 3, processor slowed four times: ratio to the floor; ms from frame to frame; ms of main thread",
      [floor, plot, home, ...figures.filter(({ link }) => link === "#marriage?view=events")],
      perMove("phone", ["Timestamp", "TaskDuration"]),
    );
  }
  if (parts.includes("load")) {
    const ids = new Set(figures.map(({ link }) => link.slice(1).split("?")[0]));
    await rounds(
      "Cold load at 10 Mbit/s and 40 ms: live, and still, over Plot's first frame; the same in ms; layout shift; KB",
      [plot, floor, plotly, ...[...ids].map((id) => ({ ...home, link: `${id}.html` }))],
      ({ link }) => visit("cold", link, (page) => page.evaluate(LOAD)),
      2,
    );
  }
  if (parts.includes("memory")) {
    await visit("laptop", "#home", async (page, metrics) => {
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
  await close();
}
