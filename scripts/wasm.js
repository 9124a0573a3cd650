// Just enough of the binary format of wasm to find its sections and rewrite one.

/** @param {number} value @returns {number[]} In LEB128. */
export const leb = (value) =>
  value < 128 ? [value] : [(value % 128) + 128, ...leb(Math.floor(value / 128))];

/** @param {Buffer} body Comes back after its length. */
export const sized = (body) => Buffer.concat([Buffer.from(leb(body.length)), body]);

/** @param {Buffer} bytes Blocks are views of them, not copies. */
export function reader(bytes) {
  let at = 0;
  const number = () => {
    for (let value = 0, scale = 1; ; scale *= 128) {
      value += (bytes[at] % 128) * scale;
      if (bytes[at++] < 128) return value;
    }
  };
  const block = (length = number()) => bytes.subarray(at, (at += length));
  return { number, block, done: () => at >= bytes.length };
}

export const HEADER = 8;
export const SECTION = { imports: 2, code: 10 };

/** @param {Buffer} wasm */
export function sections(wasm) {
  const { number, block, done } = reader(wasm.subarray(HEADER));
  const list = [];
  while (!done()) list.push({ id: number(), body: block() });
  return list;
}
