// Trunk's last step: turns its wasm modules into everything that `dist/` holds.

import { createHash } from "node:crypto";
import { copyFileSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { shrink } from "./shrink.js";
import { split } from "./split.js";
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
const whole = shrink(module("nuptia-web"));
const api = module("nuptia-js");

/** The API's exports, running here in Node. */
const running = new Function(`${api.glue}; return wasm_bindgen;`)();
running.initSync({ module: api.wasm });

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

/** @param {string} glue Wrapped, so that it can start more than one module. */
const repeatable = (glue) => `const newEngine = () => { ${glue}; return wasm_bindgen; };`;

/** @param {(string | Uint8Array)[]} parts */
const digest = (...parts) =>
  parts
    .reduce((hash, part) => hash.update(part), createHash("sha256"))
    .digest("hex")
    .slice(0, 10);

const inline = whole.wasm.toString("base64");
const reader = script("reader", api.glue, { WASM: api.wasm.toString("base64") });
const importer = script("importer", "", {});
/** @type {(name: string, ending: string, content: string | Uint8Array) => string} */
const writeHashed = (name, ending, content) => {
  const file = `${name}-${digest(content)}.${ending}`;
  write(file, content);
  return file;
};
/** @type {import("../web/js/api/figures.js").Figure[]} */
const [, ...others] = running.figures();
const ids = others.map(({ id }) => id);
const { wasm, patches } = split(whole, ids);
const wasmName = writeHashed("page", "wasm", wasm);
const app = script("site", repeatable(whole.glue), {
  WASM: wasmName,
  PATCHES: Object.fromEntries(
    Object.entries(patches).map(([id, patch]) => [id, writeHashed(`page-${id}`, "bin", patch)]),
  ),
  VERSION: digest(inline, reader, importer, importerStyle, style),
});
const [appName, styleName] = [writeHashed("app", "js", app), writeHashed("app", "css", style)];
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
    ...stillParts(running, asFile),
    // A preload after the script would be missed by its fetch, and downloaded twice.
    assets: `<link rel="preload" as="fetch" href="${wasmName}"><script src="${appName}"></script><link rel="stylesheet" href="${styleName}"><link rel="icon" href="${asFile("icon.svg", icon)}">`,
  }),
);
write(
  "nuptia.html",
  html({
    ...stillParts(running, asData),
    assets: `<style>${style}${importerStyle}</style><link rel="icon" href="${asData("", icon)}">`,
    payload: `<script type="application/json" id="nuptia-saved">null</script><script type="text/plain" id="nuptia-reader">${reader}</script><script>${importer}</script><script>${script("single", whole.glue, { WASM: inline })}</script>`,
  }),
);

write(
  "nuptia.js",
  script("api", repeatable(api.glue), { WASM: api.wasm.toString("base64") }, "esm"),
);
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
