// The document's address and history.

import { isFramed } from "./framed.js";
import { pageOf } from "./lessons/source.js";

/** The link whose own page this is, such as `inaba` for `inaba.html`. `index.html` and the single file have none. */
export const ownFigure = document
  .querySelector("meta[name=nuptia-figure]")
  ?.getAttribute("content");

/**
 * From a figure's own page, an address names the page of its figure, so that its preview is right.
 * @param {string} link
 */
export function addressOf(link) {
  const here = location.href.split("#")[0];
  // From disk and in a sandbox, history cannot move to another file.
  const canMove = ownFigure && window.origin !== "null" && location.protocol !== "file:";
  const figure = pageOf(link);
  return `${canMove && figure ? new URL(`${figure}.html${location.search}`, here) : here}#${link}`;
}

/** The fragment as last read or written. */
let known = location.hash;

/**
 * A frame shares its host's history, so there it adds no entry, and one Back leaves the host's page.
 * @param {string} address
 * @param {boolean} isNew Whether Back should return to the state before.
 */
export function record(address, isNew) {
  const isBare = !location.hash && address.endsWith(`#${ownFigure ?? "home"}`);
  // If the reader has just gone back or forward, this state is not the one of that entry.
  if (address === location.href || isBare || location.hash !== known) return;
  try {
    history[isNew && !isFramed ? "pushState" : "replaceState"](null, "", address);
    known = location.hash;
  } catch {
    // Safari limits how often history may change, and some sandboxes forbid it.
  }
}

/** The link in the address bar. */
export const presentLink = () => location.hash.slice(1) || ownFigure || "";

/**
 * @param {() => void} moved Called when the reader changes the address, or goes back or forward.
 * @param {(link: string) => void} navigate Called in place of following a link within the site.
 */
export function followAddress(moved, navigate) {
  // Between two figures' pages, history changes more than the fragment.
  addEventListener(ownFigure ? "popstate" : "hashchange", () => {
    known = location.hash;
    moved();
  });
  addEventListener("click", (event) => {
    const link = /** @type {Element} */ (event.target).closest("a")?.getAttribute("href");
    if (link?.startsWith("#") && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      navigate(link.slice(1));
    }
  });
}
