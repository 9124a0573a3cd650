import { cpus } from "node:os";
import { setTimeout } from "node:timers/promises";

/**
 * Waits, for ten seconds at most, until the processors are nearly idle. A browser stays busy for a
 * while after it opens a window, which would be charged to whatever is measured next.
 */
export async function quiet() {
  const busy = () => cpus().reduce((sum, { times }) => sum + times.user + times.sys, 0);
  for (let tries = 0; tries < 50; tries++) {
    const before = busy();
    await setTimeout(200);
    if (busy() - before <= 30) return;
  }
}

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Each tab of each figure, with its first slider and values for it near the default. A figure with no
 * slider has its last year instead.
 */
export async function moves() {
  /** @type {typeof import("../web/js/api/figures.js")} */
  const { compute, figures } = await import(new URL("../dist/nuptia.js", import.meta.url).href);
  return figures().flatMap(({ id, params }) => {
    const param =
      params.find(({ kind }) => kind === "number") ??
      params.find(({ name }) => ["to", "year"].includes(name));
    if (!param) return [];
    const values =
      param.kind === "choice"
        ? param.choices
        : Array.from(
            { length: 20 },
            (_, i) => `${+(param.default + (i + 1) * param.step).toFixed(6)}`,
          );
    const tabs = params.find(({ name }) => name === "view");
    const queries = tabs?.kind === "choice" ? tabs.choices.map((view) => ({ view })) : [{}];
    return queries.map((query) => ({ link: compute(id, query).link, name: param.name, values }));
  });
}
