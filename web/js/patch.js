/**
 * Puts back code that scripts/split.js took out of the page's wasm. A patch is deflated runs of bytes,
 * each after its place and its length as two 32-bit numbers.
 * @param {Response} base
 * @param {Response} patch
 */
export async function patched(base, patch) {
  const inflated = patch.body?.pipeThrough(new DecompressionStream("deflate"));
  const runs = new DataView(await new Response(inflated).arrayBuffer());
  const wasm = new Uint8Array(await base.arrayBuffer());
  for (let at = 0; at < runs.byteLength;) {
    const [start, length] = [runs.getUint32(at, true), runs.getUint32(at + 4, true)];
    wasm.set(new Uint8Array(runs.buffer, at + 8, length), start);
    at += 8 + length;
  }
  return wasm;
}
