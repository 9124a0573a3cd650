import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { resumed, suspended } from "../../web/js/lessons/scorm.js";

const { suspendData, storage } = JSON.parse(readFileSync("tests/contract/lessons.json", "utf8"));

test("released suspend_data gives back its answers", () => {
  const stored = Object.entries(storage).filter(([key]) => key.includes("lesson."));
  const answers = Object.fromEntries(stored.map(([key, text]) => [key.slice(14), text]));
  assert.deepEqual(resumed(suspendData), answers);
  assert.equal(suspended(answers), suspendData);
  assert.deepEqual([resumed(""), resumed("2.[]")], [{}, {}]);
});

test("too many answers for suspend_data lose only the ends of the longest", () => {
  const essays = Array.from({ length: 20 }, (_, at) => [`lesson.a/${at + 2}`, '"😀'.repeat(250)]);
  const data = suspended({ "lesson.a/1": "1.25", ...Object.fromEntries(essays) });
  assert.ok(data.length <= 4096 && data.length > 3500);
  assert.equal(resumed(data)["lesson.a/1"], "1.25");
  assert.match(resumed(data)["lesson.a/21"], /^("😀)+"?…$/u);
});
