// Large tables, and the controls that they need: a search, a timeline, and dots to pick.

import assert from "node:assert/strict";
import { test } from "node:test";
import { compute } from "../../dist/nuptia.js";
import { DIST, FIGURES, browse, drawn, eventually, frames, painted } from "./support.js";
import { hurry, pixels, press, shows, slider } from "./support.js";

const world = browse();
const { open } = world;
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

const chosen = (scope, names) =>
  eventually(async () =>
    assert.deepEqual(await scope.locator(".chips button").allInnerTexts(), names),
  );
const search = (scope) => scope.locator("input[role=combobox]");

test("a figure fetches a large table only if it shows it, and then once", async () => {
  const tablesOf = async (...links) => {
    const [page, fetched] = [await world.blank(), []];
    page.on("request", (request) =>
      fetched.push(...(request.url().match(/\w+(?=-\w+\.csv)/) ?? [])),
    );
    for (const link of links) {
      await page.goto(new URL(link, world.site).href);
      await shows(page, link.match(/[\w-]+/)[0], {});
    }
    return fetched.sort();
  };
  const others = FIGURES.filter(({ id }) => id !== "world").map(({ id }) => `#${id}`);
  assert.deepEqual(await tablesOf(...others), []);
  assert.deepEqual(await tablesOf("#world", "#inaba", "#world"), ["world", "world_countries"]);
  assert.deepEqual(await tablesOf("world.html"), ["world", "world_countries"]);
});

test("until its tables come a figure shows no numbers, and a failure can be tried again", async () => {
  const page = await world.blank();
  await page.route("**/world-*.csv", (route) => route.abort(), { times: 1 });
  await page.goto(`${world.site}#world?countries=ESP&year=1990`);
  await page.getByRole("alert").filter({ hasText: "could not be loaded" }).waitFor();
  assert.equal(await page.locator("output").count(), 0);
  assert.match(world.faults.splice(0).join(), /ERR_FAILED/);
  await press(page, "Try again");
  await shows(page, "world", { countries: "ESP", year: 1990 });
});

test("the single file, the site on disk, a sandbox and the element all have the tables", async () => {
  const [link, params] = ["world?countries=KOR&year=2020", { countries: "KOR", year: 2020 }];
  const sandbox = await world.course(world.frame(`${link}&embed=1`, 'sandbox="allow-scripts"'));
  for (const scope of [
    await open(`file://${DIST}nuptia.html#${link}`, { offline: true }),
    await open(`file://${DIST}index.html#${link}`, { offline: true }),
    sandbox.frameLocator("iframe"),
    await world.course(world.element('figure="world" countries="KOR" year="2020"')),
  ]) {
    await shows(scope, "world", params);
    await eventually(async () => assert.ok(await painted(scope)));
  }
});

test("countries are found, chosen and removed by the keyboard", async () => {
  const page = await open("#world?countries=JPN");
  await search(page).pressSequentially("cote d");
  await page.keyboard.press("Enter");
  await search(page).pressSequentially("korea");
  const second = await page.getByRole("listbox").getByRole("option").nth(1).innerText();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("Enter");
  await chosen(page, ["Japan", "Côte d'Ivoire", second]);
  await search(page).pressSequentially("atlantis");
  await page.getByText("Nothing matches").waitFor();
  await page.keyboard.press("Escape");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await shows(page, "world", { countries: "CIV" });
  await page.waitForURL(/#world\?countries=CIV,\w+$/);
  assert.ok(await search(page).evaluate((box) => box === document.activeElement));
});

test("in a narrow frame a finger can reach every match", async () => {
  const page = await open("#world?countries=JPN&embed=1", {
    ...PHONE,
    viewport: { width: 340, height: 680 },
  });
  await search(page).tap();
  await search(page).fill("s");
  const options = await page.getByRole("listbox").getByRole("option").all();
  assert.equal(options.length, 6);
  for (const option of options) {
    const { y, height } = await option.boundingBox();
    assert.ok(y >= 0 && y + height <= 680);
  }
  const name = await options[0].innerText();
  await options[0].tap();
  await chosen(page, ["Japan", name]);
});

test("keys that come before the page is drawn again choose from what was typed", async () => {
  const page = await open("#world?countries=JPN");
  await search(page).fill("k");
  await hurry(search(page), "korea", "ArrowDown", "Enter");
  await chosen(page, ["Japan", "North Korea"]);
});

test("a narrow embed shows the year, and names its button", async () => {
  const page = await open("#world?year=2005&embed=1", PHONE);
  assert.match(await page.locator(".timeline").innerText(), /2005\s+Play/);
});

for (const [how, start] of [
  ["the site", () => open("#world?countries=JPN", PHONE)],
  [
    "an element",
    () => world.course(world.element('figure="world" countries="JPN"'), { hasTouch: true }),
  ],
]) {
  test(`in ${how}, a dot is picked by Enter, by a tap and by a click`, async () => {
    const page = await start();
    await drawn(page);
    const tip = page.locator(".tip");
    await tip.focus();
    await page.keyboard.press("ArrowRight");
    await frames(page);
    const name = (await tip.innerText()).split(":")[0];
    const { x, y } = await tip.boundingBox();
    await page.keyboard.press("Enter");
    await chosen(page, ["Japan", name]);
    await tip.blur();
    await page.touchscreen.tap(x + 8, y + 8);
    await chosen(page, ["Japan"]);
    await page.mouse.click(x + 8, y + 8);
    await chosen(page, ["Japan", name]);
  });
}

test("the years play to their end as one step of history, and can be paused and stepped", async () => {
  const page = await open("#world?year=2015");
  const last = FIGURES.find(({ id }) => id === "world")
    .params.find(({ name }) => name === "year")
    .choices.at(-1);
  const [before, entries] = [await pixels(page), await page.evaluate("history.length")];
  await press(page, "Play the years");
  await page.waitForURL(`**/#world?year=${last}`);
  await shows(page, "world", { year: last });
  assert.notEqual(await pixels(page), before);
  assert.equal(await page.evaluate("history.length"), entries + 1);

  await page.getByRole("button", { name: "Play the years" }).press("Enter");
  await eventually(async () => assert.ok((await slider(page, "year").inputValue()) < 2000));
  await page.getByRole("button", { name: "Pause the years" }).press("Enter");
  await page.getByRole("button", { name: "Play the years" }).waitFor();
  const year = Number(await slider(page, "year").inputValue());
  await slider(page, "year").press("ArrowRight");
  await page.waitForURL(`**/#world?year=${year + 1}`);
  assert.equal(
    await page.locator(".sentence").textContent(),
    compute("world", { year: year + 1 }).sentence,
  );
});
