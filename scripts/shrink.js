// Makes the page's wasm and its glue as small as they will go under gzip.

import { execFile } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";

/** @param {number} value @returns {number[]} In LEB128. */
const leb = (value) =>
  value < 128 ? [value] : [(value % 128) + 128, ...leb(Math.floor(value / 128))];

/** @param {Buffer} bytes */
function reader(bytes) {
  let at = 0;
  const number = () => {
    for (let value = 0, scale = 1; ; scale *= 128) {
      value += (bytes[at] % 128) * scale;
      if (bytes[at++] < 128) return value;
    }
  };
  const block = (length = number()) => bytes.subarray(at, (at += length));
  /** The rest, as the sections of a module. */
  const sections = () => {
    const list = [];
    while (at < bytes.length) list.push({ id: number(), body: block() });
    return list;
  };
  return { number, block, sections };
}

/** @param {Buffer} body */
const sized = (body) => Buffer.concat([Buffer.from(leb(body.length)), body]);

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
 * @param {{ glue: string, wasm: Buffer }} module
 * @returns {Promise<{ glue: string, wasm: Buffer }>}
 */
export async function shrink({ glue, wasm }) {
  const folder = mkdtempSync(join(tmpdir(), "nuptia-"));
  const file = join(folder, "page.wasm");
  writeFileSync(file, wasm);
  await promisify(execFile)(process.execPath, [
    "node_modules/binaryen/bin/wasm-opt",
    file,
    ...OPTIONS,
    "-o",
    file,
  ]);
  const optimised = readFileSync(file);
  rmSync(folder, { recursive: true });

  // Each import's name ends in a hash, which gzip cannot shorten. They are numbered instead.
  const sections = reader(optimised.subarray(8))
    .sections()
    .map(({ id, body }) => {
      if (id === 2) {
        const imports = reader(body);
        const entries = Array.from({ length: imports.number() }, (_, i) => {
          const [from, name, kind, type] = [
            imports.block(),
            imports.block(),
            imports.number(),
            imports.number(),
          ];
          if (kind !== 0 || !glue.includes(`${name}:`))
            throw new Error(`Unexpected import ${name}.`);
          glue = glue.replace(`${name}:`, `i${i}:`);
          return Buffer.concat([
            sized(from),
            sized(Buffer.from(`i${i}`)),
            Buffer.from([kind, ...leb(type)]),
          ]);
        });
        body = Buffer.concat([Buffer.from(leb(entries.length)), ...entries]);
      }
      return Buffer.concat([Buffer.from([id]), sized(body)]);
    });
  return { glue, wasm: Buffer.concat([optimised.subarray(0, 8), ...sections]) };
}
