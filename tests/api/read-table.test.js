import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { readTable, writeTables } from "../../dist/nuptia.js";

const fixture = (name) =>
  readFileSync(new URL(`../../crates/tables/tests/fixtures/${name}`, import.meta.url));
const RATES = "Country,Year,Age,W,rw,ru\nUtopia,2020,25-29,0.5,150,50\nUtopia,2020,45+,0.8,,\n";

test("rows are plain, completed by the identity, and null where unknown", () => {
  const common = { population: "Utopia", year: 2020, women: null };
  assert.deepEqual(readTable(RATES).rows, [
    {
      ...common,
      age_from: 25,
      age_to: 30,
      w: 0.5,
      rw: 150,
      ru: 50,
      asfr: 100,
      bw: 0.75,
      derived: ["asfr", "bw"],
    },
    {
      ...common,
      age_from: 45,
      age_to: null,
      w: 0.8,
      rw: null,
      ru: null,
      asfr: null,
      bw: null,
    },
  ]);
});

test("a file may be bytes, a buffer, a view into one, text, or named", () => {
  const bytes = new TextEncoder().encode(RATES);
  const inside = Buffer.from(`xx${RATES}xx`).subarray(2, -2);
  for (const file of [bytes, bytes.buffer, inside, { name: "a.csv", bytes }, [bytes]]) {
    assert.deepEqual(readTable(file).rows, readTable(RATES).rows);
  }
});

test("files join, the notes say how, and options override the guesses", () => {
  const files = [fixture("office-births.csv"), fixture("office-women.csv")];
  const data = readTable(files);
  assert.equal(data.rows[0].rw, 160);
  assert.deepEqual(
    data.states.map((row) => row.status),
    ["married", "unmarried"],
  );
  assert.match(data.notes.join("\n"), /mean of those of the same age/);
  const other = readTable(files, { ageDefinition: "reached", population: "Here" });
  assert.deepEqual([other.rows[0].population, other.states[0].women], ["Here", 2375]);
});

test("workbooks and archives are read in wasm too", () => {
  assert.equal(readTable(fixture("workbook.xlsx")).rows[0].rw, 151);
  assert.equal(readTable(fixture("rates.ods")).rows[0].ru, 1.125);
  assert.equal(readTable(fixture("packed-rates.tsv.gz")).rows[0].asfr, 81.25);
});

test("a failure is an Error that says where, and the next reading works", () => {
  const bad = { name: "bad.csv", bytes: "age,status,women\n25-29,married,-5" };
  assert.throws(() => readTable(bad), {
    name: "Error",
    message: /bad\.csv, row 2, column C.*negative/,
  });
  assert.throws(() => readTable(RATES, { shet: "1" }), /shet/);
  assert.throws(() => readTable(42), /must be a Uint8Array/);
  assert.throws(() => readTable([]), /no file/);
  assert.throws(() => readTable(new Uint8Array(200_000_001)), /200 MB/);
  assert.equal(readTable(RATES).rows.length, 2);
});

test("a module that stops is started again, and the file is named", () => {
  const stopping = {
    name: "bad.xls",
    bytes: {
      byteLength: 1,
      get length() {
        throw new WebAssembly.RuntimeError("unreachable");
      },
    },
  };
  assert.throws(() => readTable(stopping), /^Error: bad\.xls: the reader had to stop/);
  assert.equal(readTable(RATES).rows.length, 2);
});

const { readings } = JSON.parse(readFileSync(new URL("../contract/reading.json", import.meta.url)));
for (const { name, text, options, row } of readings) {
  test(`released: ${name}`, () => {
    const [first] = readTable(text, options).rows;
    assert.deepEqual({ ...first, ...row }, first);
  });
}

test("an open question comes with its choices", () => {
  const asksForUnit = ({ mapping }) =>
    mapping.some(({ option, value }) => option === "units" && value === null);
  assert.throws(() => readTable("age,asfr\n45-49,0.8"), asksForUnit);
});

test("every kind of table survives JSON and CSV", () => {
  const files = [
    fixture("counts.csv"),
    "name,age,ever married\n=1+1,20-24,0.4",
    "name,age,age at first union,women\n<script>,30,22,5\n<script>,30,,2",
    "name,age,survivors\nUtopia,0,1000\nUtopia,50,900",
    "name,age,duration,rw\nUtopia,20-24,0-4,400",
  ];
  const data = readTable(files);
  const again = readTable(writeTables(JSON.parse(JSON.stringify(data))).map((csv) => csv.text));
  for (const table of ["rows", "states", "ever_married", "unions", "survivors", "duration_rates"]) {
    assert.notEqual(data[table].length, 0);
    assert.deepEqual(again[table], data[table]);
  }
});

test("rows written by hand are checked", () => {
  const row = { age_from: 25, age_to: 30, w: 0.5 };
  assert.match(writeTables({ rows: [row] })[0].text, /My population,,25-29,,,0\.5/);
  assert.throws(() => writeTables({ rows: [{ ...row, w: NaN }] }), /rows\[0\]: w /);
  assert.throws(() => writeTables({ rows: [{ w: 0.5 }] }), /age_from is missing/);
  assert.throws(() => writeTables({ rows: [row, row] }), /overlap/);
  assert.throws(() => writeTables(null), /at least one row/);
});

const samples = process.env.NUPTIA_SAMPLES;
const skip = !samples && "NUPTIA_SAMPLES is not set";

test("an office's xls is read", { skip }, () => {
  const { rows } = readTable(readFileSync(join(samples, "ons_births_2014.xls")));
  const { asfr, rw, ru } = rows.find((row) => row.year === 2011 && row.age_from === 25);
  assert.deepEqual([asfr, rw, ru], [104.3, 177.5, 70.7]);
});

test("a damaged xls is read or refused by name, and the next reading works", { skip }, () => {
  const whole = readFileSync(join(samples, "ons_births_2014.xls"));
  const before = readTable(whole);
  let [state, refusals] = [1, 0];
  const random = (below) => (state = (state * 48271) % 2147483647) % below;
  for (let i = 0; i < 70; i++) {
    const bytes = Uint8Array.from(whole);
    for (let j = 0; j < 8; j++) bytes[random(bytes.length)] = random(256);
    try {
      readTable({ name: "bad.xls", bytes });
    } catch (error) {
      assert.match(`${error}`, /^Error: bad\.xls/);
      refusals++;
    }
  }
  assert.ok(refusals > 0);
  assert.deepEqual(readTable(whole), before);
});
