//! Lines of equal share of births within marriage, at a fixed ASFR: Smith (2019), figure 4.
//!
//! With W across and rw up, each is the hyperbola `rw = bw ASFR / W`. The one for `bw = 1` is the
//! frontier: nothing beyond it is possible.

use crate::{Proportion, Rate};

/// Points `(W, rw per 1,000)` on the line of `bw`, from where it enters a chart that reaches
/// `rw_max` to the chart's right edge at `w_max`. Empty if the line misses the chart.
///
/// The points are spaced evenly in log W, which keeps each chord equally near the curve.
///
/// ```
/// use nuptia_core::{Proportion, Rate, contour::iso_line};
///
/// let (asfr, top) = (Rate::per_thousand(100.0)?, Rate::per_thousand(400.0)?);
/// let half = iso_line(asfr, Proportion::new(0.5)?, Proportion::new(1.0)?, top);
/// assert!(half.iter().all(|(w, rw)| (w * rw - 50.0).abs() < 1e-9));
/// # Ok::<(), nuptia_core::Error>(())
/// ```
pub fn iso_line(asfr: Rate, bw: Proportion, w_max: Proportion, rw_max: Rate) -> Vec<(f64, f64)> {
    const CHORDS: i32 = 48;
    let product = bw.get() * asfr.as_per_thousand();
    let w_min = product / rw_max.as_per_thousand();
    if !(w_min > 0.0 && w_min < w_max.get()) {
        return Vec::new();
    }
    let step = ((w_max.get() / w_min).ln() / f64::from(CHORDS)).exp();
    (0..=CHORDS).map(|i| w_min * step.powi(i)).map(|w| (w, product / w)).collect()
}

/// No group of women has more births a year than this, per 1,000.
pub const HIGHEST_RATE: f64 = 1000.0;

/// Points `(W, rw per 1,000)` on the line where ru is [`HIGHEST_RATE`], from rw = 0 to W = 1. Below it the
/// few unmarried women cannot make up the ASFR.
///
/// ```
/// use nuptia_core::{Rate, contour::highest_ru_line};
///
/// let line = highest_ru_line(Rate::per_thousand(100.0)?);
/// assert!(line.iter().all(|(w, rw)| (w * rw + (1.0 - w) * 1000.0 - 100.0).abs() < 1e-9));
/// # Ok::<(), nuptia_core::Error>(())
/// ```
pub fn highest_ru_line(asfr: Rate) -> Vec<(f64, f64)> {
    const CHORDS: i32 = 12;
    let asfr = asfr.as_per_thousand();
    let unmarried = (asfr / HIGHEST_RATE).min(0.999);
    let married = (0..=CHORDS).map(|i| 1.0 - unmarried * f64::from(CHORDS - i) / f64::from(CHORDS));
    married.map(|w| (w, (asfr - (1.0 - w) * HIGHEST_RATE) / w)).collect()
}
