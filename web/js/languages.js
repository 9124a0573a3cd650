// The `lang` part of a link. Like `data`, it is the host's: the page's module is given words, not a choice.

import { splitPart, withPart } from "./link.js";

/**
 * The tag of the language that is asked for, if there is one. `es-MX` is Spanish.
 * @param {string} asked
 */
export function languageOf(asked) {
  /** @param {string} name */
  const named = (name) => LANGUAGES.find(({ tag }) => tag.toLowerCase() === name.toLowerCase());
  return (named(asked) ?? named(asked.split(/[-_]/)[0]))?.tag;
}

/** @param {string} link */
export const splitLanguage = (link) => splitPart(link, "lang");

/**
 * A link with a language, unless it has its own.
 * @param {string} link
 * @param {string} tag
 */
export const withLanguage = (link, tag) =>
  splitLanguage(link)[1] ? link : withPart(link, "lang", tag);

/** The first of the browser's languages that the site has. */
export const preferredLanguage = () => navigator.languages.map(languageOf).find(Boolean);

/**
 * The files that hold a language for the second module, which carries only English.
 * @param {string} tag
 */
export const secondModuleWords = (tag) => (tag === "en" ? [] : [`${tag}.ftl`, `${tag}-more.ftl`]);

/**
 * Hands every language and large table to the second module.
 * @param {{ addLanguage(tag: string, fluent: string): void, addFile(name: string, text: string): void }} module
 * @param {Record<string, string>} files
 */
export function supply(module, files) {
  for (const { tag } of LANGUAGES) {
    module.addLanguage(
      tag,
      secondModuleWords(tag)
        .map((name) => files[name])
        .join("\n"),
    );
  }
  for (const [name, text] of Object.entries(files)) {
    if (!name.endsWith(".ftl")) module.addFile(name, text);
  }
}
