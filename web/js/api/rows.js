// Builds the rows of a `data` object from the numbers that the wasm hands over, with NaN for unknown.
// Object literals take far less time and memory than setting properties one by one from the wasm.

/** @import { Data } from "./tables.js" */

const QUANTITIES = /** @type {const} */ (["w", "rw", "ru", "asfr", "bw"]);

/** Rows share one list for each set of derived columns, which has a bit for each quantity. */
const DERIVED = Array.from({ length: 32 }, (_, bits) =>
  Object.freeze(QUANTITIES.filter((_, at) => bits & (1 << at))),
);

/** @param {number} value */
const known = (value) => (Number.isNaN(value) ? null : value);

/** @param {number} value A whole number, which an engine can then store without a box. */
const whole = (value) => (Number.isNaN(value) ? null : value | 0);

/** Each `add` takes a population's rows end to end, in the order of `crates/js/src/rows.rs`. */
export class Rows {
  /** @type {Omit<Data, "rows" | "notes" | "mapping">} */
  tables = { states: [], ever_married: [], unions: [], survivors: [], duration_rates: [] };

  /** @type {Data["rows"][]} By population: one growing list would leave twice its size behind. */
  rates = [];

  /** @returns {Omit<Data, "notes" | "mapping">} */
  get data() {
    const rows = new Array(this.rates.reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    for (const part of this.rates) for (let i = 0; i < part.length; i++) rows[at++] = part[i];
    return { rows, ...this.tables };
  }

  /** The population of the rows that follow. */
  population = "";

  /** @type {string[]} Every status so far, which `addStates` refers to by position. */
  statuses = [];

  /** @param {string} status */
  addStatus(status) {
    this.statuses.push(status);
  }

  /** @param {Float64Array} x */
  addRates(x) {
    const rows = new Array(x.length / 11);
    this.rates.push(rows);
    for (let i = 0; i < x.length; i += 11) {
      /** @type {Data["rows"][number]} */
      const row = {
        population: this.population,
        year: whole(x[i]),
        age_from: x[i + 1] | 0,
        age_to: whole(x[i + 2]),
        women: known(x[i + 3]),
        w: known(x[i + 4]),
        rw: known(x[i + 5]),
        ru: known(x[i + 6]),
        asfr: known(x[i + 7]),
        bw: known(x[i + 8]),
      };
      // Only where they say something: the largest tables have neither, and memory counts there.
      if (!Number.isNaN(x[i + 9])) row.births = x[i + 9];
      if (x[i + 10] > 0) row.derived = DERIVED[x[i + 10]];
      rows[i / 11] = row;
    }
  }

  /** @param {Float64Array} x */
  addStates(x) {
    for (let i = 0; i < x.length; i += 6) {
      this.tables.states.push({
        population: this.population,
        year: whole(x[i]),
        age_from: x[i + 1] | 0,
        age_to: whole(x[i + 2]),
        status: this.statuses[x[i + 3]],
        women: known(x[i + 4]),
        births: known(x[i + 5]),
      });
    }
  }

  /** @param {Float64Array} x */
  addEverMarried(x) {
    for (let i = 0; i < x.length; i += 5) {
      this.tables.ever_married.push({
        population: this.population,
        year: whole(x[i]),
        age_from: x[i + 1] | 0,
        age_to: whole(x[i + 2]),
        exact: x[i + 3] === 1,
        share: x[i + 4],
      });
    }
  }

  /** @param {Float64Array} x */
  addUnions(x) {
    for (let i = 0; i < x.length; i += 3) {
      const [age, age_at_union, women] = [x[i], whole(x[i + 1]), x[i + 2]];
      this.tables.unions.push({ population: this.population, age, age_at_union, women });
    }
  }

  /** @param {Float64Array} x */
  addSurvivors(x) {
    for (let i = 0; i < x.length; i += 2) {
      this.tables.survivors.push({ population: this.population, age: x[i], survivors: x[i + 1] });
    }
  }

  /** @param {Float64Array} x */
  addDurations(x) {
    for (let i = 0; i < x.length; i += 5) {
      this.tables.duration_rates.push({
        population: this.population,
        age_from: x[i],
        age_to: whole(x[i + 1]),
        duration_from: x[i + 2],
        duration_to: whole(x[i + 3]),
        rate: x[i + 4],
      });
    }
  }
}
