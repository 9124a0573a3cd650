// cli.js: the `nuptia` command, which sits among the site's files.

import process from "node:process";
import { execute } from "../cli/command.js";
import { read } from "../cli/read.js";
import { serve } from "../cli/serve.js";
import { site } from "../cli/site.js";
import { svg } from "../cli/svg.js";

const COMMANDS = new Map(Object.entries({ serve, site, svg, read }));
const USAGE = [
  "Usage: nuptia COMMAND\n",
  ...[...COMMANDS].map(([name, { help }]) => `  ${name.padEnd(7)}${help.split("\n")[0]}`),
  "\nEach takes --help.",
].join("\n");

// As when it is piped to `head`.
process.stdout.on("error", (error) => {
  if (/** @type {NodeJS.ErrnoException} */ (error).code !== "EPIPE") throw error;
  process.exit();
});

const [name, ...args] = process.argv.slice(2);
const command = COMMANDS.get(name);
if (command) {
  await execute(`nuptia ${name}`, command, args, new URL(".", import.meta.url));
} else if (["help", "--help", "-h"].includes(name)) {
  console.log(USAGE);
} else {
  console.error(name === undefined ? USAGE : `There is no command “${name}”.\n\n${USAGE}`);
  process.exitCode = 1;
}
