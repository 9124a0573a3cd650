// The second module, as the site and the single file hold it. `web/js/importer/load.js` loads it.

import { script, stylesheet } from "./bundle.js";

/**
 * @param {import("./bundle.js").Module} module
 * @param {boolean} minify
 * @returns {{ files: import("./bundle.js").Files, carried: import("./bundle.js").Files, style: string, scripts: string }}
 * The site's files; and for the single file, what it carries, its styles and its script elements.
 */
export function importer({ glue, wasm }, minify) {
  const style = stylesheet("web/js/importer/importer.css");
  const dialog = script("importer", { minify });
  const reader = script("reader", { glue, constants: { WASM: wasm.toString("base64") }, minify });
  return {
    files: { "importer.css": style, "importer.js": dialog, "reader.js": reader },
    carried: { "reader.js": reader },
    style,
    scripts: `<script>${dialog}</script>`,
  };
}
