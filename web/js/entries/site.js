// index.html: the wasm and the extras are files beside it.

import { toBytes } from "../base64.js";
import { element } from "../dom.js";
import { hideStill, startSite } from "../site.js";

/** @param {HTMLElement} tag A script or a stylesheet. */
function load(tag) {
  return new Promise((onload, onerror) =>
    document.head.append(Object.assign(tag, { onload, onerror })),
  );
}

/** @param {string} name */
async function get(name) {
  const response = await fetch(name);
  if (!response.ok) throw new Error(`${name} could not be fetched (status ${response.status}).`);
  return response;
}

/** @param {string} name One of the page's modules. */
async function start(name) {
  const fetching = window.origin === "null" ? null : get(`${name}.wasm`).catch(() => null);
  await load(element("script", { src: `${name}.js` }));
  const [engine, response] = [nuptiaEngines[`${name}.wasm`], await fetching];
  if (response) {
    // Browsers compile while downloading only if the type is right, and many hosts get it wrong.
    const headers = { "content-type": "application/wasm" };
    await engine({ module_or_path: new Response(response.body, { headers }) });
    return engine;
  }
  // From disk and in a sandbox nothing can be fetched, but a classic script still loads.
  part = PARTS[2];
  await Promise.all(
    [`${part.name}.js`, `inline.js?${VERSION}`].map((src) => load(element("script", { src }))),
  );
  const whole = nuptiaEngines[`${part.name}.wasm`];
  await whole({ module_or_path: toBytes(nuptiaWasm ?? "") });
  return whole;
}

/** @type {(typeof PARTS)[number] | undefined} */
let part;
/** @type {Promise<import("../types.js").Engine>} */
let running;

/**
 * A first load takes the smallest module that will do. Whoever moves beyond it gets the whole.
 * @param {string} link
 */
function engine(link) {
  const figure = link.split("?")[0] || "home";
  if (part !== PARTS[2] && !part?.figures.includes(figure)) {
    const before = { part, running };
    part = (!part && PARTS.find(({ figures }) => figures.includes(figure))) || PARTS[2];
    running = start(part.name);
    running.catch(() => ({ part, running } = before));
  }
  return running;
}

/** @type {import("../types.js").Extras} */
const extras = {
  engine,
  async importer() {
    if ("nuptiaImporter" in globalThis) return;
    await Promise.all([
      load(element("link", { rel: "stylesheet", href: `importer.css?${VERSION}` })),
      load(element("script", { src: `importer.js?${VERSION}` })),
    ]);
  },
  worker: async () => new Worker(`reader.js?${VERSION}`),
  page: async () => (await get(`nuptia.html?${VERSION}`)).text(),
};

// This script comes first in the document, so the download overlaps the drawing of the still.
engine(location.hash.slice(1));
hideStill(location.hash.slice(1));
addEventListener("DOMContentLoaded", () => startSite(extras));
