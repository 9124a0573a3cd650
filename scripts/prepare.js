// Builds the package when npm installs it from git, or packs the checkout.

import { spawnSync } from "node:child_process";

// npm also runs this after installing the checkout's own tools, which is no reason to build.
const { INIT_CWD, npm_command } = process.env;
if (INIT_CWD === process.cwd() && ["install", "ci"].includes(npm_command ?? "")) process.exit();

// The build runs npm itself, which must not take the outer one's idea of where to install.
const OUTER = /^npm_config_(global|prefix|local_prefix|location|omit)$/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUTER.test(name)));
// Standard output is npm's own, for the name of the package.
const { status, error } = spawnSync("cargo", ["xtask", "dist"], { env, stdio: ["ignore", 2, 2] });
if (error) console.error("Building Nuptia from its source needs Rust: see https://rustup.rs.");
process.exit(status ?? 1);
