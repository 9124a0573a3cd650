// Opens the lesson editor, and gives it what `crates/editor/src/host.rs` asks for.

import { element } from "../dom.js";
import { decode } from "./decode.js";
import { discard, drafts, keep, resume, turnTo } from "./drafts.js";
import { scormPackage } from "./scorm-package.js";

/** How long typing must pause before the preview follows it, in milliseconds. */
const PAUSE = 200;

/** @param {string} title */
const fileName = (title) =>
  title
    .toLowerCase()
    .match(/[\p{L}\p{N}]+/gu)
    ?.slice(0, 8)
    .join("-")
    .slice(0, 60) ?? "lesson";

/**
 * @param {import("../importer/start.js").Module} module
 * @param {import("../types.js").EditorPage} page
 */
export function openEditor(module, page) {
  document.querySelector(".editing")?.remove();
  const root = element("dialog", { class: "editing", "aria-labelledby": "editor-title" });
  const preview = page.preview();
  let timer = 0;
  root.onclose = (event) => {
    if (event.target !== root) return;
    clearTimeout(timer);
    preview.close();
    root.remove();
  };
  document.body.appendChild(root).showModal();

  const { tag, fluent } = page.language;
  let shown = 0;
  const host = {
    root,
    errand: page.errand,
    dropped: page.dropped,
    tables: page.tables,
    files: page.files,
    copy: page.copy,
    addresses: page.addresses,
    close: () => root.close(),
    confirm: (/** @type {string} */ question) => confirm(question),
    drafts,
    turnTo,
    keep,
    discard,
    /** @type {(file: File, most: number) => Promise<string>} */
    read: (file, most) => decode(file, most, tag),
    /** @type {(place: HTMLElement, lesson: string, step: number) => void} */
    previewStep(place, lesson, step) {
      clearTimeout(timer);
      const opening = { link: `lesson?text=preview&step=${step}`, lesson };
      timer = window.setTimeout(() => preview.show(place, opening), step === shown ? PAUSE : 0);
      shown = step;
    },
    /** @type {(place: HTMLElement, link: string, tables: string, moved: (link: string) => void) => void} */
    previewFigure(place, link, tables, moved) {
      clearTimeout(timer);
      timer = window.setTimeout(() => preview.show(place, { link, tables }, moved));
      shown = 0;
    },
    /** @param {string} source */
    run(source) {
      root.close();
      page.run(source);
    },
    /** @type {(form: string, title: string, source: string) => Promise<string>} */
    async save(form, title, source) {
      const name = fileName(title);
      if (form === "md") return page.save(`${name}.md`, "text/markdown", source);
      const html = await page.oneFile(title, source, form === "scorm");
      if (form === "html") return page.save(`${name}.html`, "text/html", html);
      const zip = scormPackage(title, Date.now().toString(36), html);
      return page.save(`${name}-scorm.zip`, zip.type, zip);
    },
  };
  resume();
  module.addLanguage(tag, fluent);
  module.openEditor(host, tag);
}
