// Nuptia as a dependency of someone else's project, outside the checkout.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { compute } from "../../dist/nuptia.js";
import { DIST, FIGURES, browse } from "./support.js";

const world = browse();

function project(t) {
  const cwd = mkdtempSync(join(tmpdir(), "nuptia-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  const PATH = process.env.NUPTIA_FIRST_PATH ?? process.env.PATH;
  const env = { ...process.env, PATH, CARGO_TARGET_DIR: join(cwd, "target") };
  return {
    cwd,
    write: (name, text) => writeFileSync(join(cwd, name), text),
    run: (program, ...words) =>
      execFileSync(program, words, { cwd, env, encoding: "utf8", stdio: "pipe" }).trim(),
  };
}

test("the packed API installs, has types, and draws the contour from Node and in a page", async (t) => {
  const { cwd, write, run } = project(t);
  write("package.json", '{ "type": "module" }');
  run("npm", "install", "--offline", "--no-audit", `./${run("npm", "pack", "--silent", DIST)}`);
  write(
    "main.js",
    `import { compute, toSvg } from "nuptia";
    // @ts-expect-error A figure's name is a string.
    const misuse = () => compute(1);
    console.log(toSvg("contour", { asfr: 102 }));`,
  );
  // The types must describe exactly what the module gives, since a literal can have no field to spare.
  write(
    "shapes.js",
    `/** @type {import("nuptia").Figure[]} */
    export const figures = ${JSON.stringify(FIGURES)};
    /** @type {import("nuptia").Result[]} */
    export const results = ${JSON.stringify(FIGURES.map(({ id }) => compute(id)))};`,
  );
  run(
    resolve("node_modules/.bin/tsc"),
    "--allowJs",
    "--checkJs",
    "--strict",
    "--noEmit",
    "--module",
    "nodenext",
    "main.js",
    "shapes.js",
  );
  assert.match(run(process.execPath, "main.js"), /^<svg .*at an ASFR of 102\.0.*<\/svg>$/s);

  world.pages["nuptia.js"] = readFileSync(join(cwd, "node_modules/nuptia/nuptia.js"), "utf8");
  const page = await world.course(`<body><script type="module">import { toSvg } from "./nuptia.js";
    document.body.innerHTML = toSvg("contour", { asfr: 102 });</script>`);
  await page.locator("svg text", { hasText: "at an ASFR of 102.0" }).waitFor();
});

test("a Rust program builds against nuptia-core from a git URL", (t) => {
  const { cwd, write, run } = project(t);
  mkdirSync(join(cwd, "src"));
  write(
    "Cargo.toml",
    `[package]\nname = "user"\nedition = "2021"\n[dependencies]\nnuptia-core = { git = "${pathToFileURL(".")}" }\n`,
  );
  write(
    "src/main.rs",
    `use nuptia_core::{linear::*, Error, Proportion};
    fn main() -> Result<(), Error> {
        let marriage = Nuptiality::new(31.1, Proportion::new(0.851)?, Proportion::new(0.884)?)?;
        Ok(println!("{:.2}", linear_tfr(marriage, FertilityLine::new(3.64, -0.0815)?)?))
    }`,
  );
  assert.equal(run("cargo", "run", "--quiet"), "1.06");
});
