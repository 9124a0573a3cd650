// index.html: the wasm and the extras are files beside it.

import { toBytes } from "../base64.js";
import { element } from "../dom.js";
import { patched } from "../patch.js";
import { hideStill, startSite } from "../site.js";

/** @param {HTMLElement} tag A script or a stylesheet. */
function load(tag) {
  return new Promise((onload, onerror) =>
    document.head.append(Object.assign(tag, { onload, onerror })),
  );
}

/** @param {string} name */
async function get(name) {
  // These options are those of index.html's preload, which is otherwise not used.
  const response = await fetch(name, { mode: "no-cors", credentials: "include" });
  if (!response.ok) throw new Error(`${name} could not be fetched (status ${response.status}).`);
  return response;
}

/** From disk and in a sandbox nothing can be fetched, but a classic script still loads. */
const canFetch = window.origin !== "null" && location.protocol !== "file:";
/** @type {Response | undefined} The wasm with the code of only the home figure. */
let base;

/** @param {string} part A figure, or `all`. */
async function source(part) {
  if (!canFetch) {
    await load(element("script", { src: `inline.js?${VERSION}` }));
    return toBytes(nuptiaWasm ?? "");
  }
  const [wasm, patch] = await Promise.all([
    base ?? get(WASM),
    part !== "home" && get(PATCHES[part]),
  ]);
  base = wasm.clone();
  if (patch) return patched(wasm, patch);
  // Browsers compile while downloading only if the type is right, and many hosts get it wrong.
  return new Response(wasm.body, { headers: { "content-type": "application/wasm" } });
}

/** @param {string} part */
async function start(part) {
  const engine = newEngine();
  await engine({ module_or_path: await source(part) });
  return engine;
}

/** @type {{ part: string, running: Promise<import("../types.js").Engine> } | undefined} */
let latest;

/**
 * A first load takes the code of its own figure. Whoever moves on from it gets all of them.
 * @param {string} link
 */
function engine(link) {
  const figure = link.split("?")[0] || "home";
  if (latest && (figure === "home" || [figure, "all"].includes(latest.part))) return latest.running;
  const alone = canFetch && !latest && (figure === "home" || Object.hasOwn(PATCHES, figure));
  const [before, part] = [latest, alone ? figure : "all"];
  latest = { part, running: start(part) };
  latest.running.catch(() => (latest = before));
  return latest.running;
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

// This script comes first in the document, so that the wasm compiles while the still is drawn.
engine(location.hash.slice(1));
hideStill(location.hash.slice(1));
addEventListener("DOMContentLoaded", () => startSite(extras));
