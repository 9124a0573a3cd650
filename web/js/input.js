// Who gets a key or a touch, when a figure is on someone else's page or slide.

/** A clicker sends these. A slider or a menu would take them for a long step. */
const PAGE_KEYS = /^Page(Up|Down)$/;

/** The keys that each kind of control uses. The first kind that matches counts. */
const KEYS = /** @type {const} */ ([
  ["dialog, dialog *", /./],
  ["input[type=text], select, textarea", /^(?!(Page(Up|Down)|Escape|Tab|F\d+)$)/],
  ["input[type=range]", /^(Arrow|Home|End)/],
  ["input[type=radio]", /^(Arrow|Enter$| $)/],
  [".handle", /^Arrow/],
  [".tip", /^(Arrow|Escape|Enter)/],
  ["button, summary", /^(Enter| )$/],
  ["a", /^Enter$/],
]);

const POINTER_EVENTS =
  "pointerdown pointermove pointerup mousedown mouseup click dblclick touchstart touchmove touchend input";

/** @type {(event: Event, selector: string) => boolean} */
const isIn = (event, selector) =>
  event.target instanceof Element && !!event.target.closest(selector);

/**
 * Keeps a page key from the control that has the focus, unless it is in a dialog.
 * @param {KeyboardEvent} event
 * @returns {boolean} Whether it is a page key that the host may have.
 */
export function releasePageKey(event) {
  if (!PAGE_KEYS.test(event.key) || isIn(event, "dialog")) return false;
  if (event.ctrlKey || event.metaKey || event.altKey) return false;
  if (isIn(event, "input, select")) event.preventDefault();
  return true;
}

/**
 * Stops at the shadow root whatever a control uses. From outside, such an event seems to come from the
 * element itself, so a host cannot tell that the reader is typing or dragging.
 * @param {ShadowRoot} shadow
 */
export function containInput(shadow) {
  for (const type of ["keydown", "keypress", "keyup"]) {
    shadow.addEventListener(type, (event) => {
      if (!(event instanceof KeyboardEvent) || releasePageKey(event)) return;
      const [, keys] = KEYS.find(([selector]) => isIn(event, selector)) ?? [];
      if (keys?.test(event.key)) event.stopPropagation();
    });
  }
  /** @type {(selector: string) => (event: Event) => void} */
  const stopIn = (selector) => (event) => isIn(event, selector) && event.stopPropagation();
  const stop = stopIn(
    "input, label, select, button, summary, a, dialog, .search, [data-movable], [data-on-pick]",
  );
  for (const type of POINTER_EVENTS.split(" ")) {
    shadow.addEventListener(type, stop, { passive: true });
  }
  shadow.addEventListener("wheel", stopIn("dialog"), { passive: true });
}
