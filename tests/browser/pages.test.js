// Each figure's own page, which reads without a script and unfurls in a chat.

import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { compute } from "../../dist/nuptia.js";
import { DIST, FIGURES, browse, eventually, shows, slider } from "./support.js";

const world = browse();

test("with no script, each page has its own title, sentence, pictures, table and preview", async () => {
  const page = await world.blank({ javaScriptEnabled: false });
  await page.goto(world.site);
  for (const { id, title, intro } of FIGURES) {
    await page.getByRole("contentinfo").getByRole("link", { name: title, exact: true }).click();
    await page.waitForURL(`${world.site}${id}.html`);
    const meta = (name) => page.locator(`meta[property="og:${name}"]`).getAttribute("content");
    assert.deepEqual([await page.title(), await meta("description")], [`${title} · Nuptia`, intro]);
    assert.equal(await page.locator(".sentence").textContent(), compute(id).sentence);
    assert.equal(await page.locator("caption").first().textContent(), compute(id).tables[0].title);
    assert.equal(
      await page.locator("output, canvas, :is(input, select, button):enabled").count(),
      0,
    );
    await eventually(async () => {
      const widths = await page
        .locator(".chart img")
        .evaluateAll((all) => all.map((img) => img.naturalWidth));
      assert.ok(widths.length > 0 && widths.every(Boolean), id);
    });
    const png = Buffer.from(
      await (await fetch(new URL(await meta("image"), page.url()))).arrayBuffer(),
    );
    assert.deepEqual([png.toString("latin1", 1, 4), png.readUInt32BE(16)], ["PNG", 1200]);
  }
});

test("each live figure takes the place of its still", async () => {
  for (const viewport of [
    { width: 1366, height: 768 },
    { width: 360, height: 740 },
  ]) {
    const [still, live] = [await world.blank({ viewport }), await world.blank({ viewport })];
    await still.route("**/app-*.js", (route) => route.fulfill({ contentType: "text/javascript" }));
    for (const { id } of FIGURES) {
      const places = [];
      for (const page of [still, live]) {
        await page.goto(`${world.site}${id}.html`);
        if (page === live) await shows(live, id, {});
        places.push([
          await page.locator(".charts").boundingBox(),
          await page.locator(".tools").boundingBox(),
        ]);
      }
      assert.deepEqual(places[0], places[1], id);
    }
  }
});

test("a page whose figure has large tables goes from its still to the live one with no gap", async () => {
  const page = await world.blank();
  await page.addInitScript(() => {
    new MutationObserver(() => {
      window.waited ||= document.querySelector(".fetching") !== null;
    }).observe(document, { subtree: true, childList: true });
  });
  for (const [name, live] of [
    ["world", "output[data-value]"],
    ["lesson-homework", ".app:not(.still) .step"],
  ]) {
    await page.goto(`${world.site}${name}.html`);
    await page.locator(live).first().waitFor();
    assert.equal(await page.evaluate(() => window.waited), false, name);
  }
});

test("from a figure's page the address names the page of whatever is shown, and Back returns", async () => {
  const page = await world.open("inaba.html");
  await shows(page, "inaba", {});
  assert.equal(page.url(), `${world.site}inaba.html`);
  await slider(page, "age").fill("30");
  await page.waitForURL(`${world.site}inaba.html#inaba?age=30`);
  await page.getByRole("contentinfo").locator('[href="#coale"]').click();
  await shows(page, "coale", {});
  assert.equal(page.url(), `${world.site}coale.html#coale`);
  await page.goBack();
  await shows(page, "inaba", { age: 30 });
  await page.goBack();
  await shows(page, "inaba", {});
  await page.evaluate(() => (location.hash = "marity?age=31"));
  await page.waitForURL(`${world.site}marity.html#marity?age=31`);
  await page.reload();
  await shows(page, "marity", { age: 31 });
});

test("a figure's page works from disk", async () => {
  const page = await world.open(`${pathToFileURL(`${DIST}inaba.html`)}`);
  await slider(page, "age").fill("30");
  await page.waitForURL(/inaba\.html#inaba\?age=30$/);
});
