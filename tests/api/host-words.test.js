// The messages of the host's scripts against their uses. The Rust has the same test in crates/text.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { hostWords } from "../../scripts/words.js";

const source = ["web/js", "scripts"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((path) => path.endsWith(".js"))
  .map((path) => readFileSync(path, "utf8"))
  .join("");

test("the scripts use every host message, and no other, with its slots", () => {
  const uses = [...source.matchAll(/"(host-[\w-]+)"(?:, \{([^}]*)\})?/g)].map(([, id, slots]) => {
    const names = slots?.split(",").map((slot) => slot.split(":")[0].trim()) ?? [];
    return [id, ...names.sort()].join(" ");
  });
  const defined = Object.entries(hostWords("en")).map(([id, text]) =>
    [id, ...new Set(text.match(/(?<=\{)\w+/g)?.sort())].join(" "),
  );
  assert.deepEqual(new Set(uses), new Set(defined));
});
