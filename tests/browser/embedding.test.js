import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  DIST,
  VIEWS,
  browse,
  drawn,
  frames,
  go,
  painted,
  press,
  shows,
  slider,
} from "./support.js";

const world = browse();
const { open, course } = world;
const embedScript = () => `<script src="${world.site}embed.js"></script>`;

test("each snippet of the dialog shows the state and the chosen sliders on another origin", async () => {
  const page = await open("#inaba?age=30", { permissions: ["clipboard-read", "clipboard-write"] });
  await press(page, "Embed");
  await page.getByText("will not work for students").waitFor();
  await page.getByRole("checkbox", { name: /PEM/ }).uncheck();
  await shows(page.frameLocator("iframe"), "inaba", { age: 30 });
  for (const host of ["Plain HTML", "Canvas", "Moodle", "Quarto"]) {
    await page.bringToFront();
    await press(page, `Copy for ${host}`);
    const snippet = await page.evaluate(() => navigator.clipboard.readText());
    assert.equal(snippet.includes('data-external="1"'), host === "Quarto");
    const frame = (await course(snippet)).frameLocator("iframe");
    await shows(frame, "inaba", { age: 30 });
    assert.deepEqual(
      await frame.locator("[type=range]").evaluateAll((all) => all.map(({ name }) => name)),
      ["age"],
    );
  }
});

for (const [width, height] of [
  [340, 680],
  [700, 560],
  [1100, 500],
]) {
  test(`every view fits a frame of ${width} by ${height} with no scrollbar`, async () => {
    const page = await open("#home?embed=1", { viewport: { width, height } });
    const overflowing = [];
    for (const view of VIEWS) {
      await go(page, `${view}&embed=1`);
      const [across, down] = await page.evaluate(() => [
        document.documentElement.scrollWidth,
        document.documentElement.scrollHeight,
      ]);
      if (across > width || down > height || !(await painted(page)))
        overflowing.push(`${view} ${across} ${down}`);
    }
    assert.deepEqual(overflowing, []);
  });
}

test("a frame posts a height that it then fits, and draws when it is first shown", async () => {
  const page =
    await course(`<iframe hidden width="800" height="100" src="${world.site}#marriage?embed=1"></iframe>
    <script>onmessage = ({ data }) => { window.posted = JSON.parse(data); document.querySelector("iframe").height = posted.height; }</script>`);
  const frame = page.frameLocator("iframe");
  await drawn(frame);
  await page.locator("iframe").evaluate((iframe) => (iframe.hidden = false));
  await page.waitForFunction(
    () => window.posted?.subject === "lti.frameResize" && window.posted.height > 400,
  );
  await frames(page.frames()[1]);
  assert.ok(await painted(frame));
  assert.ok(await frame.locator("html").evaluate((root) => root.scrollHeight <= innerHeight));
});

test("the single file works from disk with no network", async () => {
  const page = await open(`${pathToFileURL(`${DIST}nuptia.html`)}#marriage?ped=0.5`, {
    offline: true,
  });
  await shows(page, "marriage", { ped: 0.5 });
  await page.getByRole("link", { name: "Tour" }).click();
  await press(page, "Next");
  await page.getByText("Japan's TFR was 1.21").waitFor();
  await page.locator("canvas").waitFor();
  assert.ok(await painted(page));
});

test("the single file works in a sandbox, and offers as text what it cannot save or copy", async () => {
  const page = await course(
    `<iframe sandbox="allow-scripts" width="1200" height="720" src="${world.carelessSite}nuptia.html#inaba"></iframe>`,
  );
  const frame = page.frameLocator("iframe");
  await slider(frame, "age").fill("30");
  await shows(frame, "inaba", { age: 30 });
  await press(frame, "Export");
  const offer = frame.getByRole("dialog", { name: "Copy it by hand" });
  for (const [button, text] of [
    ["Save CSV", /Quantity,Value/],
    ["Copy link", /#inaba\?age=30$/],
  ]) {
    await press(frame, button);
    assert.match(await offer.getByRole("textbox").inputValue(), text);
    await press(offer, "Close");
    await offer.waitFor({ state: "detached" });
  }
  // The browser reports what the sandbox blocked, and nothing else may be reported.
  world.faults = world.faults.filter(
    (fault) => !/Download is disallowed|Clipboard API has been blocked/.test(fault),
  );
});

test("the site works in a sandbox too, and with the wrong type for wasm", async () => {
  await shows(await open(`${world.carelessSite}#coale`), "coale", {});
  const page = await course(
    `<iframe sandbox="allow-scripts" width="900" height="680" src="${world.carelessSite}#inaba?embed=1"></iframe>`,
  );
  await shows(page.frameLocator("iframe"), "inaba", {});
});

test("elements keep separate state, follow their attributes, and leave the host alone", async () => {
  const page =
    await course(`${embedScript()}<style>output, canvas { display: none }</style><button>Host</button>
    <nuptia-figure id="a" figure="inaba" age="30"></nuptia-figure><nuptia-figure id="b" figure="nuptiality" onset="15"></nuptia-figure>
    <script>window.changes = []; addEventListener("change", (event) => changes.push([event.target.id, event.detail.values.tfr]))</script>`);
  const [a, b] = [page.locator("#a"), page.locator("#b")];
  await shows(a, "inaba", { age: 30 });
  await slider(a, "age").fill("25");
  await page.waitForFunction(() => window.changes.length === 1);
  await shows(b, "nuptiality", { onset: 15 });
  await b.evaluate((b) => (b.removeAttribute("onset"), b.setAttribute("figure", "inaba")));
  await shows(b, "inaba", {});
  await shows(a, "inaba", { age: 25 });
  assert.deepEqual(
    (await page.evaluate(() => window.changes)).map(([id, tfr]) => [id, tfr.toFixed(2)]),
    [
      ["a", "1.68"],
      ["b", "1.48"],
    ],
  );
  await b.evaluate((b) => b.setAttribute("age", "300"));
  assert.match(await b.getByRole("alert").textContent(), /age=300/);
  assert.deepEqual(
    await page.evaluate(() => [location.hash, document.title, document.styleSheets.length]),
    ["", "Course", 1],
  );
  assert.ok(await painted(a));

  const removed = await a.evaluateHandle((a) => (a.remove(), a));
  assert.equal(await removed.evaluate((a) => a.shadowRoot.textContent), "");
  await removed.evaluate((a) => document.body.prepend(a));
  await shows(a, "inaba", { age: 30 });
});

test("elements share a flex row", async () => {
  const figure = '<nuptia-figure figure="inaba"></nuptia-figure>';
  const page = await course(`${embedScript()}<div style="display: flex">${figure.repeat(2)}</div>`);
  for (const element of await page.locator("nuptia-figure").all()) {
    await drawn(element);
    assert.equal((await element.boundingBox()).width, 675);
  }
});

test("twenty elements are one download, wait until near the screen, and then rest", async () => {
  const page = await course(
    embedScript() + '<nuptia-figure figure="home"></nuptia-figure>'.repeat(20),
  );
  await drawn(page);
  const elements = page.locator("nuptia-figure");
  assert.equal(await elements.last().locator("canvas").count(), 0);
  await elements.last().scrollIntoViewIfNeeded();
  await drawn(elements.last());
  assert.equal(await elements.nth(10).locator("canvas").count(), 0);
  const activity = await page.evaluate(async () => {
    const wait = setTimeout.bind(window);
    await new Promise((done) => wait(done, 400));
    let calls = 0;
    window.requestAnimationFrame = window.setTimeout = window.setInterval = () => ++calls;
    await new Promise((done) => wait(done, 600));
    return [
      calls,
      performance.getEntriesByType("resource").filter(({ name }) => !name.endsWith(".ico")).length,
    ];
  });
  assert.deepEqual(activity, [0, 1]);
});

test("with scripts off or wasm blocked, a still is shown with the reason", async () => {
  const off = await world.blank({ javaScriptEnabled: false });
  const blocked = await world.blank();
  await blocked.addInitScript(() => delete window.WebAssembly);
  for (const [page, reason] of [
    [off, /JavaScript is off/],
    [blocked, /needs WebAssembly/],
  ]) {
    await page.goto(`${world.site}#inaba`);
    await page.locator("p", { hasText: reason }).or(page.locator("noscript p")).first().waitFor();
    assert.match(await page.locator("main").innerText(), reason);
    assert.ok(
      await page
        .getByRole("img")
        .first()
        .evaluate((img) => img.naturalWidth > 0),
    );
  }
});

test("the sample course page works", async () => {
  const page = await course(
    readFileSync("examples/course.html", "utf8").replaceAll("../dist/", world.site),
  );
  await slider(page, "age").fill("31");
  await page.getByText("You found 1.17 children").waitFor();
  await shows(page.frameLocator("iframe"), "trilemma", { solve: "bu" });
});
