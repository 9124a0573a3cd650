import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, afterEach, before } from "node:test";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { compute, figures } from "../../dist/nuptia.js";
import { launchChromium } from "../../scripts/browser.js";
import { serve } from "../../scripts/server.js";

export const DIST = fileURLToPath(new URL("../../dist/", import.meta.url));
export const FIGURES = figures();

/** The policy in docs/publishing.md. Every test of the site runs under it. */
const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

/** A link to each tab of each figure. */
export const VIEWS = FIGURES.flatMap(({ id, params }) => {
  const tabs = params.find(({ name }) => name === "view")?.choices;
  return tabs?.map((tab) => `${id}?view=${tab}`) ?? [`${id}?`];
});

/**
 * Starts Chromium, the site, and a host for course pages on a second origin. A console error, or a
 * request to anywhere else, fails the test that caused it.
 */
export function browse() {
  const world = { pages: {}, faults: [], origins: [] };
  const contexts = [];
  let browser, servers;
  before(async () => {
    // Repainting part of a tile can shade a smoothed edge differently, and tests compare pictures exactly.
    browser = await launchChromium(["--disable-partial-raster"]);
    servers = await Promise.all([
      serve({ root: DIST, headers: { "content-security-policy": POLICY } }),
      serve({ root: DIST, types: { ".wasm": "text/plain" } }),
      serve({ pages: world.pages }),
    ]);
    [world.site, world.carelessSite, world.host] = servers.map(({ url }) => url);
  });
  afterEach(async () => {
    await Promise.all(contexts.splice(0).map((context) => context.close()));
    assert.deepEqual(world.faults.splice(0), []);
  });
  after(async () => {
    await browser.close();
    servers.forEach((server) => server.close());
  });

  world.blank = async (options) => {
    const context = await browser.newContext({
      viewport: { width: 1366, height: 768 },
      ...options,
    });
    contexts.push(context);
    const page = await context.newPage();
    page.setDefaultTimeout(20_000);
    page.on(
      "console",
      (message) => message.type() === "error" && world.faults.push(message.text()),
    );
    page.on("pageerror", (error) => world.faults.push(error.message));
    page.on("request", (request) => {
      const allowed = [
        ...servers.map(({ url }) => new URL(url).origin),
        ...world.origins,
        "data:",
        "blob:",
        "file:",
      ];
      if (!allowed.some((start) => request.url().startsWith(start)))
        world.faults.push(request.url());
    });
    return page;
  };

  /** The site at a fragment, or any address, once its figure is drawn. */
  world.open = async (address, options) => {
    const page = await world.blank(options);
    await page.goto(new URL(address, world.site).href);
    await drawn(page);
    return page;
  };

  /** A course page on the second origin. */
  world.course = async (body, options) => {
    world.pages["course.html"] = `<!doctype html><html lang="en"><title>Course</title>${body}`;
    const page = await world.blank(options);
    await page.goto(`${world.host}course.html`);
    return page;
  };

  /** The markup of an element, with its script, and of a frame. */
  world.element = (attributes) =>
    `<script src="${world.site}embed.js"></script><nuptia-figure ${attributes}></nuptia-figure>`;
  world.frame = (link, attributes = "") =>
    `<iframe src="${world.site}#${link}" width="100%" height="680" ${attributes}></iframe>`;
  return world;
}

/** A folder that lasts as long as a test. */
export function scratch(t) {
  const folder = mkdtempSync(join(tmpdir(), "nuptia-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

export const drawn = (scope) => scope.locator("output").first().waitFor({ state: "attached" });

export const frames = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );

/** Follows a link within the open site. */
export async function go(page, link) {
  await page.evaluate((link) => (location.hash = link), link);
  const { title } = FIGURES.find(({ id }) => id === link.split("?")[0]);
  await page.getByRole("heading", { name: title, exact: true }).waitFor();
  await frames(page);
}

export const slider = (scope, name) => scope.locator(`input[type=range][name="${name}"]`);

/** Every value, with `null` for one that does not exist. */
export const values = async (scope) =>
  Object.fromEntries(
    await scope
      .locator("output")
      .evaluateAll((all) =>
        all.map(({ name, dataset }) => [name, "value" in dataset ? Number(dataset.value) : null]),
      ),
  );

/** Waits until the values are those that the API gives. */
export async function shows(scope, figure, params) {
  const expected = compute(figure, params).values;
  const [name, value] = Object.entries(expected).findLast(([, value]) => value !== null);
  await scope
    .locator(`output[name="${name}"][data-value="${value}"]`)
    .waitFor({ state: "attached" });
  assert.deepEqual(await values(scope), expected);
}

export const pixels = (scope) =>
  scope.locator("canvas").evaluateAll((all) => all.map((canvas) => canvas.toDataURL()).join());

/** Whether every canvas has a picture on it. */
export const painted = (scope) =>
  scope.locator("canvas").evaluateAll(
    (all) =>
      all.length > 0 &&
      all.every((canvas) => {
        const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
        return new Set(new Uint32Array(data.buffer)).size > 20;
      }),
  );

/** The colour of a chart's paper, as red, green and blue. */
export const paperColour = (scope) =>
  scope
    .locator("canvas")
    .first()
    .evaluate((canvas) => [...canvas.getContext("2d").getImageData(0, 0, 1, 1).data.slice(0, 3)]);

/** Asserts again and again until it passes, for a state that the page reaches in its own time. */
export async function eventually(check) {
  for (const end = Date.now() + 20_000; Date.now() < end;) {
    try {
      return await check();
    } catch {
      await setTimeout(100);
    }
  }
  return check();
}

/** Types into a box and presses keys with no render between them, as after a slow frame. */
export const hurry = (box, text, ...keys) =>
  box.evaluate(
    (box, [text, keys]) => {
      box.value = text;
      box.dispatchEvent(new InputEvent("input", { bubbles: true }));
      for (const key of keys)
        box.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
    },
    [text, keys],
  );

export const press = (scope, name) =>
  scope.getByRole("button", { name, exact: true }).first().click();

/** Presses a button of the export dialog, and gives the file that it saves. */
export async function download(page, button) {
  if (!(await page.getByRole("dialog").isVisible())) await press(page, "Export");
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return readFileSync(await file.path());
}
