//! Sums over the ages of one calendar year.

use crate::{AgeGroup, Error, Rate};

/// The period TFR: each group's rate times its width, summed.
///
/// ```
/// use nuptia_core::{AgeGroup, Rate, period};
///
/// let flat = [(AgeGroup::new(20, 40)?, Rate::per_thousand(100.0)?)];
/// assert_eq!(period::tfr(&flat)?, 2.0);
/// # Ok::<(), nuptia_core::Error>(())
/// ```
///
/// # Errors
/// If the groups have a gap or overlap.
pub fn tfr(rates: &[(AgeGroup, Rate)]) -> Result<f64, Error> {
    AgeGroup::check_contiguous(rates.iter().map(|(age, _)| *age))?;
    Ok(rates.iter().map(|(age, rate)| age.width() * rate.as_per_woman()).sum())
}
