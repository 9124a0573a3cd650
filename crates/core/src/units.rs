use crate::error::{Error, check};

/// A share from 0 to 1.
///
/// ```
/// # use nuptia_core::Proportion;
/// assert_eq!(Proportion::new(0.25)?.complement().get(), 0.75);
/// # Ok::<(), nuptia_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Proportion(f64);

impl Proportion {
    /// Checks that `value` is from 0 to 1.
    #[inline]
    pub fn new(value: f64) -> Result<Self, Error> {
        check(value, (0.0..=1.0).contains(&value), "a proportion must be from 0 to 1").map(Self)
    }

    /// The share, from 0 to 1.
    pub fn get(self) -> f64 {
        self.0
    }

    /// One minus the share.
    pub fn complement(self) -> Self {
        Self(1.0 - self.0)
    }
}

/// Births a year. The unit is named on the way in and out, so the two cannot be mixed.
///
/// ```
/// # use nuptia_core::Rate;
/// assert_eq!(Rate::per_thousand(125.0)?.as_per_woman(), 0.125);
/// # Ok::<(), nuptia_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Rate(f64);

impl Rate {
    /// From births per 1,000 women, which cannot be negative.
    #[inline]
    pub fn per_thousand(value: f64) -> Result<Self, Error> {
        check(value, value >= 0.0, "a rate must be zero or more").map(Self)
    }

    /// From births per woman, which cannot be negative.
    pub fn per_woman(value: f64) -> Result<Self, Error> {
        Self::per_thousand(value * 1000.0)
    }

    /// For a model's own result, which is finite and not negative by construction.
    pub(crate) fn known_per_woman(value: f64) -> Self {
        Self(value * 1000.0)
    }

    /// Births per 1,000 women.
    pub fn as_per_thousand(self) -> f64 {
        self.0
    }

    /// Births per woman.
    pub fn as_per_woman(self) -> f64 {
        self.0 / 1000.0
    }
}
