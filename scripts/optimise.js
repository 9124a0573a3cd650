// Runs wasm-opt.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** @import { Module } from "./bundle.js" */

const FEATURES = [
  "bulk-memory",
  "nontrapping-float-to-int",
  "sign-ext",
  "reference-types",
  "multivalue",
].map((feature) => `--enable-${feature}`);

const SHRINK = [
  // Inlining and merging make the file smaller but less repetitive, and so larger once gzipped.
  "--skip-pass=inlining-optimizing",
  "--skip-pass=merge-similar-functions",
  "--low-memory-unused",
  "--zero-filled-memory",
  "-Oz",
  "--reorder-functions-by-name",
];

const STRIP = ["--strip-debug", "--strip-producers", "--strip-target-features"];

/**
 * @param {Module} module
 * @param {string[]} passes
 * @returns {Module}
 */
function wasmOpt({ glue, wasm }, passes) {
  const folder = mkdtempSync(join(tmpdir(), "nuptia-"));
  const file = join(folder, "module.wasm");
  try {
    writeFileSync(file, wasm);
    const command = ["node_modules/binaryen/bin/wasm-opt", file, ...FEATURES, ...passes];
    execFileSync(process.execPath, [...command, "-o", file], { stdio: "inherit" });
    return { glue, wasm: readFileSync(file) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * The same module, as small as it will go under gzip. That takes minutes.
 * @param {Module} module
 */
export const optimise = (module) => wasmOpt(module, [...SHRINK, ...STRIP]);

/**
 * The same module without its functions' names, in seconds.
 * @param {Module} module
 */
export const strip = (module) => wasmOpt(module, STRIP);
