//! How well separately measured W, rw, ASFR and bw agree: Smith (2019), figures 1 to 3.
//!
//! `bw = W rw / ASFR` is an identity, so a misfit measures disagreement between the sources.

use crate::{
    AgeGroup, Error, Proportion, Rate, birth_ratio::Known, error::check, numeric::Moments,
};

/// The four quantities of the identity, each measured apart from the others.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Measured {
    /// The proportion married.
    pub w: Proportion,
    /// The birth rate of the married.
    pub rw: Rate,
    /// The birth rate of all women.
    pub asfr: Rate,
    /// The counted share of births within marriage.
    pub bw: Proportion,
}

impl Measured {
    /// The four, if all were given and there are births.
    pub fn of(given: Known) -> Option<Self> {
        let asfr = given.asfr.filter(|asfr| asfr.as_per_thousand() > 0.0)?;
        Some(Self { w: given.w?, rw: given.rw?, asfr, bw: given.bw? })
    }

    /// The share of births within marriage that the other three imply: `W rw / ASFR`.
    pub fn calculated(self) -> f64 {
        self.w.get() * self.rw.as_per_thousand() / self.asfr.as_per_thousand()
    }

    /// The calculated share less the counted one.
    pub fn gap(self) -> f64 {
        self.calculated() - self.bw.get()
    }
}

/// The agreement between observed and calculated shares of births within marriage.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Agreement {
    /// The squared correlation, unless one of the two does not vary.
    pub r2: Option<f64>,
    /// The largest absolute difference.
    pub max_gap: f64,
}

/// Compares `(calculated, observed)` pairs. A calculated share may exceed 1.
///
/// ```
/// let fit = nuptia_core::consistency::agreement(&[(0.2, 0.3), (0.4, 0.5), (0.6, 0.7)])?;
/// assert!((fit.r2.unwrap() - 1.0).abs() < 1e-12 && (fit.max_gap - 0.1).abs() < 1e-12);
/// # Ok::<(), nuptia_core::Error>(())
/// ```
pub fn agreement(pairs: &[(f64, f64)]) -> Result<Agreement, Error> {
    if pairs.is_empty() {
        return Err(Error::Undetermined("there is nothing to compare"));
    }
    let m = Moments::of(pairs);
    Ok(Agreement {
        r2: (m.xx.min(m.yy) > 1e-24).then(|| (m.xy * m.xy / (m.xx * m.yy)).min(1.0)),
        max_gap: pairs.iter().map(|(a, b)| (a - b).abs()).fold(0.0, f64::max),
    })
}

/// The rates of groups that are all `years` older (or younger, if negative), to first order.
///
/// A group gains the rate at its upper edge and loses that at its lower edge. The rate at an edge is
/// the harmonic mean of the two groups that meet there, and is extrapolated at the two ends.
///
/// ```
/// use nuptia_core::{AgeGroup, Rate, consistency::shift_ages};
///
/// let rising = [
///     (AgeGroup::new(20, 25)?, Rate::per_thousand(50.0)?),
///     (AgeGroup::new(25, 30)?, Rate::per_thousand(90.0)?),
/// ];
/// assert!(shift_ages(&rising, -0.5)?[0] < rising[0].1);
/// # Ok::<(), nuptia_core::Error>(())
/// ```
pub fn shift_ages(rates: &[(AgeGroup, Rate)], years: f64) -> Result<Vec<Rate>, Error> {
    check(years, years.abs() <= 1.0, "a shift must be at most one year")?;
    AgeGroup::check_contiguous(rates.iter().map(|r| r.0))?;
    let edge = |i: usize| {
        let (a, b) = (rates.get(i.checked_sub(1)?)?.1, rates.get(i)?.1);
        let (a, b) = (a.as_per_thousand(), b.as_per_thousand());
        Some(if a + b > 0.0 { 2.0 * a * b / (a + b) } else { 0.0 })
    };
    let shifted = rates.iter().enumerate().map(|(i, (age, rate))| {
        let rate = rate.as_per_thousand();
        let mirror = |other: Option<f64>| other.map_or(rate, |x| (2.0 * rate - x).max(0.0));
        let (lower, upper) = (edge(i), edge(i + 1));
        let rise = upper.unwrap_or(mirror(lower)) - lower.unwrap_or(mirror(upper));
        Rate::per_thousand((rate + years * rise / age.width()).max(0.0))
    });
    shifted.collect()
}
