//! What changed the share of births within marriage between two dates.
//!
//! For one age group, Smith's (2019) first-order terms, equations 10 to 13. Over all ages, Das
//! Gupta's exact split.
//!
//! ```
//! use nuptia_core::{birth_ratio::Known, change::first_order};
//!
//! let at = |w| Known::from_array([Some(w), Some(150.0), None, Some(100.0), None])?.solve();
//! let terms = first_order(at(0.6)?, at(0.5)?)?;
//! assert!((terms.by_w + 0.15).abs() < 1e-12 && terms.remainder.abs() < 1e-12);
//! # Ok::<(), nuptia_core::Error>(())
//! ```

use crate::birth_ratio::{Fertility, Known};
use crate::{AgeGroup, Error, decomposition::das_gupta, error::check};

/// One age group of a population.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Group {
    /// Its ages.
    pub age: AgeGroup,
    /// Its women, in any unit that the other groups share.
    pub women: f64,
    /// Its marriage and fertility.
    pub fertility: Fertility,
}

impl Group {
    /// The number of women, W, and rw and ru per 1,000.
    pub(crate) fn factors(&self) -> Result<[f64; 4], Error> {
        let women = check(self.women, self.women >= 0.0, "women must be zero or more")?;
        let Fertility { w, rw, ru, .. } = self.fertility;
        Ok([women, w.get(), rw.as_per_thousand(), ru.as_per_thousand()])
    }
}

/// `Δbw = (rw ΔW + W Δrw - bw ΔASFR) / ASFR + remainder`, with levels taken at the start.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct FirstOrder {
    /// The term in ΔW.
    pub by_w: f64,
    /// The term in Δrw.
    pub by_rw: f64,
    /// The term in ΔASFR.
    pub by_asfr: f64,
    /// What the three terms miss of the true change.
    pub remainder: f64,
}

/// Smith's equation 10. It needs births at the start.
pub fn first_order(start: Fertility, end: Fertility) -> Result<FirstOrder, Error> {
    let (w, rw, asfr) = (start.w.get(), start.rw.as_per_woman(), start.asfr.as_per_woman());
    check(asfr, asfr > 0.0, "the first birth rate must be above zero")?;
    let by_w = rw * (end.w.get() - w) / asfr;
    let by_rw = w * (end.rw.as_per_woman() - rw) / asfr;
    let by_asfr = -w * rw / asfr * (end.asfr.as_per_woman() - asfr) / asfr;
    let remainder = end.bw.get() - start.bw.get() - by_w - by_rw - by_asfr;
    Ok(FirstOrder { by_w, by_rw, by_asfr, remainder })
}

/// The relative changes of ASFR, rw and W, in that order; `None` for one that starts at zero.
///
/// While bw holds still the first is about the sum of the other two (Smith's equation 12).
pub fn relative_changes(start: Fertility, end: Fertility) -> [Option<f64>; 3] {
    let levels = |f: Fertility| [f.asfr.as_per_woman(), f.rw.as_per_woman(), f.w.get()];
    let (a, b) = (levels(start), levels(end));
    std::array::from_fn(|i| (a[i] > 0.0).then(|| b[i] / a[i] - 1.0))
}

/// The groups as one: over ages 15-44 its `asfr` is the general fertility rate (Smith's equation 8).
pub fn pool(groups: &[Group]) -> Result<Fertility, Error> {
    let (mut women, mut married, mut inside, mut outside) = (0.0, 0.0, 0.0, 0.0);
    for group in groups {
        let [n, w, rw, ru] = group.factors()?;
        women += n;
        married += n * w;
        inside += n * w * rw;
        outside += n * (1.0 - w) * ru;
    }
    if !(married > 0.0 && married < women) {
        return Err(Error::Undetermined("both married and unmarried women are needed"));
    }
    let (rw, ru) = (inside / married, outside / (women - married));
    Known::from_array([Some(married / women), Some(rw), Some(ru), None, None])?.solve()
}

/// An all-ages measure whose change can be split.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Measure {
    /// `bu = Σ n (1 - W) ru / Σ n ASFR`.
    BirthsOutsideMarriage,
    /// `GFR = Σ n ASFR / Σ n`, per 1,000.
    GeneralFertilityRate,
}

/// A measure at two dates, and the parts of its change.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Split {
    /// The measure at the start.
    pub start: f64,
    /// The measure at the end.
    pub end: f64,
    /// The effects of age structure, W, rw and ru. They sum to `end - start`.
    pub effects: [f64; 4],
}

/// Das Gupta's split of the change in `measure`.
///
/// # Errors
/// [`Error::AgesDiffer`] unless both dates have the same age groups.
pub fn split(measure: Measure, start: &[Group], end: &[Group]) -> Result<Split, Error> {
    if start.is_empty() || !start.iter().map(|g| g.age).eq(end.iter().map(|g| g.age)) {
        return Err(Error::AgesDiffer("the two dates need the same age groups"));
    }
    let mut rows = Vec::new();
    for (a, b) in start.iter().zip(end) {
        rows.push([a.factors()?, b.factors()?]);
    }
    let value = |at_end: [bool; 4]| {
        let (mut women, mut births, mut outside) = (0.0, 0.0, 0.0);
        for row in &rows {
            let [n, w, rw, ru] = std::array::from_fn(|i| row[usize::from(at_end[i])][i]);
            women += n;
            births += n * (w * rw + (1.0 - w) * ru);
            outside += n * (1.0 - w) * ru;
        }
        match measure {
            Measure::BirthsOutsideMarriage => outside / births,
            Measure::GeneralFertilityRate => births / women,
        }
    };
    let effects = das_gupta(value);
    if effects.iter().any(|effect| !effect.is_finite()) {
        return Err(Error::Undetermined("there are no births to share out"));
    }
    Ok(Split { start: value([false; 4]), end: value([true; 4]), effects })
}
