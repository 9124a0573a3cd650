// Trunk's last step: turns its wasm modules into everything that `dist/` holds.

import { createHash } from "node:crypto";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { shrink } from "./shrink.js";
import { stillParts } from "./still.js";

const dist = process.env.TRUNK_STAGING_DIR;
if (!dist) throw new Error("This is a Trunk hook. Run `cargo xtask dist`.");

/** @type {(name: string, content: string | Uint8Array) => void} */
const write = (name, content) => writeFileSync(join(dist, name), content);

/** @param {string} name One of Trunk's files, which is removed. */
const take = (name) => {
  const content = readFileSync(join(dist, name));
  rmSync(join(dist, name));
  return content;
};

/** @param {string} crate */
const module = (crate) => ({
  glue: take(`${crate}.js`).toString(),
  wasm: take(`${crate}_bg.wasm`),
});
const [first, second, whole] = await Promise.all(
  ["first", "second", "whole"].map((name) => shrink(module(name))),
);
const api = module("nuptia-js");

/** @param {{ glue: string, wasm: Buffer }} module Its exports, running here in Node. */
function instantiate({ glue, wasm }) {
  const exports = new Function(`${glue}; return wasm_bindgen;`)();
  exports.initSync({ module: wasm });
  return exports;
}

/** @param {string} entry */
const stylesheet = (entry) =>
  buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false }).outputFiles[0].text;
const style = stylesheet("web/style/index.css");
const importerStyle = stylesheet("web/js/importer/importer.css");

/**
 * One of `web/js/entries`, after wasm-bindgen's glue and some constants, minified.
 * @param {string} entry
 * @param {string} glue
 * @param {Record<string, unknown>} constants
 * @param {"iife" | "esm"} format
 */
function script(entry, glue, constants, format = "iife") {
  const entryPoints = [`web/js/entries/${entry}.js`];
  const [bundle] = buildSync({ entryPoints, bundle: true, format, write: false }).outputFiles;
  const declared = Object.entries(constants).map(
    ([name, text]) => `const ${name} = ${JSON.stringify(text)};`,
  );
  return transformSync([glue, ...declared, bundle.text].join("\n"), {
    format,
    minify: true,
    target: "es2022",
  }).code;
}

/** @param {(string | Uint8Array)[]} parts */
const digest = (...parts) =>
  parts
    .reduce((hash, part) => hash.update(part), createHash("sha256"))
    .digest("hex")
    .slice(0, 10);

const inline = whole.wasm.toString("base64");
const reader = script("reader", api.glue, { WASM: api.wasm.toString("base64") });
const importer = script("importer", "", {});
const parts = [first, second, whole].map((part) => {
  const name = `page-${digest(part.wasm)}`;
  write(`${name}.wasm`, part.wasm);
  write(`${name}.js`, script("engine", part.glue, { WASM: `${name}.wasm` }));
  return { name, figures: instantiate(part).figureIds().split(" ") };
});
const version = digest(inline, reader, importer, importerStyle, style);
const app = script("site", "", { PARTS: parts, VERSION: version });
const [appName, styleName] = [`app-${digest(app)}.js`, `app-${digest(style)}.css`];
write(appName, app);
write(styleName, style);
write("inline.js", `globalThis.nuptiaWasm = "${inline}";\n`);
write("reader.js", reader);
write("importer.js", importer);
write("importer.css", importerStyle);
write("embed.js", script("embed", whole.glue, { WASM: inline, STYLE: style }));

const template = take("index.html").toString();
/**
 * index.html with its comments replaced by these parts, or removed.
 * @param {Record<string, string>} parts
 */
const html = (parts) =>
  template.replace(/\n\s*/g, "\n").replace(/<!-- (.*?) -->/g, (_, name) => parts[name] ?? "");
/** @typedef {(name: string, svg: string) => string} Place Stores a picture and gives its address. */
/** @type {Place} */
const asFile = (name, svg) => (write(name, svg), name);
/** @type {Place} */
const asData = (_, svg) => `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;
const icon = readFileSync("web/icon.svg", "utf8");

write(
  "index.html",
  html({
    ...stillParts(instantiate(api), asFile),
    assets: `<script src="${appName}"></script><link rel="stylesheet" href="${styleName}"><link rel="icon" href="${asFile("icon.svg", icon)}">`,
  }),
);
write(
  "nuptia.html",
  html({
    ...stillParts(instantiate(api), asData),
    assets: `<style>${style}${importerStyle}</style><link rel="icon" href="${asData("", icon)}">`,
    payload: `<script type="application/json" id="nuptia-saved">null</script><script type="text/plain" id="nuptia-reader">${reader}</script><script>${importer}</script><script>${script("single", whole.glue, { WASM: inline })}</script>`,
  }),
);

write("nuptia.js", script("api", api.glue, { WASM: api.wasm.toString("base64") }, "esm"));
write(
  "nuptia.d.ts",
  ["tables", "figures"]
    .map((name) => readFileSync(`web/js/api/${name}.d.ts`, "utf8").replace(/^import .*\n/, ""))
    .join(""),
);
const licences = ["LICENSE-APACHE", "LICENSE-MIT"];
for (const name of licences) copyFileSync(name, join(dist, name));
write(
  "package.json",
  JSON.stringify(
    {
      name: "nuptia",
      version: readFileSync("Cargo.toml", "utf8").match(/^version = "(.*)"/m)?.[1],
      description: "Figures and models of how marriage shapes fertility",
      license: "MIT OR Apache-2.0",
      type: "module",
      main: "nuptia.js",
      types: "nuptia.d.ts",
      engines: { node: ">=20" },
      files: ["nuptia.js", "nuptia.d.ts", "embed.js", ...licences],
    },
    null,
    2,
  ),
);
