// WebKitGTK, which has Safari's engine, over WebDriver on a display of its own.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { findProgram } from "../../../scripts/browser.js";

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Gives a function that opens an address, and runs an async function there. It stops with the test. */
export async function startWebKit(t) {
  const home = mkdtempSync(join(tmpdir(), "nuptia-"));
  const programs = [];
  let session;
  t.after(async () => {
    if (session) await send("DELETE", session).catch(() => {});
    for (const program of programs.reverse()) if (program.kill()) await once(program, "exit");
    rmSync(home, { recursive: true, force: true, maxRetries: 10 });
  });

  // It picks a free display, and writes its number.
  const xvfb = spawn(
    findProgram("NUPTIA_XVFB", ["Xvfb"]),
    ["-displayfd", "1", "-nolisten", "tcp"],
    {
      stdio: ["ignore", "pipe", "ignore"],
    },
  );
  programs.push(xvfb);
  const [display] = await once(xvfb.stdout, "data");
  const port = await freePort();
  const env = { ...process.env, DISPLAY: `:${parseInt(display)}`, HOME: home, GDK_BACKEND: "x11" };
  const driver = findProgram("NUPTIA_WEBKIT", ["WebKitWebDriver"]);
  programs.push(spawn(driver, [`--port=${port}`], { env, stdio: "ignore" }));

  async function send(method, path, content) {
    const body = content && JSON.stringify(content);
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body });
    const { value } = await response.json();
    assert.ok(response.ok, value?.message);
    return value;
  }
  while (!(await send("GET", "/status").catch(() => null))) {
    await setTimeout(100, null, { signal: t.signal });
  }
  const capabilities = { alwaysMatch: { timeouts: { script: 120_000 } } };
  session = `/session/${(await send("POST", "/session", { capabilities })).sessionId}`;
  return async (url, script) => {
    await send("POST", `${session}/url`, { url });
    return send("POST", `${session}/execute/sync`, { script: `return (${script})()`, args: [] });
  };
}
