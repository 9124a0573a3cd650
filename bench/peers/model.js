// The home figure's numbers and its page, shared by the peers so that they differ only in drawing.

const [ASFR, RW, SHAPE, GAMMA_OF_SHAPE] = [115, 160, 0.174 / 0.2881, 1.4801834829];

/** @param {number} x Q(SHAPE, x), by its series. */
function upperGamma(x) {
  let sum = 0;
  for (let n = SHAPE, term = 1 / n; term > sum * 1e-15; term *= x / ++n) sum += term;
  return 1 - (sum * Math.exp(-x) * x ** SHAPE) / GAMMA_OF_SHAPE;
}

/** @typedef {{ age: number, w: number, rw: number, bw: number, tfr: number, line: [number, number][] }} State */

/** @type {(age: number, pem: number) => State} */
function state(age, pem) {
  const k = (age - 17) / 11.36;
  const married = [25.5, 26.5, 27.5, 28.5, 29.5].map((a) =>
    upperGamma(Math.exp(-0.2881 * ((a - 17) / k - 6.06))),
  );
  const w = (pem * married.reduce((a, b) => a + b)) / 5;
  const tfr = (/** @type {number} */ at) => (pem / 0.884) * (3.64 - 0.0815 * at);
  return {
    age,
    w,
    rw: RW,
    bw: (w * RW) / ASFR,
    tfr: tfr(age),
    line: [
      [19, tfr(19)],
      [40, tfr(40)],
    ],
  };
}

export const BASELINE = state(27.3, 0.927);

/** From the frontier down, so that each covers part of the one before. */
export const BANDS = [1, 0.9, 0.75, 0.5].map((bw, i) => ({
  colour: ["#86b8d9", "#aed1e6", "#d2e6f1", "#eef5f9"][i],
  label: ["90–100%", "75–90%", "50–75%", "Under 50%"][i],
  /** @type {[number, number][]} */
  points: Array.from({ length: 49 }, (_, j) => [j / 48, Math.min(250, (48 * bw * ASFR) / j)]),
}));

/** The United States at 25-29: year, W and rw. */
export const TRAIL = [
  [1980, 34, 112.9, 0.9101],
  [1985, 39.9, 111, 0.8735],
  [1990, 56, 120.2, 0.8199],
  [1995, 54.3, 108.8, 0.785],
  [2000, 58.5, 113.5, 0.7654],
].map(([year, ru, asfr, bw]) => {
  const w = 1 - (asfr * (1 - bw)) / ru;
  return { year: `${year}`, w, rw: (asfr * bw) / w };
});

/** @param {(state: State, charts: HTMLElement[]) => unknown} draw Called at most once a frame. */
export async function run(draw) {
  const [age, pem] = document.querySelectorAll("input");
  const charts = [.../** @type {NodeListOf<HTMLElement>} */ (document.querySelectorAll(".chart"))];
  let pending = false;
  async function update() {
    pending = false;
    const now = state(age.valueAsNumber, pem.valueAsNumber);
    await draw(now, charts);
    document.querySelectorAll("output").forEach((output, i) => {
      const value = [now.w, now.bw, now.tfr][i];
      output.dataset.value = `${value}`;
      output.textContent = value.toFixed(3);
    });
    /** @type {HTMLElement} */ (document.querySelector(".sentence span")).textContent =
      `Women marry at ${now.age} on average, so ${(100 * now.w).toFixed(1)}% are married in their late twenties. If births hold steady, ${(100 - 100 * now.bw).toFixed(1)}% of them are outside marriage. If only the married have children, there are ${now.tfr.toFixed(2)} per woman.`;
  }
  addEventListener("input", () => {
    if (!pending) requestAnimationFrame(update);
    pending = true;
  });
  await update();
}
