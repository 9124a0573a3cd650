// The files of `locales`, as the page and the host's scripts take them.

import { readFileSync, readdirSync } from "node:fs";
import { Message, TextElement, VariableReference, parse } from "@fluent/syntax";

/** The scripts need these before the wasm has loaded, and when it cannot. */
const HOST = "page-host.ftl";
/** Only the second module says these, and it carries them itself. */
const SECOND_MODULE = /^(api|importer|reading)\b/;

/**
 * Everything that the page's module says in one language, without the comments.
 * @param {string} language
 */
export function catalogue(language) {
  const names = readdirSync(`locales/${language}`).filter(
    (name) => name.endsWith(".ftl") && name !== HOST && !SECOND_MODULE.test(name),
  );
  const texts = names.sort().map((name) => readFileSync(`locales/${language}/${name}`, "utf8"));
  return texts.join("\n").replace(/^#.*\n/gm, "");
}

/**
 * The host's messages by id, with each slot as `{name}`.
 * @param {string} language
 * @returns {Record<string, string>}
 */
export function hostWords(language) {
  const path = `locales/${language}/${HOST}`;
  /** @param {import("@fluent/syntax").PatternElement} part */
  const written = (part) => {
    if (part instanceof TextElement) return part.value;
    if (part.expression instanceof VariableReference) return `{${part.expression.id.name}}`;
    throw new Error(`${path}: these messages can hold only text and slots.`);
  };
  const messages = parse(readFileSync(path, "utf8"), {}).body.filter(
    (entry) => entry instanceof Message,
  );
  return Object.fromEntries(
    messages.map(({ id, value }) => [id.name, value?.elements.map(written).join("") ?? ""]),
  );
}
