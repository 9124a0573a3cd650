// The folders of `locales`, as the page and the host's scripts take them. Each folder is a language, and
// whatever it lacks is filled in from English here, so that no reader fetches two.

import { readFileSync, readdirSync } from "node:fs";
import { Message, Resource, TextElement, VariableReference } from "@fluent/syntax";
import { Term, parse, serialize } from "@fluent/syntax";

/** The scripts need these before the wasm has loaded, and when it cannot. */
const HOST = /^page-host\./;
/** Only the second module says these. */
const SECOND_MODULE = /^(api|editor|importer|reading)\b/;

/** @param {string} locales */
const tags = (locales) =>
  readdirSync(locales, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && entry.name !== "en")
    .map(({ name }) => name)
    .sort();

/**
 * @param {string} folder
 * @param {(file: string) => boolean} wanted
 */
function entries(folder, wanted = () => true) {
  const files = readdirSync(folder).filter((name) => name.endsWith(".ftl") && wanted(name));
  const text = files.sort().map((name) => readFileSync(`${folder}/${name}`, "utf8"));
  return parse(text.join("\n"), { withSpans: false }).body;
}

/**
 * The messages of some of the English files, in one language and without their comments.
 * @param {string} locales
 * @param {string} tag
 * @param {(file: string) => boolean} wanted
 */
function messages(locales, tag, wanted) {
  const own = entries(`${locales}/${tag}`).filter((entry) => entry instanceof Message);
  const translations = new Map(own.map((message) => [message.id.name, message]));
  const english = entries(`${locales}/en`, wanted).filter((entry) => entry instanceof Message);
  return english.map(({ id, value, attributes }) => {
    const translation = translations.get(id.name);
    const translated = attributes.map(
      (one) => translation?.attributes.find((other) => other.id.name === one.id.name) ?? one,
    );
    return new Message(id, translation?.value ?? value, translated);
  });
}

/**
 * @param {string} locales
 * @param {string} tag
 * @param {(file: string) => boolean} wanted
 */
function fluent(locales, tag, wanted) {
  const terms = entries(`${locales}/${tag}`).filter((entry) => entry instanceof Term);
  return serialize(new Resource([...terms, ...messages(locales, tag, wanted)]), {});
}

/**
 * The host's messages by id, with each slot as `{name}`.
 * @param {string} tag
 * @returns {Record<string, string>}
 */
export function hostWords(tag, locales = "locales") {
  /** @param {import("@fluent/syntax").PatternElement} part */
  const written = (part) => {
    if (part instanceof TextElement) return part.value;
    if (part.expression instanceof VariableReference) return `{${part.expression.id.name}}`;
    throw new Error(`${locales}/${tag}/page-host.ftl can hold only text and slots.`);
  };
  return Object.fromEntries(
    messages(locales, tag, (file) => HOST.test(file)).map(({ id, value }) => [
      id.name,
      value?.elements.map(written).join("") ?? "",
    ]),
  );
}

/** What the site must know of every language, before it fetches any. */
export const languages = (locales = "locales") =>
  ["en", ...tags(locales)].map((tag) => {
    const words = hostWords(tag, locales);
    return { tag, name: words["host-language-name"], offer: words["host-language-offer"] };
  });

/**
 * The words as files. The scripts carry the host's English, and the second module its own.
 * @returns {{ page: Record<string, string>, host: Record<string, string>, second: Record<string, string> }}
 */
export function wordFiles(locales = "locales") {
  /** @type {(file: string) => boolean} */
  const isSecond = (file) => SECOND_MODULE.test(file);
  /** @type {(file: string) => boolean} */
  const isPage = (file) => !HOST.test(file) && !isSecond(file);
  /** @type {(tags: string[], ending: string, text: (tag: string) => string) => Record<string, string>} */
  const each = (tags, ending, text) =>
    Object.fromEntries(tags.map((tag) => [tag + ending, text(tag)]));
  const others = tags(locales);
  return {
    page: each(["en", ...others], ".ftl", (tag) => fluent(locales, tag, isPage)),
    host: each(others, ".json", (tag) => JSON.stringify(hostWords(tag, locales))),
    second: each(others, "-more.ftl", (tag) => fluent(locales, tag, isSecond)),
  };
}
