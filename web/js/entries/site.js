// index.html: the wasm and the extras are files beside it.

import { toBytes } from "../base64.js";
import { make } from "../dom.js";
import { startSite } from "../site.js";

/** @param {HTMLElement} element A script or a stylesheet. */
function load(element) {
  return new Promise((onload, onerror) =>
    document.head.append(Object.assign(element, { onload, onerror })),
  );
}

/** @param {string} name */
async function get(name) {
  const response = await fetch(name);
  if (!response.ok) throw new Error(`${name} could not be fetched (status ${response.status}).`);
  return response;
}

async function wasm() {
  try {
    // Browsers compile while downloading only if the type is right, and many hosts get it wrong.
    return new Response((await get(WASM)).body, {
      headers: { "content-type": "application/wasm" },
    });
  } catch {
    // From disk and in a sandbox nothing can be fetched, but a classic script still loads.
    await load(make("script", { src: `engine.js?${VERSION}` }));
    return toBytes(nuptiaWasm ?? "");
  }
}

startSite(wasm_bindgen({ module_or_path: wasm() }), {
  async importer() {
    if ("nuptiaImporter" in globalThis) return;
    await Promise.all([
      load(make("link", { rel: "stylesheet", href: `importer.css?${VERSION}` })),
      load(make("script", { src: `importer.js?${VERSION}` })),
    ]);
  },
  worker: async () => new Worker(`reader.js?${VERSION}`),
  page: async () => (await get(`nuptia.html?${VERSION}`)).text(),
});
