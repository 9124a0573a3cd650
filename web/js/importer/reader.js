// The page's side of the worker: a reading as a promise, and a fresh worker after a crash or a cancel.

/** @typedef {{ fault: "not-loaded" | "unreadable" | "crashed" | "stopped", name?: string }} Fault */

export class Reader {
  /** @type {import("../types.js").Wording} */
  language = { tag: "en", fluent: "" };
  #wasm;
  #makeWorker;
  /** @type {Promise<Worker> | null} */
  #worker = null;
  /** @type {((fault: Fault) => void) | null} Fails the reading that is under way. */
  #fail = null;

  /**
   * @param {ArrayBuffer} wasm
   * @param {() => Promise<Worker>} makeWorker
   */
  constructor(wasm, makeWorker) {
    this.#wasm = wasm;
    this.#makeWorker = makeWorker;
  }

  /**
   * One at a time: `stop` any reading that is under way first.
   * @param {File[]} files
   * @param {string} options As JSON.
   * @param {(done: number) => void} progress
   * @returns {Promise<unknown>} An outcome. It is rejected with a `Fault`.
   */
  read(files, options, progress) {
    const wasm = this.#worker ? undefined : this.#wasm;
    const starting = (this.#worker ??= this.#makeWorker());
    return new Promise((resolve, reject) => {
      this.#fail = reject;
      /** @param {Fault} fault */
      const fail = (fault) => this.#worker === starting && this.stop(fault);
      starting.then(
        (worker) => {
          // An error with no message is a script that did not arrive.
          worker.onerror = (event) => {
            event.preventDefault();
            fail({ fault: event.message ? "crashed" : "not-loaded" });
          };
          worker.onmessage = ({ data }) => {
            if (this.#worker !== starting) return;
            if ("progress" in data) progress(data.progress);
            else if ("fault" in data) fail(data);
            else resolve(data.outcome);
          };
          worker.postMessage({ wasm, files, options, language: this.language });
        },
        () => fail({ fault: "not-loaded" }),
      );
    });
  }

  /**
   * Ends the worker, which frees its memory, and fails whatever it was asked.
   * @param {Fault} fault
   */
  stop(fault = { fault: "stopped" }) {
    this.#worker?.then(
      (worker) => worker.terminate(),
      () => {},
    );
    this.#worker = null;
    this.#fail?.(fault);
  }
}
