import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { CONTRACT, answer, running, saved, sees, visit } from "./learning.js";
import { browse, eventually, press, slider } from "./support.js";

const world = browse();
const field = (page, name) => page.locator(".editor").getByLabel(name).first();
const upload = (page, name, buffer) =>
  page.locator(".editor [type=file]").setInputFiles({ name, mimeType: "text/plain", buffer });
const drafts = (page) => field(page, "Your drafts").locator("option").allTextContents();

async function editor(options) {
  const page = await visit(world, "#home", options);
  await press(page, "Write your own");
  await field(page, "Title of the lesson").waitFor();
  return page;
}

test("a teacher makes a lesson with no syntax, and a student opens its link", async () => {
  const page = await world.blank({ permissions: ["clipboard-read", "clipboard-write"] });
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await page.goto(`${world.site}#inaba?pem=0.851`);
  await running(page);
  assert.ok(!fetched.some((url) => /importer|lesson-/.test(url)));
  await press(page, "Add to lesson");
  const preview = page.locator(".editor-preview");
  await field(page, "Title of the step").fill("Later");
  await field(page, /^Text/).fill("It gives ");
  await field(page, "Insert a live number").selectOption("tfr");
  await sees(preview, "It gives 1.36");
  await field(page, /^Question/).selectOption("number");
  await sees(page, "The question has no words");
  await field(page, "What you ask").fill("And with later weddings?");
  await field(page, "The number that it is about").selectOption("tfr");
  await press(page, "Set the figure at the answer");
  await slider(preview, "age").fill("31.1");
  await sees(page, "The answer is 1.06.");
  await press(page, "Done");
  await press(page, "Add a step");
  await field(page, "Title of the step").fill("First");
  await press(page, "Move up");
  await press(page, "Remove");
  await press(page, "Undo");
  await press(page, "Title and introduction");
  await field(page, "Title of the lesson").fill("Mine");

  await page.reload();
  await press(page, "Write your own");
  await press(page.locator(".editor"), "Share");
  await press(page, "Copy link");
  await sees(page, "Copied.");
  const student = await visit(world, await page.evaluate(() => navigator.clipboard.readText()));
  await student.getByRole("heading", { name: "First" }).waitFor();
  await press(student, "Next");
  await student.getByLabel("Your answer").fill("1.1");
  await press(student, "Check");
  await sees(student, /Right\. You said 1\.10\. The figure gives 1\.06/);
});

test("a file opens however Windows saved it, and replaces no draft", async () => {
  const page = await editor();
  await field(page, "Title of the lesson").fill("Mine");
  const text = "# Año\r\n\r\n## Uno\r\n\r\nSí.\r\n";
  const files = [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, "utf16le"),
    Buffer.from(text, "latin1"),
  ];
  for (const [at, buffer] of files.entries()) {
    await upload(page, `${at}.md`, buffer);
    await sees(page, `Opened ${at}.md`);
    assert.equal((await saved(page, "Save to a file")).toString(), text.replaceAll("\r", ""));
  }
  await upload(page, "a.docx", Buffer.from("PK\x03\x04\0\0"));
  await sees(page, "a.docx is not a text file");
  await upload(page, "a.md", Buffer.alloc(1_000_001, "a"));
  await sees(page, "larger than 1 MB");
  assert.deepEqual(await drafts(page), ["Mine", "Año", "Año", "Año", "A new lesson"]);
});

test("two tabs keep both versions of a draft, and a browser that keeps none says so", async () => {
  const page = await editor();
  await field(page, "Title of the lesson").fill("One");
  const other = await page.context().newPage();
  await other.goto(`${world.site}#home`);
  await running(other);
  await press(other, "Write your own");
  await field(other, "Title of the lesson").fill("Theirs");
  await eventually(async () =>
    assert.match(await page.evaluate(() => JSON.stringify(localStorage)), /Theirs/),
  );
  await field(page, "Title of the lesson").fill("Ours");
  await eventually(async () =>
    assert.deepEqual(await drafts(page), ["Theirs", "Ours", "A new lesson"]),
  );
  await page.evaluate(() => {
    Storage.prototype.setItem = () => assert();
  });
  await field(page, "Title of the lesson").fill("Ours, more");
  await page.getByRole("alert").getByText("will not keep your draft").waitFor();
});

test("one file holds the lesson and the teacher's data, and needs no network", async (t) => {
  const uses = readFileSync(new URL("../contract/uses.json", import.meta.url), "utf8");
  const page = await visit(world, `#${uses.match(/contour\?data=[\w.-]+/)[0]}`);
  const own = await page.locator('output[name="bw"]').getAttribute("data-value");
  await press(page, "Add to lesson");
  await press(page, "Title and introduction");
  await field(page, "Title of the lesson").fill("</script> & mine");
  await press(page.locator(".editor"), "Share");
  const folder = mkdtempSync(join(tmpdir(), "nuptia-"));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "lesson.html"), await saved(page, "Save as one file"));
  const student = await visit(world, pathToFileURL(join(folder, "lesson.html")).href, {
    offline: true,
  });
  await student.getByRole("heading", { name: "</script> & mine" }).waitFor();
  assert.equal(await student.locator('output[name="bw"]').getAttribute("data-value"), own);
});

test("a SCORM package reports to a real runtime within its limits, and resumes", async () => {
  const page = await visit(world, `#${CONTRACT.link}`);
  await page.getByText("For the teacher", { exact: true }).click();
  await press(page, "Share");
  const files = unzipSync(await saved(page, "Save SCORM package"));
  const launch = await page.evaluate((xml) => {
    const manifest = new DOMParser().parseFromString(xml, "text/xml");
    const at = (name) => manifest.querySelector(name);
    return [
      at("schemaversion").textContent,
      at("item title").textContent,
      at("resource").getAttribute("href"),
    ];
  }, strFromU8(files["imsmanifest.xml"]));
  assert.deepEqual(launch, ["1.2", "A released lesson", "index.html"]);
  world.pages["sco.html"] = strFromU8(files["index.html"]);
  world.pages["runtime.js"] = readFileSync("node_modules/scorm-again/dist/scorm12.min.js", "utf8");
  const launched = async (earlier) => {
    const course = await world.course(`<script src="runtime.js"></script><script>
      window.API = new Scorm12API({ logLevel: 5 });
      API.loadFromJSON(${JSON.stringify(earlier)});
      window.errors = [];
      for (const name of ["LMSInitialize", "LMSGetValue", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
        const call = API[name].bind(API);
        API[name] = (...given) => {
          const result = call(...given);
          if (API.LMSGetLastError() !== "0") errors.push([name, ...given]);
          window.finished ||= name === "LMSFinish";
          return result;
        };
      }</script><iframe src="sco.html" width="1200" height="740"></iframe>`);
    await running(course.frameLocator("iframe"));
    return [course, course.frameLocator("iframe")];
  };
  const left = async (course) => {
    await course.locator("iframe").evaluate((frame) => (frame.src = "about:blank"));
    await course.waitForFunction("window.finished");
    assert.deepEqual(await course.evaluate("errors"), []);
    return course.evaluate("API.renderCMIToJSONObject().cmi");
  };

  let [course, lesson] = await launched({});
  await press(lesson, "Next");
  await lesson.getByLabel("Your answer").fill("1.2");
  await press(lesson, "Check");
  await press(lesson, "Next");
  await sees(lesson, "Which?");
  await answer(course, lesson);
  await course.waitForFunction("API.cmi.interactions.childArray.length === 2");
  const { core, suspend_data, interactions } = await left(course);
  assert.deepEqual(
    [core.lesson_status, core.lesson_location, core.score.raw, core.exit],
    ["incomplete", "3", "25", "suspend"],
  );
  assert.deepEqual(
    Object.values(interactions).map((it) => [it.id, it.type, it.student_response, it.result]),
    [
      ["step2", "numeric", "1.2", "correct"],
      ["step3", "choice", "a", "wrong"],
    ],
  );

  const { lesson_status, lesson_location } = core;
  [course, lesson] = await launched({
    cmi: { core: { lesson_status, lesson_location }, suspend_data },
  });
  await sees(lesson, "You chose: This");
  for (const step of [4, 5, 6]) {
    await press(lesson, "Next");
    await sees(lesson, `Step ${step} of`);
    if (step < 6) await answer(course, lesson);
  }
  const essay = "é words ".repeat(90).trim();
  await lesson.getByRole("textbox").fill(essay);
  await press(lesson, "Save my answer");
  await press(lesson, "See your answers");
  await sees(lesson, "go to your course");
  await course.waitForFunction("API.cmi.core.lesson_status === 'completed'");
  const records = Object.values((await left(course)).interactions);
  assert.deepEqual(
    records.map((it) => it.id),
    ["step4", "step5", "step6", "step6_part2", "step6_part3"],
  );
  assert.equal(
    records
      .slice(2)
      .map((it) => it.student_response)
      .join(""),
    essay,
  );
});
