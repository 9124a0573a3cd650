import assert from "node:assert/strict";
import { test } from "node:test";
import { compute } from "../../dist/nuptia.js";
import { FIGURES, browse, frames, go, pixels, press, shows, slider, values } from "./support.js";

const { open } = browse();

/** The centre of the movable point, in the page. */
async function point(page) {
  const { x, y, width, height } = await page.locator(".handle").first().boundingBox();
  return [x + width / 2, y + height / 2];
}

for (const { id } of FIGURES) {
  test(`${id}: moving each slider changes the numbers and the pixels`, async () => {
    // On its own tab, `marriage` draws what every one of its sliders affects.
    const page = await open(id === "marriage" ? "#marriage?view=events" : `#${id}`);
    await shows(page, id, {});
    await page
      .locator("details.more")
      .evaluateAll((all) => all.forEach((more) => (more.open = true)));
    for (const range of await page.locator("input[type=range]:enabled").all()) {
      const before = [await values(page), await pixels(page)];
      const name = await range.getAttribute("name");
      await range.press("PageUp");
      await frames(page);
      // This one chooses the year that is drawn. The values are of all the years.
      if (name !== "elapsed") assert.notDeepEqual(await values(page), before[0], name);
      assert.notEqual(await pixels(page), before[1], name);
      await press(page, "Reset");
      await frames(page);
    }
    assert.ok(
      (await page.locator("math").count()) > 0 && (await page.locator("table").count()) > 0,
    );
  });
}

test("the colour at a known W and rw is that of its band", async () => {
  const page = await open("#contour", { deviceScaleFactor: 2 });
  const colours = { 0.3: "#f1a39b", 0.6: "#f9c58a", 0.82: "#f9ee9a", 0.95: "#9fd6a0" };
  for (const [bw, colour] of Object.entries(colours)) {
    await go(page, `contour?asfr=100&w=0.92&rw=${(100 * bw) / 0.92}&palette=smith`);
    const [x, y] = await point(page);
    await go(page, "contour?asfr=100&w=0.1&rw=20&palette=smith");
    const got = await page.locator("canvas").evaluate(
      (canvas, [x, y]) => {
        const { left, top, width } = canvas.getBoundingClientRect();
        const { data } = canvas.getContext("2d").getImageData(2 * (x - left), 2 * (y - top), 1, 1);
        return [
          Math.abs(canvas.width - 2 * width) < 2,
          `#${[...data.slice(0, 3)].map((c) => c.toString(16)).join("")}`,
        ];
      },
      [x, y],
    );
    assert.deepEqual(got, [true, colour]);
  }
});

test("the point moves by mouse, keyboard and touch", async () => {
  const page = await open("#contour?w=0.5&rw=100", { hasTouch: true });
  const w = async () => (await frames(page), Number(await slider(page, "w").inputValue()));
  let [x, y] = await point(page);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 90, y, { steps: 3 });
  await page.mouse.up();
  const dragged = await w();
  assert.ok(dragged < 0.42 && dragged > 0.38, `${dragged}`);
  await page.locator(".handle").press("ArrowRight");
  assert.ok(Math.abs((await w()) - dragged - 0.01) < 1e-9);

  [x, y] = await point(page);
  const cdp = await page.context().newCDPSession(page);
  for (const [type, dx] of [
    ["touchStart", 0],
    ["touchMove", 40],
    ["touchMove", 180],
    ["touchEnd"],
  ]) {
    await cdp.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: dx === undefined ? [] : [{ x: x + dx, y }],
    });
  }
  assert.ok((await w()) > 0.58);
});

test("a year of the trail tells its own ASFR and true bw, on hover and on focus", async () => {
  const page = await open("#contour?year=1980");
  await page.mouse.move(...(await point(page)));
  await page.getByText(/1980: 91\.0% .* ASFR 112\.9/).waitFor();
  await page.locator(".tip").press("ArrowRight");
  await page.getByText(/1985: .* ASFR 111\.0/).waitFor();
});

test("beyond the frontier a value is missing and says why", async () => {
  const page = await open("#contour?w=0.9&rw=200");
  assert.deepEqual(await values(page), { bw: null, ru: null });
  assert.match(await page.locator("output[name=bw]").textContent(), /beyond the frontier/);
});

test("a number box takes a decimal comma, keeps a draft, and refuses what is out of range", async () => {
  const page = await open("#inaba");
  const box = page.getByRole("textbox", { name: /^Mean age/ });
  await box.fill("31,");
  await frames(page);
  assert.equal(await box.inputValue(), "31,");
  await box.pressSequentially("15");
  await shows(page, "inaba", { age: 31.15 });
  await box.fill("99");
  await box.press("Enter");
  assert.match(await page.getByRole("alert").textContent(), /18 to 45/);
  await shows(page, "inaba", { age: 31.15 });
  await press(page, "Reset");
  await shows(page, "inaba", {});
  assert.equal(await box.inputValue(), "27.3");
});

test("the link follows the state, and reload, back and forward restore it", async () => {
  const page = await open("#inaba");
  await page.locator("select[name=year]").selectOption("2015");
  await page.waitForURL(/#inaba\?year=2015$/);
  await slider(page, "age").fill("33");
  await page.waitForURL(/#inaba\?year=2015&age=33$/);
  await press(page, "Pin as baseline");
  await page.waitForURL(/pin\.age=33/);
  await page.reload();
  await page.getByRole("button", { name: "Unpin baseline" }).waitFor();
  assert.equal((await values(page)).tfr, compute("inaba", { year: 2015, age: 33 }).values.tfr);
  await page.goBack();
  await page.goBack();
  await shows(page, "inaba", { year: 2015 });
  await page.goBack();
  await page.locator(`output[name=tfr][data-value="${compute("inaba").values.tfr}"]`).waitFor();
  assert.equal(await page.locator("select[name=year]").inputValue(), "1995");
  await page.goForward();
  await shows(page, "inaba", { year: 2015 });
});

test("a state that comes to rest just after a move in the history does not overwrite it", async () => {
  const page = await open("#inaba");
  // The page hears of the move only after the slider's pause is over.
  await page.evaluate(() => {
    const range = document.querySelector("[name=age]");
    range.value = 30;
    for (const type of ["input", "change"]) range.dispatchEvent(new Event(type, { bubbles: true }));
    history.pushState(null, "", "#coale");
  });
  await page.locator(".spoken", { hasText: "30" }).waitFor({ state: "attached" });
  await frames(page);
  await page.evaluate(() => dispatchEvent(new HashChangeEvent("hashchange")));
  await shows(page, "coale", {});
});

test("a drag draws once a frame and adds one entry to the history", async () => {
  const page = await open("#home");
  const counts = await slider(page, "age").evaluate(async (range) => {
    let draws = 0;
    const { drawImage } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.drawImage = function (...all) {
      draws += 1;
      drawImage.apply(this, all);
    };
    const entries = history.length;
    for (let i = 0; i < 150; i++) {
      range.value = 20 + i / 10;
      range.dispatchEvent(new Event("input", { bubbles: true }));
      await null;
    }
    await new Promise((done) => setTimeout(done, 500));
    range.dispatchEvent(new Event("change", { bubbles: true }));
    await new Promise((done) => setTimeout(done, 300));
    return { draws, entries: history.length - entries };
  });
  assert.deepEqual(counts, { draws: 2, entries: 1 });
});

test("a faulty link keeps its good values and names the bad one", async () => {
  const page = await open("#inaba?age=31&amp;pem=7&%3Cb%3E=1");
  await shows(page, "inaba", { age: 31 });
  assert.match(await page.getByRole("alert").textContent(), /<b>=1 .*pem=7 is outside/);
  await go(page, `marity?age=31&${"x".repeat(1e6)}`);
  await shows(page, "marity", { age: 31 });
  assert.match(await page.getByRole("alert").textContent(), /too long/);
});

for (const viewport of [
  { width: 1366, height: 768 },
  { width: 360, height: 740 },
]) {
  test(`at ${viewport.width} px each slider can be on screen with the charts, and nothing is too wide`, async () => {
    const page = await open("#home", { viewport });
    for (const { id } of FIGURES) {
      await go(page, id);
      for (const range of await page.locator("input[type=range]:visible").all()) {
        await range.scrollIntoViewIfNeeded();
        const [charts, box] = [
          await page.locator(".charts").boundingBox(),
          await range.boundingBox(),
        ];
        assert.ok(
          charts.y >= 0 &&
            Math.max(charts.y + charts.height, box.y + box.height) <= viewport.height + 1,
          id,
        );
      }
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), id);
    }
  });
}
