// Loads the import dialog when it is first opened. `scripts/importer.js` packages it.

import { element } from "../dom.js";
import { load } from "../files.js";

/** @import { OpenImporter, Source } from "../types.js" */

/** @returns {Promise<OpenImporter>} */
export async function fromSite() {
  if (!("nuptiaImporter" in globalThis)) {
    await Promise.all([
      load(element("link", { rel: "stylesheet", href: FILES["importer.css"] })),
      load(element("script", { src: FILES["importer.js"] })),
    ]);
  }
  const makeWorker = async () => new Worker(FILES["reader.js"]);
  return (host) => nuptiaImporter.open({ ...host, makeWorker });
}

/**
 * @param {Source} file
 * @returns {Promise<OpenImporter>}
 */
export async function fromSingleFile(file) {
  const makeWorker = async () => {
    const source = await (await file("reader.js")).text();
    return new Worker(URL.createObjectURL(new Blob([source], { type: "text/javascript" })));
  };
  return (host) => nuptiaImporter.open({ ...host, makeWorker });
}
