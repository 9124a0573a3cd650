// Tables that are too large for a link, in the tab's storage. Each stays for as long as there is room,
// because an entry in the history may name it.

const PREFIX = "nuptia.kept.";
/** The keys of the tables, oldest first. */
const ORDER = "nuptia.order";

/** @param {string} token One that starts with `kept.`. */
export function recall(token) {
  try {
    return sessionStorage.getItem(`nuptia.${token}`);
  } catch {
    return null;
  }
}

/** @type {(key: string, value: string) => boolean} */
function fits(key, value) {
  try {
    sessionStorage.setItem(key, value);
    return true;
  } catch {
    return false;
  }
}

/**
 * Makes room by dropping the oldest tables. If even that is not enough, it drops none.
 * @param {string} token
 * @param {string} packed
 * @returns {boolean} Whether it is stored.
 */
export function store(token, packed) {
  const key = `nuptia.${token}`;
  let older;
  try {
    const order = sessionStorage.getItem(ORDER)?.split(" ") ?? [];
    older = Object.entries(sessionStorage)
      .filter(([other]) => other.startsWith(PREFIX) && other !== key)
      .sort(([a], [b]) => order.indexOf(a) - order.indexOf(b));
  } catch {
    return false;
  }
  let dropped = 0;
  while (!fits(key, packed)) {
    if (dropped === older.length) {
      for (const [other, value] of older) fits(other, value);
      return false;
    }
    sessionStorage.removeItem(older[dropped++][0]);
  }
  fits(ORDER, [...older.slice(dropped).map(([other]) => other), key].join(" "));
  return true;
}
