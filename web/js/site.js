// The whole site in a document of its own: it mounts the page, and looks after the user's tables.

import { addressOf, followAddress, ownFigure, presentLink, record } from "./address.js";
import { whyNotRunning } from "./engine.js";
import { texts } from "./files.js";
import { isFramed, passPageKeys, postHeight } from "./framed.js";
import { alertBox, crashNotice, flash } from "./notices.js";
import { filledIn, savedState, stillOf } from "./one-file.js";
import { exporting, localWarning, save } from "./saving.js";
import { followScreen } from "./screen.js";
import { NO_TABLES, keep, pack, splitData, unpack, withData } from "./tables.js";
import { showTheme, withTheme } from "./theme.js";
import { say } from "./words.js";

/**
 * Readies the document for a link, while the wasm loads.
 * @param {string} link
 * @param {string} stillOf The link of the still, which would mislead on the way to any other.
 */
export function expect(link, stillOf = ownFigure ?? "home") {
  document.documentElement.classList.toggle("waiting", link !== "" && link !== stillOf);
  showTheme(link);
}

/** @param {import("./types.js").Edition} edition */
export function startSite(edition) {
  const root = /** @type {HTMLElement} */ (document.getElementById("nuptia"));
  const saved = savedState();
  const first = presentLink() || saved?.link || "";
  expect(first, saved?.link);

  /** @type {import("./types.js").Explorer | undefined} */
  let explorer;
  let tables = NO_TABLES;
  /** @param {string} link */
  const address = (link) => addressOf(withData(link, tables.token));
  const warning = () =>
    localWarning(location) || (tables.token === tables.packed ? "" : say("host-data-not-shared"));

  let shown = first;
  let latest = 0;
  /** @param {string} text */
  async function open(text) {
    const turn = ++latest;
    const [link, token] = splitData(text);
    let next = tables;
    let problem;
    if (token && token !== tables.token) {
      try {
        next = await unpack(token, saved);
      } catch (error) {
        problem = /** @type {Error} */ (error).message;
      }
    }
    const catalogue = await edition.catalogue;
    if (turn !== latest) return;
    document.documentElement.classList.remove("waiting");
    if (!catalogue) {
      root.querySelector("[role=alert]")?.remove();
      return root
        .querySelector(".heading")
        ?.append(alertBox(say("host-still"), " ", whyNotRunning()));
    }
    const opening = { link, tables: next === tables ? undefined : next.text, problem };
    tables = next;
    if (explorer) return explorer.open(opening);
    wasm_bindgen.onPanic((link) => root.replaceChildren(crashNotice(address(link))));
    explorer = new wasm_bindgen.Explorer(root, host, catalogue, opening);
    followScreen(explorer, root);
  }

  /** @param {string} to */
  function navigate(to) {
    const link = withTheme(to);
    record(address(link), true);
    scrollTo(0, 0);
    open(link);
  }

  /** @param {File[]} files */
  async function importFiles(files) {
    const openImporter = await edition.importer().catch(() => null);
    if (!openImporter) return flash(say("host-importer-not-loaded"));
    openImporter({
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

  /** @type {import("./types.js").SiteHost} */
  const host = {
    inline: false,
    settled({ link, title, cause }) {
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
    print() {
      root.querySelector("dialog")?.close();
      setTimeout(print, 100);
    },
    importFiles: () => importFiles([]),
    async saveOneFile(name, link, pictures) {
      const still = stillOf(root, pictures, warning() ? "" : address(link));
      const state = { link, token: tables.token, packed: tables.packed };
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
    importFiles(files);
  });
}
