import { readFileSync } from "node:fs";
import { stdout } from "node:process";
import { splitData, unpack } from "../tables.js";

/** @type {import("./command.js").Command} */
export const svg = {
  usage: "LINK",
  help: `Prints a figure as SVG.
LINK is a whole address, or its part after the #. Put it in quotes:

  nuptia svg 'inaba?age=31.1&theme=dark' > inaba.svg

Unlike the page, it refuses a link with any fault in it.`,
  options: {},
  operands: [1, 1],
  async run([address], _, site) {
    const [page, fragment] = address.split(/#(.*)/s);
    const ofPage = page.match(/([\w-]+)\.html(\?|$)/)?.[1].replace(/^(index|nuptia)$/, "");
    const [link, token] = splitData(fragment || (ofPage ?? (page.includes("://") ? "" : page)));
    const tables = token ? (await unpack(token, null)).text : undefined;

    const api = /** @type {any} */ (wasm_bindgen);
    for (const [name, file] of Object.entries(FILES)) {
      const content = readFileSync(new URL(file, site));
      if (name.endsWith(".wasm")) api.initSync({ module: content });
      else api.addFile(name, content.toString());
    }
    stdout.write(api.linkToSvg(link, tables));
  },
};
