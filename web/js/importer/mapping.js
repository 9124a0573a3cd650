// The reader's guesses as form controls, and a changed control as an option.

import { element } from "./dom.js";

/** @import { Choice } from "../api/tables.js" */
/** @typedef {Record<string, any>} Options */

/**
 * Records a correction. Another sheet or block has other columns, so their corrections go.
 * @param {Options} options
 * @param {Choice} choice
 * @param {string} value
 * @returns {Options}
 */
export function corrected(options, { option, key }, value) {
  const { sheet, population } = options;
  if (option === "sheet") return { population, sheet: value };
  if (option === "block") return { population, sheet, block: Number(value) };
  return { ...options, [option]: key === null ? value : { ...options[option], [key]: value } };
}

/**
 * @param {Choice[]} choices
 * @param {(choice: Choice, value: string) => void} onChange
 */
export function controls(choices, onChange) {
  const fields = choices.map((choice) => {
    const control = choice.choices.length > 0 ? menu(choice) : textBox(choice);
    control.dataset.focus = JSON.stringify([choice.file, choice.option, choice.key]);
    control.id = `import-choice-${++made}`;
    control.addEventListener("change", () => onChange(choice, control.value));
    const open = choice.value === null;
    if (open) control.setAttribute("aria-invalid", "true");
    const label = element("label", { for: control.id }, choice.label);
    return element(
      "div",
      { class: open ? "import-field import-asked" : "import-field" },
      label,
      control,
    );
  });
  return element("div", { class: "import-fields" }, ...fields);
}

let made = 0;

/** @param {Choice} choice */
function menu({ choices, value }) {
  const options = choices.map(([name, label]) => new Option(label, name, false, name === value));
  if (value === null) {
    options.unshift(Object.assign(new Option("Choose…", "", true, true), { disabled: true }));
  }
  return element("select", {}, ...options);
}

/** @param {Choice} choice */
function textBox({ value }) {
  return element("input", { type: "text", value: value ?? "", autocomplete: "off" });
}
