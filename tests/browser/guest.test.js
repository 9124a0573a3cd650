// A figure as a guest: in someone else's history, colours, type and direction, and where it cannot run.

import assert from "node:assert/strict";
import { test } from "node:test";
import { compute, toSvg } from "../../dist/nuptia.js";
import {
  browse,
  download,
  drawn,
  eventually,
  frames,
  painted,
  paperColour,
  pixels,
  press,
  shows,
  slider,
} from "./support.js";

const world = browse();
const { open, course } = world;
const [LIGHT, DARK] = [
  [255, 255, 255],
  [22, 25, 29],
];

test("a framed figure adds nothing to its host's history", async () => {
  const page = await course("Before");
  world.pages["week.html"] = world.frame("inaba?embed=1") + world.frame("inaba");
  await page.goto(`${world.host}week.html`);
  const entries = await page.evaluate(() => history.length);
  for (const frame of page.frames().slice(1)) {
    for (const age of [28, 29, 30, 31, 32]) {
      await slider(frame, "age").fill(`${age}`);
      await frame.waitForURL(RegExp(`age=${age}`));
    }
  }
  await page.frames()[2].getByRole("link", { name: "Tour" }).click();
  await page.frames()[2].locator(".step").waitFor();
  assert.equal(await page.evaluate(() => history.length), entries);
  await page.goBack();
  assert.equal(page.url(), `${world.host}course.html`);
});

const background = (locator) =>
  locator.evaluate((part) => getComputedStyle(part).backgroundColor.match(/\d+/g).map(Number));

for (const [colorScheme, theme, system, asked] of [
  ["dark", "light", DARK, LIGHT],
  ["light", "dark", LIGHT, DARK],
]) {
  test(`on a ${colorScheme} system, theme=${theme} holds in links and the element`, async () => {
    const looks = (scope, around, colour) =>
      eventually(async () => {
        assert.deepEqual(await paperColour(scope), colour);
        assert.deepEqual(await background(scope.locator(around)), colour);
      });
    await looks(await open("#inaba", { colorScheme }), "body", system);
    const page = await open(`#inaba?theme=${theme}`, { colorScheme });
    await looks(page, "body", asked);
    await slider(page, "age").fill("30");
    await page.waitForURL(RegExp(`age=30&theme=${theme}$`));
    await page.getByRole("link", { name: "Tour" }).click();
    await page.locator(".step").waitFor();
    await press(page, "Next");
    await looks(page, "body", asked);

    const host = await course(world.element(`figure="inaba" theme="${theme}"`), { colorScheme });
    await looks(host, ".app", asked);
    await host.locator("nuptia-figure").evaluate((figure) => figure.removeAttribute("theme"));
    await looks(host, ".app", system);
  });
}

test("exports and snippets are light unless asked, and a wrong theme is named", async () => {
  const page = await open("#inaba", { colorScheme: "dark" });
  assert.equal(`${await download(page, "Save SVG")}`, toSvg("inaba", { theme: "light" }));
  assert.equal(toSvg("inaba"), toSvg("inaba", { theme: "light" }));
  await page.getByRole("radio", { name: "Dark" }).check();
  assert.equal(`${await download(page, "Save SVG")}`, toSvg("inaba", { theme: "dark" }));
  assert.match(toSvg("inaba", { theme: "dark" }), /<rect [^>]*fill="#16191d"/i);
  await press(page, "Close");
  await press(page, "Embed");
  const snippet = page.getByRole("textbox", { name: "Canvas snippet" });
  assert.match(await snippet.inputValue(), /theme=light/);
  await page.getByRole("radio", { name: "The reader's own" }).check();
  await eventually(async () => assert.doesNotMatch(await snippet.inputValue(), /theme/));

  assert.throws(() => toSvg("inaba", { theme: "blue" }), /^Error: theme.*light or dark/);
  const faulty = await open("#inaba?theme=blue");
  assert.match(await faulty.getByRole("alert").textContent(), /theme=blue.*light or dark/);
});

/** The smallest type on the page's canvases and the size of the sentence, in CSS pixels. */
async function typeSizes(address, standard) {
  const page = await world.blank();
  const cdp = await page.context().newCDPSession(page);
  await cdp.send("Page.setFontSizes", { fontSizes: { standard } });
  await page.addInitScript(() => {
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (...all) {
      const size = parseFloat(this.font.match(/[\d.]+px/)) * this.getTransform().a;
      window.smallest = Math.min(size, window.smallest ?? size);
      fillText.apply(this, all);
    };
  });
  await page.goto(address);
  await page.waitForFunction("window.smallest");
  assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
  return page
    .locator(".sentence")
    .evaluate((sentence) => [window.smallest, parseFloat(getComputedStyle(sentence).fontSize)]);
}

test("a larger font in the browser enlarges the charts' labels and the element's text", async () => {
  world.pages["small.html"] =
    `<!doctype html><style>html { font-size: 10px }</style>${world.element('figure="inaba"')}`;
  const addresses = ["#inaba", "#inaba?embed=1"].map((link) => world.site + link);
  const sentences = [];
  for (const address of [...addresses, `${world.host}small.html`]) {
    const [usual, large] = [await typeSizes(address, 16), await typeSizes(address, 24)];
    assert.ok(
      large.every((size, at) => size > 1.3 * usual[at]),
      `${usual} to ${large}`,
    );
    sentences.push(usual[1]);
  }
  const [site, frame, element] = sentences;
  assert.ok(site >= 16);
  assert.equal(element, frame, "the host's small root does not shrink the element");
});

test("a wish for contrast darkens the faint text and lines, and forced colours still show the tab", async () => {
  const page = await open("#marriage");
  const colour = (selector, property) =>
    page
      .locator(selector)
      .first()
      .evaluate((part, name) => getComputedStyle(part)[name], property);
  const before = await pixels(page);
  await page.emulateMedia({ contrast: "more" });
  assert.equal(await colour(".intro", "color"), await colour("h1", "color"));
  await eventually(async () => assert.notEqual(await pixels(page), before));
  await page.emulateMedia({ forcedColors: "active" });
  assert.notEqual(
    await colour(".tabs [aria-pressed=true]", "borderBottomColor"),
    await colour(".tabs [aria-pressed=false]", "borderBottomColor"),
  );
});

test("on a right-to-left page an element looks the same, and its sliders run with their axes", async () => {
  const pictures = [];
  for (const direction of ["ltr", "rtl"]) {
    const page = await course(
      `<script>document.dir = "${direction}"</script>${world.element('figure="postponement"')}`,
    );
    await drawn(page);
    const range = page.locator("[type=range]").first();
    const before = Number(await range.inputValue());
    await range.press("ArrowRight");
    assert.ok((await range.inputValue()) > before);
    await range.blur();
    await frames(page);
    pictures.push(await page.locator("nuptia-figure").screenshot());
  }
  assert.ok(pictures[0].equals(pictures[1]));
});

test("an element that is moved keeps the reader's state, and goes on working", async () => {
  const page = await course(
    `${world.element('figure="inaba"')}<div id="there" style="width: 500px"></div>`,
  );
  await slider(page, "age").fill("33");
  await page.evaluate(() =>
    document.getElementById("there").append(document.querySelector("nuptia-figure")),
  );
  await frames(page);
  await shows(page, "inaba", { age: 33 });
  assert.ok(await painted(page));
  await slider(page, "age").fill("34");
  await shows(page, "inaba", { age: 34 });
  await page.locator("nuptia-figure").evaluate((figure) => figure.setAttribute("age", "25"));
  await shows(page, "inaba", { age: 25 });
});

test("where no script runs, a saved file shows its own state and how to get the live one", async () => {
  let page = await open("#inaba?age=33", { colorScheme: "dark" });
  for (const age of [33, 30]) {
    await slider(page, "age").fill(`${age}`);
    const name = `saved-${age}.html`;
    world.pages[name] = `${await download(page, "Save as one file")}`;
    const lms = await course(
      `<iframe sandbox="allow-same-origin" width="900" height="700" src="${name}"></iframe>`,
    );
    const frame = lms.frames()[1];
    const text = await frame.locator("body").innerText();
    const { values, sentence, tables } = compute("inaba", { age });
    for (const part of [sentence, values.tfr.toFixed(2), tables[0].title, "download this file"]) {
      assert.ok(text.includes(part), part);
    }
    assert.equal(await frame.locator("input, select, button, canvas").count(), 0);
    assert.ok((await frame.locator("svg text").allTextContents()).includes(values.tfr.toFixed(2)));
    page = await open(world.host + name);
  }
  world.faults = world.faults.filter((fault) => !/Blocked script execution/.test(fault));
});

test("a browser that is too old is told which versions will do", async () => {
  world.pages["old.html"] = world.element('figure="inaba"');
  for (const address of [
    `${world.site}#inaba`,
    `${world.carelessSite}nuptia.html`,
    `${world.host}old.html`,
  ]) {
    for (const age of [
      () => delete window.DecompressionStream,
      () => (CSS.supports = () => false),
    ]) {
      const page = await world.blank();
      await page.addInitScript(age);
      await page.goto(address);
      await page
        .getByRole("alert")
        .getByText(/too old .* Firefox 121, Safari 16\.4/)
        .waitFor();
    }
  }
});
