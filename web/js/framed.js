// The site inside a frame.

let posted = 0;

/**
 * Tells hosts that resize frames how tall an embedded figure would like to be.
 * @param {HTMLElement} root
 */
export function postHeight(root) {
  if (window === parent || !root.querySelector(".alone") || !root.clientWidth) return;
  // The figure fills whatever height it is given, so it is let go for as long as it takes to measure.
  root.classList.add("measuring");
  const height = Math.ceil(root.getBoundingClientRect().height);
  root.classList.remove("measuring");
  if (height !== posted) {
    posted = height;
    parent.postMessage(JSON.stringify({ subject: "lti.frameResize", height }), "*");
  }
}
