/** What the page in `web/src` asks of the script that mounts it. */
export interface Host {
  /**
   * The state has come to rest. It was `opened` from a link, `mended` from a faulty one, `changed`
   * by the reader, or `continued` within the same drag or playback.
   */
  settled(link: string, cause: string, values: Record<string, number | null>): void;
  /** The full address of a link. */
  address(link: string): string;
  /** Why that address would not work for others, or nothing. */
  warning(): string;
  navigate(link: string): void;
  /** Saves, copies, prints or imports, and then calls `done` once with a sentence. */
  act(action: string, name: string, content: unknown, done: (status: string) => void): void;
}

/** `Explorer` in `web/src/lib.rs`. */
export interface Explorer {
  open(link: string, tables?: string, problem?: string): void;
  load(tables: string): void;
  repaint(dark: boolean): void;
  destroy(): void;
}

/** The exports of the page's module. */
export interface Engine {
  Explorer: new (root: Element, host: Host, inline: boolean) => Explorer;
  onPanic(report: (link: string) => void): void;
}

/** The parts of the site that are fetched only when needed. */
export interface Extras {
  /** A running module that holds the figure of a link: the same one as before, if that does. */
  engine(link: string): Promise<Engine>;
  /** Runs the import dialog's script and adds its styles. */
  importer(): Promise<void>;
  worker(): Promise<Worker>;
  /** The text of `nuptia.html`. */
  page(): Promise<string>;
}

declare global {
  /** Defined by wasm-bindgen's glue, which `scripts/package.js` puts before each entry. */
  const wasm_bindgen: ((options: { module_or_path: unknown }) => Promise<unknown>) & Engine;
  /** Defined by `scripts/package.js`: the module in base 64, or its file name. */
  const WASM: string;
  const STYLE: string;
  const VERSION: string;
  /** The files that hold the code of each figure but home, and of `all`. */
  const PATCHES: Record<string, string>;
  /** A new copy of wasm-bindgen's glue, since each can start only one module. */
  const newEngine: () => typeof wasm_bindgen;
  var nuptiaImporter: typeof import("./importer/index.js");
  var nuptiaWasm: string | undefined;
}
