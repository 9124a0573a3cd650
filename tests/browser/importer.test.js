import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import axe from "axe-core";
import { browse } from "./support.js";

const { open } = browse();

const fixture = (name) =>
  fileURLToPath(new URL(`../../crates/tables/tests/fixtures/${name}`, import.meta.url));
const imported = (name) => fixture(`../imports/${name}`);
const csv = (name, text) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });
const rates = (name) => `population,year,age,W,rw,ru\n${name},2020,25-29,0.5,150,50\n`;

async function start() {
  const page = await open("#contour");
  await page.getByRole("button", { name: "Your data" }).click();
  const dialog = page.getByRole("dialog", { name: "Your data" });
  return {
    page,
    dialog,
    choose: (files) => dialog.getByLabel("Choose files").setInputFiles(files),
    press: (name) => dialog.getByRole("button", { name, exact: true }).click(),
    says: (text) => dialog.getByRole("status").filter({ hasText: text }).waitFor(),
    reads: (text) => dialog.locator(".import-sentence").filter({ hasText: text }).waitFor(),
    shows: (text) =>
      dialog
        .locator(".import-rows")
        .getByRole("cell", { name: text, exact: true })
        .first()
        .waitFor(),
    alert: () => dialog.getByRole("alert").textContent(),
  };
}

test("files added one after another join, and a guess can be corrected", async () => {
  const { dialog, choose, press, reads, says, shows } = await start();
  await choose(fixture("office-births.csv"));
  await reads("Births to women in Germany, 2001, by age and marital status; 490 births.");
  await says(/Your data is loaded, but/);
  await dialog.getByText("also need women").waitFor();
  await choose(fixture("office-women.csv"));
  await shows("160.0");
  await dialog.getByLabel("The mother's age is").selectOption("reached");
  await shows("168.4");
  await press("Show on the figure");
  assert.equal(await dialog.isVisible(), false);
});

test("a bad file is explained, and leaves the data and the corrections alone", async () => {
  const { dialog, choose, reads, says, shows, alert } = await start();
  await choose(fixture("packed-rates.tsv"));
  await dialog.getByLabel("Part of agedef to keep").selectOption("REACH");
  await shows("88.0");
  await choose(csv("bad.csv", "age,status,women\n25-29,married,-5"));
  assert.match(await alert(), /bad\.csv, row 2, column C.*negative/);
  await says("unchanged");
  await shows("88.0");
  assert.equal(await dialog.getByLabel("Part of agedef to keep").inputValue(), "REACH");
  await choose(csv("good.csv", rates("Utopia")));
  await reads("Also read: BB, Utopia.");
});

test("an open question is asked, and its answer loads the file", async () => {
  const { dialog, choose, shows, alert } = await start();
  await choose(csv("late.csv", "age,asfr\n45-49,0.8"));
  assert.match(await alert(), /per woman or per 1,000/);
  await dialog.getByLabel("Unit of asfr").selectOption("per-1000");
  await shows("0.8");
  assert.equal(await dialog.getByRole("alert").count(), 0);
});

test("the user's sheet shows which cells were read, beside a chart of them", async () => {
  const { dialog, choose, reads } = await start();
  await choose(imported("sex-in-status-headings.csv"));
  await reads("Women in Alfa, 2023, by age and marital status; 5000 women. Also read: Beta.");
  const first = dialog
    .getByRole("group", { name: /^The cells of/ })
    .getByRole("row")
    .nth(3);
  assert.deepEqual(await first.locator("mark").allTextContents(), [
    "880",
    "100",
    "20",
    "0",
    "1000",
  ]);
  assert.equal(await dialog.getByRole("img", { name: /^Women at each year of age/ }).count(), 1);
});

test("sheets are listed by their titles, and men's are refused", async () => {
  const { dialog, choose, reads, alert } = await start();
  await choose(imported("fathers-sheet.xlsx"));
  await reads("Births to women in My population, 2018, by age; 3320 births.");
  await dialog
    .getByLabel("Sheet", { exact: true })
    .selectOption({ label: "Table 2: Measures of Male Fertility, 2009 to 2018" });
  assert.match(await alert(), /about men/);
});

test("questions come one at a time, with samples", async () => {
  const { dialog, choose, press, reads } = await start();
  const rows = ["20-24", "25-29", "60-64"].flatMap((age) => [
    `2020,${age},P,70`,
    `2020,${age},Q,30`,
  ]);
  await choose(csv("odd.csv", ["year,age,kind,value", ...rows].join("\n")));
  const question = dialog.getByRole("region", { name: "One question" });
  await question.getByText("what do the numbers measure").waitFor();
  assert.deepEqual((await question.locator("samp").allTextContents()).slice(0, 2), ["70", "30"]);
  await question.getByRole("combobox").selectOption("births");
  await question.getByText('what should be done with "kind"').waitFor();
  assert.deepEqual(await question.locator("samp").allTextContents(), ["P", "Q"]);
  await question.getByRole("combobox").selectOption("sum");
  await press("The numbers are right: use them");
  await reads("300 births");
});

test("a census leads to the figure that can show it", async () => {
  const { page, dialog, choose, says } = await start();
  await choose(imported("census-feeds-no-figure.csv"));
  await says("the figure that is open cannot show it");
  await dialog.getByText(/To unlock/).waitFor();
  await dialog.getByRole("button", { name: /^Show on “/ }).click();
  await page.waitForURL((url) => !url.hash.startsWith("#contour") && url.hash.includes("data="));
  await page.locator("option:checked", { hasText: "Alfa" }).first().waitFor({ state: "attached" });
});

test("cells can be pasted or typed", async () => {
  const { dialog, press, shows } = await start();
  await dialog.getByText("Paste cells", { exact: true }).click();
  await dialog.getByLabel("Cells copied").fill("Age\tW\trw\tru\n20-24\t20%\t200\t25");
  await press("Use these cells");
  await shows("60.0");
  await dialog.getByText("Type a small table").click();
  for (const [column, value] of Object.entries({ W: "0,5", rw: "150", ru: "50" })) {
    await dialog.getByLabel(`${column}, row 4`, { exact: true }).fill(value);
  }
  await press("Use this table");
  await shows("75.0%");
  await shows("60.0");
});

/** Drops a file of `text` repeated, made in the page so that a large one need not be sent to it. */
function drop(dialog, text, times = 1) {
  const dispatch = (node, [text, times]) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(Array(times).fill(new Blob([text])), "dropped.csv"));
    node.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  };
  return dialog.evaluate(dispatch, [text, times]);
}

test("a dropped file is read, and one that is too large is refused", async () => {
  const { dialog, reads, alert } = await start();
  await drop(dialog, "x".repeat(1e6), 201);
  assert.match(await alert(), /201 MB, and the limit is 200 MB/);
  await drop(dialog, rates("Utopia"));
  await reads("Utopia");
});

test("reading can be cancelled, and the next file is read by a new worker", async () => {
  const { dialog, choose, reads, says } = await start();
  await drop(dialog, rates("Utopia").repeat(20_000), 30);
  await dialog.getByRole("button", { name: "Cancel" }).dispatchEvent("click");
  await says("cancelled");
  await choose(csv("next.csv", rates("Erewhon")));
  await reads("Erewhon, 2020");
});

test("names stay text in the dialog and in the export, and data can be removed", async () => {
  const { page, dialog, choose, press, shows } = await start();
  await choose(csv("<b>.csv", `${rates("<script>")}=1+1,2020,25-29,0.5,150,50`));
  await shows("<script>");
  assert.equal(await dialog.locator("script, b").count(), 0);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    press("Export rates as CSV"),
  ]);
  assert.match(readFileSync(await download.path(), "utf8"), /\n<script>,.*\r\n'=1\+1,/);
  await press("Remove my data");
  await dialog.getByRole("status").filter({ hasText: "removed" }).waitFor();
  assert.equal(await dialog.getByRole("cell").count(), 0);
});

test("a template downloads and loads", async () => {
  const { page, dialog, choose, press, reads } = await start();
  await dialog.getByText("Download a template").click();
  const [download] = await Promise.all([page.waitForEvent("download"), press("Counts")]);
  await choose(await download.path());
  await reads("Invented example, 2020, by age and marital status; TFR");
});

test("the dialog passes axe and fits a phone, in light and dark", async () => {
  const { page, dialog, choose, reads, alert } = await start();
  await page.setViewportSize({ width: 360, height: 740 });
  await choose(fixture("workbook.xlsx"));
  await reads("Birth rates");
  await choose(csv("late.csv", "age,asfr\n45-49,0.8"));
  await alert();
  for (const summary of await dialog.locator("summary").all()) await summary.click();
  await page.evaluate(axe.source);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const runOnly = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"];
    const { violations } = await dialog.evaluate(
      (node, runOnly) => globalThis.axe.run(node, { runOnly }),
      runOnly,
    );
    assert.deepEqual(
      violations.map(({ id, nodes }) => [id, nodes[0].html]),
      [],
    );
  }
  const body = dialog.locator(".import-body");
  assert.equal(await body.evaluate((node) => node.scrollWidth - node.clientWidth), 0);
});
