// The worker's side of the import dialog: it runs the readers away from the page's thread.

import { Rows } from "../api/rows.js";

/** @import { Choice, Data, ReadOptions } from "../api/tables.js" */

/**
 * @typedef {{ name: string, label: string, text: string }} Csv
 * @typedef {{ names: string[], sizes: number[], first: Omit<Data, "notes" | "mapping"> }} Summary
 *
 * @typedef {object} Report
 * @property {string | null} error
 * @property {string[]} notes
 * @property {Choice[]} mapping
 * @property {string[][][]} previews For each file, rows that start with their number.
 * @property {string} [stored]
 * @property {Summary} [summary]
 *
 * @typedef {object} Api
 * @property {(files: unknown, options: ReadOptions, progress: (done: number) => void, rows: Rows) => Report} importFiles
 * @property {(stored: string, rows: Rows) => Summary} summarizeStored
 * @property {(stored: string) => Csv[]} exportStored
 * @property {() => Csv[]} templates
 *
 * @typedef {{ call: "read", files: File[], options: ReadOptions }
 *   | { call: "summarize" | "export", stored: string }
 *   | { call: "templates" }} Request
 */

/**
 * Answers the dialog's requests. Call it before the worker's script first yields, or messages are lost.
 * @param {Api} api The initialised wasm module.
 */
export function serve(api) {
  self.onmessage = async (/** @type {MessageEvent<Request & { id: number }>} */ { data }) => {
    const { id } = data;
    try {
      const result = await answer(api, data, (progress) => self.postMessage({ id, progress }));
      self.postMessage({ id, result });
    } catch (error) {
      const crashed = error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
      self.postMessage({ id, crashed, error: error instanceof Error ? error.message : `${error}` });
    }
  };
}

/**
 * @param {Api} api
 * @param {Request} request
 * @param {(done: number) => void} progress
 */
async function answer(api, request, progress) {
  switch (request.call) {
    case "templates":
      return api.templates();
    case "summarize":
      return api.summarizeStored(request.stored, new Rows());
    case "export":
      return api.exportStored(request.stored);
    case "read": {
      const files = await Promise.all(request.files.map(load));
      let told = 0;
      const sometimes = (/** @type {number} */ done) => {
        if (done - told >= 0.02) progress((told = done));
      };
      return api.importFiles(files, request.options, sometimes, new Rows());
    }
  }
}

/** @param {File} file */
async function load(file) {
  const bytes = await file.arrayBuffer().catch(() => {
    throw new Error(
      `${file.name}: it is a folder, or has changed since it was chosen. Choose the file again.`,
    );
  });
  return { name: file.name, bytes };
}
