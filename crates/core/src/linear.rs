//! The linear approximation of the TFR: Inaba and Konishi (2025), arXiv:2505.01727, section 5.

use crate::Proportion;
use crate::decomposition::das_gupta;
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

/// The five inputs of the formula, as the paper's table 1 gives them. They are checked when used.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Terms {
    /// The height of the fertility line.
    pub alpha: f64,
    /// Its slope.
    pub beta: f64,
    /// The mean age over all marriages.
    pub age: f64,
    /// The proportion ever marrying.
    pub pem: f64,
    /// The share of marriages that are first marriages.
    pub pfm: f64,
}

/// A change in the TFR, in parts that sum to it by Das Gupta's rule.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct TfrChange {
    /// From the age at marriage.
    pub by_age: f64,
    /// From the proportion ever marrying.
    pub by_pem: f64,
    /// From the line and the share of first marriages.
    pub by_rest: f64,
}

impl Terms {
    /// The [`linear_tfr`].
    pub fn tfr(self) -> Result<f64, Error> {
        let marriage =
            Nuptiality::new(self.age, Proportion::new(self.pem)?, Proportion::new(self.pfm)?)?;
        linear_tfr(marriage, FertilityLine::new(self.alpha, self.beta)?)
    }

    /// The formula at another age, even where it is negative.
    pub fn height_at(self, age: f64) -> f64 {
        self.pem / self.pfm * (self.alpha + self.beta * age)
    }

    /// The proportion ever marrying that gives `tfr` at `age`. It may pass 1, and there is none where the
    /// line gives no children.
    pub fn pem_for(self, tfr: f64, age: f64) -> Option<f64> {
        let children = self.alpha + self.beta * age;
        (children > 0.0).then(|| tfr * self.pfm / children)
    }

    /// The change in the TFR since `start`.
    ///
    /// ```
    /// use nuptia_core::linear::Terms;
    ///
    /// let start = Terms { alpha: 3.64, beta: -0.0815, age: 27.3, pem: 0.927, pfm: 0.884 };
    /// let end = Terms { age: 31.1, pem: 0.851, ..start };
    /// let change = end.change_from(start)?;
    /// assert!((change.by_age + change.by_pem - (end.tfr()? - start.tfr()?)).abs() < 1e-12);
    /// # Ok::<(), nuptia_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::PastLastBirth`] if some mix of the two is past the end of its line.
    pub fn change_from(self, start: Self) -> Result<TfrChange, Error> {
        let pick = |at_end: bool| if at_end { self } else { start };
        let [by_age, by_pem, by_rest] = das_gupta(|[age, pem, rest]| {
            Self { age: pick(age).age, pem: pick(pem).pem, ..pick(rest) }.tfr().unwrap_or(f64::NAN)
        });
        let change = TfrChange { by_age, by_pem, by_rest };
        (by_age + by_pem + by_rest).is_finite().then_some(change).ok_or(Error::PastLastBirth)
    }
}
