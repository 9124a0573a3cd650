/**
 * A message of `locales/en/page-host.ftl`. A test holds every use against that file.
 * @param {string} id
 * @param {Record<string, string>} [slots]
 */
export const say = (id, slots = {}) =>
  HOST_WORDS[id].replace(/\{(\w+)\}/g, (_, name) => slots[name]);
