// Downloads and the clipboard. A sandbox blocks the first silently and the second with an error, so
// wherever either may have failed the content is also offered to select by hand.

import { button, element } from "./dom.js";

/**
 * @param {Node} parent
 * @param {string} advice
 * @param {string | HTMLCanvasElement} content
 */
function offer(parent, advice, content) {
  const title = "Copy it by hand";
  const shown =
    typeof content === "string"
      ? element("textarea", { readonly: "", rows: "8" }, content)
      : content;
  shown.setAttribute("aria-label", "The content to copy");
  const head = element(
    "div",
    { class: "dialog-head" },
    element("h2", {}, title),
    button("Close", () => dialog.close()),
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
 * @param {string | HTMLCanvasElement} content
 * @returns {Promise<string>} A sentence on what happened.
 */
export async function save(parent, name, type, content) {
  const isText = typeof content === "string";
  const blob = isText
    ? new Blob([content], { type })
    : await new Promise((resolve) => content.toBlob(resolve, type));
  const href = URL.createObjectURL(blob);
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
  if (window === top) return `Saved ${name}.`;
  const how = isText ? `copy this text into a file named ${name}` : "right-click this picture";
  offer(parent, `A frame can block downloads. If none began, ${how}.`, content);
  return "";
}

/**
 * @param {Node} parent
 * @param {string} text
 */
async function copy(parent, text) {
  try {
    await navigator.clipboard.writeText(text);
    return "Copied.";
  } catch {
    offer(parent, "The clipboard is blocked here. The text is selected, ready to copy.", text);
    return "";
  }
}

/** @type {Record<string, string>} */
const TYPES = { svg: "image/svg+xml", png: "image/png", csv: "text/csv;charset=utf-8" };

/**
 * A host's `act`, for copying and saving and for any `more` actions of its own.
 * @param {Node} parent
 * @param {Record<string, (name: string, content: string) => Promise<string>>} [more]
 * @returns {import("./types.js").Host["act"]}
 */
export function actions(parent, more = {}) {
  return (action, name, content, done) => {
    const text = /** @type {string} */ (content);
    const result =
      more[action]?.(name, text) ??
      (action === "copy"
        ? copy(parent, text)
        : save(parent, `nuptia-${name}.${action}`, TYPES[action], text));
    result.then(done, (error) => done(`That did not work: ${error.message}`));
  };
}

/**
 * Why students could not open an address, or nothing.
 * @param {{ protocol: string, hostname: string }} address
 */
export function localWarning({ protocol, hostname }) {
  const local =
    /^(localhost|\[::1\]|[^.]*|.*\.(local|localhost)|(0|10|127|192\.168|172\.(1[6-9]|2\d|3[01]))\.[\d.]+)$/;
  return protocol.startsWith("http") && !local.test(hostname)
    ? ""
    : "This address is local to your computer or network, so it will not work for students. Publish the site first, or use Export, then Save as one file.";
}
