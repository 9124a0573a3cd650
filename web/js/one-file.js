// "Save as one file": nuptia.html with a state in it, and a still of that state for where no script runs.

import { element } from "./dom.js";
import { say } from "./words.js";

/**
 * @typedef {object} Saved Released files hold this form.
 * @property {string} link
 * @property {string} token
 * @property {string} packed
 * @property {{ token: string, packed: string }} [lesson]
 * @property {boolean} [scorm] Whether it is in a package, and so looks for a course system.
 */

/** The still, and after it the element that holds the state. */
const PLACES =
  /(<div id="nuptia">)[^]*?(<\/div>\s*<script type="application\/json" id="nuptia-saved">)[^<]*/;

/** @returns {Saved | null} The state that this document was saved in. */
export const savedState = () =>
  JSON.parse(document.getElementById("nuptia-saved")?.textContent || "null");

/**
 * The live figure's own markup, without whatever needs a script.
 * @param {HTMLElement} root
 * @param {string[]} pictures Its charts, as SVG.
 * @param {string} address Where others can open the same state, if anywhere.
 */
export function stillOf(root, pictures, address) {
  const main = /** @type {HTMLElement} */ (root.querySelector(".main")?.cloneNode(true));
  /** @param {string} selector */
  const all = (selector) => [...main.querySelectorAll(selector)];
  all(".controls, .tabs, .lesson, .exercises, .spoken, .tools > button, [role=alert]").forEach(
    (part) => part.remove(),
  );
  all(".chart").forEach((chart, index) => {
    chart.outerHTML = pictures[index];
  });
  all("output").forEach((value) =>
    value.replaceWith(element("span", { class: "number" }, ...value.childNodes)),
  );
  all("button").forEach((term) => term.replaceWith(...term.childNodes));
  all("details").forEach((panel) => panel.setAttribute("open", ""));

  const notice = element("p", { class: "notice" }, say("host-saved-still"));
  if (address) {
    const link = element("a", { href: address, target: "_blank" }, say("host-open-on-site"));
    notice.append(" ", link);
  }
  main.querySelector(".heading")?.append(element("noscript", {}, notice));
  const { lang } = document.documentElement;
  return element("div", { class: "app still saved", "data-theme": "light", lang }, main).outerHTML;
}

/**
 * @param {string} page The text of nuptia.html, or of a file saved from it.
 * @param {Saved} state
 * @param {string} still
 */
export function filledIn(page, state, still) {
  const json = JSON.stringify(state).replaceAll("<", "\\u003c");
  return page.replace(PLACES, (_, before, between) => before + still + between + json);
}
