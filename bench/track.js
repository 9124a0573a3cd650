// One Chromium, with the site and its peers to visit.

import { launchChromium } from "../scripts/browser.js";
import { serve } from "../scripts/server.js";
import { peerPages } from "./peers/pages.js";
import { quiet } from "./support.js";

/** @typedef {import("playwright-core").Page} Page */

const LAPTOP = { viewport: { width: 1366, height: 768 } };
/** `cold` is also on a slow line, and `phone` on a slow processor. */
const SETTINGS = {
  laptop: LAPTOP,
  cold: LAPTOP,
  phone: { viewport: { width: 360, height: 740 }, deviceScaleFactor: 3 },
};

/**
 * Sets a control to each of `values` in turn, one a frame, `count` times in all.
 * @type {(page: Page, name: string, values: string[], count: number) => Promise<void>}
 */
export const slide = (page, name, values, count) =>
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

export async function openTrack() {
  const server = await serve({ root: "dist", pages: peerPages() });
  const browser = await launchChromium();

  /**
   * Opens an address with an empty cache, and measures something once its figure is live.
   * @template T
   * @param {keyof typeof SETTINGS} setting
   * @param {string} address
   * @param {(page: Page, metrics: (collect?: boolean) => Promise<Record<string, number>>) => Promise<T>} measure
   */
  async function visit(setting, address, measure) {
    const throttled = setting === "cold";
    const page = await browser.newPage(SETTINGS[setting]);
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
    if (setting === "phone") await cdp.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    const result = await measure(page, async (collect) => {
      if (collect) await cdp.send("HeapProfiler.collectGarbage");
      const { metrics } = await cdp.send("Performance.getMetrics");
      return Object.fromEntries(metrics.map(({ name, value }) => [name, value]));
    });
    await page.close();
    return result;
  }

  async function close() {
    await browser.close();
    server.close();
  }
  return { version: browser.version(), visit, close };
}
