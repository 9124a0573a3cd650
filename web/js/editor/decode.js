// A lesson's file as text, however an editor saved it.

/**
 * @param {Blob} file
 * @param {number} most Bytes.
 * @param {string} language The teacher's, which decides what an old Windows editor would have written.
 * @returns {Promise<string>} It fails with `too-large` or `not-text`.
 */
export async function decode(file, most, language) {
  if (file.size > most) return Promise.reject("too-large");
  const bytes = new Uint8Array(await file.arrayBuffer());
  const marked = { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()];
  let text;
  try {
    text = new TextDecoder(marked ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    text = new TextDecoder(language === "ja" ? "shift_jis" : "windows-1252").decode(bytes);
  }
  return text.includes("\0") || /^(%PDF-|\{\\rtf)/.test(text) ? Promise.reject("not-text") : text;
}
