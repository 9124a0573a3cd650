// index.html: the wasm, the words and the extras are files beside it.

import { startEngine } from "../engine.js";
import { besideSite, get } from "../files.js";
import { fromSite } from "../importer/load.js";
import { languageOf, splitLanguage } from "../languages.js";
import { expect, startSite } from "../site.js";

// This script comes first in the document, so that the wasm compiles while the still is drawn.
const language = startEngine(besideSite);
language(languageOf(splitLanguage(location.hash)[1]) ?? "en");
expect(location.hash.slice(1));
addEventListener("DOMContentLoaded", () =>
  startSite({
    language,
    file: besideSite,
    importer: fromSite,
    singleFile: async () => (await get("nuptia.html", "no-cache")).text(),
  }),
);
