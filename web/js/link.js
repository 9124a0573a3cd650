// The parts of a link that the scripts read themselves.

/**
 * A link without one of its parts, and that part's value.
 * @param {string} link
 * @param {string} name
 * @returns {[string, string]}
 */
export function splitPart(link, name) {
  let found = "";
  const rest = link.replace(
    RegExp(`([?&])(?:amp;)?${name}=([^&]*)`, "g"),
    (_, separator, value) => {
      found = value;
      return separator;
    },
  );
  return [rest, found];
}

/**
 * @param {string} link
 * @param {string} name
 * @param {string} value Nothing adds nothing.
 */
export const withPart = (link, name, value) =>
  value ? `${link}${link.includes("?") ? "&" : "?"}${name}=${value}` : link;
