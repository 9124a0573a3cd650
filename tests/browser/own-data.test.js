// Loaded tables in the figures, in links and in saved files. The numbers are invented.

import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { readTable } from "../../dist/nuptia.js";
import { DIST, browse, download, go, press, shows } from "./support.js";

const world = browse();
const { open } = world;

/** Rates for `years` years, with enough digits that many of them overflow a link. */
function table(name, years) {
  const rows = Array.from({ length: 6 * years }, (_, i) => {
    const [year, group, noise] = [1900 + Math.floor(i / 6), i % 6, Math.abs(Math.sin(i + 1))];
    return [
      name,
      year,
      `${15 + 5 * group}-${19 + 5 * group}`,
      1000,
      0.1 + 0.1 * group + noise / 10,
      300 - 50 * group + noise,
      40,
    ].join();
  });
  return ["population,year,age,women,W,rw,ru", ...rows].join("\n");
}

async function load(scope, text) {
  await press(scope, "Your data");
  await scope
    .getByLabel("Choose files")
    .setInputFiles({ name: "mine.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await scope.getByText("Your data is on the figure").waitFor();
  await press(scope, "Show on the figure");
  return readTable(text);
}

test("a small table is in every figure that can use it, and travels in the link", async () => {
  const page = await open("#contour");
  const data = await load(page, table("<script>", 2));
  await shows(page, "contour", { data });
  assert.match(
    await page.locator("select[name=population]").textContent(),
    /^<script> \(your data\)/,
  );
  await go(page, "consistency");
  await page.getByText(/To show <script>, this figure needs .* asfr, bw/).waitFor();
  await go(page, "coale");
  await shows(page, "coale", { data });
  assert.match(page.url(), /#coale\?data=1\./);
  await shows(await open(page.url()), "coale", { data });

  const cut = await open(page.url().slice(0, -30));
  assert.match(await cut.getByRole("alert").textContent(), /damaged or cut short/);
  const token = page.url().split("data=")[1];
  await shows(
    await world.course(
      `<script src="${world.site}embed.js"></script><nuptia-figure figure="coale" data="${token}">`,
    ),
    "coale",
    { data },
  );
});

test("a large table outlasts a reload, travels in the saved file, and is missed in a link", async () => {
  const page = await open("#change");
  const data = await load(page, table("</script>", 120));
  await page.waitForURL(/data=kept\./);
  await page.reload();
  await shows(page, "change", { data });
  world.pages["mine.html"] = `${await download(page, "Save as one file")}`;
  await shows(await open(`${world.host}mine.html`), "change", { data });
  assert.match(
    await (await open(page.url())).getByRole("alert").textContent(),
    /too large to travel/,
  );
});

test("the single file reads tables from disk and in a sandbox", async () => {
  const page = await open(`${pathToFileURL(`${DIST}nuptia.html`)}#contour`, { offline: true });
  const course = await world.course(
    `<iframe sandbox="allow-scripts" width="1200" height="720" src="${world.carelessSite}nuptia.html#contour"></iframe>`,
  );
  for (const scope of [page, course.frameLocator("iframe")]) {
    await shows(scope, "contour", { data: await load(scope, table("Utopia", 2)) });
  }
});
