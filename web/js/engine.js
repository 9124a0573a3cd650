// Starting the page's module, and the reasons why it may not start.

import { texts } from "./files.js";
import { say, sayer } from "./words.js";

/** @import { Language, Source } from "./types.js" */

/** Each of these was the last thing that one of the three engines lacked. */
const isTooOld = () =>
  !(
    "DecompressionStream" in window &&
    CSS.supports("selector(:has(a))") &&
    CSS.supports("container-type: inline-size")
  );

export const whyNotRunning = (words = say) =>
  isTooOld() ? words("host-too-old") : words("host-needs-wasm");

/** @param {Source} file */
async function startModule(file) {
  if (isTooOld()) return false;
  // Browsers compile while downloading only if the type is right, and many hosts get it wrong.
  const headers = { "content-type": "application/wasm" };
  const { body } = await file("page.wasm");
  await wasm_bindgen({ module_or_path: new Response(body, { headers }) });
  return true;
}

/**
 * Starts the page's module.
 * @param {Source} file
 * @returns {(tag: string) => Promise<Language>} Loads a language once. If it cannot, it gives English.
 */
export function startEngine(file) {
  const running = startModule(file).catch(() => false);
  /** @type {Map<string, Promise<Language>>} */
  const loaded = new Map();

  /** @param {string} tag */
  async function load(tag) {
    try {
      const [fluent, host] = await texts(
        file,
        tag === "en" ? ["en.ftl"] : [`${tag}.ftl`, `${tag}.json`],
      );
      const catalogue = (await running) ? new wasm_bindgen.Catalogue(tag, fluent) : null;
      return { tag, say: sayer(host ? JSON.parse(host) : HOST_WORDS), catalogue };
    } catch {
      loaded.delete(tag);
      return tag === "en" ? { tag, say: sayer(HOST_WORDS), catalogue: null } : language("en");
    }
  }

  /** @type {(tag: string) => Promise<Language>} */
  function language(tag) {
    const loading = loaded.get(tag) ?? load(tag);
    loaded.set(tag, loading);
    return loading;
  }
  return language;
}
