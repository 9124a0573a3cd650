import assert from "node:assert/strict";
import { test } from "node:test";
import Papa from "papaparse";
import { compute, toSvg } from "../../dist/nuptia.js";
import { FIGURES, browse, download, go, press, shows } from "./support.js";

const world = browse();
const { open } = world;

test("every figure's SVG and CSV read back with its state", async () => {
  const page = await open("#home");
  for (const { id, title } of FIGURES) {
    await go(page, id);
    const svg = `${await download(page, "Save SVG")}`;
    assert.equal(svg, toSvg(id));
    const text = await page.evaluate(
      (svg) =>
        new DOMParser().parseFromString(svg, "image/svg+xml").querySelector("svg").textContent,
      svg,
    );
    assert.ok(text.includes(title) && text.includes("Source:"), id);

    const csv = `${await download(page, "Save CSV")}`;
    assert.ok(csv.startsWith("\ufeff") && csv.endsWith("\r\n"));
    const { data, errors } = Papa.parse(csv, { dynamicTyping: true, delimiter: "," });
    assert.deepEqual(errors, []);
    assert.deepEqual(data[0], ["Quantity", "Value", "Unit", "Basis", "About"]);
    const shown = await page
      .locator(".value:has(output:visible)")
      .evaluateAll((all) =>
        all.map((value) => [
          value.querySelector("output").name,
          value.querySelector(".name").textContent,
        ]),
      );
    const { values } = compute(id);
    assert.deepEqual(
      new Set(data.slice(1, shown.length + 1).map((row) => row.slice(0, 2))),
      new Set(shown.map(([name, label]) => [label, values[name]])),
    );
    await press(page, "Close");
  }
});

test("the PNG is the same picture as the SVG", async () => {
  const page = await open(`${world.carelessSite}#home?age=31`);
  const [png, svg] = [await download(page, "Save PNG"), await download(page, "Save SVG")];
  const addresses = [
    `data:image/png;base64,${png.toString("base64")}`,
    `data:image/svg+xml;base64,${svg.toString("base64")}`,
  ];
  const { ratio, differing } = await page.evaluate(async (addresses) => {
    const images = addresses.map((src) => Object.assign(new Image(), { src }));
    await Promise.all(images.map((image) => image.decode()));
    const { width, height } = images[0];
    const [a, b] = images.map((image) => {
      const context = new OffscreenCanvas(width, height).getContext("2d");
      context.drawImage(image, 0, 0, width, height);
      return context.getImageData(0, 0, width, height).data;
    });
    return {
      ratio: width / images[1].width,
      differing: a.filter((x, i) => Math.abs(x - b[i]) > 100).length / a.length,
    };
  }, addresses);
  assert.equal(ratio, 2);
  assert.ok(differing < 0.02, `${differing}`);
});

test("the link and the citation are copied", async () => {
  const page = await open("#inaba?age=30", { permissions: ["clipboard-read", "clipboard-write"] });
  await press(page, "Export");
  await press(page, "Copy link");
  assert.equal(
    await page.evaluate(() => navigator.clipboard.readText()),
    `${world.site}#inaba?age=30`,
  );
  await press(page, "Copy citation");
  assert.match(
    await page.evaluate(() => navigator.clipboard.readText()),
    /age=30.*Inaba and Konishi/,
  );
});

test("a saved file opens in its state, and can save itself again", async () => {
  let page = await open("#marity?remarry=0.5");
  for (const name of ["saved.html", "again.html"]) {
    world.pages[name] = `${await download(page, "Save as one file")}`;
    page = await open(world.host + name);
    await shows(page, "marity", { remarry: 0.5 });
  }
});

test("a handout has the charts, parameters, exercises and sources, and no controls", async () => {
  const page = await open("#inaba?age=30", { colorScheme: "dark" });
  await page.emulateMedia({ media: "print" });
  for (const text of ["Mean age at marriage: 30 years", "Which would cost more births?", "arXiv"]) {
    assert.ok(await page.getByText(text).evaluate((element) => element.checkVisibility()), text);
  }
  assert.equal(await page.locator("input:visible, select:visible, nav:visible").count(), 0);
  assert.equal(
    await page.evaluate(() => getComputedStyle(document.body).backgroundColor),
    "rgb(255, 255, 255)",
  );
});
