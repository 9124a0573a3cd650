// Scripts and styles from `web`, and the modules that Trunk builds.

import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { buildSync, transformSync } from "esbuild";
import { lessonNames } from "./lessons.js";
import { hostWords, languages } from "./words.js";

/**
 * @typedef {{ glue: string, wasm: Buffer }} Module What wasm-bindgen makes of a crate.
 * @typedef {{ page: Module, api: Module }} Modules
 * @typedef {Record<string, string | Buffer>} Files Contents by name.
 */

/** The oldest browsers that run the page, as the README gives them. */
const BROWSERS = ["chrome109", "firefox121", "safari16.4"];

/** The files in which Trunk leaves the two modules. */
export const MODULE_FILES = ["nuptia-web", "nuptia-js"].flatMap((crate) => [
  `${crate}.js`,
  `${crate}_bg.wasm`,
]);

/**
 * @param {string} folder
 * @returns {Modules}
 */
export function readModules(folder) {
  /** @param {string} crate */
  const read = (crate) => ({
    glue: readFileSync(join(folder, `${crate}.js`), "utf8"),
    wasm: readFileSync(join(folder, `${crate}_bg.wasm`)),
  });
  return { page: read("nuptia-web"), api: read("nuptia-js") };
}

/**
 * The tables that are too large for a first load.
 * @returns {Files}
 */
export function largeTables() {
  const names = existsSync("data/large") ? readdirSync("data/large") : [];
  return Object.fromEntries(names.map((name) => [name, readFileSync(`data/large/${name}`)]));
}

/**
 * @param {string} entry
 * @param {import("esbuild").BuildOptions} options
 */
function bundle(entry, options) {
  const common = {
    entryPoints: [entry],
    absWorkingDir: process.cwd(),
    bundle: true,
    external: ["node:*"],
  };
  return buildSync({ ...common, ...options, write: false }).outputFiles[0].text;
}

/** @param {string} entry */
export const stylesheet = (entry) => bundle(entry, { minify: true, target: BROWSERS });

/**
 * One of `web/js/entries`, after wasm-bindgen's glue and some constants.
 * @param {string} entry
 * @param {object} options
 * @param {string} [options.glue]
 * @param {Record<string, unknown>} [options.constants] `web/js/types.d.ts` describes them.
 * @param {"iife" | "esm"} [options.format]
 * @param {boolean} [options.minify]
 */
export function script(entry, { glue = "", constants = {}, format = "iife", minify = true }) {
  const words = { HOST_WORDS: hostWords("en"), LANGUAGES: languages(), LESSONS: lessonNames() };
  const declared = Object.entries({ ...words, ...constants }).map(
    ([name, value]) => `const ${name} = ${JSON.stringify(value)};`,
  );
  const whole = [glue, ...declared, bundle(`web/js/entries/${entry}.js`, { format })].join("\n");
  // A browser that is too old must still be able to read the script that tells it so.
  const target = format === "esm" ? "es2022" : "es2019";
  return transformSync(whole, { format, minify, target }).code;
}

/**
 * Files as a script can hold them, for `web/js/files.js`: text as it is, and wasm in base 64.
 * @param {Files} files
 */
export const carried = (files) =>
  Object.fromEntries(
    Object.entries(files).map(([name, content]) => [
      name,
      name.endsWith(".wasm") ? Buffer.from(content).toString("base64") : content.toString(),
    ]),
  );
