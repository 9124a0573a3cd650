// importer.js: the second module's glue. In the page it opens the import dialog and the lesson editor; as a worker it reads files.

import { openEditor } from "../editor/start.js";
import { start } from "../importer/start.js";
import { serve } from "../importer/worker.js";

const module = /** @type {import("../importer/start.js").Module} */ (
  /** @type {unknown} */ (wasm_bindgen)
);

if (typeof document === "undefined") serve(module);
else {
  globalThis.nuptiaImporter = (wasm, makeWorker) => start(module, wasm, makeWorker);
  globalThis.nuptiaEditor = (page) => openEditor(module, page);
}
