/** What the page in `web/src` asks of the script that mounts it. */
export interface Host extends Learner {
  /** Whether the figure is inside someone else's document, and must leave that alone. */
  inline: boolean;
  settled(state: Settled): void;
  /** The full address of a link. */
  address(link: string): string;
  /** Why that address would not work for others, or nothing. */
  warning(): string;
  /** The text of some files of `data/large`. */
  files(names: string[]): Promise<string[]>;
  /** This and `save` give a sentence on what happened. */
  copy(text: string): Promise<string>;
  save(name: string, content: string | HTMLCanvasElement): Promise<string>;
}

/** Where a student's answers are kept. */
export interface Learner {
  answers(): Record<string, string>;
  /** Empty text takes an answer out. */
  remember(key: string, text: string): void;
  answersGoTo(): "browser" | "course" | "nowhere";
  /** These two are a course system's: the step to resume at, and news of the lesson. */
  step?: string;
  report?(progress: Progress): void;
}

/** `web/src/host.rs` describes it. */
export interface Progress {
  step: number;
  done: boolean;
  right: number;
  marked: number;
  answers: {
    step: number;
    kind: "number" | "choice" | "line" | "text";
    response: string;
    correct: string;
    right: boolean | null;
  }[];
}

/** What the lesson editor asks of the page. */
export interface EditorPage extends Pick<Host, "files" | "copy"> {
  language: Wording;
  errand: object;
  dropped?: File;
  tables: string;
  preview(): {
    /** `moved` is given the link after each change that the teacher makes. */
    show(place: HTMLElement, opening: Opening, moved?: (link: string) => void): void;
    close(): void;
  };
  run(source: string): unknown;
  save(name: string, type: string, content: string | Blob): Promise<string>;
  /** `own` is a link that already opens it. */
  addresses(
    source: string,
    own?: string,
  ): Promise<{ page: string; frame: string; long: boolean; warning: string }>;
  oneFile(title: string, source: string, scorm: boolean): Promise<string>;
}

/** What it asks only of a document of its own. */
export interface SiteHost extends Host {
  navigate(link: string): void;
  /** `offer` invites the reader to the browser's language, if the link chose none. */
  languages(): { tag: string; name: string; offer: string | null }[];
  chooseLanguage(tag: string): void;
  print(): void;
  importFiles(): void;
  /** `web/src/lessons/host.rs` lists the errands. */
  openEditor(errand: object): void;
  /** `pictures` are the charts as SVG, for the file's still. */
  saveOneFile(name: string, link: string, pictures: string[]): Promise<string>;
}

/** A state that has come to rest. */
export interface Settled {
  link: string;
  title: string;
  /**
   * It was opened from a link, mended from a faulty one, changed by the reader, or continued within
   * the same drag or playback.
   */
  cause: "opened" | "mended" | "changed" | "continued";
  values: Record<string, number | null>;
  lesson: Progress | null;
}

export interface Opening {
  link: string;
  /** Replaces the user's tables. Empty text removes them. */
  tables?: string;
  problem?: string;
  /** The Markdown of the lesson that the link names. */
  lesson?: string;
}

export interface Screen {
  dark: boolean;
  paper: boolean;
  /** Whether the reader asks for more contrast. */
  contrast: boolean;
  /** Canvas pixels to a CSS pixel. */
  density: number;
  /** The size of type, over the usual 16 px. */
  typeScale: number;
  /** Whether it has only a phone's width. */
  narrow: boolean;
  /** Whether the figure has been on the screen, or near it. Until then its charts are not painted. */
  near: boolean;
}

export interface Language {
  tag: string;
  say: import("./words.js").Say;
  /** Null if the module cannot run. */
  catalogue: Catalogue | null;
}

/** A language for the second module. English needs no text. */
export interface Wording {
  tag: string;
  fluent: string;
}

/** These two are in `web/src/explorer.rs`. */
export interface Catalogue {
  free(): void;
}
export interface Explorer {
  open(opening: Opening): void;
  load(tables: string): void;
  supply(name: string, text: string): void;
  repaint(screen: Screen): void;
  destroy(): void;
}

/** The exports of the page's module. */
export interface Engine {
  Catalogue: new (language: string, fluent: string) => Catalogue;
  Explorer: new (root: Element, host: Host, catalogue: Catalogue, opening: Opening) => Explorer;
  onPanic(report: (link: string) => void): void;
}

/** Gives a file by its plain name, such as `page.wasm`. */
export type Source = (name: string) => Promise<Response>;

export type OpenImporter = (host: {
  language: Wording;
  files: File[];
  stored: string | null;
  /** The id of the figure that is open. */
  figure: string;
  show(figure: string): void;
  onData(stored: string | null): Promise<string>;
  save(name: string, type: string, text: string): unknown;
}) => void;

/** What differs between the site and the single file. */
export interface Edition {
  /** Given once the module is running, or has failed to. */
  language(tag: string): Promise<Language>;
  file: Source;
  importer(): Promise<OpenImporter>;
  /** The course system around a package, if there is one. */
  course?(): Learner | undefined;
  /** The text of `nuptia.html`. */
  singleFile(): Promise<string>;
}

/** The packaging scripts put wasm-bindgen's glue and these constants before an entry that needs them. */
declare global {
  const wasm_bindgen: ((options: { module_or_path: unknown }) => Promise<unknown>) & Engine;
  /** A new copy of the glue, since each can start only one module. */
  const newEngine: () => typeof wasm_bindgen;
  /** The second module, in base 64. */
  const WASM: string;
  const STYLE: string;
  const HOST_WORDS: Record<string, string>;
  /** The folders of `locales`, English first. */
  const LANGUAGES: { tag: string; name: string; offer: string }[];
  /** The names of the built-in lessons, by language. */
  const LESSONS: Record<string, string[]>;
  /** Where the site keeps each file, by its plain name. */
  const FILES: Record<string, string>;
  /** The files themselves, as `carriedIn` takes them. */
  const CARRIED: Record<string, string>;
  var nuptiaFiles: Record<string, string> | undefined;
  /** Once the second module has started. */
  var nuptiaEditor: (page: EditorPage) => void;
  /** Starts the second module. */
  var nuptiaImporter: (
    wasm: ArrayBuffer,
    makeWorker: () => Promise<Worker>,
  ) => Promise<OpenImporter>;
}
