// Each released language, by every way in. The expected words are read from `locales`.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { compute, toSvg } from "../../dist/nuptia.js";
import { hostWords, wordFiles } from "../../scripts/words.js";
import { DIST, VIEWS, browse, download, drawn, eventually, frames, press } from "./support.js";
import { scratch, shows, slider } from "./support.js";

const world = browse();
const { open } = world;
const { languages } = JSON.parse(readFileSync("tests/contract/languages.json", "utf8"));
const { page: WORDS, second: MORE } = wordFiles();

/** A message of one line, with no slots. */
const word = (lang, id) =>
  `${WORDS[`${lang}.ftl`]}${MORE[`${lang}-more.ftl`]}`.match(RegExp(`^${id} = (.*)`, "m"))[1];

const says = (scope, figure, params) =>
  eventually(async () =>
    assert.equal(
      await scope.locator(".app:not(.still) .sentence").textContent(),
      compute(figure, params).sentence,
    ),
  );

for (const lang of languages.filter((tag) => tag !== "en")) {
  test(`${lang}: the API and the command change their words, and not their numbers`, () => {
    const [english, other] = [{}, { lang }].map((more) => compute("inaba", { age: 30.5, ...more }));
    assert.notEqual(other.sentence, english.sentence);
    assert.deepEqual([other.values, other.params], [english.values, english.params]);
    assert.equal(other.link, `#inaba?age=30.5&lang=${lang}`);
    assert.deepEqual(compute("inaba", { age: 30.5, lang: `${lang}-XX` }), other);
    const svg = toSvg("inaba", { age: 30.5, lang });
    assert.ok(svg.includes(other.sentence));
    const command = [`${DIST}cli.js`, "svg", other.link];
    assert.equal(execFileSync(process.execPath, command, { encoding: "utf8" }), svg);
  });

  test(`${lang}: a link fetches only its language, which lasts from figure to figure`, async () => {
    const page = await world.blank();
    const fetched = [];
    page.on("request", (request) =>
      fetched.push(...(request.url().match(/\w+(?=-\w+\.ftl)/) ?? [])),
    );
    await page.goto(`${world.site}#inaba?lang=${lang}`);
    await drawn(page);
    await slider(page, "age").fill("30.5");
    await says(page, "inaba", { age: 30.5, lang });
    await page.waitForURL(`**/#inaba?age=30.5&lang=${lang}`);
    await page.locator('.colophon a[href="#marity"]').click();
    await says(page, "marity", { lang });
    assert.equal(await page.locator("html").getAttribute("lang"), lang);
    await page.getByText(word(lang, "page-translations")).waitFor();
    assert.deepEqual(fetched, [lang]);
  });

  test(`${lang}: exports, snippets, the saved file and the import dialog are in it`, async (t) => {
    const page = await open(`#inaba?age=30.5&lang=${lang}`);
    const pressed = (id) => press(page, word(lang, id));
    await pressed("page-embed");
    assert.match(
      await page.locator(".snippet textarea").first().inputValue(),
      RegExp(`lang=${lang}`),
    );
    await pressed("page-close");
    await pressed("page-export");
    const saved = async (id) => (await download(page, word(lang, id))).toString();
    assert.equal(await saved("page-save-svg"), toSvg("inaba", { age: 30.5, lang }));
    assert.ok((await saved("page-save-csv")).includes(",30.5,"));
    const file = `${scratch(t)}/saved.html`;
    writeFileSync(file, await saved("page-save-one-file"));
    await page
      .getByText(hostWords(lang)["host-saved"].replace("{name}", "nuptia-inaba.html"))
      .waitFor();
    await says(await open(`file://${file}`, { offline: true }), "inaba", { age: 30.5, lang });

    await pressed("page-close");
    await pressed("page-your-data");
    await page.getByRole("heading", { name: word(lang, "importer-title") }).waitFor();
    await page
      .locator("input[type=file]")
      .setInputFiles({ name: "empty.csv", mimeType: "text/csv", buffer: Buffer.from("") });
    const refusal = await page.getByRole("dialog").getByRole("alert").first().innerText();
    assert.match(refusal, /empty\.csv/);
    assert.doesNotMatch(refusal, /\b(is|the)\b/);
  });

  test(`${lang}: at 360 px no view is too wide, and each fits its frame`, async () => {
    const page = await open(`#home?lang=${lang}`, { viewport: { width: 360, height: 680 } });
    const faults = [];
    for (const view of VIEWS) {
      const [id, query] = view.split("?");
      for (const embed of [0, 1]) {
        await page.evaluate(
          (link) => (location.hash = link),
          `${view}&embed=${embed}&lang=${lang}`,
        );
        await page.locator(embed ? ".app.alone" : ".masthead").waitFor();
        await says(page, id, { ...Object.fromEntries(new URLSearchParams(query)), lang });
        await frames(page);
        const { width, height } = await page.evaluate(() => {
          const { scrollWidth: width, scrollHeight: height } = document.documentElement;
          return { width, height };
        });
        if (width > 360 || (embed && height > 680))
          faults.push(`${view} ${embed}: ${width} by ${height}`);
      }
    }
    assert.deepEqual(faults, []);
  });
}

test("a link without a language is English, and the browser's language is offered", async () => {
  const page = await open("#inaba?age=30", { locale: "es-MX" });
  await says(page, "inaba", { age: 30 });
  await press(page, hostWords("es")["host-language-offer"]);
  await says(page, "inaba", { age: 30, lang: "es" });
  await page.goBack();
  await says(page, "inaba", { age: 30 });
  for (const other of [await open("#inaba?lang=en", { locale: "es" }), await open("#inaba")]) {
    assert.equal(await other.locator(".language-offer").count(), 0);
  }
});

test("the menu changes the language, and keeps the state and the focus", async () => {
  const page = await open("#inaba?age=30&theme=dark");
  await page.getByLabel("Language").selectOption({ label: hostWords("ja")["host-language-name"] });
  await says(page, "inaba", { age: 30, lang: "ja" });
  await page.waitForURL("**/#inaba?age=30&theme=dark&lang=ja");
  await page.locator(".language select:focus").waitFor({ state: "attached" });
  assert.equal(await page.locator(".app").count(), 1);
});

test("a box shows and reads the reader's own numbers", async () => {
  for (const [lang, typed] of [
    ["es", "31,125"],
    ["ja", "３１．１２５"],
  ]) {
    const page = await open(`#inaba?age=30.5&lang=${lang}`);
    const box = page.locator(".slider:has([name=age]) input[type=text]");
    assert.equal(await box.inputValue(), `30${word(lang, "decimal-mark")}5`);
    await box.fill(typed);
    await shows(page, "inaba", { age: 31.125 });
  }
});

test("each element has its own language, and follows its attribute", async () => {
  const page = await world.course(
    `${world.element('figure="inaba" lang="es-MX"')}<nuptia-figure figure="inaba" lang="fr"></nuptia-figure>`,
  );
  const [first, second] = [0, 1].map((at) => page.locator("nuptia-figure").nth(at));
  await says(first, "inaba", { lang: "es" });
  await says(second, "inaba", {});
  await second.evaluate((element) => (element.lang = "ja"));
  await says(second, "inaba", { lang: "ja" });
  await says(first, "inaba", { lang: "es" });
  assert.match(await second.locator(".tools a").getAttribute("href"), /#inaba\?lang=ja$/);
});

test("a language that is unknown, or that does not arrive, is named, and the rest is kept", async () => {
  assert.throws(() => compute("inaba", { lang: "xx" }), /lang=xx is not one of: en, es, ja/);
  const page = await open("#inaba?age=30&lang=xx");
  assert.match(await page.getByRole("alert").innerText(), /lang=xx is not one of: en, es, ja/);
  await page.route("**/es-*.json", (route) => route.fulfill({ body: "cut sh" }));
  await page.getByLabel("Language").selectOption("es");
  await page.getByRole("alert").filter({ hasText: "could not be loaded" }).waitFor();
  await says(page, "inaba", { age: 30 });
});
