// reader.js: the worker that reads files.

import { toBytes } from "../base64.js";
import { serve } from "../importer/worker.js";

// Compiled before the first message is handled, so that none is lost.
const api = /** @type {any} */ (wasm_bindgen);
api.initSync({ module: toBytes(WASM) });
serve(api);
