// What a release holds: the site, the single file, the element and the API.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { carried, script, stylesheet } from "./bundle.js";
import { importer } from "./importer.js";
import { stillParts } from "./still.js";
import { catalogue, hostWords } from "./words.js";

/** @import { Files, Module, Modules } from "./bundle.js" */

/**
 * @typedef {object} Parts What the site, the single file and the element share.
 * @property {string} glue
 * @property {Files} fetched What the page's scripts ask for by name.
 * @property {string} style
 * @property {ReturnType<typeof importer>} second
 * @property {(parts: Record<string, string>, place: Place) => string} html Fills in index.html.
 *
 * @typedef {(name: string, svg: string) => string} Place Stores a picture and gives its address.
 */

const ICON = readFileSync("web/icon.svg", "utf8");

/**
 * @param {string} folder Trunk's index.html is in it.
 * @param {Modules} modules
 */
export function writeDist(folder, { page, api }) {
  const template = readFileSync(join(folder, "index.html"), "utf8").replace(/\n\s*/g, "\n");
  const running = new Function(`${api.glue}; return wasm_bindgen;`)();
  running.initSync({ module: api.wasm });
  /** @type {Parts} */
  const parts = {
    glue: page.glue,
    fetched: { "page.wasm": page.wasm, "en.ftl": catalogue("en") },
    style: stylesheet("web/style/index.css"),
    second: importer(api, true),
    html(parts, place) {
      const all = { ...stillParts(running, hostWords("en"), place), ...parts };
      return template.replace(/<!-- (.*?) -->/g, (_, name) => all[name] ?? "");
    },
  };
  const files = { ...site(parts), ...singleFile(parts), ...element(parts), ...npmPackage(api) };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
}

/** @param {Parts} parts */
function site({ glue, fetched, style, second, html }) {
  /** @type {Files} */
  const files = {};
  /** @type {(name: string, content: string | Buffer) => string} */
  const hashed = (name, content) => {
    const digest = createHash("sha256").update(content).digest("hex").slice(0, 10);
    const file = name.replace(".", `-${digest}.`);
    files[file] = content;
    return file;
  };
  /** @type {Record<string, string>} */
  const FILES = {};
  for (const [name, content] of Object.entries({ ...fetched, ...second.files })) {
    FILES[name] = hashed(name, content);
    if (/\.(js|css)$/.test(name)) continue;
    // Its twin, for where nothing can be fetched.
    const held = JSON.stringify(carried({ [name]: content }));
    files[`${FILES[name]}.js`] = `Object.assign((globalThis.nuptiaFiles ??= {}), ${held});\n`;
  }
  /** @type {Place} */
  const asFile = (name, svg) => ((files[name] = svg), name);
  const assets = [
    // A preload after the script would be missed by its fetch, and downloaded twice.
    ...["page.wasm", "en.ftl"].map(
      (name) => `<link rel="preload" as="fetch" href="${FILES[name]}">`,
    ),
    `<script src="${hashed("app.js", script("site", { glue, constants: { FILES } }))}"></script>`,
    `<link rel="stylesheet" href="${hashed("app.css", style)}">`,
    `<link rel="icon" href="${asFile("icon.svg", ICON)}">`,
  ];
  files["index.html"] = html({ assets: assets.join("") }, asFile);
  return files;
}

/** @param {Parts} parts */
function singleFile({ glue, fetched, style, second, html }) {
  /** @type {Place} */
  const asData = (_, svg) => `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;
  const CARRIED = carried({ ...fetched, ...second.carried });
  const parts = {
    assets: `<style>${style}${second.style}</style><link rel="icon" href="${asData("", ICON)}">`,
    payload: [
      '<script type="application/json" id="nuptia-saved">null</script>',
      second.scripts,
      `<script>${script("single", { glue, constants: { CARRIED } })}</script>`,
    ].join(""),
  };
  return { "nuptia.html": html(parts, asData) };
}

/** @param {Parts} parts */
function element({ glue, fetched, style }) {
  const constants = { CARRIED: carried(fetched), STYLE: style };
  return { "embed.js": script("embed", { glue, constants }) };
}

/** @param {Module} api */
function npmPackage({ glue, wasm }) {
  const licences = ["LICENSE-APACHE", "LICENSE-MIT"];
  const types = ["tables", "figures"].map((name) =>
    readFileSync(`web/js/api/${name}.d.ts`, "utf8").replace(/^import .*\n/, ""),
  );
  const manifest = {
    name: "nuptia",
    version: readFileSync("Cargo.toml", "utf8").match(/^version = "(.*)"/m)?.[1],
    description: "Figures and models of how marriage shapes fertility",
    license: "MIT OR Apache-2.0",
    type: "module",
    main: "nuptia.js",
    types: "nuptia.d.ts",
    engines: { node: ">=20" },
    files: ["nuptia.js", "nuptia.d.ts", "embed.js", ...licences],
  };
  return {
    "nuptia.js": script("api", {
      // Wrapped, so that it can start a fresh module after a crash.
      glue: `const newEngine = () => { ${glue}; return wasm_bindgen; };`,
      constants: { WASM: wasm.toString("base64") },
      format: "esm",
    }),
    "nuptia.d.ts": types.join(""),
    "package.json": JSON.stringify(manifest, null, 2),
    ...Object.fromEntries(licences.map((name) => [name, readFileSync(name)])),
  };
}
