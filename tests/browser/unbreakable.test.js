import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { FIGURES, browse, frames, go, press } from "./support.js";

const world = browse();
const { open } = world;

for (const [seed, { id }] of FIGURES.entries()) {
  test(`a monkey cannot break ${id}`, async () => {
    let state = 7919 * (seed + 1);
    const random = (below) => (state = (state * 48271) % 2147483647) % below;
    const pick = (list) => list[random(list.length)];
    const page = await open("#home");
    await go(page, id);
    const place = async () => {
      const boxes = await page
        .locator("main :is(canvas, input, summary, button:not(.apart))")
        .evaluateAll((all) =>
          all
            .map((element) => element.getBoundingClientRect().toJSON())
            .filter(({ width, top, bottom }) => width && top > 0 && bottom < innerHeight),
        );
      const { x, y, width, height } = pick(boxes) ?? { x: 1, y: 60, width: 1, height: 1 };
      return [x + (width * random(100)) / 100, y + (height * random(100)) / 100];
    };
    const acts = [
      async () => page.mouse.click(...(await place())),
      async () => page.mouse.click(...(await place())),
      async () => {
        await page.mouse.move(...(await place()));
        await page.mouse.down();
        await page.mouse.move(random(1400) - 20, random(800) - 20, { steps: 3 });
        await page.mouse.up();
      },
      async () => {
        const boxes = await page.locator("main [type=text]:enabled:visible").all();
        await pick(boxes)?.fill(pick(["", "-1", "1e99", "0,5", "30", "NaN", "<b>", "99.99"]), {
          force: true,
        });
      },
      async () => {
        const menu = pick(await page.locator("main select:visible").all());
        await menu?.selectOption(
          { index: random(await menu.locator("option").count()) },
          { force: true },
        );
      },
      () =>
        page.keyboard.press(
          pick(["Tab", "ArrowUp", "ArrowLeft", "End", "Home", "Escape", "Escape"]),
        ),
      () => page.setViewportSize({ width: 300 + random(1200), height: 400 + random(500) }),
      () =>
        page.evaluate(
          (id) => (location.hash.startsWith(`#${id}?`) ? history.back() : history.forward()),
          id,
        ),
    ];
    for (let i = 0; i < 60; i++) {
      await pick(acts)();
      await frames(page);
      const text = await page.evaluate(() =>
        [...document.querySelectorAll("output, .sentence, .question, math, td")]
          .map((e) => e.textContent)
          .join(" "),
      );
      assert.ok(text.length > 100 && !/NaN|\binf\b/.test(text), page.url());
    }
  });
}

test("after a panic the page says so, and offers the link to its state", async () => {
  const page = await open("#inaba?age=30");
  // yew panics when the browser will not make an element.
  await page.evaluate(() => {
    const create = document.createElement.bind(document);
    document.createElement = (tag) => {
      if (tag === "dialog") throw new Error("refused");
      return create(tag);
    };
  });
  await press(page, "Glossary");
  const alert = page.getByRole("alert");
  assert.match(await alert.textContent(), /hit a fault/);
  assert.match(await alert.getByRole("link").getAttribute("href"), /#inaba\?age=30$/);
  await frames(page);
  assert.match(world.faults.splice(0).join(), /unreachable/);
});

test("a first load is at most 700 KB gzipped, or 740 with the world's tables, and has no reader in it", async () => {
  for (const { id } of FIGURES) {
    const page = await world.blank();
    const responses = [];
    page.on("response", (response) => response.status() === 200 && responses.push(response.url()));
    await page.goto(`${world.site}#${id}`);
    await page.locator("output").first().waitFor();
    const bodies = await Promise.all(
      responses.map(async (url) => Buffer.from(await (await fetch(url)).arrayBuffer())),
    );
    const size = bodies.reduce((sum, body) => sum + gzipSync(body).length, 0);
    const most = ["world", "tempo"].includes(id) ? 740_000 : 700_000;
    assert.ok(size > 100_000 && size <= most, `${id}: ${size} bytes`);
    assert.doesNotMatch(responses.join(), /reader|importer/);
    await page.close();
  }
});

test("on a slow computer too, values appear only with their charts and sliders", async () => {
  const page = await world.blank();
  const cdp = await page.context().newCDPSession(page);
  await cdp.send("Emulation.setCPUThrottlingRate", { rate: 6 });
  await page.addInitScript(() => {
    new MutationObserver(() => {
      if (!document.querySelector("output[data-value]")) return;
      window.first ??= [
        document.querySelector("[name=age]").value,
        document.querySelector("canvas").hasAttribute("width"),
      ];
    }).observe(document, { subtree: true, childList: true });
  });
  await page.goto(`${world.site}#home?age=21`);
  assert.deepEqual(await (await page.waitForFunction("window.first")).jsonValue(), ["21", true]);
});

test("the live charts take the place of the still ones", async () => {
  for (const viewport of [
    { width: 1366, height: 768 },
    { width: 360, height: 740 },
  ]) {
    const still = await world.blank({ viewport, javaScriptEnabled: false });
    await still.goto(world.site);
    const live = await open("#home", { viewport });
    assert.deepEqual(
      await still.locator(".charts").boundingBox(),
      await live.locator(".charts").boundingBox(),
    );
  }
});
