// embed.js: the wasm and the styles are inside it, so it is one download and needs no CORS.

import { toBytes } from "../base64.js";
import { defineElement } from "../element.js";

const script = /** @type {HTMLScriptElement | null} */ (document.currentScript);
const site = new URL("index.html", script?.src || location.href);
defineElement(() => wasm_bindgen({ module_or_path: toBytes(WASM) }), STYLE, site);
