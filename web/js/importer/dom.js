// Builds elements. Strings always become text, never markup.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Record<string, string>} [attributes]
 * @param {...(Node | string)} children
 * @returns {HTMLElementTagNameMap[Tag]}
 */
export function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

/**
 * @param {string} text
 * @param {() => unknown} action
 * @param {Record<string, string>} [attributes]
 */
export function button(text, action, attributes = {}) {
  const node = element("button", { type: "button", ...attributes }, text);
  node.addEventListener("click", action);
  return node;
}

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
