/**
 * An element with properties and children. Strings among the children become text, never markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} [properties]
 * @param {(Node | string)[]} children
 */
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** @param {(Node | string)[]} children */
export function alertBox(...children) {
  const box = make("p", {}, ...children);
  box.setAttribute("role", "alert");
  return box;
}

/** @param {string} text Shown at the top of the page until the next click. */
export function flash(text) {
  const notice = alertBox(text);
  document.body.prepend(notice);
  addEventListener("pointerdown", () => notice.remove(), { once: true });
}

/** @param {string} address The link to the state at fault. */
export function crashNotice(address) {
  const link = make("a", { href: address, target: "_blank", rel: "noopener" }, address);
  return alertBox(
    "Nuptia has hit a fault of its own and stopped. Reload to go on. This link holds the state it was in, to reopen or to report: ",
    link,
  );
}

export const BLOCKED =
  "It needs WebAssembly, which this browser or the page's security policy has blocked, or which failed to load.";

/**
 * Repaints an explorer now, and whenever the colour scheme or the pixel ratio changes. Paper is light.
 * @param {import("./types.js").Explorer} explorer
 * @param {AbortSignal} [signal]
 */
export function followScreen(explorer, signal) {
  const dark = matchMedia("screen and (prefers-color-scheme: dark)");
  const repaint = () => explorer.repaint(dark.matches);
  const followRatio = () => {
    const ratio = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    ratio.addEventListener("change", followRatio, { once: true, signal });
    repaint();
  };
  dark.addEventListener("change", repaint, { signal });
  addEventListener("beforeprint", () => explorer.repaint(false), { signal });
  addEventListener("afterprint", repaint, { signal });
  followRatio();
}
