import { once } from "node:events";
import { createReadStream } from "node:fs";
import { createServer } from "node:http";
import { extname } from "node:path";
import { pipeline } from "node:stream";
import { siteFiles } from "./site.js";

/** @type {Record<string, string>} */
export const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/** @type {import("./command.js").Command} */
export const serve = {
  usage: "[--port PORT]",
  help: `Serves the site on this computer only, and prints its address.

  --port PORT  without it, 8080 or any that is free`,
  options: { port: { type: "string" } },
  operands: [0, 0],
  async run(_, { port }, site) {
    if (port !== undefined && !(/^\d+$/.test(port) && port < 65536)) {
      throw new Error(`--port must be a number up to 65535, and not ${port}.`);
    }
    const files = new Set(siteFiles(site));
    const server = createServer((request, response) => {
      const name = request.url?.slice(1).split("?")[0] || "index.html";
      if (!files.has(name)) return response.writeHead(404).end("Not found");
      response.setHeader("content-type", TYPES[extname(name)] ?? "text/plain; charset=utf-8");
      // A browser that hangs up is no reason to stop.
      pipeline(createReadStream(new URL(name, site)), response, () => {});
    });
    /** @param {number} port */
    const listen = (port) => once(server.listen(port, "127.0.0.1"), "listening");
    await listen(Number(port ?? 8080)).catch((error) => {
      if (port === undefined) return listen(0);
      throw new Error(`Cannot serve on port ${port}: ${error.message}`);
    });
    const address = /** @type {import("node:net").AddressInfo} */ (server.address());
    console.log(`Nuptia is at http://127.0.0.1:${address.port}/  (Ctrl+C stops it)`);
  },
};
