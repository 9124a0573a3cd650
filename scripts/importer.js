// The second module, as the site and the single file hold it. `web/js/importer/load.js` loads it.

import { script, stylesheet } from "./bundle.js";

/**
 * @param {import("./bundle.js").Module} module
 * @param {boolean} minify
 * @returns {{ files: import("./bundle.js").Files, carried: import("./bundle.js").Files, style: string, scripts: string }}
 * The site's files; and for the single file, what it carries, its styles and its script elements.
 */
export function importer({ glue, wasm }, minify) {
  const style = ["importer/importer", "editor/editor"]
    .map((name) => stylesheet(`web/js/${name}.css`))
    .join("");
  const code = script("importer", { glue, minify });
  const carried = { "importer.js": code, "importer.wasm": wasm };
  const scripts = `<script>${code}</script>`;
  return { files: { ...carried, "importer.css": style }, carried, style, scripts };
}
