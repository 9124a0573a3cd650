/**
 * Repaints an explorer now, and whenever the colour scheme or the pixel ratio changes. Paper is light.
 * @param {import("./types.js").Explorer} explorer
 * @param {AbortSignal} [signal]
 */
export function followScreen(explorer, signal) {
  const dark = matchMedia("screen and (prefers-color-scheme: dark)");
  const repaint = () => explorer.repaint({ dark: dark.matches, density: devicePixelRatio });
  const followRatio = () => {
    const ratio = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    ratio.addEventListener("change", followRatio, { once: true, signal });
    repaint();
  };
  dark.addEventListener("change", repaint, { signal });
  addEventListener(
    "beforeprint",
    () => explorer.repaint({ dark: false, density: devicePixelRatio }),
    { signal },
  );
  addEventListener("afterprint", repaint, { signal });
  followRatio();
}
