// The import dialog's own kinds of element.

import { element } from "../dom.js";

export { button, element } from "../dom.js";

/**
 * @param {string} title
 * @param {...Node} children
 */
export function fold(title, ...children) {
  return element("details", { class: "import-fold" }, element("summary", {}, title), ...children);
}

/**
 * A box that scrolls, and that a keyboard can reach.
 * @param {string} label
 * @param {Node} content
 */
export function scroller(label, content) {
  const attributes = { class: "import-scroll", role: "group", tabindex: "0", "aria-label": label };
  return element("div", attributes, content);
}

/**
 * @param {string} label
 * @param {string[]} headings
 * @param {(Node | string)[][]} rows
 */
export function table(label, headings, rows) {
  const head = element("tr", {}, ...headings.map((text) => element("th", { scope: "col" }, text)));
  const body = rows.map((row) => element("tr", {}, ...row.map((cell) => element("td", {}, cell))));
  const parts = [element("thead", {}, head), element("tbody", {}, ...body)];
  return scroller(label, element("table", {}, ...parts));
}

/**
 * @param {number} count
 * @param {string} noun
 */
export function plural(count, noun) {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}
