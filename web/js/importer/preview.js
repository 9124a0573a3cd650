// Small tables of what a file holds, and of what was made of it.

import { element, plural, table } from "./dom.js";

/** @import { Summary } from "./worker.js" */
/** @typedef {[heading: string, cell: (row: any) => Node | string]} Column */

/**
 * @param {number} from
 * @param {number | null} to
 */
function range(from, to) {
  if (to === null) return `${from}+`;
  return to - from === 1 ? `${from}` : `${from}–${to - 1}`;
}

/**
 * @param {string} heading
 * @param {string} key
 * @param {Intl.NumberFormatOptions} format
 * @returns {Column}
 */
function numbers(heading, key, format) {
  const formatter = new Intl.NumberFormat("en", format);
  return [
    heading,
    (row) => {
      if ((row[key] ?? null) === null) return "–";
      const text = formatter.format(row[key]);
      return row.derived?.includes(key) ? element("i", {}, text) : text;
    },
  ];
}

const COUNT = { maximumFractionDigits: 1 };
const RATE = { ...COUNT, minimumFractionDigits: 1 };
/** @type {Intl.NumberFormatOptions} */
const SHARE = { ...RATE, style: "percent" };

/** @type {Column} */
const NAME = ["Population", (row) => row.population];
/** @type {Column} */
const AGES = [
  "Age",
  ({ age_from: from, age_to: to }) => (from === 0 && to > 1 ? `Under ${to}` : range(from, to)),
];
const AGE = numbers("Age", "age", COUNT);
const YEAR = numbers("Year", "year", { useGrouping: false });
const WOMEN = numbers("Women", "women", COUNT);
const BIRTHS = numbers("Births", "births", COUNT);

/**
 * In the order of a summary's sizes, and of the exported files.
 * @type {{ key: keyof Summary["first"], name: string, columns: Column[] }[]}
 */
const KINDS = [
  {
    key: "rows",
    name: "rates",
    columns: [
      NAME,
      YEAR,
      AGES,
      numbers("Married (W)", "w", SHARE),
      numbers("rw", "rw", RATE),
      numbers("ru", "ru", RATE),
      numbers("ASFR", "asfr", RATE),
      numbers("In marriage (bw)", "bw", SHARE),
      WOMEN,
      BIRTHS,
    ],
  },
  {
    key: "states",
    name: "counts",
    columns: [NAME, YEAR, AGES, ["Status", (row) => row.status], WOMEN, BIRTHS],
  },
  {
    key: "ever_married",
    name: "proportions ever married",
    columns: [NAME, YEAR, AGES, numbers("Ever married", "share", SHARE)],
  },
  {
    key: "unions",
    name: "first unions",
    columns: [NAME, AGE, numbers("Age at first union", "age_at_union", COUNT), WOMEN],
  },
  {
    key: "survivors",
    name: "survivors",
    columns: [NAME, AGE, numbers("Survivors", "survivors", { maximumSignificantDigits: 6 })],
  },
  {
    key: "duration_rates",
    name: "rates by duration",
    columns: [
      NAME,
      AGES,
      ["Years married", (row) => range(row.duration_from, row.duration_to)],
      numbers("Births per 1,000", "rate", RATE),
    ],
  },
];

/**
 * The kinds of table that have rows.
 * @param {Summary} summary
 */
export function kinds({ sizes }) {
  return KINDS.map((kind, at) => ({ ...kind, size: sizes[at] })).filter((kind) => kind.size > 0);
}

/** @param {Summary} summary */
export function describe(summary) {
  const { names } = summary;
  const who = names.length > 3 ? plural(names.length, "population") : names.join(", ");
  const tables = kinds(summary).map((kind) => `${plural(kind.size, "row")} of ${kind.name}`);
  return `${who}: ${tables.join(", ")}.`;
}

/** @param {Summary} summary */
export function results(summary) {
  const all = kinds(summary);
  // Counts by status already show in the rates that come from them.
  const shown = all.filter((kind, at) => kind.key !== "states" || at === 0);
  return shown.flatMap(({ key, name, columns, size }) => {
    const rows = summary.first[key];
    const cells = rows.map((row) => columns.map(([, cell]) => cell(row)));
    const part = size > rows.length ? `The first ${rows.length} of ${plural(size, "row")}. ` : "";
    const legend =
      key === "rows" ? "Rates are per 1,000 women. Italics are derived; a dash is unknown." : "";
    return [
      table(
        `Preview of ${name}`,
        columns.map(([heading]) => heading),
        cells,
      ),
      element("p", { class: "import-hint" }, part + legend),
    ];
  });
}

/**
 * A file's first cells under a spreadsheet's column letters.
 * @param {string} name
 * @param {string[][]} rows
 */
export function cells(name, rows) {
  const width = Math.max(...rows.map((row) => row.length));
  const headings = Array.from({ length: width }, (_, at) =>
    at ? String.fromCharCode(64 + at) : "Row",
  );
  return table(
    `The first cells of ${name}`,
    headings,
    rows.map((row) => headings.map((_, at) => row[at] ?? "")),
  );
}
