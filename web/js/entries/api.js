// nuptia.js: the API, ready once imported.

import { Rows } from "../api/rows.js";
import { toBytes } from "../base64.js";
import { supply } from "../languages.js";

const module = await WebAssembly.compile(toBytes(WASM));
let api = /** @type {any} */ (newEngine());
await api({ module_or_path: module });
supply(api, CARRIED);

/** @type {typeof import("../api/figures.js").figures} */
export const figures = () => api.figures();

/** @type {typeof import("../api/figures.js").compute} */
export const compute = (figure, params) => api.compute(figure, params);

/** @type {typeof import("../api/figures.js").toSvg} */
export const toSvg = (figure, params) => api.toSvg(figure, params);

/** @type {typeof import("../api/tables.js").writeTables} */
export const writeTables = (data) => api.writeTables(data);

/** @type {typeof import("../api/tables.js").readTable} */
export function readTable(files, options) {
  try {
    return api.readTable(files, options, new Rows());
  } catch (cause) {
    if (!(cause instanceof WebAssembly.RuntimeError)) throw cause;
    // calamine panics on some damaged workbooks, and a module cannot be trusted after that.
    api = newEngine();
    api.initSync({ module });
    supply(api, CARRIED);
    throw new Error(api.whyStopped(files), { cause });
  }
}
