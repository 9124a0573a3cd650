// The ways in: choosing, dropping, pasting and typing.

import { button, element, fold } from "./dom.js";
import { editor } from "./editor.js";

/**
 * @param {HTMLDialogElement} dialog Takes drops and pastes anywhere on it.
 * @param {(files: File[]) => void} add
 */
export function inputs(dialog, add) {
  const picker = element("input", { type: "file", multiple: "", id: "import-files" });
  picker.addEventListener("change", () => {
    const files = [...(picker.files ?? [])];
    // Otherwise choosing a corrected file of the same name is no change.
    picker.value = "";
    add(files);
  });
  const zone = element(
    "div",
    { class: "import-drop" },
    picker,
    element("label", { for: picker.id }, "Choose files"),
    element("span", {}, "or drop them here"),
    element(
      "p",
      { class: "import-hint" },
      "CSV, TSV, xlsx, xls, ods, JSON-stat or PC-Axis. Births and women may be in separate files.",
    ),
  );

  /** @param {DragEvent} event */
  function drag(event) {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    // The page takes drops too, and would read the files a second time.
    event.stopPropagation();
    zone.classList.toggle("import-over", event.type === "dragover");
    if (event.type === "drop") add([...event.dataTransfer.files]);
  }
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    dialog.addEventListener(type, drag);
  }

  const pasted = element("textarea", {
    id: "import-pasted",
    rows: "5",
    spellcheck: "false",
    wrap: "off",
  });
  const usePasted = () => add([new File([pasted.value], "Pasted cells")]);
  dialog.addEventListener("paste", (event) => {
    const { target, clipboardData } = event;
    const typing = target instanceof HTMLInputElement && target.type === "text";
    if (typing || !clipboardData) return;
    // A spreadsheet puts a picture of the cells on the clipboard beside their text.
    const text = clipboardData.getData("text/plain");
    if (!/[\t\n]/.test(text.trim())) return add([...clipboardData.files]);
    if (target === pasted && pasted.value !== "") return;
    event.preventDefault();
    pasted.value = text;
    usePasted();
  });

  return [
    zone,
    fold(
      "Paste cells",
      element(
        "div",
        { class: "import-field" },
        element(
          "label",
          { for: pasted.id },
          "Cells copied from a spreadsheet, with their headings",
        ),
        pasted,
      ),
      element("div", { class: "import-row" }, button("Use these cells", usePasted)),
    ),
    fold("Type a small table", ...editor((text) => add([new File([text], "Typed table")]))),
  ];
}
