// What a reader is told when the wasm cannot tell them.

import { element } from "./dom.js";
import { say } from "./words.js";

/** @param {(Node | string)[]} children */
export const alertBox = (...children) => element("p", { role: "alert" }, ...children);

/** @param {string} text Shown at the top of the page until the next click. */
export function flash(text) {
  const notice = alertBox(text);
  document.body.prepend(notice);
  addEventListener("pointerdown", () => notice.remove(), { once: true });
}

/** @param {string} address The link to the state at fault. */
export function crashNotice(address, words = say) {
  const link = element("a", { href: address, target: "_blank", rel: "noopener" }, address);
  return alertBox(words("host-crashed"), " ", link);
}
