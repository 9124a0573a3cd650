// Starting the page's module, and the reasons why it may not start.

import { say } from "./words.js";

/** Each of these was the last thing that one of the three engines lacked. */
const isTooOld = () =>
  !(
    "DecompressionStream" in window &&
    CSS.supports("selector(:has(a))") &&
    CSS.supports("container-type: inline-size")
  );

export const whyNotRunning = () => (isTooOld() ? say("host-too-old") : say("host-needs-wasm"));

/**
 * Starts the page's module, and gives it its words.
 * @param {import("./types.js").Source} file
 * @returns {Promise<import("./types.js").Catalogue>}
 */
export async function startEngine(file) {
  if (isTooOld()) throw new Error(whyNotRunning());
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
