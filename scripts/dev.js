// Trunk's hook for `cargo xtask dev`: the site's files as they are, around the modules last built.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { largeTables, readModules, script, stylesheet } from "./bundle.js";
import { importer } from "./importer.js";
import { lessonFiles } from "./lessons.js";
import { wordFiles } from "./words.js";

const folder = process.env.TRUNK_STAGING_DIR;
if (!folder) throw new Error("This is a Trunk hook. Run `cargo xtask dev`.");

process.chdir(join(import.meta.dirname, ".."));

const { page, api } = readModules("target/dev/modules");
const words = wordFiles();
const files = {
  "page.wasm": page.wasm,
  ...words.page,
  ...words.host,
  ...words.second,
  ...largeTables(),
  ...lessonFiles(),
  ...importer(api, false).files,
};
const constants = { FILES: Object.fromEntries(Object.keys(files).map((name) => [name, name])) };
const app = {
  "app.js": script("site", { glue: page.glue, constants, minify: false }),
  "app.css": stylesheet("web/style/index.css"),
};
for (const [name, content] of Object.entries({ ...files, ...app })) {
  writeFileSync(join(folder, name), content);
}
