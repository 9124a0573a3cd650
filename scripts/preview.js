// The picture that a chat or a course system shows beside a link. They take PNG, and not SVG.

import { readFileSync } from "node:fs";
import { Resvg, initWasm } from "@resvg/resvg-wasm";

await initWasm(readFileSync("node_modules/@resvg/resvg-wasm/index_bg.wasm"));

/** Arimo has Arial's widths. It comes from npm so that every computer draws the same picture. */
const fontBuffers = [400, 700].map((weight) =>
  readFileSync(`node_modules/@fontsource/arimo/files/arimo-latin-${weight}-normal.woff2`),
);

/** @param {string} svg */
export function preview(svg) {
  const font = { fontBuffers, defaultFontFamily: "Arimo", sansSerifFamily: "Arimo" };
  return Buffer.from(
    new Resvg(svg, { font, fitTo: { mode: "width", value: 1200 } }).render().asPng(),
  );
}
