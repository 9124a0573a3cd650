// tests/contract holds what users have written against released versions. Add to it; never change it,
// unless to correct a wrong result.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import * as api from "../../dist/nuptia.js";
import { FIGURES, browse, drawn, go, values } from "./support.js";

const world = browse();
const read = (name) => JSON.parse(readFileSync(`tests/contract/${name}.json`, "utf8"));
const FIGURE_FILES = ["figures", "more-figures"];
const uses = [read("uses"), read("more-uses")];
const all = (kind) => uses.flatMap((file) => file[kind]);

function holds(got, expected, where) {
  for (const [name, value] of Object.entries(expected)) {
    const same =
      typeof value === "number"
        ? Math.abs(got[name] - value) <= 1e-6 * Math.max(0.01, Math.abs(value))
        : got[name] === value;
    assert.ok(
      same && (got[name] === null) === (value === null),
      `${where}: ${name} is ${got[name]}, not ${value}`,
    );
  }
}

test("every name, default, range and choice is as released", () => {
  for (const [id, released] of FIGURE_FILES.map(read).flatMap(Object.entries)) {
    const { params } = FIGURES.find((figure) => figure.id === id);
    holds(api.compute(id).params, released.defaults, id);
    holds(api.compute(id).values, released.values, id);
    for (const [name, allowed] of Object.entries(released.allowed)) {
      const { min, max, choices } = params.find((param) => param.name === name);
      assert.ok(
        allowed.every((value) => choices?.includes(value) ?? (min <= value && value <= max)),
        `${id}: ${name}`,
      );
    }
  }
});

test("every figure, parameter and value is in the contract", () => {
  const files = FIGURE_FILES.map(read);
  const missing = FIGURES.flatMap(({ id, params, values }) => {
    const lacking = (part, names) =>
      names.filter(({ name }) => !files.some((file) => name in (file[id]?.[part] ?? {})));
    return [...lacking("allowed", params), ...lacking("values", values)].map(
      ({ name }) => `${id}: ${name}`,
    );
  });
  assert.deepEqual(missing, []);
});

test("released API calls give their values, and name a bad parameter", () => {
  for (const [figure, params, expected] of all("calls"))
    holds(api.compute(figure, params).values, expected, figure);
  for (const [figure, params, expected] of read("more-uses").bases)
    holds(api.compute(figure, params).basis, expected, figure);
  assert.deepEqual(Object.keys(api), ["compute", "figures", "readTable", "toSvg", "writeTables"]);
  for (const params of [{ age: 99 }, { age: NaN }, { age: [] }, { ages: 30 }]) {
    assert.throws(() => api.compute("inaba", params), { name: "Error", message: /^age/ });
  }
  assert.throws(() => api.toSvg("inaaba"), /no figure “inaaba”/);
});

test("released links give their values", async () => {
  // A link's tables stay for the links after it, so each file has a page of its own.
  for (const { links } of uses) {
    const page = await world.open("#home");
    for (const [link, expected] of links) {
      await go(page, link);
      await page.reload();
      await drawn(page);
      holds(await values(page), expected, link);
      assert.equal(await page.getByRole("alert").count(), 0, link);
    }
  }
});

test("released elements give their values", async () => {
  for (const [attributes, expected] of all("elements")) {
    const page = await world.course(
      `<script src="${world.site}embed.js"></script><nuptia-figure ${attributes}></nuptia-figure>`,
    );
    await drawn(page);
    holds(await values(page), expected, attributes);
    assert.equal(await page.getByRole("alert").count(), 0, attributes);
  }
});
