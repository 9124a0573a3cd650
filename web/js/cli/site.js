import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  readdirSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";

/** @param {URL} site */
export const siteFiles = (site) =>
  readdirSync(site).filter((name) => !/^(cli\.js|package\.json|node_modules|\..*)$/.test(name));

/** @param {string} url */
function folderAt(url) {
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) {
    throw new Error(
      `--url must be a whole address, such as https://example.org/nuptia/, and not ${url}.`,
    );
  }
  return url.replace(/\/?$/, "/");
}

/** @type {import("./command.js").Command} */
export const site = {
  usage: "FOLDER [--url ADDRESS]",
  help: `Copies the site into a folder, to publish on any static host.
The folder must be new, or empty, or hold an earlier copy. Nothing in it is removed.

  --url ADDRESS  where it will be published. Most chats need this to show a link's picture`,
  options: { url: { type: "string" } },
  operands: [1, 1],
  run([folder], { url }, site) {
    const base = url === undefined ? undefined : folderAt(url);
    const present = existsSync(folder)
      ? readdirSync(folder).filter((name) => !name.startsWith("."))
      : [];
    if (
      present.length > 0 &&
      !["embed.js", "nuptia.html"].every((name) => present.includes(name))
    ) {
      throw new Error(
        `${folder} holds other files, which could be overwritten. Choose a new folder.`,
      );
    }
    mkdirSync(folder, { recursive: true });
    for (const name of siteFiles(site)) {
      const [from, to] = [new URL(name, site), join(folder, name)];
      if (base && name.endsWith(".html")) {
        const picture = /(?<=<meta property="og:image" content=")[^"]*/;
        const page = readFileSync(from, "utf8");
        writeFileSync(
          to,
          page.replace(picture, (file) => new URL(file, base).href),
        );
      } else {
        copyFileSync(from, to);
      }
    }
    console.log(`The site is in ${folder}.`);
  },
};
