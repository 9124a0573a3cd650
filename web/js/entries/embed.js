// embed.js: the wasm, the words and the styles are inside it, so it is one download and needs no CORS.

import { defineElement } from "../element.js";
import { carriedIn } from "../files.js";

const script = /** @type {HTMLScriptElement | null} */ (document.currentScript);
const site = new URL("index.html", script?.src || location.href);
defineElement(carriedIn(CARRIED), STYLE, site);
