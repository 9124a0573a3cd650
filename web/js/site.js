// The whole site in a document of its own: it mounts the page, and looks after the user's tables.

import { addressOf, followAddress, ownFigure, presentLink, record } from "./address.js";
import { whyNotRunning } from "./engine.js";
import { preloaded, texts } from "./files.js";
import { isFramed, passPageKeys, postHeight } from "./framed.js";
import { languageOf, preferredLanguage, secondModuleWords } from "./languages.js";
import { splitLanguage, withLanguage } from "./languages.js";
import { inBrowser } from "./lessons/answers.js";
import { editLesson } from "./lessons/editing.js";
import { isLesson, lessonAt } from "./lessons/source.js";
import { withPart } from "./link.js";
import { alertBox, crashNotice, flash } from "./notices.js";
import { filledIn, savedState, stillOf } from "./one-file.js";
import { exporting, localWarning, save } from "./saving.js";
import { followScreen } from "./screen.js";
import { NO_TABLES, keep, pack, splitData, unpack, withData } from "./tables.js";
import { showTheme, withTheme } from "./theme.js";
import { say, sayer, speak } from "./words.js";

/**
 * Readies the document for a link, while the wasm loads.
 * @param {string} link
 * @param {string} stillOf The link of the still, which would mislead on the way to any other.
 */
export function expect(link, stillOf = ownFigure ?? "home") {
  document.documentElement.classList.toggle("waiting", link !== "" && link !== stillOf);
  showTheme(link);
}

/**
 * Why a link is not shown in the language that it asks for, if it is not.
 * @param {string} asked
 * @param {string} shown
 */
function languageProblem(asked, shown) {
  if (!asked || languageOf(asked) === shown) return undefined;
  const options = LANGUAGES.map(({ tag }) => tag).join(", ");
  const value = asked.slice(0, 20);
  const english = sayer(HOST_WORDS);
  return languageOf(asked)
    ? english("host-language-not-loaded")
    : english("host-no-language", { value, options });
}

/** @param {import("./types.js").Edition} edition */
export function startSite(edition) {
  const root = /** @type {HTMLElement} */ (document.getElementById("nuptia"));
  const saved = savedState();
  const learner = (saved?.scorm && edition.course?.()) || inBrowser();
  const first = presentLink() || withPart(saved?.link ?? "", "step", learner.step ?? "");
  expect(first, saved?.link);

  /** @type {import("./types.js").Explorer | undefined} */
  let explorer;
  /** Ends the explorer's following of the screen. */
  let mounted = new AbortController();
  let tables = NO_TABLES;
  /** The language that the link chose, if it chose one. */
  let chosen = "";
  const page = document.documentElement;
  /** @param {string} link */
  const address = (link) => addressOf(withData(withLanguage(link, chosen), tables.token));
  const warning = () =>
    localWarning(location) || (tables.token === tables.packed ? "" : say("host-data-not-shared"));

  /** With these, the live figure takes the place of its still with no empty frame between. */
  const ownFiles = preloaded(edition.file);
  let shown = first;
  let latest = 0;
  /** @param {string} text */
  async function open(text) {
    const turn = ++latest;
    const [rest, token] = splitData(text);
    let [link, asked] = splitLanguage(rest);
    const language = await edition.language(languageOf(asked) ?? "en");
    let next = tables;
    let problem = languageProblem(asked, language.tag);
    if (token && token !== tables.token) {
      try {
        next = await unpack(token, saved, language.say);
      } catch (error) {
        problem = /** @type {Error} */ (error).message;
      }
    }
    let lesson;
    try {
      if (isLesson(link)) lesson = await lessonAt(link, edition.file, language, saved?.lesson);
    } catch (error) {
      [link, problem] = [withTheme("home"), /** @type {Error} */ (error).message];
    }
    const files = await ownFiles;
    if (turn !== latest) return;
    speak(language.say);
    page.classList.remove("waiting");
    if (!language.catalogue) {
      root.querySelector("[role=alert]")?.remove();
      return root
        .querySelector(".heading")
        ?.append(alertBox(say("host-still"), " ", whyNotRunning()));
    }
    const opening = { link, tables: next === tables ? undefined : next.text, problem, lesson };
    tables = next;
    chosen = languageOf(asked) === language.tag ? language.tag : "";
    if (explorer && language.tag === page.lang) return explorer.open(opening);
    page.lang = language.tag;
    mount(language.catalogue, { ...opening, tables: tables.text || undefined });
    for (const { name, text } of files) explorer?.supply(name, text);
  }

  /**
   * An explorer has one language, so each change of language starts another.
   * @param {import("./types.js").Catalogue} catalogue
   * @param {import("./types.js").Opening} opening
   */
  function mount(catalogue, opening) {
    mounted.abort();
    mounted = new AbortController();
    explorer?.destroy();
    wasm_bindgen.onPanic((link) => root.replaceChildren(crashNotice(address(link))));
    explorer = new wasm_bindgen.Explorer(root, host, catalogue, opening);
    followScreen(explorer, root, mounted.signal);
  }

  /** @param {string} to */
  function navigate(to) {
    const link = withLanguage(withTheme(to), chosen);
    record(address(link), true);
    scrollTo(0, 0);
    return open(link);
  }

  /** @param {File[]} files */
  async function importFiles(files) {
    const tag = page.lang;
    const loading = Promise.all([edition.importer(), texts(edition.file, secondModuleWords(tag))]);
    const [openImporter, words] = await loading.catch(() => []);
    if (!openImporter || !words) return flash(say("host-importer-not-loaded"));
    openImporter({
      language: { tag, fluent: words.join("\n") },
      files,
      stored: tables.text || null,
      figure: shown.split("?")[0],
      show: navigate,
      save: (name, type, text) => void save(document.body, name, type, text),
      async onData(text) {
        tables = text ? await pack(text) : NO_TABLES;
        explorer?.load(tables.text);
        return text ? keep(tables) : say("host-data-removed");
      },
    });
  }

  /** @type {(errand: object, dropped?: File) => unknown} */
  const openEditor = (errand, dropped) =>
    editLesson(edition, { chosen, tables: tables.text, navigate }, errand, dropped);

  /** @type {import("./types.js").SiteHost} */
  const host = {
    inline: false,
    settled({ link, title, cause, lesson }) {
      if (lesson) learner.report?.(lesson);
      // A faulty link stays in the address bar until the reader moves on, so that it can be put right.
      if (cause !== "mended") record(address(link), cause === "changed");
      shown = link;
      document.title = title;
      showTheme(link);
      if (isFramed) requestAnimationFrame(() => postHeight(root));
    },
    address,
    warning,
    files: (names) => texts(edition.file, names),
    navigate,
    languages() {
      const offered = chosen || page.lang === preferredLanguage() ? "" : preferredLanguage();
      return LANGUAGES.map((one) => ({ ...one, offer: one.tag === offered ? one.offer : null }));
    },
    async chooseLanguage(tag) {
      await navigate(withLanguage(shown, tag));
      requestAnimationFrame(() => root.querySelector("select")?.focus());
    },
    print() {
      root.querySelector("dialog")?.close();
      setTimeout(print, 100);
    },
    importFiles: () => importFiles([]),
    openEditor,
    ...learner,
    async saveOneFile(name, link, pictures) {
      const still = stillOf(root, pictures, warning() ? "" : address(link));
      const state = {
        link: withLanguage(link, chosen),
        token: tables.token,
        packed: tables.packed,
      };
      const page = filledIn(await edition.singleFile(), state, still);
      return save(document.body, name, "text/html", page);
    },
    ...exporting(document.body),
  };
  open(splitData(first)[1] ? first : withData(first, saved?.token ?? ""));

  followAddress(() => open(presentLink()), navigate);
  passPageKeys(root);
  addEventListener("resize", () => postHeight(root));
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (event.defaultPrevented || files.length === 0) return;
    event.preventDefault();
    if (/\.(md|markdown)$/i.test(files[0].name)) openEditor({ to: "write" }, files[0]);
    else importFiles(files);
  });
}
