// The page's wasm, its words and whatever else it asks for by name. The site fetches them, and the single
// file and the element carry them inside.

import { toBytes } from "./base64.js";
import { element } from "./dom.js";
import { say } from "./words.js";

/** @import { Source } from "./types.js" */

/**
 * @param {Record<string, string>} files Text as it is, and wasm in base 64.
 * @returns {Source}
 */
export const carriedIn = (files) => async (name) =>
  new Response(name.endsWith(".wasm") ? toBytes(files[name]) : files[name]);

/**
 * @param {Source} file
 * @param {string[]} names
 */
export const texts = (file, names) =>
  Promise.all(names.map(async (name) => (await file(name)).text()));

/**
 * The large tables that this page's own figure needs. If they fail to come, the figure asks for them itself.
 * @param {Source} file
 */
export function preloaded(file) {
  const listed = document.querySelector("meta[name=nuptia-files]")?.getAttribute("content");
  /** @param {string} name */
  const read = async (name) => ({ name, text: await (await file(name)).text() });
  return Promise.all(listed ? listed.split(",").map(read) : []).catch(() => []);
}

/** @param {HTMLElement} tag A script or a stylesheet. */
export function load(tag) {
  return new Promise((onload, onerror) =>
    document.head.append(Object.assign(tag, { onload, onerror })),
  );
}

/**
 * @param {string} address
 * @param {RequestCache} [cache]
 */
export async function get(address, cache) {
  // These options are those of index.html's preloads, which are otherwise not used.
  const response = await fetch(address, { mode: "no-cors", credentials: "include", cache }).catch(
    () => null,
  );
  if (!response?.ok) throw new Error(say("host-not-fetched", { name: address }));
  return response;
}

/** @type {Source} */
export async function besideSite(name) {
  if (window.origin !== "null" && location.protocol !== "file:") return get(FILES[name]);
  // From disk and in a sandbox nothing can be fetched, but each file has a classic script for a twin.
  await load(element("script", { src: `${FILES[name]}.js` }));
  return carriedIn(globalThis.nuptiaFiles ?? {})(name);
}
