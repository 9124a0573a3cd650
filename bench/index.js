// `cargo xtask bench` runs every part. `node bench/index.js PART...` runs some, on the last build.

import { computing } from "./computing.js";
import { race } from "./race.js";
import { reading } from "./reading.js";

const IN_BROWSER = ["moves", "load", "memory"];
const parts =
  process.argv.length > 2 ? process.argv.slice(2) : ["computing", ...IN_BROWSER, "reading"];

if (parts.includes("computing")) await computing();
if (parts.some((part) => IN_BROWSER.includes(part))) await race(parts);
if (parts.includes("reading")) await reading();
