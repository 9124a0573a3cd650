// <nuptia-figure>: one figure inside someone else's page. It touches neither that page's address nor
// its styles. It runs at once, so that it can be printed, and paints its charts when it nears the screen.

import { element } from "./dom.js";
import { startEngine, whyNotRunning } from "./engine.js";
import { texts } from "./files.js";
import { containInput } from "./input.js";
import { languageOf, withLanguage } from "./languages.js";
import { inBrowser } from "./lessons/answers.js";
import { alertBox, crashNotice } from "./notices.js";
import { exporting, localWarning } from "./saving.js";
import { followScreen } from "./screen.js";
import { unpack, withData } from "./tables.js";
import { say } from "./words.js";

/** @import { Explorer, Host, Language, Settled, Source } from "./types.js" */

/** Attributes that belong to HTML or to the element itself. The rest are the figure's parameters. */
const RESERVED =
  /^(figure|data|id|class|style|title|lang|dir|translate|hidden|inert|slot|part|role|tabindex|is|on(?!set$).*|.*[^a-z0-9.].*)$/;

/**
 * @param {Source} file
 * @param {string} style
 * @param {URL} site Where the full site is.
 */
export function defineElement(file, style, site) {
  if (customElements.get("nuptia-figure")) return;
  /** @type {CSSStyleSheet | undefined} */
  let sheet;
  /** @type {((tag: string) => Promise<Language>) | undefined} */
  let engine;
  /** @type {Set<NuptiaFigure>} */
  const running = new Set();
  /** @param {string} link */
  const crash = (link) => running.forEach((figure) => figure.crash(link));

  class NuptiaFigure extends HTMLElement {
    /** The figure's values, once it is running. @type {Record<string, number | null> | null} */
    values = null;
    #root = element("div");
    /** @type {Explorer | undefined} */
    #explorer;
    /** Ends the following of the screen from the element's present place. */
    #place = new AbortController();
    #started = false;
    #token = "";
    /** As a link has it, where English is nothing. */
    #lang = "";
    #say = say;
    #shown = "";
    #turn = 0;
    #attributes = new MutationObserver((changes) => {
      const matters = (/** @type {string} */ name) =>
        /^(figure|data|lang)$/.test(name) || !RESERVED.test(name);
      if (changes.some((change) => matters(change.attributeName ?? ""))) this.#open();
    });

    constructor() {
      super();
      const shadow = this.attachShadow({ mode: "open" });
      // A browser that cannot share a sheet is too old for anything but the notice that says so.
      if ("adoptedStyleSheets" in document) {
        if (!sheet) (sheet = new CSSStyleSheet()).replaceSync(style);
        shadow.adoptedStyleSheets = [sheet];
      }
      shadow.append(this.#root);
      containInput(shadow);
    }

    connectedCallback() {
      if (this.#started) return this.#followScreen();
      this.#started = true;
      this.#attributes.observe(this, { attributes: true });
      this.#open();
    }

    /** A move is a removal and an insertion in one go, and keeps the reader's state. */
    disconnectedCallback() {
      this.#place.abort();
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#explorer?.destroy();
        this.#stop();
        this.#started = false;
      });
    }

    #stop() {
      this.#place.abort();
      this.#attributes.disconnect();
      this.#explorer = undefined;
      this.#token = "";
      this.#turn += 1;
      running.delete(this);
    }

    /** @param {string} link */
    crash(link) {
      this.#fail(crashNotice(`${site}#${link}`, this.#say));
    }

    /** @param {HTMLElement} notice */
    #fail(notice) {
      this.#stop();
      this.#root.textContent = "";
      this.#root.append(notice);
    }

    #followScreen() {
      this.#place.abort();
      this.#place = new AbortController();
      if (this.#explorer) followScreen(this.#explorer, this.#root, this.#place.signal);
    }

    #link() {
      const params = [...this.attributes].filter(({ name }) => !RESERVED.test(name));
      const query = params.map(({ name, value }) => `${name}=${encodeURIComponent(value)}`);
      return `${this.getAttribute("figure") ?? "home"}?${query.join("&")}`;
    }

    async #open() {
      const turn = ++this.#turn;
      // `lang` is HTML's too, so a language that Nuptia lacks is no fault.
      const { tag, say, catalogue } = await (engine ??= startEngine(file))(
        languageOf(this.lang) ?? "en",
      );
      const lang = tag === "en" ? "" : tag;
      const isKept = this.#explorer && lang === this.#lang;
      let token = this.getAttribute("data") ?? "";
      let tables, problem;
      if (token !== this.#token || !isKept) {
        try {
          tables = token && (await unpack(token, null, say)).text;
        } catch (error) {
          [token, tables, problem] = ["", "", /** @type {Error} */ (error).message];
        }
      }
      if (turn !== this.#turn) return;
      const opening = { link: this.#link(), tables, problem };
      if (!catalogue) {
        const link = element(
          "a",
          { href: `${site}#${withLanguage(opening.link, lang)}` },
          say("host-open-on-site"),
        );
        return this.#fail(alertBox(say("host-not-drawn"), " ", whyNotRunning(say), " ", link));
      }
      [this.#token, this.#lang, this.#say] = [token, lang, say];
      if (isKept) return this.#explorer?.open(opening);
      this.#explorer?.destroy();
      wasm_bindgen.onPanic(crash);
      this.#explorer = new wasm_bindgen.Explorer(this.#root, this.#host(), catalogue, opening);
      running.add(this);
      this.#followScreen();
    }

    /** @returns {Host} */
    #host() {
      return {
        inline: true,
        settled: (state) => this.#settled(state),
        address: (link) => `${site}#${withData(withLanguage(link, this.#lang), this.#token)}`,
        warning: () => localWarning(site, this.#say),
        files: (names) => texts(file, names),
        ...inBrowser(),
        ...exporting(this.shadowRoot ?? this, this.#say),
      };
    }

    /** @param {Settled} state */
    #settled(state) {
      const [link, values] = [withLanguage(state.link, this.#lang), state.values];
      const changed = this.values !== null && link !== this.#shown;
      this.values = values;
      this.#shown = link;
      if (!changed) return;
      // Listeners run once the wasm has returned, so that they are free to call into it.
      const event = new CustomEvent("change", { bubbles: true, detail: { values, link } });
      queueMicrotask(() => this.dispatchEvent(event));
    }
  }
  customElements.define("nuptia-figure", NuptiaFigure);
}
