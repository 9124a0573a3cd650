// Nuptia as a dependency of someone else's project, outside the checkout.

import assert from "node:assert/strict";
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { compute, toSvg } from "../../dist/nuptia.js";
import { DIST, FIGURES, browse, shows } from "./support.js";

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
  assert.equal(run(process.execPath, "main.js"), toSvg("contour", { asfr: 102 }).trim());

  world.pages["nuptia.js"] = readFileSync(join(cwd, "node_modules/nuptia/nuptia.js"), "utf8");
  const page = await world.course(`<body><script type="module">import { toSvg } from "./nuptia.js";
    document.body.innerHTML = toSvg("contour", { asfr: 102 });</script>`);
  await page.locator("svg text", { hasText: "for an ASFR of 102.0" }).waitFor();
});

/** A project with the package installed, and a way to run its command. */
function installed(t, folder) {
  const { cwd, write, run } = project(t);
  write("package.json", '{ "type": "module" }');
  const packed = run("npm", "pack", "--silent", "--ignore-scripts", folder);
  run("npm", "install", "--offline", "--no-audit", `./${packed}`);
  const program = join(cwd, "node_modules/.bin/nuptia");
  const nuptia = (...words) => spawnSync(program, words, { cwd, encoding: "utf8" });
  return { cwd, write, run, program, nuptia };
}

for (const [what, folder] of [
  ["dist", DIST],
  ["the checkout, as npm packs it from git,", resolve(".")],
]) {
  test(`the package of ${what} has the API, and a command that serves the site`, async (t) => {
    const { write, run, program } = installed(t, folder);
    write("main.js", 'import { compute } from "nuptia"; console.log(compute("inaba").link);');
    assert.equal(run(process.execPath, "main.js"), "#inaba");
    const server = spawn(program, ["serve", "--port", "0"]);
    t.after(() => server.kill());
    const [url] = `${await once(server.stdout, "data")}`.match(/http\S+/);
    world.origins.push(url);
    await shows(await world.open(`${url}inaba.html`), "inaba", {});
    assert.equal((await fetch(`${url}no-such.html`)).status, 404);
  });
}

test("the command draws links, reads files, copies the site, and names what is wrong", (t) => {
  const { cwd, write, nuptia } = installed(t, DIST);
  for (const name of ["serve", "site", "svg", "read"]) {
    assert.match(nuptia(name, "--help").stdout, RegExp(`^Usage: nuptia ${name} `));
    assert.match(nuptia("--help").stdout, RegExp(`^  ${name} `, "m"));
  }

  const picture = toSvg("inaba", { age: 31, theme: "dark" });
  for (const start of ["", "#", "https://example.org/nuptia/#", "https://example.org/home.html#"]) {
    assert.equal(nuptia("svg", `${start}inaba?age=31&embed=1&theme=dark`).stdout, picture);
  }
  assert.equal(nuptia("svg", "https://example.org/coale.html").stdout, toSvg("coale"));
  assert.notEqual(nuptia("svg", "inaba?age=31&pin.age=25&theme=dark").stdout, picture);
  const { links } = JSON.parse(readFileSync("tests/contract/uses.json", "utf8"));
  for (const [link] of links) assert.match(nuptia("svg", link).stdout, /^<svg /, link);

  write("rates.csv", "year,age,W,rw,ru\n2000,25-29,0.5,150,40\n2000,30-34,0.7,100,30\n");
  const { stdout } = nuptia("read", "rates.csv");
  assert.match(stdout, /^# rows\n.*\n.*\t150\t/);
  const script = [resolve("scripts/read-table.js"), "rates.csv"];
  assert.equal(spawnSync(process.execPath, script, { cwd, encoding: "utf8" }).stdout, stdout);

  for (const url of ["https://example.org/old", "https://example.org/nuptia"]) {
    assert.equal(nuptia("site", "public/nuptia", "--url", url).status, 0);
  }
  const copied = (name) => readFileSync(join(cwd, "public/nuptia", name), "utf8");
  assert.match(
    copied("inaba.html"),
    /"og:image" content="https:\/\/example\.org\/nuptia\/preview-inaba-/,
  );
  assert.equal(copied("nuptia.html"), readFileSync(`${DIST}nuptia.html`, "utf8"));

  for (const [words, why] of [
    [["svg", "inaba?age=300"], /^age=300 is outside/],
    [["svg", "inaba?data=1.AAAA"], /damaged or cut short/],
    [["svg"], /^Usage: nuptia svg LINK/],
    [["read", "absent.csv"], /^absent\.csv cannot be read/],
    [["read", "rates.csv", "--options", "{"], /^--options is not JSON/],
    [["site", "."], /holds other files/],
    [["site", "new", "--url", "example.org"], /whole address/],
    [["serve", "--port", "http"], /must be a number/],
    [["draw"], /no command “draw”/],
  ]) {
    const { status, stdout, stderr } = nuptia(...words);
    assert.deepEqual([status, stdout], [1, ""]);
    assert.match(stderr, why);
  }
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
