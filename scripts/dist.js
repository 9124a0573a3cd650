// What a release holds: the site, the single file, the element and the API.

import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { carried, largeTables, script, stylesheet } from "./bundle.js";
import { importer } from "./importer.js";
import { lessonFiles } from "./lessons.js";
import { preview } from "./preview.js";
import { escape, markup, renderStills } from "./still.js";
import { hostWords, wordFiles } from "./words.js";

/** @import { Files, Module, Modules } from "./bundle.js" */
/** @import { Place, Still } from "./still.js" */

/**
 * @typedef {object} Parts What the site, the single file and the element share.
 * @property {string} glue
 * @property {Files} fetched What the page's scripts ask for by name.
 * @property {string} style
 * @property {ReturnType<typeof importer>} second
 * @property {Still[]} stills
 * @property {(parts: Record<string, string>) => string} html Fills in the comments of index.html.
 */

const WORDS = hostWords("en");
const WORD_FILES = wordFiles();
/** What the API and the command hand to the second module. */
const FOR_SECOND = Object.fromEntries(
  Object.entries({ ...WORD_FILES.page, ...WORD_FILES.second, ...largeTables() }).filter(
    ([name]) => name !== "en.ftl",
  ),
);
const ICON = readFileSync("web/icon.svg", "utf8");

/**
 * @param {string} folder Trunk's index.html is in it.
 * @param {Modules} modules
 */
export function writeDist(folder, { page, api }) {
  const template = readFileSync(join(folder, "index.html"), "utf8")
    .replace(/<link data-trunk[^>]*>/g, "")
    .replace(/\n\s*/g, "\n");
  /** @type {Parts} */
  const parts = {
    glue: page.glue,
    fetched: { "page.wasm": page.wasm, ...WORD_FILES.page, ...WORD_FILES.host, ...largeTables() },
    style: stylesheet("web/style/index.css"),
    second: importer(api, true),
    stills: renderStills(),
    html: (parts) => template.replace(/<!-- (.*?) -->/g, (_, name) => parts[name] ?? ""),
  };
  const files = {
    ...site(parts),
    ...singleFile(parts),
    ...element(parts),
    ...npmPackage(api),
    ...command(api),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
}

/**
 * What a tab, a search engine and a chat show of a page.
 * @param {{ title: string, description: string }} page
 * @param {string} [picture]
 */
function about({ title, description }, picture) {
  const card = { title, description, type: "website", ...(picture && { image: picture }) };
  return [
    `<title>${escape(title)}</title>`,
    `<meta name="description" content="${escape(description)}">`,
    ...Object.entries(card).map(
      ([name, text]) => `<meta property="og:${name}" content="${escape(text)}">`,
    ),
    picture ? '<meta name="twitter:card" content="summary_large_image">' : "",
  ].join("");
}

/** @type {(name: string, content: string | Buffer) => string} */
const hashedName = (name, content) =>
  name.replace(".", `-${createHash("sha256").update(content).digest("hex").slice(0, 10)}.`);

const THE_SITE = { title: WORDS["host-title"], description: WORDS["host-description"] };

/** @param {Parts} parts */
function site({ glue, fetched, style, second, stills, html }) {
  /** @type {Files} */
  const files = {};
  /** @type {(name: string, content: string | Buffer) => string} */
  const hashed = (name, content) => {
    const file = hashedName(name, content);
    files[file] = content;
    return file;
  };
  /** @type {Record<string, string>} */
  const FILES = {};
  for (const [name, content] of Object.entries({
    ...fetched,
    ...lessonFiles(),
    ...second.files,
    ...WORD_FILES.second,
  })) {
    FILES[name] = hashed(name, content);
    if (/\.(js|css)$/.test(name)) continue;
    // Its twin, for where nothing can be fetched.
    const held = JSON.stringify(carried({ [name]: content }));
    files[`${FILES[name]}.js`] = `Object.assign((globalThis.nuptiaFiles ??= {}), ${held});\n`;
  }
  const loaders = [
    `<script src="${hashed("app.js", script("site", { glue, constants: { FILES } }))}"></script>`,
    `<link rel="stylesheet" href="${hashed("app.css", style)}">`,
    `<link rel="icon" href="${hashed("icon.svg", ICON)}">`,
  ];
  for (const still of stills) {
    // Not the words, whose language only the script can tell.
    const preloads = ["page.wasm", ...still.files].map(
      (name) => `<link rel="preload" as="fetch" href="${FILES[name]}">`,
    );
    /** @param {import("./still.js").Loading} loading */
    const page = (loading) => ({
      // A preload after the script would be missed by its fetch, and downloaded twice.
      assets: [...preloads, ...loaders].join(""),
      // Without a script, only a figure's own page can show it.
      still: markup(still, WORDS["host-scripts-off"], hashed, loading).replace(
        /(?<=<a [^>]*href=")#([\w-]+)([^"]*)/g,
        (link, id, query) =>
          `${(id + query).replace("lesson?name=", "lesson-").split(/[?&]/)[0]}.html${query && link}`,
      ),
    });
    const picture = hashed(`preview-${still.id}.png`, preview(still.sheet));
    const own = `<meta name="nuptia-figure" content="${still.link}"><meta name="nuptia-files" content="${still.files}">`;
    files[`${still.id}.html`] = html({ ...page("eager"), about: own + about(still, picture) });
    files["index.html"] ??= html({ ...page("lazy"), about: about(THE_SITE, picture) });
  }
  return files;
}

/** @param {Parts} parts */
function singleFile({ glue, fetched, style, second, stills: [home], html }) {
  /** @type {Place} */
  const asData = (_, svg) => `data:image/svg+xml;base64,${Buffer.from(svg).toString("base64")}`;
  const CARRIED = carried({
    ...fetched,
    ...lessonFiles(),
    ...second.carried,
    ...WORD_FILES.second,
  });
  const parts = {
    about: about(THE_SITE),
    still: markup(home, WORDS["host-scripts-off"], asData),
    assets: `<style>${style}${second.style}</style><link rel="icon" href="${asData("", ICON)}">`,
    payload: [
      '<script type="application/json" id="nuptia-saved">null</script>',
      second.scripts,
      `<script>${script("single", { glue, constants: { CARRIED } })}</script>`,
    ].join(""),
  };
  return { "nuptia.html": html(parts) };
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
  const { name, description, license, type, engines } = JSON.parse(
    readFileSync("package.json", "utf8"),
  );
  const version = readFileSync("Cargo.toml", "utf8").match(/^version = "(.*)"/m)?.[1];
  const entries = { main: "nuptia.js", types: "nuptia.d.ts", bin: { nuptia: "cli.js" } };
  const manifest = { name, version, description, license, type, engines, ...entries };
  return {
    "nuptia.js": script("api", {
      // Wrapped, so that it can start a fresh module after a crash.
      glue: `const newEngine = () => { ${glue}; return wasm_bindgen; };`,
      constants: { WASM: wasm.toString("base64"), CARRIED: carried(FOR_SECOND) },
      format: "esm",
    }),
    "nuptia.d.ts": types.join(""),
    "package.json": JSON.stringify(manifest, null, 2),
    ...Object.fromEntries(licences.map((name) => [name, readFileSync(name)])),
  };
}

/**
 * The `nuptia` command. It reads the second module, the words and the large tables from the site's own files.
 * @param {Module} api
 */
function command({ glue, wasm }) {
  const needed = Object.entries({ "importer.wasm": wasm, ...FOR_SECOND });
  const FILES = Object.fromEntries(
    needed.map(([name, content]) => [name, hashedName(name, content)]),
  );
  return {
    [FILES["importer.wasm"]]: wasm,
    "cli.js": `#!/usr/bin/env node\n${script("cli", { glue, constants: { FILES }, format: "esm" })}`,
  };
}
