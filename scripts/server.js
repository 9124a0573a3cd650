// A static server on this computer, for the tests and the benchmark.

import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { TYPES } from "../web/js/cli/serve.js";

/** A sub-path, because the site must work from any folder. */
const FOLDER = "/courses/demography/";

/**
 * @param {object} options
 * @param {string} [options.root] A folder of files.
 * @param {Record<string, string>} [options.pages] More files by name, which may be added to later.
 * @param {Record<string, string>} [options.headers] Sent with every file.
 * @param {Record<string, string>} [options.types] Other types, by extension.
 * @returns {Promise<{ url: string, close: () => void }>}
 */
export async function serve({ root, pages = {}, headers = {}, types = {} }) {
  /** @type {Map<string, Buffer>} */
  const zipped = new Map();
  const server = createServer((request, response) => {
    const path = new URL(request.url ?? "", "http://localhost").pathname;
    if (path === "/favicon.ico") return response.writeHead(204).end();
    const name = path.slice(FOLDER.length) || "index.html";
    const file = root && path.startsWith(FOLDER) ? join(root, name) : "";
    if (!(name in pages) && !existsSync(file)) return response.writeHead(404).end();
    const body =
      name in pages ? gzipSync(pages[name]) : (zipped.get(name) ?? gzipSync(readFileSync(file)));
    zipped.set(name, body);
    const type = { ...TYPES, ...types }[extname(name)] ?? "text/plain";
    response
      .writeHead(200, { "content-type": type, "content-encoding": "gzip", ...headers })
      .end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", () => resolve(null)));
  const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
  return {
    url: `http://127.0.0.1:${port}${FOLDER}`,
    close: () => server.close().closeAllConnections(),
  };
}
