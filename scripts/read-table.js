// Prints what readTable makes of files: the tables on standard output, the notes on standard error.
//
//     node scripts/read-table.js births.csv women.csv --options '{"ageDefinition":"reached"}'

import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { parseArgs } from "node:util";

/** @type {typeof import("../web/js/api/tables.js")} */
const { readTable } = await import(new URL("../dist/nuptia.js", import.meta.url).href);

try {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { options: { type: "string" }, quiet: { type: "boolean" } },
  });
  if (positionals.length === 0) {
    throw new Error("Usage: node scripts/read-table.js FILE... [--options JSON] [--quiet]");
  }
  const files = positionals.map((path) => ({ name: basename(path), bytes: readFileSync(path) }));
  const data = readTable(files, JSON.parse(values.options ?? "{}"));
  for (const [name, rows] of Object.entries(data)) {
    if (name === "notes" || name === "mapping" || rows.length === 0) continue;
    // Some columns are only in the rows that have a value for them.
    const columns = [...new Set(rows.flatMap(Object.keys))];
    console.log(`# ${name}\n${columns.join("\t")}`);
    for (const row of rows) console.log(columns.map((column) => row[column]).join("\t"));
  }
  if (!values.quiet) console.error(data.notes.join("\n"));
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
