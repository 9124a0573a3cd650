// Firefox, over WebDriver BiDi.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import WebSocket from "ws";
import { findProgram } from "../../../scripts/browser.js";

/** Gives a function that opens an address, and runs an async function there. It stops with the test. */
export async function startFirefox(t) {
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
  return async (url, script) => {
    const { context } = await send("browsingContext.create", { type: "tab" });
    await send("browsingContext.navigate", { context, url, wait: "complete" });
    const { result, exceptionDetails } = await send("script.evaluate", {
      expression: `(${script})()`,
      target: { context },
      awaitPromise: true,
    });
    assert.equal(exceptionDetails?.text, undefined);
    assert.deepEqual(errors, []);
    return result.value;
  };
}
