// nuptia.js: the API, ready once imported.

import { toBytes } from "../base64.js";

await wasm_bindgen({ module_or_path: toBytes(WASM) });

export const { figures, compute, toSvg, readTable, writeTables } = /** @type {any} */ (
  wasm_bindgen
);
