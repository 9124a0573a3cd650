// The Markdown of the lesson that a link names. `name=ID` is a built-in one. `text=` is packed as `data`
// is, but may be longer, since without it the link is nothing. Released links hold these forms.

import { texts } from "../files.js";
import { splitPart } from "../link.js";
import { recall, store } from "../storage.js";
import { inflate, pack } from "../tables.js";

/** Browsers take far longer addresses, but few editors of course pages do. */
const LINK_LIMIT = 30_000;

/** @param {string} link */
export const isLesson = (link) => /^lesson(\?|$)/.test(link);

/**
 * @param {string} text
 * @returns {Promise<{ link: string, token: string, packed: string, travels: boolean, long: boolean }>}
 * `token` names it in a saved file. A link that does not travel works in this tab alone.
 */
export async function packLesson(text) {
  const { token, packed } = await pack(text);
  const travels = packed.length <= LINK_LIMIT;
  if (!travels) store(token, packed);
  const link = `lesson?text=${travels ? packed : token}`;
  return { link, token, packed, travels, long: token !== packed };
}

/**
 * @param {string} link
 * @param {import("../types.js").Source} file
 * @param {import("../types.js").Language} language
 * @param {{ token: string, packed: string }} [saved] The lesson of a saved file.
 * @returns {Promise<string>}
 * @throws An `Error` whose message is a sentence for the reader.
 */
export async function lessonAt(link, file, { tag, say }, saved) {
  const [, token] = splitPart(link, "text");
  if (!token) {
    const name = splitPart(link, "name")[1] || "tour";
    const found = [tag, "en"].find((one) => LESSONS[one]?.includes(name));
    if (found) return builtIn(file, `lesson-${found}-${name}.md`);
    const [value, options] = [name.slice(0, 30), LESSONS.en.join(", ")];
    throw new Error(say("host-lesson-unknown", { value, options }));
  }
  const kept = () => (token.startsWith("kept.") ? recall(token) : token.slice(0, LINK_LIMIT));
  const packed = token === saved?.token ? saved.packed : kept();
  if (!packed) throw new Error(say("host-lesson-left-behind"));
  if (/^([2-9]|\d\d+)\./.test(packed)) throw new Error(say("host-lesson-newer"));
  return inflate(packed).catch(() => Promise.reject(new Error(say("host-lesson-damaged"))));
}

/** @type {Map<string, string>} */
const fetched = new Map();

/** @type {(file: import("../types.js").Source, name: string) => Promise<string>} */
async function builtIn(file, name) {
  const text = fetched.get(name) ?? (await texts(file, [name]))[0];
  fetched.set(name, text);
  return text;
}

/**
 * The file of a link's own page, without its ending. A teacher's lesson has none.
 * @param {string} link
 */
export function pageOf(link) {
  if (!isLesson(link)) return link.split("?")[0];
  const [, name] = splitPart(link, "name");
  return LESSONS.en.includes(name) ? `lesson-${name}` : "index";
}
