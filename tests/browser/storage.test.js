// Tables that are too large for a link, in the tab's storage. The numbers are invented.

import assert from "node:assert/strict";
import { test } from "node:test";
import { readTable } from "../../dist/nuptia.js";
import { browse, go, shows } from "./support.js";

const { open } = browse();

/** Loads 120 years of rates, waits for the dialog to say `outcome`, and gives them as data. */
async function load(page, seed, outcome) {
  const rows = Array.from({ length: 720 }, (_, i) => {
    const [group, noise] = [i % 6, Math.abs(Math.sin(seed + i))];
    const [year, age] = [1900 + Math.floor(i / 6), `${15 + 5 * group}-${19 + 5 * group}`];
    return [year, age, 1000, 0.1 + 0.1 * group + noise / 10, 300 - 50 * group + noise, 40].join();
  });
  const text = ["year,age,women,W,rw,ru", ...rows].join("\n");
  // A reload empties the dialog, so that the new file is not joined to the last.
  await page.reload();
  await page.getByRole("button", { name: "Your data" }).click();
  const file = { name: "mine.csv", mimeType: "text/csv", buffer: Buffer.from(text) };
  await page.getByLabel("Choose files").setInputFiles(file);
  await page.getByText(outcome).waitFor();
  await page.getByRole("button", { name: "Show on the figure" }).click();
  const data = readTable(text);
  await shows(page, page.url().match(/#(\w+)/)[1], { data });
  return data;
}

const kept = (page) =>
  page.evaluate(() =>
    Object.keys(sessionStorage)
      .filter((key) => key.includes("kept."))
      .sort(),
  );

/** Takes up the rest of the tab's storage. */
const fill = (page) =>
  page.evaluate(() => {
    for (let size = 2 ** 23; size >= 1; size /= 2) {
      try {
        sessionStorage.setItem(`filler ${size}`, "x".repeat(size));
      } catch {
        // A smaller piece may still fit.
      }
    }
  });

test("Back finds the first large table after a second was loaded", async () => {
  const page = await open("#change");
  const first = await load(page, 1, "stays in this tab");
  await go(page, "coale");
  await load(page, 2, "stays in this tab");
  await page.goBack();
  await shows(page, "change", { data: first });
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("when the storage is full the oldest table goes, and none goes in vain", async () => {
  const page = await open("#change");
  await page.evaluate(() => {
    sessionStorage.setItem("nuptia.kept.small", "1.");
    sessionStorage.setItem("nuptia.kept.old", "x".repeat(100_000));
  });
  await load(page, 1, "stays in this tab");
  const [first] = (await kept(page)).filter((key) => !/small|old/.test(key));
  await fill(page);
  await load(page, 2, "stays in this tab");
  const after = await kept(page);
  assert.ok(after.includes(first) && !after.includes("nuptia.kept.old"), `${after}`);

  await page.evaluate(() => {
    sessionStorage.clear();
    sessionStorage.setItem("nuptia.kept.small", "1.");
  });
  await fill(page);
  await load(page, 3, "will not keep it");
  assert.deepEqual(await kept(page), ["nuptia.kept.small"]);
});
