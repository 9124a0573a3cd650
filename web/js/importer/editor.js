// A small table to type into. It is read like any other file.

import { button, element, table } from "./dom.js";

const AGES = ["15-19", "20-24", "25-29", "30-34", "35-39", "40-44", "45-49"];

const LAYOUTS = [
  {
    name: "Rates",
    hint: "Any three of the five in a row give the other two. W and bw are proportions or percentages; rw, ru and ASFR are per 1,000.",
    columns: ["Year", "Age", "W", "rw", "ru", "ASFR", "bw"],
  },
  {
    name: "Counts",
    hint: "Numbers of women, and of their births in one year.",
    columns: [
      "Year",
      "Age",
      "Married women",
      "Unmarried women",
      "Births within marriage",
      "Births outside marriage",
    ],
  },
];

/** @param {(text: string) => void} onUse Gets the table as tab-separated text. */
export function editor(onUse) {
  const grids = LAYOUTS.map(grid);
  const layout = element(
    "select",
    { id: "import-layout" },
    ...LAYOUTS.map(({ name }) => new Option(name)),
  );
  const shown = () => grids[layout.selectedIndex];
  const holder = element("div", {}, ...shown().nodes);
  layout.addEventListener("change", () => holder.replaceChildren(...shown().nodes));
  const label = element("label", { for: layout.id }, "Kind of table");
  return [
    element(
      "div",
      { class: "import-fields" },
      element("div", { class: "import-field" }, label, layout),
    ),
    holder,
    element(
      "div",
      { class: "import-row" },
      button("Use this table", () => onUse(shown().text())),
      button("Add a row", () => shown().addRow("")[0].focus()),
    ),
  ];
}

/** @param {(typeof LAYOUTS)[number]} layout */
function grid({ name, hint, columns }) {
  const box = table(`${name} to type in`, columns, []);
  box.classList.add("import-editor");
  /** @type {HTMLInputElement[][]} */
  const rows = [];

  /** @param {string} age */
  function addRow(age) {
    const row = rows.length;
    const inputs = columns.map((column, at) => {
      const input = element("input", {
        type: "text",
        autocomplete: "off",
        "aria-label": `${column}, row ${row + 2}`,
      });
      if (column === "Age") input.value = age;
      else input.inputMode = "decimal";
      input.addEventListener("paste", (event) => spread(event, row, at));
      return input;
    });
    rows.push(inputs);
    box
      .querySelector("tbody")
      ?.append(element("tr", {}, ...inputs.map((input) => element("td", {}, input))));
    return inputs;
  }

  /**
   * Several pasted cells fill the table down and to the right.
   * @param {ClipboardEvent} event
   * @param {number} top
   * @param {number} left
   */
  function spread(event, top, left) {
    const text = event.clipboardData?.getData("text/plain").replace(/[\r\n]+$/, "") ?? "";
    if (!/[\t\n]/.test(text)) return;
    event.preventDefault();
    const lines = text.split(/\r?\n/).map((line) => line.split("\t"));
    if (lines.length > 200 || lines.some((line) => left + line.length > columns.length)) {
      rows[top][left].setCustomValidity("These cells do not fit here. Use “Paste cells”.");
      rows[top][left].reportValidity();
      rows[top][left].setCustomValidity("");
      return;
    }
    lines.forEach((line, down) => {
      const inputs = rows[top + down] ?? addRow("");
      line.forEach((cell, across) => (inputs[left + across].value = cell));
    });
  }

  /** A row with no numbers stays as an empty line, so that messages give the right row. */
  function text() {
    let year = "";
    const lines = rows.map((inputs) => {
      const cells = inputs.map((input) => input.value.trim());
      cells[0] = year = cells[0] || year;
      return cells.slice(2).some(Boolean) ? cells.join("\t") : "";
    });
    return [columns.join("\t"), ...lines].join("\n");
  }

  AGES.forEach(addRow);
  const help = `${hint} A blank year repeats the one above. The headings are row 1.`;
  return { nodes: [element("p", { class: "import-hint" }, help), box], addRow, text };
}
