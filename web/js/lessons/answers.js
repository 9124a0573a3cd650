// A student's answers in the browser's storage, where that is allowed. `web/src/lessons/study.rs` gives
// their keys. Students' browsers hold these forms: never change them.

const PREFIX = "nuptia.answer.";

/** @returns {import("../types.js").Learner} */
export function inBrowser() {
  /** They also outlast a change of language, which starts the page again. */
  const unkept = new Map();
  let works = true;
  return {
    answers() {
      try {
        const own = Object.entries(localStorage).filter(([key]) => key.startsWith(PREFIX));
        const kept = own.map(([key, text]) => [key.slice(PREFIX.length), text]);
        return Object.fromEntries([...kept, ...unkept]);
      } catch {
        works = false;
        return Object.fromEntries(unkept);
      }
    },
    remember(key, text) {
      unkept.delete(key);
      try {
        if (text) localStorage.setItem(PREFIX + key, text);
        else localStorage.removeItem(PREFIX + key);
      } catch {
        works = false;
        if (text) unkept.set(key, text);
      }
    },
    answersGoTo: () => (works ? "browser" : "nowhere"),
  };
}
