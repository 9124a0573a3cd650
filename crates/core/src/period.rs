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

/// The mean age of mothers by the rates alone, with each group's births at its middle. There is none
/// without births.
///
/// ```
/// use nuptia_core::{AgeGroup, Rate, period};
///
/// let flat = [(AgeGroup::new(20, 40)?, Rate::per_thousand(100.0)?)];
/// assert_eq!(period::mean_age(&flat), Some(30.0));
/// # Ok::<(), nuptia_core::Error>(())
/// ```
pub fn mean_age(rates: &[(AgeGroup, Rate)]) -> Option<f64> {
    let births =
        || rates.iter().map(|(age, rate)| (age.middle(), age.width() * rate.as_per_woman()));
    let total: f64 = births().map(|(_, births)| births).sum();
    (total > 0.0).then(|| births().map(|(age, births)| age * births).sum::<f64>() / total)
}
