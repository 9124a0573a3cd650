// Runs wasm-opt.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const OPTIONS = [
  ...["bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"].map(
    (feature) => `--enable-${feature}`,
  ),
  // Inlining and merging make the file smaller but less repetitive, and so larger once gzipped.
  "--skip-pass=inlining-optimizing",
  "--skip-pass=merge-similar-functions",
  "--low-memory-unused",
  "--zero-filled-memory",
  "-Oz",
  "--reorder-functions-by-name",
  "--strip-producers",
  "--strip-target-features",
];

/**
 * The same module, as small as it will go under gzip.
 * @param {import("./bundle.js").Module} module
 */
export function optimise({ glue, wasm }) {
  const folder = mkdtempSync(join(tmpdir(), "nuptia-"));
  const file = join(folder, "page.wasm");
  try {
    writeFileSync(file, wasm);
    const command = ["node_modules/binaryen/bin/wasm-opt", file, ...OPTIONS, "-o", file];
    execFileSync(process.execPath, command, { stdio: "inherit" });
    return { glue, wasm: readFileSync(file) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
