// One of the user's files, and the card on which its guesses are corrected.

import { button, element, fold } from "./dom.js";
import { controls, corrected } from "./mapping.js";
import { cells } from "./preview.js";

/** @import { Choice } from "../api/tables.js" */
/** @import { Options } from "./mapping.js" */

/**
 * @typedef {object} Source A file, with the user's corrections and its last guesses.
 * @property {File} file
 * @property {Options} options
 * @property {Choice[]} choices
 * @property {string[][]} preview
 * @property {boolean} wanted Whether it was ever read, asked about or corrected.
 * @property {boolean} showCells
 */

/**
 * @param {File} file
 * @returns {Source}
 */
export function newSource(file) {
  return { file, options: {}, choices: [], preview: [], wanted: false, showCells: false };
}

/**
 * @param {Source} source
 * @param {number} at Its place among the files.
 * @param {Record<"changed" | "remove" | "again", () => unknown>} on
 */
export function card(source, at, on) {
  const { file, choices, preview } = source;
  const head = element("div", { class: "import-row" }, element("h4", {}, file.name));
  if (choices.some((choice) => choice.option === "sheet")) {
    head.append(button("Add another sheet", on.again, { "data-focus": `another ${at}` }));
  }
  head.append(
    button("Remove", on.remove, {
      "aria-label": `Remove ${file.name}`,
      "data-focus": `remove ${at}`,
    }),
  );
  const fields = controls(choices, (choice, value) => {
    source.options = corrected(source.options, choice, value);
    source.wanted = true;
    on.changed();
  });
  const node = element(
    "div",
    { class: "import-card", role: "group", "aria-label": file.name },
    head,
    fields,
  );
  if (preview.length > 0) {
    const details = fold("The file's first cells", cells(file.name, preview));
    details.open = source.showCells;
    details.addEventListener("toggle", () => (source.showCells = details.open));
    node.append(details);
  }
  return node;
}
