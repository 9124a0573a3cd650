// The document's address and history.

import { isFramed } from "./framed.js";

/** @param {string} link */
export const addressOf = (link) => `${location.href.split("#")[0]}#${link}`;

/**
 * A frame shares its host's history, so there it adds no entry, and one Back leaves the host's page.
 * @param {string} address
 * @param {boolean} isNew Whether Back should return to the state before.
 */
export function record(address, isNew) {
  if (address === location.href || (address.endsWith("#home") && !location.hash)) return;
  try {
    history[isNew && !isFramed ? "pushState" : "replaceState"](null, "", address);
  } catch {
    // Safari limits how often history may change, and some sandboxes forbid it.
  }
}

/** @param {(link: string) => void} navigate Called in place of following a link within the site. */
export function followLinks(navigate) {
  addEventListener("click", (event) => {
    const link = /** @type {Element} */ (event.target).closest("a")?.getAttribute("href");
    if (link?.startsWith("#") && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      navigate(link.slice(1));
    }
  });
}
