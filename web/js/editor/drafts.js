// A teacher's drafts, in the browser's storage. None is dropped or overwritten unseen: one that another tab
// has changed is kept beside this tab's, and one that cannot be stored makes leaving the page ask first.

const PREFIX = "nuptia.draft.";
const PRESENT = "nuptia.present-draft";

/** Those that storage refused. @type {Map<string, string>} */
const unkept = new Map();
/** @type {string | undefined} */
let present;
/** The present draft as this tab last read or wrote it. @type {string | undefined} */
let known;

/** @returns {Map<string, string>} */
function all() {
  try {
    const own = Object.entries(localStorage).filter(([key]) => key.startsWith(PREFIX));
    return new Map([
      ...own.map(([key, text]) => /** @type {const} */ ([key.slice(PREFIX.length), text])),
      ...unkept,
    ]);
  } catch {
    return new Map(unkept);
  }
}

/** @type {<T>(use: () => T) => T | undefined} */
function ifAllowed(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}

const newId = () => Date.now().toString(36) + Math.random().toString(36).slice(2, 6);

/** @param {BeforeUnloadEvent} event */
const warn = (event) => unkept.size > 0 && event.preventDefault();

/** @param {string} id */
export function turnTo(id) {
  present = id || newId();
  known = all().get(present);
  return known ?? "";
}

/** Takes up the draft that was last written, as it now is. */
export const resume = () => turnTo(present ?? ifAllowed(() => localStorage.getItem(PRESENT)) ?? "");

export const drafts = () =>
  [...all()].sort().map(([id, text]) => ({ id, text, present: id === present }));

/**
 * @param {string} text
 * @returns {boolean} Whether it will outlast the page.
 */
export function keep(text) {
  const id = present && all().get(present) === known ? present : newId();
  [present, known] = [id, text];
  unkept.set(id, text);
  addEventListener("beforeunload", warn);
  ifAllowed(() => {
    localStorage.setItem(PREFIX + id, text);
    unkept.delete(id);
    localStorage.setItem(PRESENT, id);
  });
  return !unkept.has(id);
}

export function discard() {
  unkept.delete(present ?? "");
  ifAllowed(() => localStorage.removeItem(PREFIX + present));
}
