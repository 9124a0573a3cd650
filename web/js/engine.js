/**
 * Starts the page's module, and gives it its words.
 * @param {import("./types.js").Source} file
 * @returns {Promise<import("./types.js").Catalogue>}
 */
export async function startEngine(file) {
  // Browsers compile while downloading only if the type is right, and many hosts get it wrong.
  const headers = { "content-type": "application/wasm" };
  const [words] = await Promise.all([
    file("en.ftl").then((response) => response.text()),
    file("page.wasm").then(({ body }) =>
      wasm_bindgen({ module_or_path: new Response(body, { headers }) }),
    ),
  ]);
  return new wasm_bindgen.Catalogue("en", words);
}
