// Loads the import dialog when it is first opened. `scripts/importer.js` packages it.

import { element } from "../dom.js";
import { besideSite, load } from "../files.js";

/** @import { OpenImporter, Source } from "../types.js" */

/** @type {Promise<OpenImporter> | undefined} */
let started;

/**
 * Starts the module once, but tries again after a failure.
 * @param {() => Promise<OpenImporter>} start
 */
function once(start) {
  return (started ??= start().catch((error) => {
    started = undefined;
    throw error;
  }));
}

/** @param {string} source */
const workerOf = (source) =>
  new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));

export const fromSite = () =>
  once(async () => {
    const [wasm] = await Promise.all([
      besideSite("importer.wasm").then((response) => response.arrayBuffer()),
      load(element("link", { rel: "stylesheet", href: FILES["importer.css"] })),
      load(element("script", { src: FILES["importer.js"] })),
    ]);
    const script = new URL(FILES["importer.js"], document.baseURI).href;
    // On disk and in a sandbox, no address is of the page's own origin.
    const local = window.origin === "null" || location.protocol === "file:";
    return nuptiaImporter(wasm, async () =>
      local ? workerOf(`importScripts(${JSON.stringify(script)})`) : new Worker(script),
    );
  });

/** @param {Source} file */
export const fromSingleFile = (file) =>
  once(async () => {
    const wasm = await (await file("importer.wasm")).arrayBuffer();
    return nuptiaImporter(wasm, async () => workerOf(await (await file("importer.js")).text()));
  });
