// The page under a browser's translator, which swaps every text node for <font> elements of its own.

import assert from "node:assert/strict";
import { test } from "node:test";
import { FIGURES, browse, eventually, slider } from "./support.js";

const world = browse();

/** Runs in the page. Its "translation" is upper case, so the text can still be compared. */
function translate() {
  const swap = () => {
    const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
    const nodes = [];
    while (walker.nextNode()) nodes.push(walker.currentNode);
    for (const node of nodes) {
      if (!node.data.trim() || node.parentElement.closest("font, textarea, script")) continue;
      const [outer, inner] = [0, 1].map(() => document.createElement("font"));
      outer.appendChild(inner).append(node.data.toUpperCase());
      node.replaceWith(outer);
    }
  };
  new MutationObserver(swap).observe(document.body, { childList: true, subtree: true });
  swap();
}

const text = async (page) => (await page.locator("#nuptia").textContent()).toUpperCase();

/** Does each step in a translated page and in a plain one, which must then read the same. */
async function alike(link, steps) {
  const [plain, translated] = [await world.open(link), await world.open(link)];
  await translated.evaluate(translate);
  for (const step of steps) {
    for (const page of [plain, translated]) await step(page);
    // Once the address has settled, so have the closed panels.
    await plain.waitForTimeout(150);
    await eventually(async () =>
      assert.equal(await text(translated), await text(plain), `${step}`),
    );
  }
  assert.equal(await translated.locator('html[translate="no"], .app[translate="no"]').count(), 0);
  assert.ok((await translated.locator("font").count()) > 50);
}

const click = (name) => (page) =>
  page
    .locator("button, a", { hasText: RegExp(`^${name}$`, "i") })
    .first()
    .click();

test("values, sentences, panels and dialogs follow the state", () =>
  alike("#inaba?age=300", [
    (page) => slider(page, "age").fill("33"),
    (page) => page.locator("select[name=year]").selectOption("2015"),
    (page) => page.locator("main [type=text]").first().fill("99"),
    click("Pin as baseline"),
    (page) => slider(page, "age").fill("40"),
    click("Reset"),
    (page) => page.locator(".tip").first().press("ArrowRight"),
    (page) => page.keyboard.press("ArrowRight"),
    (page) => page.locator("button.term").first().click(),
    click("All terms"),
    click("Close"),
    click("Present"),
    click("Stop presenting"),
    (page) => page.evaluate(() => (location.hash = "inaba?embed=1")),
    click("Sources and table"),
    (page) => page.locator("dialog button.term").first().click(),
  ]));

test("exercises and the tour run to their ends", () =>
  alike("#inaba", [
    ...["Try it", "Check"].map(click),
    (page) => page.getByRole("radio").last().check(),
    ...["Check", "Try again", "Check", "Next question", "Back to the figure"].map(click),
    ...["Tour", "Next"].map(click),
    (page) => slider(page, "year").fill("1990"),
    ...["Back", ...Array(10).fill("Next"), "See your answers", "Start again"].map(click),
  ]));

test("every figure, tab and preset can be reached", () =>
  alike(
    "#home",
    FIGURES.flatMap(({ id }) => [
      (page) =>
        page
          .evaluate((id) => (location.hash = id), id)
          .then(() => page.locator(`[aria-current][href="#${id}"]`).last().waitFor()),
      async (page) => {
        for (const button of await page.locator(".tabs button, .presets button").all()) {
          await button.dispatchEvent("click");
        }
      },
    ]),
  ));
