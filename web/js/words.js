// The messages of `page-host.ftl` in `locales`. A test holds every use against the English.

/** @typedef {(id: string, slots?: Record<string, string>) => string} Say */

/** @type {(words: Record<string, string>) => Say} */
export const sayer =
  (words) =>
  (id, slots = {}) =>
    words[id].replace(/\{(\w+)\}/g, (_, name) => slots[name]);

/** A message in the site's present language. Each element has a language of its own, and passes that. */
export let say = sayer(HOST_WORDS);

/** @param {Say} words */
export function speak(words) {
  say = words;
}
