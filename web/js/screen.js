// What the charts are shown on: the colour scheme, the size of type, and how many pixels there are.

/** Canvases grow with the square of this, and no eye gains from more. */
const MOST_DENSITY = 6;
/** How far outside the window an element's charts are first painted, in pixels. */
const NEAR = 300;
/** The width under which figure.css stacks the charts, in ems. */
const NARROW = 37.5;

/**
 * How much larger than its layout an element appears.
 * @param {HTMLElement} root
 */
function magnification(root) {
  const scale = root.getBoundingClientRect().width / root.offsetWidth;
  // `offsetWidth` is rounded, so a ratio near 1 means no scaling.
  const transformed = scale > 1.01 ? Math.ceil(scale * 100) / 100 : 1;
  const pinched = Math.ceil((visualViewport?.scale ?? 1) - 0.01);
  // A frame cannot see how its slide is scaled. It allows for as much as would still fit the screen,
  // in whole multiples, which stay sharp when they are scaled back down.
  const room = Math.min(screen.width / innerWidth, screen.height / innerHeight);
  const allowed = window === top ? 1 : Math.min(Math.ceil(room), Math.floor(4 / devicePixelRatio));
  return transformed * Math.max(pinched, allowed || 1, 1);
}

/** @param {HTMLElement} root */
function isNear(root) {
  const { top, bottom } = root.getBoundingClientRect();
  return top < innerHeight + NEAR && bottom > -NEAR;
}

/**
 * Tells an explorer about its screen now, and after every change. Paper is light.
 * @param {import("./types.js").Explorer} explorer
 * @param {HTMLElement} root
 * @param {AbortSignal} [signal]
 */
export function followScreen(explorer, root, signal) {
  const paper = matchMedia("print");
  const dark = matchMedia("(prefers-color-scheme: dark)");
  const contrast = matchMedia("(prefers-contrast: more), (forced-colors: active)");
  let [near, told] = [isNear(root), ""];

  function tell() {
    const em = parseFloat(getComputedStyle(root).fontSize) || 16;
    /** @type {import("./types.js").Screen} */
    const now = {
      dark: dark.matches,
      paper: paper.matches,
      contrast: contrast.matches,
      density: Math.min(devicePixelRatio * magnification(root), MOST_DENSITY),
      typeScale: em / 16,
      narrow: root.offsetWidth < NARROW * em,
      near: (near ||= paper.matches),
    };
    if (told !== (told = JSON.stringify(now))) explorer.repaint(now);
  }
  function followRatio() {
    const ratio = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    ratio.addEventListener("change", followRatio, { once: true, signal });
    tell();
  }

  for (const query of [paper, dark, contrast]) query.addEventListener("change", tell, { signal });
  for (const type of ["resize", "transitionend", "animationend"]) {
    addEventListener(type, tell, { signal });
  }
  visualViewport?.addEventListener("resize", tell, { signal });
  const resized = new ResizeObserver(tell);
  resized.observe(root);
  const approached = new IntersectionObserver(
    (entries) => ((near ||= entries.some((entry) => entry.isIntersecting)), tell()),
    { rootMargin: `${NEAR}px` },
  );
  approached.observe(root);
  // No event tells of a transform, so the styles that could hold one are watched.
  const restyled = new MutationObserver(tell);
  for (const ancestor of ancestors(root)) {
    restyled.observe(ancestor, { attributeFilter: ["style", "class"] });
  }
  signal?.addEventListener("abort", () => {
    for (const observer of [resized, approached, restyled]) observer.disconnect();
  });
  followRatio();
}

/**
 * @param {Node} node
 * @returns {Element[]} Through shadow roots too.
 */
function ancestors(node) {
  const parent = node.parentNode instanceof ShadowRoot ? node.parentNode.host : node.parentElement;
  return parent ? [parent, ...ancestors(parent)] : [];
}
