// The page's side of the worker: requests as promises, and a fresh worker after a crash or a cancel.

/** @import { Request } from "./worker.js" */

const CRASHED =
  "The reader stopped: a file is damaged, or too large for this browser's memory. " +
  "Save the table as CSV and try that.";

export class Cancelled extends Error {}

export class Reader {
  #makeWorker;
  /** @type {Promise<Worker> | null} */
  #worker = null;
  /** @type {Map<number, { resolve: (result: any) => void, reject: (error: Error) => void, progress?: (done: number) => void }>} */
  #pending = new Map();
  #lastId = 0;

  /** @param {() => Promise<Worker>} makeWorker */
  constructor(makeWorker) {
    this.#makeWorker = makeWorker;
  }

  /**
   * @param {Request} request
   * @param {(done: number) => void} [progress]
   * @returns {Promise<any>}
   */
  ask(request, progress) {
    const id = ++this.#lastId;
    return new Promise((resolve, reject) => {
      this.#pending.set(id, { resolve, reject, progress });
      (this.#worker ??= this.#start())
        .then((worker) => this.#pending.has(id) && worker.postMessage({ id, ...request }))
        .catch(
          () =>
            this.#pending.has(id) &&
            this.stop(
              new Error(
                "The file reader could not be loaded. Check the connection, and try again.",
              ),
            ),
        );
    });
  }

  /** Ends the worker, which frees its memory, and fails whatever it was asked. */
  stop(reason = /** @type {Error} */ (new Cancelled())) {
    this.#worker?.then(
      (worker) => worker.terminate(),
      () => {},
    );
    this.#worker = null;
    for (const { reject } of this.#pending.values()) reject(reason);
    this.#pending.clear();
  }

  async #start() {
    const worker = await this.#makeWorker();
    worker.addEventListener("error", (event) => {
      event.preventDefault();
      this.stop(new Error(CRASHED));
    });
    worker.addEventListener("message", ({ data }) => {
      const request = this.#pending.get(data?.id);
      if (!request) return;
      if (data.crashed) return this.stop(new Error(CRASHED));
      if ("progress" in data) return request.progress?.(data.progress);
      this.#pending.delete(data.id);
      if ("error" in data) request.reject(new Error(data.error));
      else request.resolve(data.result);
    });
    return worker;
  }
}
