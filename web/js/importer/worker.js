// The worker's side of the import dialog: it runs the readers away from the page's thread.

/** @typedef {{ wasm?: ArrayBuffer, files: File[], options: string, language: import("../types.js").Wording }} Request The first one has the wasm. */

/** @param {import("./start.js").Module} module */
export function serve(module) {
  self.onmessage = async (/** @type {MessageEvent<Request>} */ { data }) => {
    try {
      self.postMessage(await answer(module, data));
    } catch {
      self.postMessage({ fault: "crashed" });
    }
  };
}

/**
 * @param {import("./start.js").Module} module
 * @param {Request} request
 */
async function answer(module, { wasm, files, options, language }) {
  if (wasm) await module({ module_or_path: wasm });
  module.addLanguage(language.tag, language.fluent);
  const contents = [];
  for (const file of files) {
    const bytes = await file.arrayBuffer().catch(() => null);
    if (!bytes) return { fault: "unreadable", name: file.name };
    contents.push({ name: file.name, bytes });
  }
  let told = 0;
  const sometimes = (/** @type {number} */ done) => {
    if (done - told >= 0.02) self.postMessage({ progress: (told = done) });
  };
  return { outcome: module.importFiles(contents, options, sometimes, language.tag) };
}
