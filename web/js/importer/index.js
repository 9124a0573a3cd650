// The dialog in which people load their own tables.

import { button, element, fold, plural, scroller } from "./dom.js";
import { inputs } from "./inputs.js";
import { controls, corrected } from "./mapping.js";
import { describe, kinds, results } from "./preview.js";
import { Cancelled, Reader } from "./reader.js";
import { card, newSource } from "./source.js";

/** @import { Source } from "./source.js" */
/** @import { Choice } from "../api/tables.js" */
/** @import { Options } from "./mapping.js" */
/** @import { Csv, Report, Summary } from "./worker.js" */

/**
 * @typedef {object} Host What the page provides.
 * @property {File[]} [files] Files to read at once.
 * @property {string | null} stored The tables now loaded, in their stored form.
 * @property {() => Promise<Worker>} makeWorker
 * @property {(stored: string | null) => Promise<string>} onData Loads tables, and says how that went.
 * @property {(name: string, type: string, text: string) => unknown} save
 */

const MOST_BYTES = 200e6;
/** A worker never gives memory back, so after files this large it is ended. */
const LARGE_BYTES = 20e6;

/** @type {Importer | undefined} */
let importer;

/** @param {Host} host */
export function open(host) {
  importer ??= new Importer(host);
  importer.open(host);
}

class Importer {
  #host;
  #reader = new Reader(() => this.#host.makeWorker());
  /** @type {Source[]} */
  #sources = [];
  /** @type {Options} */
  #options = {};
  /** @type {Choice[]} */
  #choices = [];
  /** @type {string | null} */
  #stored = null;
  /** @type {Source[]} Those that the stored tables came from. */
  #loadedFrom = [];
  /** Counts readings, so that only the latest is shown. */
  #turn = 0;

  #dialog = element("dialog", { class: "import-dialog", "aria-labelledby": "import-title" });
  #alert = element("div", { class: "import-alert" });
  #status = element("p", { role: "status", class: "import-status" });
  #bar = element("progress", { "aria-label": "Reading" });
  #busy = element(
    "div",
    { class: "import-row", hidden: "" },
    this.#bar,
    button("Cancel", () => this.#cancel()),
  );
  #files = element("section");
  #result = element("section");
  #notes = element("section");
  #show = button("Show on the figure", () => this.#dialog.close(), {
    class: "primary",
    hidden: "",
  });
  #remove = button("Remove my data", () => this.#clear(), { hidden: "" });
  #close = button("Close", () => this.#dialog.close());

  /** @param {Host} host */
  constructor(host) {
    this.#host = host;
    const intro =
      "Births and women by age and marital status, or the rates that come from them. Nothing leaves your browser.";
    this.#dialog.append(
      element(
        "div",
        { class: "import-head" },
        element("h2", { id: "import-title" }, "Your data"),
        this.#close,
      ),
      element(
        "div",
        { class: "import-body" },
        element("p", {}, intro),
        ...inputs(this.#dialog, (files) => this.#add(files)),
        this.#templates(),
        this.#result,
        this.#files,
        this.#notes,
      ),
      element(
        "div",
        { class: "import-foot" },
        this.#alert,
        this.#status,
        this.#busy,
        element("div", { class: "import-row" }, this.#show, this.#remove),
      ),
    );
    document.body.append(this.#dialog);
  }

  /** @param {Host} host */
  open(host) {
    this.#host = host;
    if (!this.#dialog.open) this.#dialog.showModal();
    const stored = host.stored ?? null;
    if (stored !== this.#stored) {
      this.#forget();
      if (stored !== null) this.#adopt(stored);
    }
    this.#add([...(host.files ?? [])]);
  }

  /**
   * Shows tables that came with the page. Their files are gone, so new ones replace them.
   * @param {string} stored
   */
  #adopt(stored) {
    this.#stored = stored;
    this.#remove.hidden = false;
    this.#attempt(async () => {
      const summary = await this.#reader.ask({ call: "summarize", stored });
      if (this.#stored !== stored) return;
      this.#drawResult(summary);
      if (this.#sources.length === 0)
        this.#say(`${describe(summary)} New files will replace this.`);
    });
  }

  /** @param {File[]} files */
  #add(files) {
    if (files.length === 0) return;
    const large = files.find((file) => file.size > MOST_BYTES);
    if (large) {
      const size = Math.ceil(large.size / 1e6);
      return this.#warn(
        `${large.name}: the file is ${size} MB, and the limit is 200 MB. Download fewer places or years.`,
      );
    }
    const earlier = this.#sources;
    const again = (/** @type {Source} */ source) =>
      files.some((file) => file.name === source.file.name);
    for (const source of earlier) {
      source.file = files.find((file) => file.name === source.file.name) ?? source.file;
    }
    const added = files.filter((file) => earlier.every((source) => source.file !== file));
    // A file that was simply refused must not block the next one.
    this.#sources = [
      ...earlier.filter((source) => source.wanted || again(source)),
      ...added.map(newSource),
    ];
    this.#read(true);
  }

  /** @param {boolean} [reveal] Whether to scroll to the outcome. */
  #read(reveal = false) {
    const turn = ++this.#turn;
    const sources = [...this.#sources];
    const files = sources.map((source) => source.file);
    const options = { ...this.#options, files: sources.map((source) => source.options) };
    // An earlier reading of large files would hold this one up.
    const large = files.reduce((sum, file) => sum + file.size, 0) > LARGE_BYTES;
    if (large && !this.#busy.hidden) this.#reader.stop();
    this.#warn("");
    this.#say(`Reading ${plural(files.length, "file")}…`);
    this.#bar.removeAttribute("value");
    this.#setBusy(true);
    return this.#attempt(async () => {
      try {
        const progress = (/** @type {number} */ done) => (this.#bar.value = done);
        const report = await this.#reader.ask({ call: "read", files, options }, progress);
        if (turn !== this.#turn) return;
        if (large) this.#reader.stop();
        await this.#accept(report, sources, reveal);
      } catch (error) {
        if (turn !== this.#turn) return;
        this.#sayKept();
        this.#drawFiles();
        throw error;
      } finally {
        if (turn === this.#turn) this.#setBusy(false);
      }
    });
  }

  /**
   * @param {Report} report
   * @param {Source[]} sources
   * @param {boolean} reveal
   */
  async #accept({ error, notes, mapping, previews, stored, summary }, sources, reveal) {
    sources.forEach((source, at) => {
      const choices = mapping.filter((choice) => choice.file === at);
      if (choices.length > 0 || error === null) source.choices = choices;
      source.preview = previews[at] ?? [];
      source.wanted ||= error === null || choices.some((choice) => choice.value === null);
    });
    const shared = mapping.filter((choice) => choice.file === null);
    if (shared.length > 0 || error === null) this.#choices = shared;
    this.#drawFiles();
    this.#drawNotes(notes);
    if (stored === undefined || summary === undefined) {
      this.#sayKept();
      // The names of options are for scripts: here each is a control.
      this.#warn(error?.replace(/ \(option `[^)]*\)/g, "") ?? "");
      if (reveal)
        (this.#files.querySelector(".import-asked") ?? this.#files).scrollIntoView({
          block: "center",
        });
      return;
    }
    const outcome = await this.#host.onData(stored);
    [this.#stored, this.#loadedFrom] = [stored, sources];
    this.#drawResult(summary);
    this.#say(`${describe(summary)} ${outcome ?? ""}`);
    if (reveal) this.#result.scrollIntoView({ block: "start" });
  }

  #cancel() {
    this.#turn++;
    this.#reader.stop();
    this.#sources = this.#sources.filter((source) => source.wanted);
    this.#setBusy(false);
    this.#drawFiles();
    this.#say("Reading was cancelled.");
  }

  #forget() {
    this.#turn++;
    this.#reader.stop();
    [this.#sources, this.#options, this.#choices, this.#stored] = [[], {}, [], null];
    for (const part of [this.#files, this.#result, this.#notes, this.#status])
      part.replaceChildren();
    this.#warn("");
    this.#setBusy(false);
    this.#show.hidden = this.#remove.hidden = true;
  }

  #clear() {
    this.#forget();
    this.#close.focus();
    return this.#attempt(async () =>
      this.#say((await this.#host.onData(null)) || "Your data is removed."),
    );
  }

  /** @param {Source} source */
  #drop(source) {
    this.#sources = this.#sources.filter((other) => other !== source);
    if (this.#sources.length > 0) return this.#read();
    if (this.#loadedFrom.includes(source)) return this.#clear();
    // Tables that came with the page outlive a file that was never loaded.
    this.#turn++;
    this.#choices = [];
    this.#setBusy(false);
    this.#warn("");
    this.#drawFiles();
    this.#drawNotes([]);
  }

  /** @param {() => Promise<unknown>} work */
  async #attempt(work) {
    try {
      await work();
    } catch (error) {
      if (!(error instanceof Cancelled))
        this.#warn(error instanceof Error ? error.message : `${error}`);
    }
  }

  /** @param {string} text */
  #say(text) {
    this.#status.textContent = text;
  }

  #sayKept() {
    this.#say(this.#stored === null ? "" : "The data loaded before is unchanged.");
  }

  /** @param {string} text */
  #warn(text) {
    this.#alert.replaceChildren(...(text ? [element("p", { role: "alert" }, text)] : []));
  }

  /** @param {boolean} busy */
  #setBusy(busy) {
    if (!busy && this.#busy.contains(document.activeElement)) this.#close.focus();
    this.#busy.hidden = !busy;
  }

  /** @param {Csv} csv */
  #save({ name, text }) {
    return this.#host.save(`nuptia-${name}`, "text/csv", text);
  }

  #templates() {
    const list = element("div", { class: "import-row" });
    const hint = element(
      "p",
      { class: "import-hint" },
      "CSV files with invented numbers to overwrite.",
    );
    const details = fold("Download a template", hint, list);
    const fill = async () => {
      /** @type {Csv[]} */
      const all = await this.#reader.ask({ call: "templates" });
      list.replaceChildren(...all.map((csv) => button(csv.label, () => this.#save(csv))));
    };
    details.addEventListener("toggle", () => list.childElementCount === 0 && this.#attempt(fill));
    return details;
  }

  /** @param {Summary} summary */
  #drawResult(summary) {
    const stored = this.#stored ?? "";
    const save = async (/** @type {number} */ at) =>
      this.#save((await this.#reader.ask({ call: "export", stored }))[at]);
    const exports = kinds(summary).map(({ name }, at) =>
      button(`Export ${name} as CSV`, () => this.#attempt(() => save(at))),
    );
    this.#result.replaceChildren(
      element("h3", {}, "What is loaded"),
      ...results(summary),
      element("div", { class: "import-row" }, ...exports),
    );
    this.#show.hidden = this.#remove.hidden = false;
  }

  /** @param {string[]} notes */
  #drawNotes(notes) {
    const list = element(
      "ul",
      { class: "import-notes" },
      ...notes.map((note) => element("li", {}, note)),
    );
    const title = "Guesses made and rows left out";
    this.#notes.replaceChildren(
      ...(notes.length > 0 ? [element("h3", {}, title), scroller(title, list)] : []),
    );
  }

  /** Redraws the files and their guesses, leaving the keyboard's focus where it was. */
  #drawFiles() {
    const active = document.activeElement;
    const focus = active instanceof HTMLElement && this.#files.contains(active) ? active : null;
    const shared = controls(this.#choices, (choice, value) => {
      this.#options = corrected(this.#options, choice, value);
      this.#read();
    });
    const parts = [
      element("h3", {}, "How it was read"),
      shared,
      ...this.#sources.map((source, at) => this.#card(source, at)),
    ];
    this.#files.replaceChildren(...(this.#sources.length > 0 ? parts : []));
    if (!focus) return;
    const all = [...this.#files.querySelectorAll("[data-focus]")].filter(
      (x) => x instanceof HTMLElement,
    );
    (all.find((x) => x.dataset.focus === focus.dataset.focus) ?? this.#close).focus({
      preventScroll: true,
    });
  }

  /**
   * @param {Source} source
   * @param {number} at
   */
  #card(source, at) {
    const again = () => {
      this.#sources.push(newSource(source.file));
      this.#read();
    };
    return card(source, at, {
      changed: () => this.#read(),
      remove: () => this.#drop(source),
      again,
    });
  }
}
