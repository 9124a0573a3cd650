// Each figure's page as it reads before, or without, the wasm. The page's own components render it.

import { execFileSync } from "node:child_process";

/**
 * @typedef {{ light: string, dark: string }} Themed One picture as SVG, in each theme.
 * @typedef {object} Still What `web/src/stills.rs` gives.
 * @property {string} id The name of its page.
 * @property {string} link
 * @property {string} title
 * @property {string} description
 * @property {string} html
 * @property {{ narrow: Themed, wide: Themed }[]} charts
 * @property {string} sheet
 * @property {string[]} files
 *
 * @typedef {(name: string, svg: string) => string} Place Stores a picture and gives its address.
 * @typedef {"eager" | "lazy"} Loading A lazy picture comes a round trip later, but is not fetched while it
 *   is hidden on the way to another state.
 */

/** @returns {Still[]} The home figure first. */
export function renderStills() {
  const command = ["run", "--quiet", "--locked", "--package", "nuptia-web"];
  const printed = execFileSync("cargo", command, {
    stdio: ["ignore", "pipe", "inherit"],
    maxBuffer: 1e8,
  });
  return JSON.parse(printed.toString());
}

/** @param {string} text */
export const escape = (text) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

/**
 * @param {Still["charts"][number]} chart
 * @param {string} alt Already escaped.
 * @param {(svg: string) => string} place
 * @param {Loading} loading
 */
function picture({ narrow, wide }, alt, place, loading) {
  const [phone, dark] = ["(width < 37.5em)", "(prefers-color-scheme: dark)"];
  const sources = [
    [`${phone} and ${dark}`, narrow.dark],
    [phone, narrow.light],
    [`screen and ${dark}`, wide.dark],
  ].map(([media, svg]) => `<source media="${escape(media)}" srcset="${place(svg)}">`);
  return `<picture>${sources.join("")}<img loading="${loading}" src="${place(wide.light)}" alt="${alt}"></picture>`;
}

/**
 * The markup with pictures for canvases, and with nothing that could be taken for a live control or value.
 * yew escapes all text, so whatever looks like a tag here is one.
 * @param {Still} still
 * @param {string} notice What a reader without scripts is told.
 * @param {Place} place
 * @param {Loading} [loading]
 */
export function markup({ id, html, charts }, notice, place, loading = "lazy") {
  const pictures = charts.values();
  return html
    .replace('class="app"', 'class="app still"')
    .replace(
      /<div class="controls">|<nav [^>]*class="turning"[^>]*>/,
      (tag) => `${tag}<noscript><p class="notice">${escape(notice)}</p></noscript>`,
    )
    .replace(/<canvas [^>]*aria-label="([^"]*)"[^>]*><\/canvas>/g, (_, alt) =>
      picture(
        /** @type {Still["charts"][number]} */ (pictures.next().value),
        alt,
        (svg) => place(`still-${id}.svg`, svg),
        loading,
      ),
    )
    .replace(/<output [^>]*>/g, '<span class="number">')
    .replaceAll("</output>", "</span>")
    .replace(/<(input|select|button)\b([^>]*)>/g, (_, tag, attributes) => {
      return `<${tag}${attributes.replace(/ (name|disabled)="[^"]*"/g, "")} disabled>`;
    });
}
