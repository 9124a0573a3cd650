// Times readTable on generated Eurostat-shaped files, beside Papa Parse merely splitting them.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import Papa from "papaparse";
import { median } from "./support.js";

const API = new URL("../dist/nuptia.js", import.meta.url).href;
const SIZE = 30e6;
const RUNS = 9;
const YEARS = Array.from({ length: 64 }, (_, at) => 1960 + at);

/** Eurostat's age codes: a total, five-year groups and single years, in one dimension. */
const AGES = ["TOTAL", "Y10-14"];
for (let age = 15; age < 50; age++) {
  AGES.push(`Y${age}`);
  if (age % 5 === 0) AGES.push(`Y${age}-${age + 4}`);
}
AGES.push("Y_GE50");

/** A repeatable stream of numbers from 0 to 1. */
function random(seed = 1) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/**
 * Like demo_frate in TSV: packed keys, years across, flags, and series that start in different years.
 * @param {number} places
 */
function tsv(places) {
  const next = random();
  const starts = Array.from({ length: places }, () => 1960 + 60 * next());
  const lines = [["freq,unit,age,agedef,geo\\TIME_PERIOD", ...YEARS.map((year) => `${year} `)]];
  for (const age of AGES) {
    starts.forEach((start, place) => {
      const value = () => `${(0.2 * next()).toFixed(5)} ${next() < 0.03 ? "p" : ""}`;
      const cells = YEARS.map((year) => (year < start ? ": " : value()));
      lines.push([`A,NR,${age},COMPLET,R${place}`, ...cells]);
    });
  }
  return lines.map((cells) => cells.join("\t")).join("\n");
}

/**
 * Like demo_fagec in SDMX-CSV: one count of births to a row.
 * @param {number} places
 */
function sdmx(places) {
  const next = random();
  const lines = ["DATAFLOW,LAST UPDATE,freq,unit,age,indic_de,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG"];
  for (const age of AGES.slice(1)) {
    for (const status of ["MAR", "NMAR"]) {
      for (let place = 0; place < places; place++) {
        for (const year of YEARS.slice(-16)) {
          const key = `A,NR,${age},${status},R${place},${year}`;
          lines.push(
            `ESTAT:DEMO_FAGEC(1.0),01/01/24 23:00:00,${key},${Math.round(9000 * next())},`,
          );
        }
      }
    }
  }
  return lines.join("\n");
}

/** @param {() => unknown} work Timed on a clean heap, so that it does not pay for another's garbage. */
function time(work) {
  setFlagsFromString("--expose-gc");
  runInNewContext("gc")();
  const start = performance.now();
  work();
  return performance.now() - start;
}

/**
 * How far one reading, with its result, raises a fresh process's resident memory above what it
 * was with the API and the file's bytes loaded.
 * @param {Buffer} bytes
 */
function peakMemory(bytes) {
  const folder = mkdtempSync(join(tmpdir(), "nuptia-"));
  try {
    writeFileSync(join(folder, "table"), bytes);
    const args = [fileURLToPath(import.meta.url), "--peak-memory", join(folder, "table")];
    return Number(execFileSync(process.execPath, args, { encoding: "utf8" }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** @returns {Promise<typeof import("../web/js/api/tables.js")>} */
function api() {
  return import(API);
}

export async function reading() {
  const { readTable } = await api();
  for (const [name, generate] of Object.entries({ TSV: tsv, "SDMX-CSV": sdmx })) {
    const places = Math.round(SIZE / (generate(100).length / 100) / 10) * 10;
    const text = generate(places);
    const [whole, tenth] = [Buffer.from(text), Buffer.from(generate(places / 10))];
    const delimiter = name === "TSV" ? "\t" : ",";
    const rows = readTable(whole).rows.length;
    const runs = Array.from({ length: RUNS }, () => [
      time(() => readTable(whole)),
      time(() => Papa.parse(text, { delimiter })),
      time(() => readTable(tenth)),
    ]);
    const [ours, papa, small] = [0, 1, 2].map((at) => median(runs.map((run) => run[at])));
    const memory = median(Array.from({ length: RUNS }, () => peakMemory(whole)));
    const megabytes = (/** @type {number} */ bytes) => `${(bytes / 1e6).toFixed(0)} MB`;
    console.log(`Reading ${megabytes(whole.length)} of ${name} into ${rows} rows, medians of ${RUNS}
  time over Papa Parse's  ${(ours / papa).toFixed(2)}  (${ours.toFixed(0)} ms, ${papa.toFixed(0)} ms; target 1 or less)
  peak memory over size   ${(memory / whole.length).toFixed(2)}  (${megabytes(memory)}; target under 5)
  time over a tenth's     ${(ours / small).toFixed(1)}  (${small.toFixed(0)} ms; target 12 or less)`);
  }
}

if (process.argv[2] === "--peak-memory") {
  const { readTable } = await api();
  const bytes = readFileSync(process.argv[3]);
  const before = process.memoryUsage.rss();
  readTable(bytes);
  console.log(process.resourceUsage().maxRSS * 1024 - before);
}
