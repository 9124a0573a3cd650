// The released names of themes, pages, files and commands, from tests/contract/hosts.json.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { test } from "node:test";
import { toSvg } from "../../dist/nuptia.js";
import { DIST, browse, drawn } from "./support.js";

const world = browse();
const { themes, pages, files, commands } = JSON.parse(
  readFileSync("tests/contract/hosts.json", "utf8"),
);

test("released pages and files are in the site", () => {
  const names = [...pages.map((id) => `${id}.html`), ...files];
  assert.deepEqual(
    names.filter((name) => !existsSync(DIST + name)),
    [],
  );
});

test("released themes are taken by links, the element and toSvg", async () => {
  assert.equal(new Set(themes.map((theme) => toSvg("home", { theme }))).size, themes.length);
  for (const theme of themes) {
    const element = await world.course(world.element(`theme="${theme}"`));
    await drawn(element);
    for (const page of [element, await world.open(`#home?theme=${theme}`)]) {
      assert.equal(await page.locator(".app").getAttribute("data-theme"), theme);
    }
  }
});

test("released commands have their options", () => {
  for (const [name, options] of Object.entries(commands)) {
    const words = [`${DIST}cli.js`, name, ...options.flatMap((option) => [option, "1"]), "--help"];
    assert.match(
      execFileSync(process.execPath, words, { encoding: "utf8" }),
      RegExp(`^Usage: nuptia ${name}`),
    );
  }
});
