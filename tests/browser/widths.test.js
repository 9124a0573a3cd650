// Charts are laid out from a table of text widths. This holds that table against the browser.

import assert from "node:assert/strict";
import { test } from "node:test";
import { toSvg } from "../../dist/nuptia.js";
import { builtApi } from "../../scripts/built.js";
import { languages } from "../../scripts/words.js";
import { VIEWS, browse } from "./support.js";

const world = browse();
const { textWidth } = builtApi();
const FAMILY = toSvg("home").match(/font-family="(.*?)"/)[1];

/** Each text with our width and the browser's, at a size of 100. */
async function measured(texts) {
  const page = await world.blank();
  const widths = await page.evaluate(
    ([texts, family]) => {
      const context = document.createElement("canvas").getContext("2d");
      return texts.map(({ text, bold }) => {
        context.font = `${bold ? "bold" : ""} 100px ${family}`;
        return context.measureText(text).width;
      });
    },
    [texts, FAMILY],
  );
  return texts.map(({ text, bold }, at) => ({
    text,
    bold,
    ours: textWidth(text, 100, bold),
    real: widths[at],
  }));
}

test("each Latin-1 character is as wide as the browser has it, to a hundredth of the font's size", async () => {
  const characters = Array.from({ length: 256 }, (_, at) => String.fromCharCode(at)).filter(
    (character) => /[ -~\xa0-\xff]/.test(character),
  );
  const all = await measured(characters.map((text) => ({ text, bold: false })));
  // The middle dot is 27.8 in Liberation Sans 1 and 33.3 in version 2. The table has the wider.
  const widest = ({ text, real }) => (text === "·" ? Math.max(real, 33.3) : real);
  assert.deepEqual(
    all.filter((one) => Math.abs(one.ours - widest(one)) > 1),
    [],
  );
});

test("in any language, no text of any figure outgrows its room by more than a space, or has far too much", async () => {
  const page = await world.blank();
  const pictures = VIEWS.flatMap((link) => {
    const [id, query] = link.split("?");
    const params = Object.fromEntries(new URLSearchParams(query));
    return languages().map(({ tag }) => toSvg(id, { ...params, lang: tag }));
  });
  const texts = await page.evaluate(
    (pictures) =>
      pictures
        .flatMap((svg) => [
          ...new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("text"),
        ])
        .map((text) => ({ text: text.textContent, bold: text.hasAttribute("font-weight") })),
    pictures,
  );
  assert.ok(texts.length > 500);
  const space = textWidth(" ", 100, false);
  const wrong = ({ ours, real }) => real > ours + space || ours > 1.1 * real + 2 * space;
  assert.deepEqual((await measured(texts)).filter(wrong), []);
});
