// The built-in lessons. Each folder of `lessons` is a language, and a lesson that it lacks is shown in English.

import { readFileSync, readdirSync } from "node:fs";

/** @param {string} folder */
const within = (folder) => readdirSync(folder).sort();

/** @returns {Record<string, string[]>} Their names, by language. */
export const lessonNames = () =>
  Object.fromEntries(
    within("lessons").map((tag) => [
      tag,
      within(`lessons/${tag}`).flatMap((file) => file.match(/^.*(?=\.md$)/) ?? []),
    ]),
  );

/** @returns {import("./bundle.js").Files} As `web/js/lessons/source.js` asks for them. */
export const lessonFiles = () =>
  Object.fromEntries(
    Object.entries(lessonNames()).flatMap(([tag, names]) =>
      names.map((name) => [`lesson-${tag}-${name}.md`, readFileSync(`lessons/${tag}/${name}.md`)]),
    ),
  );
