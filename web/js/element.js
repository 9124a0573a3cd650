// <nuptia-figure>: one figure inside someone else's page. It touches neither that page's address nor
// its styles.

import { element } from "./dom.js";
import { alertBox, crashNotice } from "./notices.js";
import { followScreen } from "./screen.js";
import { exporting, localWarning } from "./saving.js";
import { unpack, withData } from "./tables.js";
import { say } from "./words.js";

/** @import { Catalogue, Explorer, Host, Settled } from "./types.js" */

/** Attributes that belong to HTML or to the element itself. The rest are the figure's parameters. */
const RESERVED =
  /^(figure|data|id|class|style|title|lang|dir|hidden|inert|slot|part|role|tabindex|is|on(?!set$).*|.*[^a-z0-9.].*)$/;

/**
 * @param {() => Promise<Catalogue>} startEngine Called once, when the first figure nears the screen.
 * @param {string} style
 * @param {URL} site Where the full site is.
 */
export function defineElement(startEngine, style, site) {
  if (customElements.get("nuptia-figure")) return;
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(style);
  /** @type {Promise<Catalogue> | undefined} */
  let engine;
  /** @type {Set<NuptiaFigure>} */
  const running = new Set();
  /** @param {string} link */
  const crash = (link) => running.forEach((figure) => figure.fail(crashNotice(`${site}#${link}`)));
  const nearScreen = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries) {
        if (isIntersecting && target instanceof NuptiaFigure) target.start();
      }
    },
    { rootMargin: "300px" },
  );

  class NuptiaFigure extends HTMLElement {
    /** The figure's values, once it is drawn. @type {Record<string, number | null> | null} */
    values = null;
    #root = element("div");
    /** @type {Explorer | undefined} */
    #explorer;
    #stop = new AbortController();
    #token = "";
    #turn = 0;
    #attributes = new MutationObserver((changes) => {
      const matters = (/** @type {string} */ name) =>
        /^(figure|data)$/.test(name) || !RESERVED.test(name);
      if (changes.some((change) => matters(change.attributeName ?? ""))) this.#open();
    });

    constructor() {
      super();
      const shadow = this.attachShadow({ mode: "open" });
      shadow.adoptedStyleSheets = [sheet];
      shadow.append(this.#root);
    }

    connectedCallback() {
      this.#stop = new AbortController();
      nearScreen.observe(this);
    }

    disconnectedCallback() {
      nearScreen.unobserve(this);
      this.#stop.abort();
      this.#turn += 1;
      this.#attributes.disconnect();
      this.#explorer?.destroy();
      this.#explorer = undefined;
      this.#token = "";
      running.delete(this);
    }

    /** @param {HTMLElement} notice */
    fail(notice) {
      this.#attributes.disconnect();
      this.#explorer = undefined;
      this.#root.replaceChildren(notice);
    }

    async start() {
      nearScreen.unobserve(this);
      const { signal } = this.#stop;
      try {
        await (engine ??= startEngine());
      } catch {
        const link = element("a", { href: `${site}#${this.#link()}` }, say("host-open-on-site"));
        return this.fail(alertBox(say("host-element-blocked"), " ", link));
      }
      if (signal.aborted) return;
      this.#attributes.observe(this, { attributes: true });
      this.#open();
    }

    #link() {
      const params = [...this.attributes].filter(({ name }) => !RESERVED.test(name));
      const query = params.map(({ name, value }) => `${name}=${encodeURIComponent(value)}`);
      return `${this.getAttribute("figure") ?? "home"}?${query.join("&")}`;
    }

    async #open() {
      const turn = ++this.#turn;
      let token = this.getAttribute("data") ?? "";
      let text, problem;
      if (token !== this.#token) {
        try {
          text = token && (await unpack(token, null)).text;
        } catch (error) {
          [token, text, problem] = ["", "", /** @type {Error} */ (error).message];
        }
      }
      const catalogue = await engine;
      if (turn !== this.#turn || !catalogue) return;
      this.#token = token;
      const opening = { link: this.#link(), tables: text, problem };
      if (this.#explorer) return this.#explorer.open(opening);
      /** @type {Host} */
      const host = {
        inline: true,
        settled: (state) => this.#settled(state),
        address: (link) => `${site}#${withData(link, this.#token)}`,
        warning: () => localWarning(site),
        ...exporting(this.shadowRoot ?? this),
      };
      wasm_bindgen.onPanic(crash);
      this.#explorer = new wasm_bindgen.Explorer(this.#root, host, catalogue, opening);
      running.add(this);
      followScreen(this.#explorer, this.#stop.signal);
    }

    /** @param {Settled} state */
    #settled({ link, values }) {
      const changed = this.values !== null && link !== this.#shown;
      this.values = values;
      this.#shown = link;
      if (!changed) return;
      // Listeners run once the wasm has returned, so that they are free to call into it.
      const event = new CustomEvent("change", { bubbles: true, detail: { values, link } });
      queueMicrotask(() => this.dispatchEvent(event));
    }
    #shown = "";
  }
  customElements.define("nuptia-figure", NuptiaFigure);
}
