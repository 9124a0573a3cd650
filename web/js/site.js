// The whole site in a document of its own: its address, its history, and the user's tables.

import { alertBox, crashNotice, flash } from "./notices.js";
import { followScreen } from "./screen.js";
import { postHeight } from "./framed.js";
import { exporting, localWarning, save } from "./saving.js";
import { NO_TABLES, keep, pack, splitData, unpack, withData } from "./tables.js";
import { say } from "./words.js";

/** The element in which a saved file holds its state. */
const SAVED = /(<script type="application\/json" id="nuptia-saved">)[^<]*/;

/**
 * The still is of the home figure, and would mislead on the way to any other.
 * @param {string} link
 */
export function hideStill(link) {
  document.documentElement.classList.toggle("waiting", !/^(home)?$/.test(link));
}

/** @param {import("./types.js").Edition} edition */
export function startSite(edition) {
  const root = /** @type {HTMLElement} */ (document.getElementById("nuptia"));
  /** @type {{ link: string, token: string, packed: string } | null} */
  const saved = JSON.parse(document.getElementById("nuptia-saved")?.textContent || "null");
  const opening = location.hash.slice(1) || saved?.link || "";
  hideStill(opening);

  /** @type {import("./types.js").Explorer | undefined} */
  let explorer;
  let tables = NO_TABLES;
  /** @param {string} link */
  const address = (link) => `${location.href.split("#")[0]}#${withData(link, tables.token)}`;

  /**
   * @param {string} link
   * @param {boolean} isNew Whether Back should return to the state before.
   */
  function record(link, isNew) {
    const url = address(link);
    if (url === location.href || (url.endsWith("#home") && !location.hash)) return;
    try {
      history[isNew ? "pushState" : "replaceState"](null, "", url);
    } catch {
      // Safari limits how often history may change, and some sandboxes forbid it.
    }
  }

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
    hideStill("");
    if (turn !== latest) return;
    if (!catalogue) {
      root.querySelector("[role=alert]")?.remove();
      return root.querySelector(".heading")?.append(alertBox(say("host-still-blocked")));
    }
    const opening = { link, tables: next === tables ? undefined : next.text, problem };
    tables = next;
    if (explorer) return explorer.open(opening);
    wasm_bindgen.onPanic((link) => root.replaceChildren(crashNotice(address(link))));
    explorer = new wasm_bindgen.Explorer(root, host, catalogue, opening);
    followScreen(explorer);
  }

  /** @param {string} link */
  function navigate(link) {
    record(link, true);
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
      save: (name, type, text) => void save(document.body, name, type, text),
      async onData(text) {
        tables = text ? await pack(text) : NO_TABLES;
        explorer?.load(tables.text);
        return text ? keep(tables) : say("host-data-removed");
      },
    });
  }

  /**
   * @param {string} name
   * @param {string} link
   */
  async function saveOneFile(name, link) {
    const state = JSON.stringify({ link, token: tables.token, packed: tables.packed });
    const page = await edition.singleFile();
    const filled = page.replace(SAVED, (_, tag) => tag + state.replaceAll("<", "\\u003c"));
    return save(document.body, name, "text/html", filled);
  }

  /** @type {import("./types.js").SiteHost} */
  const host = {
    inline: false,
    settled({ link, title, cause }) {
      // A faulty link stays in the address bar until the reader moves on, so that it can be put right.
      if (cause !== "mended") record(link, cause === "changed");
      document.title = title;
      if (window !== parent) requestAnimationFrame(() => postHeight(root));
    },
    address,
    warning: () =>
      localWarning(location) || (tables.token === tables.packed ? "" : say("host-data-not-shared")),
    navigate,
    print() {
      root.querySelector("dialog")?.close();
      setTimeout(print, 100);
    },
    importFiles: () => importFiles([]),
    saveOneFile,
    ...exporting(document.body),
  };
  open(splitData(opening)[1] ? opening : withData(opening, saved?.token ?? ""));

  addEventListener("hashchange", () => open(location.hash.slice(1)));
  addEventListener("resize", () => postHeight(root));
  addEventListener("click", (event) => {
    const target = /** @type {Element} */ (event.target);
    const link = target.closest("a")?.getAttribute("href");
    if (link?.startsWith("#") && !(event.ctrlKey || event.metaKey || event.shiftKey)) {
      event.preventDefault();
      navigate(link.slice(1));
    }
  });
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
