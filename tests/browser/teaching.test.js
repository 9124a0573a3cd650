import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { FIGURES, browse, frames, go, painted, press, shows, slider } from "./support.js";

const { open } = browse();

test("an exercise sets the state, and its answer moves the sliders", async () => {
  const page = await open("#inaba?year=2020");
  await press(page, "Try it");
  await page.getByLabel("The later weddings").check();
  await shows(page, "inaba", {});
  await press(page, "Check");
  await page.getByText(/go from 1\.48 to 1\.06/).waitFor();
  await shows(page, "inaba", { age: 31.1, pem: 0.851 });
});

test("the links of the first tour still run through eight captions to the trilemma", async () => {
  const page = await open("#conjugal?population=built-in-england-and-wales&tour=1");
  for (let step = 1; step <= 8; step++) {
    await page.getByText(`${step} of 8`).waitFor();
    assert.ok(page.url().includes(`tour=${step}`) && (await painted(page)));
    assert.equal(await page.getByRole("alert").count(), 0);
    await page.getByRole("link", { name: step < 8 ? "Next" : "Finish" }).click();
  }
  await page.waitForURL(/#trilemma\?solve=bu&age=31$/);
});

test("presenting is driven by the keyboard", async () => {
  const page = await open("#inaba");
  await press(page, "Present");
  await page.getByText("pick a slider").waitFor();
  for (const key of ["2", "ArrowLeft"]) await page.keyboard.press(key);
  await shows(page, "inaba", { pem: 0.926 });
  await page.keyboard.press("y");
  await shows(page, "inaba", { year: 2005 });
  await page.keyboard.press("PageDown");
  await page.waitForURL(/#postponement\?present=1$/);
  await page.getByRole("heading", { name: "marry later" }).waitFor();
  await page.keyboard.press("Escape");
  await page.getByRole("link", { name: "Tour" }).waitFor();
});

test("a term opens the glossary, and closing it gives the focus back", async () => {
  const page = await open("#home");
  await page.getByRole("button", { name: "(PEM)" }).press("Enter");
  await page.getByRole("dialog").getByText("The share of women who marry at least once.").waitFor();
  await page.keyboard.press("Escape");
  assert.equal(await page.evaluate(() => document.activeElement.textContent), "(PEM)");
});

test("sliders speak rounded values, and the description is announced when a drag ends", async () => {
  const page = await open("#inaba");
  const spoken = page.locator(".spoken");
  const { x, y, width, height } = await slider(page, "pem").boundingBox();
  await page.mouse.move(x + width / 2, y + height / 2);
  await page.mouse.down();
  await page.waitForURL(/pem=/);
  assert.equal(await spoken.textContent(), "");
  await page.mouse.up();
  const said = await slider(page, "pem").getAttribute("aria-valuetext");
  assert.match(said, /^6\d(\.\d)?%$/);
  await spoken.getByText(/^If 6\d\.\d% of women married/).waitFor({ state: "attached" });
  assert.ok(
    (await page.getByRole("img").first().getAttribute("aria-label")).endsWith(
      await spoken.textContent(),
    ),
  );
});

async function violations(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(axe.source);
  const options = { rules: { "target-size": { enabled: true } }, iframes: false, preload: false };
  const { violations } = await page.evaluate((options) => window.axe.run(options), options);
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`),
  );
}

for (const [colorScheme, width] of [
  ["light", 1366],
  ["dark", 360],
]) {
  test(`axe finds nothing, ${colorScheme} at ${width} px`, async () => {
    const page = await open("#home", { colorScheme, viewport: { width, height: 768 } });
    const found = [];
    const check = async (where) => (
      await frames(page),
      found.push(...(await violations(page)).map((v) => `${where}: ${v}`))
    );
    for (const { id } of FIGURES) {
      await go(page, id);
      await page
        .locator("main details")
        .evaluateAll((all) => all.forEach((details) => (details.open = true)));
      await check(id);
    }
    for (const dialog of ["Embed", "Export", "Glossary"]) {
      await press(page, dialog);
      await check(dialog);
      await page.keyboard.press("Escape");
    }
    for (const link of ["marriage?embed=1", "home?present=1", "inaba?tour=6&age=99"]) {
      await go(page, link);
      await check(link);
    }
    for (const [link, selector] of [
      ["home?exercise=1", ".guess"],
      ["lesson?name=tour&step=4", ".sketching canvas"],
      ["lesson?name=tour&step=7&present=1", ".options"],
      ["lesson?name=homework&view=key", ".notes"],
      ["lesson?name=homework&view=answers", ".answers"],
    ]) {
      await page.evaluate((link) => (location.hash = link), link);
      await page.locator(selector).first().waitFor();
      await check(link);
    }
    await page.getByText("For the teacher", { exact: true }).click();
    await press(page, "Edit a copy");
    await press(page.getByRole("dialog"), "7. What can you conclude?");
    await page.locator(".editor-preview .options").waitFor();
    await check("the editor");
    assert.deepEqual(found, []);
  });
}
