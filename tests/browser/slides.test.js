// Figures on the slides of a real reveal.js.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { browse, drawn, eventually, frames, press, shows, slider } from "./support.js";

const world = browse();

/** A deck of three slides, open at the second, which holds `figure`. */
async function deck(figure, options) {
  for (const name of ["reveal.js", "reveal.css"]) {
    world.pages[name] = readFileSync(`node_modules/reveal.js/dist/${name}`, "utf8");
  }
  const page = await world.course(
    `<link rel="stylesheet" href="reveal.css"><script src="reveal.js"></script>
    <div class="reveal"><div class="slides"><section>One</section><section>${figure}</section><section>Three</section></div></div>
    <script>Reveal.initialize({ transition: "none" }).then(() => Reveal.slide(1))</script>`,
    options,
  );
  await onSlide(page, 1);
  return page;
}

const onSlide = (page, index) => page.waitForFunction(`Reveal.getState?.().indexh === ${index}`);

async function staysPut(page) {
  await frames(page);
  const { indexh, paused, overview } = await page.evaluate("Reveal.getState()");
  assert.deepEqual({ indexh, paused, overview }, { indexh: 1, paused: false, overview: false });
}

test("no key that an element's control uses reaches the deck, and the others do", async () => {
  const page = await deck(world.element('figure="inaba" age="30"'));
  await slider(page, "age").press("ArrowRight");
  await shows(page, "inaba", { age: 30.1 });
  await staysPut(page);

  const box = page.getByRole("textbox", { name: /^Mean age/ });
  await box.selectText();
  await box.pressSequentially("31.5");
  await shows(page, "inaba", { age: 31.5 });
  await staysPut(page);

  await page.locator(".handle").first().press("ArrowLeft");
  await page.locator("select").press("ArrowDown");
  await page.getByRole("button", { name: "Reset" }).press(" ");
  await shows(page, "inaba", {});
  await staysPut(page);

  await press(page, "Export");
  for (const key of ["PageDown", "b", "Escape"]) await page.keyboard.press(key);
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await staysPut(page);

  await page.getByRole("button", { name: "Reset" }).press("ArrowRight");
  await onSlide(page, 2);
});

test("a finger on an element's slider does not swipe the deck", async () => {
  const page = await deck(world.element('figure="inaba"'), { hasTouch: true });
  const { x, y, width, height } = await slider(page, "pem").boundingBox();
  const cdp = await page.context().newCDPSession(page);
  const touch = (type, share) =>
    cdp.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: share ? [{ x: x + share * width, y: y + height / 2 }] : [],
    });
  await touch("touchStart", 0.88);
  for (const share of [0.7, 0.5, 0.2]) await touch("touchMove", share);
  await touch("touchEnd");
  await eventually(async () => assert.ok((await slider(page, "pem").inputValue()) < 0.6));
  await staysPut(page);
});

for (const [kind, markup, within] of [
  ["an element", () => world.element('figure="inaba"'), (page) => page],
  ["a frame", () => world.frame("inaba?embed=1"), (page) => page.frameLocator("iframe")],
]) {
  test(`in ${kind}, a clicker leaves the controls alone and turns the slide`, async () => {
    const page = await deck(markup());
    const figure = within(page);
    await slider(figure, "age").fill("30");
    for (const [control, key, index] of [
      [slider(figure, "age"), "PageDown", 2],
      [figure.locator("select"), "PageUp", 0],
      [figure.locator("select"), "PageDown", 2],
    ]) {
      await control.press(key);
      await onSlide(page, index);
      await page.evaluate("Reveal.slide(1)");
      await frames(page);
      await shows(figure, "inaba", { age: 30 });
    }
  });

  test(`${kind} is sharp on a slide that is scaled up, and when the scale changes`, async () => {
    const page = await deck(markup(), {
      viewport: { width: 1920, height: 1080 },
      screen: { width: 2560, height: 1440 },
    });
    const canvas = within(page).locator("canvas").first();
    await drawn(within(page));
    for (const [width, height] of [
      [1920, 1080],
      [2560, 1440],
    ]) {
      await page.setViewportSize({ width, height });
      await eventually(async () => {
        const scale = await page.evaluate("Reveal.getScale()");
        assert.ok(Math.abs(scale - (0.96 * height) / 700) < 0.01, `scale ${scale}`);
        const [pixels, laidOut] = await canvas.evaluate((c) => [c.width, c.offsetWidth]);
        assert.ok(pixels >= laidOut * scale - 1, `${pixels} over ${laidOut * scale}`);
      });
    }
  });
}
