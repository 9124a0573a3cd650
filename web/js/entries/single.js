// nuptia.html: everything is in the document.

import { toBytes } from "../base64.js";
import { startSite } from "../site.js";

// Taken before anything changes the document, for "Save as one file".
const page = `<!doctype html>\n${document.documentElement.outerHTML}`;

const running = wasm_bindgen({ module_or_path: toBytes(WASM) }).then(() => wasm_bindgen);

startSite({
  engine: () => running,
  async importer() {},
  async worker() {
    const source = document.getElementById("nuptia-reader")?.textContent ?? "";
    return new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
  },
  page: async () => page,
});
