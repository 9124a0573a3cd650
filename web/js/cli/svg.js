import { readFileSync } from "node:fs";
import { stdout } from "node:process";
import { splitLanguage, supply } from "../languages.js";
import { splitData, unpack } from "../tables.js";

/** @type {import("./command.js").Command} */
export const svg = {
  usage: "LINK",
  help: `Prints a figure as SVG.
LINK is a whole address, or its part after the #. Put it in quotes:

  nuptia svg 'inaba?age=31.1&theme=dark&lang=es' > inaba.svg

Unlike the page, it refuses a link with any fault in it.`,
  options: {},
  operands: [1, 1],
  async run([address], _, site) {
    const [page, fragment] = address.split(/#(.*)/s);
    const ofPage = page.match(/([\w-]+)\.html(\?|$)/)?.[1].replace(/^(index|nuptia)$/, "");
    const [rest, token] = splitData(fragment || (ofPage ?? (page.includes("://") ? "" : page)));
    const [link, language] = splitLanguage(rest);
    const tables = token ? (await unpack(token, null)).text : undefined;

    const api = /** @type {any} */ (wasm_bindgen);
    const { "importer.wasm": wasm, ...others } = FILES;
    /** @param {string} file */
    const read = (file) => readFileSync(new URL(file, site));
    api.initSync({ module: read(wasm) });
    const texts = Object.entries(others).map(([name, file]) => [name, read(file).toString()]);
    supply(api, Object.fromEntries(texts));
    stdout.write(api.linkToSvg(link, language || "en", tables));
  },
};
