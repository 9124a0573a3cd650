/** The contents of a file. A string is its text, never its path. */
export type Contents = Uint8Array | ArrayBuffer | string;

/** A file, with the name that messages should call it by. */
export type TableFile = Contents | { name?: string; bytes: Contents };

/** What a column of labels, or a dimension, is. */
export type Role =
  | "place"
  | "year"
  | "age"
  | "sex"
  | "status"
  | "duration"
  | "age_at_union"
  | "measure"
  | "sum"
  | "pick"
  | "ignore";

/** What a value is. */
export type Measure =
  | "women"
  | "married_women"
  | "cohabiting_women"
  | "unmarried_women"
  | "births"
  | "married_births"
  | "cohabiting_births"
  | "unmarried_births"
  | "w"
  | "rw"
  | "ru"
  | "asfr"
  | "bw"
  | "bu"
  | "ever_married"
  | "ever_married_exact"
  | "single"
  | "survivors"
  | "children_ever_born"
  | "infants"
  | "weight";

/** Overrides for the guesses about one file. */
export interface FileOptions {
  /** The sheet of a workbook, the file of an archive, or the dataset of a bundle. */
  sheet?: string;
  /** Which table of a sheet or file, counting from 1, where several have their own headers. */
  block?: number;
  /** The code page of text that is not Unicode, such as `windows-1250`. */
  encoding?: string;
  /** The decimal mark, for numbers such as `1.234` that could have either. */
  decimal?: "." | ",";
  /** What a count of `-` means. */
  dash?: "zero" | "unknown";
  /** The name of the population, where no column gives it. */
  population?: string;
  /** What the numbers are, where no heading says. */
  measure?: Measure;
  /** The year, where no column gives it. */
  year?: number;
  /** What counts are multiplied by, in place of any "thousands" that the file states. */
  scale?: number;
  /** Labels whose rows or columns are left out: of any dimension, or by the name of each. */
  drop?: string[] | Record<string, string[]>;
  /** When in the year women were counted. */
  date?: "start" | "middle" | "end";
  /** What each column, dimension or heading is, by its name. */
  columns?: Record<string, Role | Measure>;
  /** The one label to keep of a dimension, by the dimension's name. */
  pick?: Record<string, string>;
  /** What each label of marital status counts as. */
  statuses?: Record<
    string,
    "married" | "cohabiting" | "unmarried" | "other" | "unknown" | "total" | "ignore"
  >;
  /** The unit of each rate or proportion in the file. */
  units?: Partial<Record<Measure, "per-1" | "percent" | "per-1000" | "per-10000" | "per-100000">>;
}

/** Overrides for any guess. Those of `FileOptions` apply to every file. */
export interface ReadOptions extends FileOptions {
  /** Overrides for single files, in the order of the files. */
  files?: (FileOptions | null)[];
  /** How a publisher's counts are grouped. The default is `five-year`. */
  ages?: "five-year" | "as-given" | "total";
  /** Whether births are by age at last birthday, the default unless the file says, or age reached during the year. */
  ageDefinition?: "completed" | "reached";
  /** Whether own-children records count a mother once, the default, or once for each infant. */
  counting?: "unique" | "multiple";
  /** What to do with rows whose columns are over 25% apart. The default is `refuse`. */
  contradictions?: "refuse" | "keep";
  /** Accepts a result that would be questioned as unlikely. */
  plausible?: boolean;
}

/** One guess, and the option that overrides it. */
export interface Choice {
  /** The index of the file, or null for an option of the whole reading. */
  file: number | null;
  option: string;
  /** The entry, where the option is a table such as `columns`. */
  key: string | null;
  label: string;
  /** Null for a question that must be answered. */
  value: string | null;
  /** Empty where any text will do. */
  choices: [value: string, label: string][];
}

/** 25-29 runs from 25 to 30. An open group has no `age_to`. */
interface Ages {
  population: string;
  age_from: number;
  age_to: number | null;
}

/** Proportions are from 0 to 1, and rates per 1,000. */
export interface RateRow extends Ages {
  year: number | null;
  women: number | null;
  w: number | null;
  rw: number | null;
  ru: number | null;
  asfr: number | null;
  bw: number | null;
  /** Present if births were counted. */
  births?: number;
  /** The columns that follow from the others, and were not measured. */
  derived?: readonly ("w" | "rw" | "ru" | "asfr" | "bw")[];
}

export interface StateRow extends Ages {
  year: number | null;
  /** `married`, `cohabiting`, `alone`, `unmarried`, `unknown`, or the file's own word. */
  status: string;
  women: number | null;
  births: number | null;
}

export interface EverMarriedRow extends Ages {
  /** The calendar year, or a cohort's year of birth. */
  year: number | null;
  /** Whether the share is at exact age `age_from`, and not a mean over the group. */
  exact: boolean;
  share: number;
}

export interface UnionRow {
  population: string;
  age: number;
  /** Null for women still single. */
  age_at_union: number | null;
  women: number;
}

export interface SurvivorsRow {
  population: string;
  age: number;
  survivors: number;
}

export interface DurationRow extends Ages {
  duration_from: number;
  duration_to: number | null;
  /** Births per 1,000 married women. */
  rate: number;
}

export interface Data {
  rows: RateRow[];
  states: StateRow[];
  ever_married: EverMarriedRow[];
  unions: UnionRow[];
  survivors: SurvivorsRow[];
  duration_rates: DurationRow[];
  /** Every guess made and every row left out. */
  notes: string[];
  /** The guesses, each with the option that overrides it. */
  mapping: Choice[];
}

/** What `readTable` returns, or tables written by hand with any columns left out. */
export type DataInput = {
  [Table in Exclude<keyof Data, "notes" | "mapping">]?: Partial<Data[Table][number]>[];
};

/**
 * Reads a file, or joins several.
 *
 * Throws an `Error` that names the file, the row, the column and the cause, or asks what cannot be
 * guessed. Once a file has been opened, the error has `notes` and `mapping` too.
 */
export function readTable(files: TableFile | TableFile[], options?: ReadOptions | null): Data;

/** One CSV file for each kind of table. `readTable` gives the same data back from their `text`. */
export function writeTables(data: DataInput): { name: string; label: string; text: string }[];
