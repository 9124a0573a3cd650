// `nuptia read`, on the last build.
//
//     node scripts/read-table.js births.csv women.csv --options '{"ageDefinition":"reached"}'

import { execute } from "../web/js/cli/command.js";
import { read } from "../web/js/cli/read.js";

const dist = new URL("../dist/", import.meta.url);
await execute("node scripts/read-table.js", read, process.argv.slice(2), dist);
