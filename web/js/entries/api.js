// nuptia.js: the API, ready once imported.

import { Rows } from "../api/rows.js";
import { toBytes } from "../base64.js";

const api = /** @type {any} */ (wasm_bindgen);
await api({ module_or_path: toBytes(WASM) });

export const { figures, compute, toSvg, writeTables } = api;

/** @type {typeof import("../api/tables.js").readTable} */
export const readTable = (files, options) => api.readTable(files, options, new Rows());
