//! The linear approximation of the TFR: Inaba and Konishi (2025), arXiv:2505.01727, section 5.

use crate::Proportion;
use crate::error::{Error, check};

/// The number of children of a marriage begun at age x: `α + β x`.
///
/// ```
/// let line = nuptia_core::linear::FertilityLine::new(3.64, -0.0815)?;
/// assert!(line.children_at(44.6).is_ok() && line.children_at(44.7).is_err());
/// # Ok::<(), nuptia_core::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FertilityLine {
    alpha: f64,
    beta: f64,
}

impl FertilityLine {
    /// Checks that α is positive and β is not.
    pub fn new(alpha: f64, beta: f64) -> Result<Self, Error> {
        check(alpha, alpha > 0.0, "alpha must be above zero")?;
        check(beta, beta <= 0.0, "beta must be zero or less")?;
        Ok(Self { alpha, beta })
    }

    /// The height of the line, even where it is negative.
    pub fn height_at(self, age: f64) -> f64 {
        self.alpha + self.beta * age
    }

    /// Children per marriage.
    ///
    /// # Errors
    /// [`Error::PastLastBirth`] where the line is negative.
    pub fn children_at(self, age: f64) -> Result<f64, Error> {
        let children = self.height_at(check(age, age >= 0.0, "an age must be zero or more")?);
        if children >= 0.0 { Ok(children) } else { Err(Error::PastLastBirth) }
    }
}

/// When women marry, and how often.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Nuptiality {
    mean_age: f64,
    total_rate: f64,
}

impl Nuptiality {
    /// From the mean age over all marriages, the proportion ever marrying, and the share of marriages
    /// that are first marriages, which cannot be zero.
    pub fn new(mean_age: f64, pem: Proportion, pfm: Proportion) -> Result<Self, Error> {
        check(mean_age, mean_age > 0.0, "the mean age must be above zero")?;
        check(pfm.get(), pfm.get() > 0.0, "the share of first marriages must be above zero")?;
        Ok(Self { mean_age, total_rate: pem.get() / pfm.get() })
    }

    /// Marriages per woman: `TMR = PEM / PFM`.
    pub fn total_rate(self) -> f64 {
        self.total_rate
    }
}

/// Children per woman when all births are within marriage: `TFR = (PEM / PFM) (α + β ā)`, their
/// equation 5.7. The [crate's example](crate) uses it.
///
/// # Errors
/// [`Error::PastLastBirth`] if the line is negative at the mean age.
pub fn linear_tfr(marriage: Nuptiality, line: FertilityLine) -> Result<f64, Error> {
    Ok(marriage.total_rate * line.children_at(marriage.mean_age)?)
}
