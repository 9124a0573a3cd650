import { readFileSync } from "node:fs";
import { largeTables } from "./bundle.js";

/** Where Trunk leaves the two modules, before they are packaged. */
export const BUILT = `${process.env.CARGO_TARGET_DIR ?? "target"}/wasm-bindgen/release`;

/** The API's module as Trunk left it, which still has the exports that only tests and benchmarks use. */
export function builtApi() {
  const built = `${BUILT}/nuptia-js`;
  const api = new Function(`${readFileSync(`${built}.js`, "utf8")}; return wasm_bindgen;`)();
  api.initSync({ module: readFileSync(`${built}_bg.wasm`) });
  for (const [name, text] of Object.entries(largeTables())) api.addFile(name, text.toString());
  return api;
}
