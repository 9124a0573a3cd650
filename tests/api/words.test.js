// How the folders of `locales` are packaged.

import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { languages, wordFiles } from "../../scripts/words.js";

test("a new folder is a language, and what it lacks is English", (t) => {
  const locales = mkdtempSync(join(tmpdir(), "nuptia-"));
  t.after(() => rmSync(locales, { recursive: true }));
  for (const [name, text] of Object.entries({
    "en/page.ftl": "# Why\nyes = Yes\n    .help = Agree\nno = No\nmaybe = Maybe\n",
    "en/page-host.ftl": "host-language-name = English\nhost-language-offer = In English\n",
    "en/reading.ftl": "row = Row\n",
    "fr/any.ftl": "yes = Oui\nmaybe = { damaged\nrow = Ligne\nhost-language-name = Français\n",
  })) {
    mkdirSync(dirname(join(locales, name)), { recursive: true });
    writeFileSync(join(locales, name), text);
  }
  const { page, second } = wordFiles(locales);
  assert.equal(page["fr.ftl"], "yes = Oui\n    .help = Agree\nno = No\nmaybe = Maybe\n");
  assert.deepEqual(second, { "fr-more.ftl": "row = Ligne\n" });
  assert.deepEqual(languages(locales)[1], { tag: "fr", name: "Français", offer: "In English" });
});
