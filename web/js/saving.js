// Downloads and the clipboard. A sandbox blocks the first silently and the second with an error, so
// wherever either may have failed the content is also offered to select by hand.

import { button, element } from "./dom.js";
import { say } from "./words.js";

/**
 * @param {Node} parent
 * @param {string} advice
 * @param {string | HTMLCanvasElement} content
 * @param {import("./words.js").Say} words
 */
function offer(parent, advice, content, words) {
  const title = words("host-by-hand");
  const shown =
    typeof content === "string"
      ? element("textarea", { readonly: "", rows: "8" }, content)
      : content;
  shown.setAttribute("aria-label", words("host-by-hand-content"));
  const head = element(
    "div",
    { class: "dialog-head" },
    element("h2", {}, title),
    button(words("host-close"), () => dialog.close()),
  );
  /** @type {HTMLDialogElement} */
  const dialog = element(
    "dialog",
    { class: "offer", "aria-label": title },
    head,
    element("p", {}, advice),
    shown,
  );
  dialog.onclose = () => dialog.remove();
  parent.appendChild(dialog).showModal();
  if (shown instanceof HTMLTextAreaElement) shown.select();
}

/**
 * @param {Node} parent Where a dialog may go.
 * @param {string} name
 * @param {string} type
 * @param {string | HTMLCanvasElement | Blob} content
 * @returns {Promise<string>} A sentence on what happened.
 */
export async function save(parent, name, type, content, words = say) {
  const isText = typeof content === "string";
  const blob =
    isText || content instanceof Blob
      ? new Blob([content], { type })
      : await new Promise((resolve) => content.toBlob(resolve, type));
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  if (window === top || content instanceof Blob) return words("host-saved", { name });
  offer(
    parent,
    isText ? words("host-text-by-hand", { name }) : words("host-picture-by-hand"),
    content,
    words,
  );
  return "";
}

/**
 * @param {Node} parent
 * @param {string} text
 */
async function copy(parent, text, words = say) {
  try {
    await navigator.clipboard.writeText(text);
    return words("host-copied");
  } catch {
    offer(parent, words("host-clipboard-blocked"), text, words);
    return "";
  }
}

/** @type {Record<string, string>} */
const TYPES = {
  svg: "image/svg+xml",
  png: "image/png",
  txt: "text/plain;charset=utf-8",
  csv: "text/csv;charset=utf-8",
};

/**
 * The part of a host that copies and saves.
 * @param {Node} parent
 * @param {import("./words.js").Say} [words]
 * @returns {Pick<import("./types.js").Host, "copy" | "save">}
 */
export const exporting = (parent, words) => ({
  copy: (text) => copy(parent, text, words),
  save: (name, content) => save(parent, name, TYPES[name.split(".").pop() ?? ""], content, words),
});

/**
 * Why students could not open an address, or nothing.
 * @param {{ protocol: string, hostname: string }} address
 */
export function localWarning({ protocol, hostname }, words = say) {
  const local =
    /^(localhost|\[::1\]|[^.]*|.*\.(local|localhost)|(0|10|127|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+)$/;
  return protocol.startsWith("http") && !local.test(hostname) ? "" : words("host-address-is-local");
}
