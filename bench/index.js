// `cargo xtask bench` runs every part. `node bench/index.js PART...` runs some, on the last build.

import { computing } from "./computing.js";
import { IN_BROWSER, race } from "./race.js";
import { reading } from "./reading.js";
import { size } from "./size.js";

const parts =
  process.argv.length > 2 ? process.argv.slice(2) : ["size", "computing", ...IN_BROWSER, "reading"];

if (parts.includes("size")) size();
if (parts.includes("computing")) await computing();
if (parts.some((part) => IN_BROWSER.includes(part))) await race(parts);
if (parts.includes("reading")) await reading();
