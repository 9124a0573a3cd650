// Where the bytes of the page's module are, before wasm-opt takes away its functions' names.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { BUILT } from "../scripts/built.js";

/** A function goes to the first of these that its name matches, so generic code goes to its user. */
const PARTS = Object.entries({
  "The Markdown parser": /pulldown_cmark|unicase/,
  "Lessons and questions": /nuptia_lesson|nuptia_web::lessons|nuptia_scenario::question/,
  "The figures": /nuptia_figures|nuptia_scenario::figure::Logic/,
  "The page, with yew": /nuptia_web|yew/,
  "Parameters, links and exports": /nuptia_scenario/,
  Charts: /nuptia_chart|plotters|kurbo/,
  "The models": /nuptia_core/,
  "Messages, with Fluent": /nuptia_text|fluent|intl_|unic_/,
  "Rust's library, and bindings": /./,
});
const [CODE, DATA, FUNCTION_NAMES] = [10, 11, 1];

/** @param {Buffer} bytes */
function reader(bytes) {
  let at = 0;
  /** @type {() => number} An unsigned LEB128. */
  const number = () => (bytes[at] < 128 ? bytes[at++] : bytes[at++] - 128 + 128 * number());
  function sized() {
    const length = number();
    return bytes.subarray(at, (at += length));
  }
  /** @type {<T>(item: () => T) => T[]} */
  const list = (item) => Array.from({ length: number() }, item);
  function sections() {
    const all = new Map();
    while (at < bytes.length) all.set(number(), sized());
    return all;
  }
  return { number, sized, list, sections };
}

export function size() {
  const wasm = readFileSync(`${BUILT}/nuptia-web_bg.wasm`);
  const [named] = WebAssembly.Module.customSections(new WebAssembly.Module(wasm), "name");
  const sections = reader(wasm.subarray(8)).sections();
  const code = reader(sections.get(CODE));
  const table = reader(reader(Buffer.from(named)).sections().get(FUNCTION_NAMES));
  const bodies = code.list(code.sized);
  // Imported functions come first, and have no body.
  const names = table.list(() => (table.number(), `${table.sized()}`)).slice(-bodies.length);
  const owners = names.map((name) => PARTS.find(([, pattern]) => pattern.test(name))?.[0]);

  console.log("The page's module: KB of each part, gzipped alone");
  /** @type {(part: string, bytes: Buffer) => void} */
  const print = (part, bytes) =>
    console.log(`  ${part.padEnd(32)} ${(gzipSync(bytes).length / 1000).toFixed(0).padStart(4)}`);
  for (const [part] of PARTS)
    print(part, Buffer.concat(bodies.filter((_, at) => owners[at] === part)));
  print("Constants and tables", sections.get(DATA));
}
