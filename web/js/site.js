// The whole site in a document of its own: its address, its history, and the user's tables.

import { element } from "./dom.js";
import { BLOCKED, alertBox, crashNotice, flash } from "./notices.js";
import { followScreen } from "./screen.js";
import { postHeight } from "./framed.js";
import { actions, localWarning, save } from "./saving.js";
import { NO_TABLES, keep, pack, splitData, unpack, withData } from "./tables.js";

/** The element in which a saved file holds its state. */
const SAVED = /(<script type="application\/json" id="nuptia-saved">)[^<]*/;

/**
 * The still is of the home figure, and would mislead on the way to any other.
 * @param {string} link
 */
export function hideStill(link) {
  document.documentElement.classList.toggle("waiting", !/^(home)?$/.test(link));
}

/** @param {import("./types.js").Extras} extras */
export function startSite(extras) {
  let root = /** @type {HTMLElement} */ (document.getElementById("nuptia"));
  /** @type {{ link: string, token: string, packed: string } | null} */
  const saved = JSON.parse(document.getElementById("nuptia-saved")?.textContent || "null");
  const opening = location.hash.slice(1) || saved?.link || "";
  hideStill(opening);

  /** @type {import("./types.js").Engine | undefined} */
  let engine;
  /** @type {import("./types.js").Explorer} */
  let explorer;
  let screen = new AbortController();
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
    const loading = extras.engine(link).catch(() => null);
    let next = tables;
    let problem;
    if (token && token !== tables.token) {
      try {
        next = await unpack(token, saved);
      } catch (error) {
        problem = /** @type {Error} */ (error).message;
      }
    }
    const needed = await loading;
    hideStill("");
    if (turn !== latest) return;
    if (!needed) {
      if (engine)
        return flash("That figure could not be loaded. Check the connection, and try again.");
      return root
        .querySelector(".heading")
        ?.append(alertBox(`This is a still picture. ${BLOCKED}`));
    }
    const changed = next === tables && needed === engine ? undefined : next.text;
    tables = next;
    if (needed !== engine) mount(needed);
    explorer.open(link, changed, problem);
  }

  /** @param {import("./types.js").Engine} next */
  function mount(next) {
    if (engine) {
      screen.abort();
      screen = new AbortController();
      explorer.destroy();
      // yew leaves marks on its root, which another module would take for its own.
      root.replaceWith((root = element("div", { id: root.id })));
      requestAnimationFrame(() => root.querySelector("h1")?.focus());
    }
    engine = next;
    engine.onPanic((link) => root.replaceChildren(crashNotice(address(link))));
    explorer = new engine.Explorer(root, host, false);
    followScreen(explorer, screen.signal);
  }

  /** @param {string} link */
  function navigate(link) {
    root.querySelector("details.all")?.removeAttribute("open");
    record(link, true);
    scrollTo(0, 0);
    open(link);
  }

  /** @param {File[]} files */
  async function importFiles(files) {
    try {
      await extras.importer();
    } catch {
      flash("The file reader could not be loaded. Check the connection, and try again.");
      return "";
    }
    nuptiaImporter.open({
      files,
      stored: tables.text || null,
      makeWorker: extras.worker,
      save: (name, type, text) => void save(document.body, name, type, text),
      async onData(text) {
        tables = text ? await pack(text) : NO_TABLES;
        explorer.load(tables.text);
        return text ? keep(tables) : "Your data is removed.";
      },
    });
    return "";
  }

  /**
   * @param {string} name
   * @param {string} link
   */
  async function saveOneFile(name, link) {
    const state = JSON.stringify({ link, token: tables.token, packed: tables.packed });
    const page = await extras.page();
    const filled = page.replace(SAVED, (_, tag) => tag + state.replaceAll("<", "\\u003c"));
    return save(document.body, `nuptia-${name}.html`, "text/html", filled);
  }

  async function printHandout() {
    root.querySelector("dialog")?.close();
    setTimeout(print, 100);
    return "";
  }

  /** @type {import("./types.js").Host} */
  const host = {
    settled(link, cause) {
      // A faulty link stays in the address bar until the reader moves on, so that it can be put right.
      if (cause !== "mended") record(link, cause === "changed");
      if (window !== parent) requestAnimationFrame(() => postHeight(root));
    },
    address,
    warning: () =>
      localWarning(location) ||
      (tables.token === tables.packed
        ? ""
        : "Your data is too large for a link, so others will not see it. Use Export, then Save as one file."),
    navigate,
    act: actions(document.body, {
      file: saveOneFile,
      print: printHandout,
      import: () => importFiles([]),
    }),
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
    } else if (!target.closest("details.all")) {
      root.querySelector("details.all")?.removeAttribute("open");
    }
  });
  for (const type of ["keydown", "focusin"]) {
    addEventListener(type, (event) => {
      const menu = root.querySelector("details.all[open]");
      const left = type === "focusin" && !menu?.contains(/** @type {Node} */ (event.target));
      if (left || ("key" in event && event.key === "Escape")) menu?.removeAttribute("open");
    });
  }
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
