// A smoke test in Firefox, over WebDriver BiDi.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import WebSocket from "ws";
import { compute, toSvg } from "../../dist/nuptia.js";
import { findProgram } from "../../scripts/browser.js";
import { serve } from "../../scripts/server.js";
import { DIST } from "./support.js";

async function startFirefox(t) {
  const profile = mkdtempSync(join(tmpdir(), "nuptia-"));
  const options = [
    "--headless",
    "--no-remote",
    "--profile",
    profile,
    "--remote-debugging-port",
    "0",
  ];
  const firefox = spawn(findProgram("NUPTIA_FIREFOX", ["firefox-esr", "firefox"]), options, {
    stdio: ["ignore", "ignore", "pipe"],
  });
  t.after(async () => {
    if (firefox.kill()) await once(firefox, "exit");
    firefox.stderr.destroy();
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  });
  const address = await new Promise((resolve, reject) => {
    firefox.stderr.on("data", (text) => `${text}`.replace(/ws:\/\/[\d.:]+/, resolve));
    firefox.on("exit", () => reject(new Error("Firefox stopped before it listened.")));
  });
  const socket = new WebSocket(`${address}/session`);
  await once(socket, "open");
  const [waiting, errors] = [[], []];
  socket.on("message", (text) => {
    const message = JSON.parse(text);
    if (message.params?.level === "error") errors.push(message.params.text);
    waiting[message.id]?.(message);
  });
  const send = async (method, params) => {
    const reply = await new Promise((done) =>
      socket.send(JSON.stringify({ id: waiting.push(done) - 1, method, params })),
    );
    assert.equal(reply.type, "success", reply.message);
    return reply.result;
  };
  await send("session.new", { capabilities: {} });
  await send("session.subscribe", { events: ["log.entryAdded"] });
  return { send, errors };
}

/** Runs in the page: moves a slider, and exports the result. */
async function useFigure() {
  const until = async (find) => {
    for (let tries = 0; !find(); tries++) {
      if (tries === 1200) throw new Error(`Waited in vain for ${find}: ${document.body.innerText}`);
      await new Promise((done) => setTimeout(done, 50));
    }
    return find();
  };
  const button = (name) =>
    until(() => [...document.querySelectorAll("button")].find((b) => b.textContent === name));
  const range = await until(() => document.querySelector("[name=age]"));
  range.value = 31;
  for (const type of ["input", "change"]) range.dispatchEvent(new Event(type, { bubbles: true }));
  await until(() => location.hash.includes("age=31"));
  const canvas = document.querySelector("canvas");
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);

  let saved;
  URL.createObjectURL = (blob) => ((saved = blob), "#");
  HTMLAnchorElement.prototype.click = () => {};
  (await button("Export")).click();
  (await button("Save SVG")).click();
  return JSON.stringify({
    tfr: Number(document.querySelector("output[name=tfr]").dataset.value),
    painted: new Set(new Uint32Array(data.buffer)).size > 20,
    svg: await (await until(() => saved)).text(),
  });
}

test("the site, the single file and an export work in Firefox", { timeout: 180_000 }, async (t) => {
  const server = await serve({ root: DIST });
  t.after(server.close);
  const { send, errors } = await startFirefox(t);
  for (const address of [server.url, pathToFileURL(`${DIST}nuptia.html`)]) {
    const { context } = await send("browsingContext.create", { type: "tab" });
    await send("browsingContext.navigate", { context, url: `${address}#home`, wait: "complete" });
    const { result, exceptionDetails } = await send("script.evaluate", {
      expression: `(${useFigure})()`,
      target: { context },
      awaitPromise: true,
    });
    assert.equal(exceptionDetails?.text, undefined);
    const expected = {
      tfr: compute("home", { age: 31 }).values.tfr,
      painted: true,
      svg: toSvg("home", { age: 31 }),
    };
    assert.deepEqual(JSON.parse(result.value), expected);
  }
  assert.deepEqual(errors, []);
});
