import { readFileSync } from "node:fs";
import { basename } from "node:path";

/** @param {string} path */
function file(path) {
  try {
    return { name: basename(path), bytes: readFileSync(path) };
  } catch (cause) {
    throw new Error(`${path} cannot be read: ${/** @type {Error} */ (cause).message}`, { cause });
  }
}

/** @param {string} json */
function parsed(json) {
  try {
    return JSON.parse(json);
  } catch (cause) {
    throw new Error(`--options is not JSON: ${/** @type {Error} */ (cause).message}`, { cause });
  }
}

/** @type {import("./command.js").Command} */
export const read = {
  usage: "FILE... [--options JSON] [--quiet]",
  help: `Prints the tables that Nuptia reads from some files.
The tables go to standard output, with tabs between cells, and the notes to standard error.

  --options JSON  readTable's options, such as '{"ageDefinition":"reached"}'
  --quiet         leave out the notes`,
  options: { options: { type: "string" }, quiet: { type: "boolean" } },
  operands: [1, Infinity],
  async run(paths, { options = "{}", quiet }, site) {
    /** @type {typeof import("../api/tables.js")} */
    const { readTable } = await import(new URL("nuptia.js", site).href);
    const data = readTable(paths.map(file), parsed(options));
    for (const [name, rows] of Object.entries(data)) {
      if (name === "notes" || name === "mapping" || rows.length === 0) continue;
      // Some columns are only in the rows that have a value for them.
      const columns = [...new Set(rows.flatMap(Object.keys))];
      console.log(`# ${name}\n${columns.join("\t")}`);
      for (const row of rows) console.log(columns.map((column) => row[column]).join("\t"));
    }
    if (!quiet) console.error(data.notes.join("\n"));
  },
};
