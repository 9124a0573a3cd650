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
