// The page's side of the lesson editor: its preview, and the links and files that it shares.

import { element } from "../dom.js";
import { texts } from "../files.js";
import { addressOf } from "../address.js";
import { secondModuleWords, withLanguage } from "../languages.js";
import { withPart } from "../link.js";
import { flash } from "../notices.js";
import { filledIn } from "../one-file.js";
import { exporting, localWarning, save } from "../saving.js";
import { followScreen } from "../screen.js";
import { withTheme } from "../theme.js";
import { say } from "../words.js";
import { packLesson } from "./source.js";

/** @import { Catalogue, Edition, EditorPage, Explorer, Host, Opening } from "../types.js" */

/**
 * A second explorer, which keeps no answers and leaves the address alone.
 * @param {Catalogue} catalogue
 * @param {Host["files"]} files
 * @returns {ReturnType<EditorPage["preview"]>}
 */
function preview(catalogue, files) {
  const following = new AbortController();
  /** @type {Explorer | undefined} */
  let explorer;
  /** @type {((link: string) => void) | undefined} */
  let listener;
  /** @type {Host} */
  const host = {
    inline: true,
    settled: ({ link, cause }) => /changed|continued/.test(cause) && listener?.(link),
    address: addressOf,
    warning: () => "",
    files,
    answers: () => ({}),
    remember() {},
    answersGoTo: () => "nowhere",
    ...exporting(document.body),
  };
  return {
    show(place, given, moved) {
      listener = moved;
      /** @type {Opening} */
      const opening = { ...given, link: withTheme(given.link) };
      if (explorer) return explorer.open(opening);
      explorer = new wasm_bindgen.Explorer(place, host, catalogue, opening);
      followScreen(explorer, place, following.signal);
    },
    close() {
      following.abort();
      explorer?.destroy();
    },
  };
}

/**
 * @param {Edition} edition
 * @param {object} site
 * @param {string} site.chosen The language of its links.
 * @param {string} site.tables
 * @param {(link: string) => unknown} site.navigate
 * @param {object} errand
 * @param {File} [dropped]
 */
export async function editLesson(edition, { chosen, tables, navigate }, errand, dropped) {
  const tag = document.documentElement.lang;
  /** @type {Host["files"]} */
  const files = (names) => texts(edition.file, names);
  const loading = Promise.all([
    edition.language(tag),
    files(secondModuleWords(tag)),
    edition.importer(),
  ]);
  const [language, words] = await loading.catch(() => []);
  const catalogue = language?.catalogue;
  if (!catalogue || !words) return flash(say("host-editor-not-loaded"));
  nuptiaEditor({
    language: { tag, fluent: words.join("\n") },
    errand,
    dropped,
    tables,
    files,
    preview: () => preview(catalogue, files),
    copy: exporting(document.body).copy,
    save: (name, type, content) => save(document.body, name, type, content),
    run: async (source) => navigate((await packLesson(source)).link),
    async addresses(source, own) {
      const { link, travels, long } = own?.includes("?name=")
        ? { link: own, travels: true, long: false }
        : await packLesson(source);
      /** @param {string} link */
      const address = (link) => (travels ? addressOf(withLanguage(link, chosen)) : "");
      const frame = address(withPart(withPart(link, "embed", "1"), "theme", "light"));
      return { page: address(link), frame, long, warning: localWarning(location) };
    },
    async oneFile(title, source, scorm) {
      const { token, packed } = await packLesson(source);
      const link = withLanguage(
        `lesson?text=${token}${scorm ? "&embed=1&theme=light" : ""}`,
        chosen,
      );
      const notice = element("p", { class: "notice" }, say("host-lesson-needs-script"));
      const heading = element("h1", { class: "title" }, title);
      const main = element(
        "div",
        { class: "main heading" },
        heading,
        element("noscript", {}, notice),
      );
      const still = element("div", { class: "app still", lang: tag }, main).outerHTML;
      const state = { link, token: "", packed: "", lesson: { token, packed }, scorm };
      return filledIn(await edition.singleFile(), state, still);
    },
  });
}
