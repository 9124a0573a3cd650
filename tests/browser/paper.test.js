// What comes out of the printer, read back from a PDF.

import assert from "node:assert/strict";
import { test } from "node:test";
import { getDocumentProxy, getResolvedPDFJS } from "unpdf";
import { browse, drawn, press } from "./support.js";

const world = browse();

/** The runs of text on A4, with their sizes in points, and what else is drawn. */
async function printed(page) {
  const margin = Object.fromEntries(
    ["top", "right", "bottom", "left"].map((side) => [side, "1cm"]),
  );
  const pdf = await getDocumentProxy(new Uint8Array(await page.pdf({ format: "A4", margin })));
  const { OPS } = await getResolvedPDFJS();
  const [texts, fills] = [[], new Set()];
  let bitmaps = 0;
  for (let number = 1; number <= pdf.numPages; number++) {
    const sheet = await pdf.getPage(number);
    const { items } = await sheet.getTextContent();
    texts.push(...items.filter(({ str }) => str.trim()));
    const { fnArray, argsArray } = await sheet.getOperatorList();
    bitmaps += fnArray.filter((op) => op === OPS.paintImageXObject).length;
    fnArray.forEach((op, at) => op === OPS.setFillRGBColor && fills.add(argsArray[at][0]));
  }
  return { texts, fills, bitmaps };
}

/** A tick of the birth-share map's axis, which is nowhere in the page's own text. */
const TICK = "60%";
const ticks = ({ texts }) => texts.filter(({ str }) => str === TICK);
const DARK_PAPER = "#16191d";

test("every element prints, though the page was never scrolled", async () => {
  const figure = '<nuptia-figure figure="contour"></nuptia-figure>';
  const page = await world.course(world.element('figure="contour"') + figure.repeat(5));
  await drawn(page.locator("nuptia-figure").last());
  assert.equal(await page.locator("nuptia-figure").last().locator("canvas").count(), 0);
  assert.equal(ticks(await printed(page)).length, 6);
});

test("every frame from the embed dialog prints, though the page was never scrolled", async () => {
  const site = await world.open("#contour");
  await press(site, "Embed");
  const snippet = await site.getByRole("textbox", { name: "Plain HTML snippet" }).inputValue();
  const page = await world.course(`${snippet}<div style="height: 9000px"></div>${snippet}`);
  for (const frame of await page.locator("iframe").all()) await drawn(frame.contentFrame());
  assert.equal(ticks(await printed(page)).length, 2);
});

for (const width of [360, 1366, 2560]) {
  test(`from a dark window ${width} px wide, a handout's charts are light, sharp and legible`, async () => {
    for (const id of ["contour", "home"]) {
      const viewport = { width, height: 800 };
      const page = await world.open(`#${id}?theme=dark`, { viewport, colorScheme: "dark" });
      const paper = await printed(page);
      const labels = paper.texts.filter(({ str }) => /^\d*0%$/.test(str));
      assert.ok(labels.length >= 3, id);
      const smallest = Math.min(...labels.map(({ height }) => height));
      assert.ok(smallest >= 8, `${id}: labels of ${smallest} pt`);
      assert.equal(paper.bitmaps, 0);
      assert.ok(paper.fills.has("#ffffff") && !paper.fills.has(DARK_PAPER));
      assert.equal(await page.locator(".chart svg").count(), 0);
    }
  });
}
