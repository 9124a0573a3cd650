// A smoke test in the two other engines.

import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { compute, toSvg } from "../../dist/nuptia.js";
import { serve } from "../../scripts/server.js";
import { startFirefox } from "./drivers/firefox.js";
import { startWebKit } from "./drivers/webkit.js";
import { DIST } from "./support.js";

/** Runs in the page: moves a slider, and exports the result. */
async function useFigure() {
  const until = async (find) => {
    for (let tries = 0; !find(); tries++) {
      if (tries === 1200) throw new Error(`Waited in vain for ${find}: ${document.body.innerText}`);
      await new Promise((done) => setTimeout(done, 50));
    }
    return find();
  };
  const scope = document.querySelector("nuptia-figure")?.shadowRoot ?? document;
  const button = (name) =>
    until(() => [...scope.querySelectorAll("button")].find((b) => b.textContent === name));
  const range = await until(() => scope.querySelector("[name=age]"));
  const value = () => Number(scope.querySelector("output[name=tfr]").dataset.value);
  const before = value();
  range.value = 31;
  for (const type of ["input", "change"]) range.dispatchEvent(new Event(type, { bubbles: true }));
  await until(() => value() !== before && (scope !== document || location.hash.includes("age=31")));
  const canvas = await until(() => scope.querySelector("canvas"));
  const style = getComputedStyle(canvas.parentElement);
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);

  let saved;
  URL.createObjectURL = (blob) => ((saved = blob), "#");
  HTMLAnchorElement.prototype.click = () => {};
  (await button("Export")).click();
  (await button("Save SVG")).click();
  return JSON.stringify({
    tfr: value(),
    selectable: (style.userSelect ?? style.webkitUserSelect) !== "none",
    painted: new Set(new Uint32Array(data.buffer)).size > 20,
    svg: await (await until(() => saved)).text(),
  });
}

const COURSE = `<!doctype html><meta charset="utf-8"><script src="embed.js"></script><nuptia-figure></nuptia-figure>`;

for (const [engine, start, skip] of [
  ["Firefox", startFirefox, false],
  ["WebKit", startWebKit, process.platform !== "linux" && "WebKitGTK runs only on Linux"],
]) {
  const name = `the site, the single file, the element and an export work in ${engine}`;
  test(name, { timeout: 300_000, skip }, async (t) => {
    const server = await serve({ root: DIST, pages: { "course.html": COURSE } });
    t.after(server.close);
    const run = await start(t);
    const single = pathToFileURL(`${DIST}nuptia.html`);
    for (const address of [`${server.url}#home`, `${single}#home`, `${server.url}course.html`]) {
      assert.deepEqual(JSON.parse(await run(address, useFigure)), {
        tfr: compute("home", { age: 31 }).values.tfr,
        selectable: false,
        painted: true,
        svg: toSvg("home", { age: 31 }),
      });
    }
  });
}
