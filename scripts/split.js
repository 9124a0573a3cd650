// Takes out of the page's wasm the code that only other figures than home can reach, as patches that
// web/js/patch.js puts back. A function that is taken out keeps its place and is filled with zeros,
// which is the instruction `unreachable`, and which gzip shrinks to almost nothing.

import { deflateSync } from "node:zlib";
import { SECTION, reader, sections } from "./wasm.js";

/** @param {string} listing wasm-opt's function map and call graph. */
function readListing(listing) {
  const all = (/** @type {RegExp} */ pattern) => [...listing.matchAll(pattern)];
  const names = all(/^\d+:(.*)$/gm).map(([, name]) => name);
  const calls = new Map(names.map((name) => [name, /** @type {string[]} */ ([])]));
  for (const [, from, to] of all(/^ {2}"(.*)" -> "(.*)"; \/\/ call$/gm)) calls.get(from)?.push(to);
  // Exports, and whatever may be called through a pointer.
  const entrances = all(/^ {2}"(.*)" \[style="filled(, rounded"|", fillcolor="gray")\];$/gm);

  /** @param {string[]} from */
  function reach(from) {
    const reached = new Set(from);
    for (const name of reached) calls.get(name)?.forEach((callee) => reached.add(callee));
    return reached;
  }
  return { names, reach, entrances: entrances.map(([, name]) => name) };
}

/**
 * @param {{ wasm: Buffer, listing: string }} module
 * @param {string[]} figures The ids of those to take out.
 * @returns {{ wasm: Buffer, patches: Record<string, Buffer> }} A patch for each, and one for `all`.
 */
export function split({ wasm: whole, listing }, figures) {
  const { names, reach, entrances } = readListing(listing);
  const computes = figures.map((id) => {
    const pattern = RegExp(`::figures::${id.replaceAll("-", "_")}::compute(::h\\w+)?$`);
    const found = entrances.filter((name) => pattern.test(name));
    if (found.length !== 1) throw new Error(`The figure ${id} needs one function named compute.`);
    return found[0];
  });
  const shared = reach(entrances.filter((name) => !computes.includes(name)));

  const wasm = Buffer.from(whole);
  const code = sections(wasm).find(({ id }) => id === SECTION.code);
  if (!code) throw new Error("The page's wasm has no code.");
  const { number, block } = reader(code.body);
  // Imports come first in the list, and have no body.
  const bodies = names.slice(-number()).map((name) => ({ name, body: block() }));

  /** @param {string[]} from */
  function patch(from) {
    const reached = reach(from);
    const taken = bodies.filter(({ name }) => reached.has(name) && !shared.has(name));
    const runs = taken.flatMap(({ body }) => {
      const start = body.byteOffset - wasm.byteOffset;
      // All but the last byte, which ends the function.
      const bytes = whole.subarray(start, start + body.length - 1);
      wasm.fill(0, start, start + bytes.length);
      const head = Buffer.alloc(8);
      head.writeUInt32LE(start, 0);
      head.writeUInt32LE(bytes.length, 4);
      return [head, bytes];
    });
    return deflateSync(Buffer.concat(runs), { level: 9 });
  }
  const patches = Object.fromEntries(figures.map((id, i) => [id, patch([computes[i]])]));
  return { wasm, patches: { ...patches, all: patch(computes) } };
}
