// page-*.js: the glue of one of the page's modules, left for the site's script to start.

(globalThis.nuptiaEngines ??= {})[WASM] = wasm_bindgen;
