// The site inside a frame.

import { releasePageKey } from "./input.js";

export const isFramed = window !== parent;

/** @param {object} message Both Canvas and reveal.js want it as a string. */
const post = (message) => parent.postMessage(JSON.stringify(message), "*");

let posted = 0;

/**
 * Tells hosts that resize frames how tall an embedded figure would like to be.
 * @param {HTMLElement} root
 */
export function postHeight(root) {
  if (!isFramed || !root.querySelector(".alone") || !root.clientWidth) return;
  // The figure fills whatever height it is given, so it is let go for as long as it takes to measure.
  root.classList.add("measuring");
  const height = Math.ceil(root.getBoundingClientRect().height);
  root.classList.remove("measuring");
  if (height !== posted) post({ subject: "lti.frameResize", height: (posted = height) });
}

/**
 * Keys do not leave a frame, so page keys are passed on as the messages that turn a slide in reveal.js.
 * A figure that is itself presenting keeps them.
 * @param {HTMLElement} root
 */
export function passPageKeys(root) {
  if (!isFramed) return;
  addEventListener("keydown", (event) => {
    if (root.querySelector(".present") || !releasePageKey(event)) return;
    post({ method: event.key === "PageDown" ? "next" : "prev" });
  });
}
