// The colours of the document around the figure, which must be right before the wasm has loaded.

import { withPart } from "./link.js";

/** @param {string} link */
const themeOf = (link) => link.match(/[?&;]theme=(light|dark)(&|$)/)?.[1];

/** @param {string} link */
export function showTheme(link) {
  const [theme, { dataset }] = [themeOf(link), document.documentElement];
  if (theme) dataset.theme = theme;
  else delete dataset.theme;
}

/**
 * A link with the theme that is now shown, unless it has its own.
 * @param {string} link
 */
export function withTheme(link) {
  const { theme } = document.documentElement.dataset;
  return themeOf(link) ? link : withPart(link, "theme", theme ?? "");
}
