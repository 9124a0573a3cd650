//! How closely two quantities go together.

use crate::numeric::Moments;

/// Pearson's correlation of some `(x, y)` pairs. There is none unless both vary.
///
/// ```
/// use nuptia_core::correlation::pearson;
///
/// let r = pearson(&[(1.0, 1.0), (2.0, 3.0), (3.0, 2.0)]).unwrap();
/// assert!((r - 0.5).abs() < 1e-12);
/// assert_eq!(pearson(&[(1.0, 1.0), (1.0, 2.0)]), None);
/// ```
pub fn pearson(pairs: &[(f64, f64)]) -> Option<f64> {
    let Moments { xx, xy, yy, .. } = Moments::of(pairs);
    (xx.min(yy) > 1e-18).then(|| xy / (xx * yy).sqrt())
}
