// The still of the home figure, drawn at build time by the same code that draws the live one.

/** The sizes of a chart in `web/style`, by the widths of screen that they suit. */
const SIZES = /** @type {const} */ ([
  ["(max-width: 599px)", 336, 200],
  ["all", 492, 410],
]);

/** @param {string} text */
const escape = (text) =>
  text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");

/**
 * The parts of index.html that show the home figure before, or without, the wasm.
 * @param {any} api The exports of the API's module.
 * @param {Record<string, string>} words The host's messages.
 * @param {(name: string, svg: string) => string} place Stores a picture and gives its address.
 * @returns {Record<string, string>}
 */
export function stillParts(api, words, place) {
  /** @type {import("../web/js/api/figures.js").Figure} */
  const home = api.figures()[0];
  /** @type {import("../web/js/api/figures.js").Result} */
  const { values, basis, sentence } = api.compute(home.id);

  const charts = [0, 1].map((index) => {
    let address = "";
    let description = "";
    const sources = SIZES.flatMap(([screen, width, height]) =>
      ["dark", "light"].map((scheme) => {
        /** @type {string} */
        const svg = api.still(index, width, height, scheme === "dark");
        address = place(`still-${index}-${width}-${scheme}.svg`, svg);
        description = svg.match(/<desc>(.*)<\/desc>/)?.[1] ?? "";
        return `<source media="${screen} and (prefers-color-scheme: ${scheme})" srcset="${address}">`;
      }),
    );
    return `<picture class="chart">${sources.slice(0, -1).join("")}<img loading="lazy" src="${address}" alt="${description}"></picture>`;
  });
  const tiles = home.values.map(({ name, label, unit }) => {
    const value = values[name] ?? 0;
    const shown = unit === "proportion" ? `${(100 * value).toFixed(1)}%` : value.toFixed(2);
    return `<div class="value"><span class="name">${escape(label)}</span><span class="reading"><span class="number">${shown}</span></span><span class="basis brief">${basis[name]}</span><span class="basis whole">${basis[name]}</span></div>`;
  });
  return {
    about: `<title>${escape(words["host-title"])}</title><meta name="description" content="${escape(words["host-description"])}">`,
    motto: escape(words["host-motto"]),
    "no script": escape(words["host-scripts-off"]),
    title: escape(home.title),
    intro: escape(home.intro),
    values: tiles.join(""),
    charts: charts.join(""),
    sentence: escape(sentence),
  };
}
