// What the tests of exercises, lessons and the editor share.

import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { frames, press } from "./support.js";

export const CONTRACT = JSON.parse(
  readFileSync(new URL("../contract/lessons.json", import.meta.url), "utf8"),
);

export const linkTo = (markdown) => `lesson?text=1.${deflateSync(markdown).toString("base64url")}`;

/** The site at a link, once its script is running. */
export async function visit(world, link, options) {
  const page = await world.blank(options);
  await page.goto(new URL(link, world.site).href);
  await running(page);
  return page;
}

export const running = (scope) => scope.locator(".app:not(.still) .title").first().waitFor();

export const sees = (scope, text) => scope.getByText(text).first().waitFor();

/** Drags across the chart, through heights that are shares of it from the top. */
export async function sketch(page, heights, scope = page) {
  const chart = scope.locator(".sketching .chart");
  await chart.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await chart.boundingBox();
  for (const [at, share] of heights.entries()) {
    await page.mouse.move(
      x + width * (0.25 + (0.6 * at) / (heights.length - 1)),
      y + height * share,
    );
    if (at === 0) await page.mouse.down();
    await frames(page);
  }
  await page.mouse.up();
}

/** Gives some answer to whatever question is open. */
export async function answer(page, scope = page) {
  const question = scope.locator(".question");
  const has = async (selector) => (await scope.locator(selector).count()) > 0;
  if (!(await has(".question"))) return false;
  if (await has(".question textarea")) await question.getByRole("textbox").fill("My reasons.");
  else if (await has(".question .guess")) await question.getByRole("textbox").fill("1");
  else if (await has(".options")) await question.getByRole("radio").first().check();
  else if (await has(".sketching")) await sketch(page, [0.5, 0.6, 0.7], scope);
  await question.locator("button.primary").click();
  await question.locator(".feedback").waitFor();
  return true;
}

export async function saved(page, button) {
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, button)]);
  return readFileSync(await file.path());
}
