// Trunk's last step. For a release it turns the two modules into everything that `dist/` holds. A debug
// build's modules are only handed on, to the Trunk that serves `cargo xtask dev`.

import { copyFileSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { MODULE_FILES, readModules } from "./bundle.js";
import { writeDist } from "./dist.js";
import { optimise, strip } from "./optimise.js";

const staging = process.env.TRUNK_STAGING_DIR;
if (!staging) throw new Error("This is a Trunk hook. Run `cargo xtask dist`.");

if (process.env.TRUNK_PROFILE === "release") {
  const { page, api } = readModules(staging);
  for (const name of MODULE_FILES) rmSync(join(staging, name));
  writeDist(staging, { page: optimise(page), api: strip(api) });
} else {
  // They arrive whole and together, because the other Trunk starts at the first change that it sees.
  mkdirSync("target/dev/modules", { recursive: true });
  for (const name of MODULE_FILES) copyFileSync(join(staging, name), `target/dev/${name}`);
  for (const name of MODULE_FILES) renameSync(`target/dev/${name}`, `target/dev/modules/${name}`);
}
