// The user's tables as the `data` part of a link. A small table is in the link itself, as `1.` and
// its deflated text in base 64. A larger one is `kept.` and a checksum, which names a copy in the
// tab's storage or in a saved file. Released links hold these forms: never change them.

import { toBytes, toText } from "./base64.js";
import { splitPart, withPart } from "./link.js";
import { recall, store } from "./storage.js";
import { say } from "./words.js";

/** Mail programs and course systems cut links that are much longer. */
const LINK_LIMIT = 6000;

/** @typedef {{ token: string, packed: string, text: string }} Tables */

/** @type {Tables} */
export const NO_TABLES = { token: "", packed: "", text: "" };

/**
 * @param {BlobPart} input
 * @param {CompressionStream | DecompressionStream} stream
 */
const through = (input, stream) => new Response(new Blob([input]).stream().pipeThrough(stream));

/**
 * @param {string} text
 * @returns {Promise<Tables>}
 */
export async function pack(text) {
  const bytes = new Uint8Array(await through(text, new CompressionStream("deflate")).arrayBuffer());
  const packed = `1.${toText(bytes)}`;
  // A deflate stream ends with the checksum of its text.
  const token = packed.length <= LINK_LIMIT ? packed : `kept.${toText(bytes.subarray(-6))}`;
  return { token, packed, text };
}

/** @param {string} packed */
export const inflate = async (packed) =>
  through(toBytes(packed.slice(2)), new DecompressionStream("deflate")).text();

/**
 * Keeps tables that are too large for a link, so that they outlast a reload.
 * @param {Tables} tables
 * @returns {string} A sentence on where they now are.
 */
export function keep({ token, packed }) {
  if (token === packed) return say("host-data-in-link");
  return store(token, packed) ? say("host-data-in-tab") : say("host-data-not-kept");
}

/**
 * @param {string} token
 * @param {{ token: string, packed: string } | null} saved The tables of a saved file.
 * @returns {Promise<Tables>}
 * @throws An `Error` whose message is a sentence for the reader.
 */
export async function unpack(token, saved, words = say) {
  let packed = token === saved?.token ? saved.packed : token;
  if (packed.startsWith("kept.")) {
    packed = recall(token) ?? "";
    if (!packed) throw new Error(words("host-data-left-behind"));
  } else if (token.length > LINK_LIMIT) {
    throw new Error(words("host-data-too-long"));
  }
  if (!packed.startsWith("1.")) {
    throw new Error(words("host-data-unknown"));
  }
  try {
    return { token, packed, text: await inflate(packed) };
  } catch {
    throw new Error(words("host-data-damaged"));
  }
}

/** @param {string} link */
export const splitData = (link) => splitPart(link, "data");

/** @type {(link: string, token: string) => string} */
export const withData = (link, token) => withPart(link, "data", token);
