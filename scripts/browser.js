// Finds and starts the browsers that are installed on this computer.

import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/**
 * @param {string} variable The environment variable that may name the program.
 * @param {string[]} names
 */
export function findProgram(variable, names) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  const program = process.env[variable] ?? onPath.find((path) => existsSync(path));
  if (!program) throw new Error(`Install ${names[0]}, or set ${variable} to its program.`);
  return program;
}

/** @param {string[]} [more] Further switches. */
export function launchChromium(more = []) {
  const executablePath = findProgram("NUPTIA_CHROMIUM", ["chromium", "google-chrome"]);
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic", ...more] });
}
