// What the commands of `nuptia` share.

import process from "node:process";
import { parseArgs } from "node:util";

/**
 * @typedef {object} Command
 * @property {string} usage Its name and arguments.
 * @property {string} help The first line is its summary.
 * @property {Record<string, { type: "string" | "boolean" }>} options
 * @property {[least: number, most: number]} operands How many arguments it takes.
 * @property {(operands: string[], options: Record<string, any>, site: URL) => Promise<void> | void} run
 * `site` is the folder that the build wrote.
 */

/**
 * Runs a command, and reports any failure as one message and an exit code.
 * @param {string} program
 * @param {Command} command
 * @param {string[]} args
 * @param {URL} site
 */
export async function execute(program, { usage, help, options, operands, run }, args, site) {
  const line = `Usage: ${program} ${usage}`;
  try {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { ...options, help: { type: "boolean", short: "h" } },
    });
    if (values.help) return console.log(`${line}\n\n${help}`);
    const [least, most] = operands;
    if (positionals.length < least || positionals.length > most) throw new Error(line);
    await run(positionals, values, site);
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 1;
  }
}
