// Starts the second module in the page, and gives its dialog what `crates/importer/src/dialog/host.rs` asks for.

import { Reader } from "./reader.js";

/**
 * @typedef {object} Exports Those of `crates/js/src/importer.rs`.
 * @property {(tag: string, fluent: string) => void} addLanguage
 * @property {(host: object, language: string) => void} openImporter
 * @property {(host: object, language: string) => void} openEditor
 * @property {(files: object[], options: string, progress: (done: number) => void, language: string) => unknown} importFiles
 *
 * @typedef {((options: { module_or_path: ArrayBuffer }) => Promise<unknown>) & Exports} Module
 */

/**
 * @param {Module} module
 * @param {ArrayBuffer} wasm
 * @param {() => Promise<Worker>} makeWorker
 * @returns {Promise<import("../types.js").OpenImporter>}
 */
export async function start(module, wasm, makeWorker) {
  await module({ module_or_path: wasm });
  const reader = new Reader(wasm, makeWorker);
  const worker = { read: reader.read.bind(reader), stop: () => reader.stop() };
  return ({ language, ...host }) => {
    module.addLanguage(language.tag, language.fluent);
    reader.language = language;
    module.openImporter({ ...host, ...worker }, language.tag);
  };
}
