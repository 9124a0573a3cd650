import type { DataInput } from "./tables.js";

/** Proportions are 0 to 1; birth and death rates are per 1,000; ages are years. */
export interface Params {
  /** The result of `readTable`. Its first usable population becomes the default. */
  data?: DataInput;
  /** The language of the result's words: `en` unless it is `es` or `ja`. Numbers and errors do not change. */
  lang?: string;
  [name: string]: number | string | DataInput | undefined;
}

export type Parameter = { name: string; label: string; help: string } & (
  | { kind: "number"; default: number; unit: string; min: number; max: number; step: number }
  | { kind: "choice"; default: string | number; choices: string[] }
);

export interface Figure {
  id: string;
  title: string;
  /** The question under which the site lists it. */
  question: string;
  intro: string;
  /** With the defaults and choices that hold when nothing else is given. */
  params: Parameter[];
  values: { name: string; label: string; unit: string }[];
}

export interface Table {
  title: string;
  columns: { label: string; unit: string }[];
  rows: { label: string; cells: (number | null)[]; note: string }[];
}

export interface Result {
  /** Every parameter, once presets are applied. */
  params: Record<string, number | string>;
  /** `null` where no value exists. */
  values: Record<string, number | null>;
  /** What kind of number each value is, in this state. */
  basis: Record<string, "observed" | "derived" | "assumed" | "modelled" | "what-if">;
  sentence: string;
  /** For people to read: their titles and layout may change. */
  tables: Table[];
  /** Any warnings about this state come first. */
  notes: string[];
  sources: string[];
  /** The fragment that opens this state on the site. It does not carry `data`. */
  link: string;
}

/** Every figure, with its parameters. */
export function figures(): Figure[];

/** @throws An `Error` that names the figure or parameter at fault. */
export function compute(figure: string, params?: Params): Result;

/** An SVG document with the charts, title, values, parameters and sources, light unless asked. Throws as `compute` does. */
export function toSvg(figure: string, params?: Params & { theme?: "light" | "dark" }): string;
