// Runs the tests of the built site, with the same result on every version of Node and every shell.

import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";

const files = ["tests/api", "tests/browser"].flatMap((folder) =>
  readdirSync(folder)
    .filter((name) => name.endsWith(".test.js"))
    .map((name) => `${folder}/${name}`),
);
const options = ["--test", "--test-reporter=spec", "--test-concurrency=1"];
process.exit(spawnSync(process.execPath, [...options, ...files], { stdio: "inherit" }).status ?? 1);
