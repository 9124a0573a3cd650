// What the page must say beside its numbers.

import assert from "node:assert/strict";
import { test } from "node:test";
import { compute } from "../../dist/nuptia.js";
import { VIEWS, browse, go, shows, slider } from "./support.js";

const world = browse();
const { open } = world;

const readouts = (page) =>
  page.locator("output").evaluateAll((all) =>
    all.map((output) => ({
      name: output.name,
      basis: output.dataset.basis,
      shown: output.checkVisibility(),
      beside: output.closest(".value")?.querySelector(".basis").innerText.toLowerCase(),
    })),
  );

for (const width of [1366, 360]) {
  test(`at ${width} px every number that is shown has its basis beside it, as the API gives it`, async () => {
    const page = await open("#home", { viewport: { width, height: 768 } });
    let hidden = 0;
    for (const link of VIEWS) {
      const [id, query] = link.split("?");
      const params = Object.fromEntries(new URLSearchParams(query));
      await go(page, link);
      await shows(page, id, params);
      const all = await readouts(page);
      const bases = Object.fromEntries(all.map(({ name, basis }) => [name, basis]));
      assert.deepEqual(bases, compute(id, params).basis, link);
      assert.deepEqual(
        all.filter(({ shown, beside, basis }) => shown && !beside.startsWith(basis)),
        [],
      );
      hidden += all.filter(({ shown }) => !shown).length;
    }
    assert.ok(hidden > 0);
  });
}

test("a value that a slider moves becomes a what-if, and an observation stays one", async () => {
  const page = await open("#inaba");
  const colour = (name) =>
    page.locator(`output[name=${name}]`).evaluate((output) => getComputedStyle(output).color);
  await slider(page, "age").fill("30");
  await page.locator("output[name=tfr][data-basis=what-if]").waitFor();
  await page.locator("output[name=period_tfr][data-basis=observed]").waitFor();
  assert.notEqual(await colour("tfr"), await colour("period_tfr"));
});

test("a warning is shown in an embed too, is no alert, and leads the API's notes", async () => {
  const page = await open("#fertility-control?embed=1", { viewport: { width: 340, height: 680 } });
  assert.equal(
    await page.locator(".warning").first().innerText(),
    compute("fertility-control").notes[0],
  );
  assert.equal(await page.getByRole("alert").count(), 0);
  assert.equal(await page.locator(".pointers a").first().getAttribute("target"), "_blank");
});

test("a pointer keeps the theme, and a presentation", async () => {
  for (const [display, kept] of [
    ["embed=1&theme=dark", /&theme=dark$/],
    ["present=1", /&present=1$/],
  ]) {
    const page = await open(`#fertility-control?${display}`);
    assert.match(await page.locator(".pointers a").first().getAttribute("href"), kept);
  }
});

test("a pointer opens its state, and a paper is linked", async () => {
  const page = await open("#fertility-control");
  await page.locator(".pointers a", { hasText: "Taiwan" }).click();
  await page.locator(".basis", { hasText: "Taiwan" }).first().waitFor();
  await go(page, "inaba");
  await page.locator('.sources a[href*="2505.01727"]').waitFor({ state: "attached" });
});
