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

export class Rows {
  /** @type {Omit<Data, "notes" | "mapping">} */
  data = { rows: [], states: [], ever_married: [], unions: [], survivors: [], duration_rates: [] };

  /** The population of the rows that follow. */
  population = "";

  /** @type {string[]} Every status so far, which `addState` refers to by position. */
  statuses = [];

  /** @param {string} status */
  addStatus(status) {
    this.statuses.push(status);
  }

  /** @type {(...numbers: number[]) => void} */
  addRate = (year, from, to, women, w, rw, ru, asfr, bw, births, derived) => {
    this.data.rows.push({
      population: this.population,
      year: known(year),
      age_from: from,
      age_to: known(to),
      women: known(women),
      w: known(w),
      rw: known(rw),
      ru: known(ru),
      asfr: known(asfr),
      bw: known(bw),
      births: known(births),
      derived: DERIVED[derived],
    });
  };

  /** @type {(...numbers: number[]) => void} */
  addState = (year, from, to, status, women, births) => {
    this.data.states.push({
      population: this.population,
      year: known(year),
      age_from: from,
      age_to: known(to),
      status: this.statuses[status],
      women: known(women),
      births: known(births),
    });
  };

  /** @type {(...numbers: number[]) => void} */
  addEverMarried = (year, from, to, exact, share) => {
    this.data.ever_married.push({
      population: this.population,
      year: known(year),
      age_from: from,
      age_to: known(to),
      exact: exact === 1,
      share,
    });
  };

  /** @type {(...numbers: number[]) => void} */
  addUnion = (age, at, women) => {
    this.data.unions.push({ population: this.population, age, age_at_union: known(at), women });
  };

  /** @type {(...numbers: number[]) => void} */
  addSurvivors = (age, survivors) => {
    this.data.survivors.push({ population: this.population, age, survivors });
  };

  /** @type {(...numbers: number[]) => void} */
  addDuration = (from, to, since, until, rate) => {
    this.data.duration_rates.push({
      population: this.population,
      age_from: from,
      age_to: known(to),
      duration_from: since,
      duration_to: known(until),
      rate,
    });
  };
}
