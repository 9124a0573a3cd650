import assert from "node:assert/strict";
import { test } from "node:test";
import { CONTRACT, answer, linkTo, running, saved, sees, visit } from "./learning.js";
import { browse, eventually, frames, hurry, painted, press, slider } from "./support.js";

const world = browse();
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true };
const text = (page) => page.locator("body").evaluate((body) => body.textContent);

test("a number is hidden until it is guessed, and the guess outlasts a reload", async () => {
  const page = await visit(world, "#home");
  await press(page, "Try it");
  await page.waitForURL(/#home\?exercise=1$/);
  assert.doesNotMatch(await page.content(), /48\.1%/);
  assert.equal(await page.locator("input[type=range], table").count(), 0);
  await press(page, "Check");
  await sees(page, "Type a number");
  await page.getByLabel("Your answer").fill("60");
  await page.keyboard.press("Enter");
  await sees(page, /Not quite\. You said 60\.0%\. The figure gives 48\.1% \(what-if/i);
  await page.reload();
  await sees(page, "You said 60.0%");
  await press(page, "Try again");
  await page.getByLabel("Your answer").fill("47,5");
  await press(page, "Check");
  await sees(page, "Right.");
});

test("an answer is taken whole when Enter comes before the page is drawn again", async () => {
  const page = await visit(world, "#home?exercise=1");
  await page.getByLabel("Your answer").fill("4");
  await hurry(page.getByLabel("Your answer"), "47.5", "Enter");
  await sees(page, "You said 47.5%");
});

test("an exercise works in an element, and in a frame with no storage", async () => {
  const frame = world.frame("inaba?exercise=1&embed=1", 'sandbox="allow-scripts"');
  const page = await world.course(world.element('figure="inaba" exercise="1"') + frame);
  for (const scope of [page.locator("nuptia-figure"), page.frameLocator("iframe")]) {
    await scope.getByLabel("The later weddings").check();
    await press(scope, "Check");
    await sees(scope, "Right.");
  }
});

test("a line is drawn by keys, and by a finger", async () => {
  const page = await visit(world, "#world?exercise=1", PHONE);
  await page.locator(".sketching .handle").waitFor();
  assert.doesNotMatch(await page.content(), /0\.72/);
  await page.locator(".handle").press("Shift+ArrowDown");
  await sees(page, /At 1959, your line is at [45]\.\d/);
  await page.locator(".chart").scrollIntoViewIfNeeded();
  const { x, y, width, height } = await page.locator(".chart").boundingBox();
  const finger = await page.context().newCDPSession(page);
  for (let at = 0; at <= 10; at++) {
    const touchPoints = [{ x: x + width * (0.3 + at * 0.065), y: y + height * (0.4 + at * 0.035) }];
    await finger.send("Input.dispatchTouchEvent", {
      type: at ? "touchMove" : "touchStart",
      touchPoints,
    });
    await frames(page);
  }
  await finger.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await sees(page, /At 2023, your line is at [0-2]\.\d/);
  await press(page, "Check");
  await sees(page, "It fell to 0.72");
});

for (const name of CONTRACT.builtIn) {
  test(`the ${name} has a page of its own, and runs to its end on a phone`, async () => {
    const still = await world.blank({ javaScriptEnabled: false });
    await still.goto(`${world.site}lesson-${name}.html`);
    await sees(still, "Step 1 of");
    const page = await visit(world, `lesson-${name}.html`, PHONE);
    const count = Number((await page.getByText(/^Step 1 of/).textContent()).split(" ").pop());
    for (let step = 1; step <= count; step++) {
      await sees(page, `Step ${step} of`);
      await answer(page);
      if (await page.locator(".pane").count())
        await eventually(async () => assert.ok(await painted(page)));
      assert.equal(await page.getByRole("alert").count(), 0);
      assert.ok(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
      await press(page, step < count ? "Next" : "See your answers");
    }
    await page.waitForURL(`**/lesson-${name}.html#lesson?name=${name}&view=answers`);
    await sees(page, /^\d of \d right\.$/);
    assert.doesNotMatch(await text(page), /Not answered/);
  });
}

test("a student's country follows them, and an answer stays with the country it was about", async () => {
  const page = await visit(world, "#lesson?name=homework&step=2");
  await page.getByRole("combobox", { name: "Countries" }).fill("Chile");
  await page.keyboard.press("Enter");
  await press(page, "Remove Kenya");
  await page.getByRole("textbox", { name: "Your answer" }).fill("Half a thought");
  await press(page, "Next");
  await sees(page, "Step 3 of");
  await answer(page);
  await sees(page, "Chile, 2023");
  await press(page, "Back");
  await press(page, "Remove Chile");
  await page.waitForURL(/step=2$/);
  await page.reload();
  assert.equal(
    await page.getByRole("textbox", { name: "Your answer" }).inputValue(),
    "Half a thought",
  );
  await press(page, "Next");
  await sees(page, "Chile, 2023");
});

test("a released link opens, with live numbers, and released answers still count", async () => {
  const page = await visit(world, `#${CONTRACT.link}`);
  await sees(page, "The formula gives 1.16, and 1.15 for 2020.");
  assert.doesNotMatch(await text(page), /For the teacher\./);
  await slider(page, "age").fill("27.3");
  await sees(page, "The formula gives 1.48,");
  await page.evaluate((stored) => Object.assign(localStorage, stored) && 0, CONTRACT.storage);
  await page.goto(`${world.site}home.html#${CONTRACT.exercise}`);
  await sees(page, "You reached 2.08");
  await page.goto(`${world.site}#${CONTRACT.link}&view=answers`);
  await sees(page, CONTRACT.score);
  await page.getByLabel("Your name").fill("A student");
  const file = (await saved(page, "Save my answers")).toString();
  assert.match(file, /A student\n3 of 4 right[^]*You said 1\.20[^]*You chose: This[^]*Because\./);
  await press(page, "Start again");
  await press(page, "Erase my answers and start again");
  await sees(page, "Step 1 of 6");
  await eventually(async () => {
    const keys = await page.evaluate(() => Object.keys(localStorage));
    assert.deepEqual(keys, ["nuptia.answer.inaba/2"]);
  });
});

test("slides take a clicker, reveal on a key, and store nothing", async () => {
  const page = await visit(world, `#${CONTRACT.link}&present=1`);
  await page.keyboard.press("f");
  await page.getByRole("dialog").locator("math").first().waitFor();
  await page.keyboard.press("Escape");
  await page.getByRole("dialog").waitFor({ state: "detached" });
  await frames(page);
  await page.keyboard.press("PageDown");
  await sees(page, "From 1.48, to what at 31.1 years?");
  await page.keyboard.press("PageDown");
  await sees(page, "The figure gives 1.16");
  await page.keyboard.press("a");
  await page.getByLabel("Your answer").waitFor();
  await page.keyboard.press("a");
  await sees(page, "The figure gives 1.16");
  await page.keyboard.press("ArrowRight");
  await page.waitForURL(/step=3&present=1$/);
  assert.equal(await page.evaluate(() => localStorage.length), 0);
});

test("the worksheet has no answer and no note, and the key has both", async () => {
  const page = await visit(world, `#${CONTRACT.link.replace("?", "?view=worksheet&")}`);
  const second = page.locator(".sheet section").nth(1);
  assert.equal(await page.locator(".sheet svg").count(), 6);
  assert.doesNotMatch(await second.textContent(), /1\.16|Later\s+weddings/);
  assert.doesNotMatch(await text(page), /For the teacher\./);
  await page.goto(`${world.site}#${CONTRACT.link}&view=key`);
  await sees(page, "For the teacher.");
  assert.match(await second.textContent(), /The figure gives 1\.16[^]*Later\s+weddings/);
});

test("a faulty lesson or link says why", async () => {
  const page = await visit(world, "#home");
  const markup = '<img src=x onerror="alert(1)"> [a](javascript:alert(1))';
  for (const [link, why] of [
    [linkTo(`# T\n\n${markup} {tfr}`), "Line 3: “tfr” is in braces"],
    ["lesson?name=nothing", "no built-in lesson “nothing”"],
    ["lesson?name=tour&step=99", "no step “99”"],
    [CONTRACT.link.slice(0, -20), "damaged or cut short"],
    ["lesson?text=2.abc", "does not know"],
    ["lesson?text=kept.abc", "too large to travel"],
    [linkTo("a".repeat(2e6)), "larger than 1 MB"],
    ["inaba?exercise=9", "no exercise “9”"],
  ]) {
    await page.evaluate((link) => (location.hash = link), link);
    await page.getByRole("alert").getByText(why).waitFor();
    if (why.startsWith("Line")) await sees(page, markup);
    await running(page);
  }
});

test("a chart is no smaller in front of a room", async () => {
  const page = await visit(world, "#home");
  const size = async (link, selector) => {
    await page.evaluate((link) => (location.hash = link), link);
    await page.locator(`${selector} canvas`).first().waitFor();
    await frames(page);
    return page.locator(".charts").boundingBox();
  };
  const smaller = [];
  for (const [width, height] of [
    [360, 740],
    [768, 1024],
    [1024, 768],
    [1366, 768],
    [1920, 1080],
  ]) {
    await page.setViewportSize({ width, height });
    for (const id of ["home", "change", "marriage", "coale", "world", "postponement"]) {
      const [usual, shown] = [
        await size(id, ".app:not(.present)"),
        await size(`${id}?present=1`, ".present"),
      ];
      if (shown.height < usual.height - 1 || shown.width < usual.width - 1)
        smaller.push(`${id} at ${width}`);
    }
  }
  assert.deepEqual(smaller, []);
});
