// Makes the page's wasm and its glue as small as they will go under gzip.

import { execFileSync } from "node:child_process";
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { HEADER, SECTION, leb, reader, sections, sized } from "./wasm.js";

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
  "--print-function-map",
  "--print-call-graph",
];

/**
 * @param {{ glue: string, wasm: Buffer }} module
 * @returns {{ glue: string, wasm: Buffer, listing: string }} With wasm-opt's list of the functions and
 * of their calls.
 */
export function shrink({ glue, wasm }) {
  const folder = mkdtempSync(join(tmpdir(), "nuptia-"));
  const [file, log] = [join(folder, "page.wasm"), join(folder, "listing")];
  writeFileSync(file, wasm);
  // To a file, because wasm-opt exits without waiting for a pipe to drain.
  const output = openSync(log, "w");
  const command = ["node_modules/binaryen/bin/wasm-opt", file, ...OPTIONS, "-o", file];
  execFileSync(process.execPath, command, { stdio: ["ignore", output, "inherit"] });
  closeSync(output);
  const [optimised, listing] = [readFileSync(file), readFileSync(log, "utf8")];
  rmSync(folder, { recursive: true });

  // Each import's name ends in a hash, which gzip cannot shorten. They are numbered instead.
  const rewritten = sections(optimised).map(({ id, body }) => {
    if (id === SECTION.imports) {
      const { number, block } = reader(body);
      const entries = Array.from({ length: number() }, (_, i) => {
        const [from, name, kind, type] = [block(), block(), number(), number()];
        if (kind !== 0 || !glue.includes(`${name}:`)) throw new Error(`Unexpected import ${name}.`);
        glue = glue.replace(`${name}:`, `i${i}:`);
        const what = Buffer.from([kind, ...leb(type)]);
        return Buffer.concat([sized(from), sized(Buffer.from(`i${i}`)), what]);
      });
      body = Buffer.concat([Buffer.from(leb(entries.length)), ...entries]);
    }
    return Buffer.concat([Buffer.from([id]), sized(body)]);
  });
  return { glue, listing, wasm: Buffer.concat([optimised.subarray(0, HEADER), ...rewritten]) };
}
