//! Late marriage, few births outside marriage, high fertility: a society can have only two.
//!
//! Smith's (2019) conclusion, with his equation 7 summed over single ages 15 to 49:
//!
//! ```text
//! TFR (1 - bu) = Σ G(a + 0.5) M n(a) exp(m v(a))
//! ```
//!
//! It holds rw at each age fixed and ignores divorce. Late marriers catch up in part, so it overstates
//! what delay costs.
//!
//! ```
//! use nuptia_core::{Proportion, fertility_control::MaritalFertility, trilemma::Trilemma};
//!
//! let society = Trilemma::new(Proportion::new(0.9)?, MaritalFertility::new(0.9, 1.2)?);
//! assert!((society.age(Proportion::new(0.02)?, 2.08)? - 28.08).abs() < 0.01);
//! # Ok::<(), nuptia_core::Error>(())
//! ```

use crate::fertility_control::{MaritalFertility, Standard};
use crate::first_marriage::FirstMarriage;
use crate::{AgeGroup, Error, Proportion, error::check, numeric::root};

const ONSET: f64 = 17.0;

/// What stays fixed while the three trade off: how many marry, and how fertile marriages are.
#[derive(Clone, Debug, PartialEq)]
pub struct Trilemma {
    pem: Proportion,
    /// `(middle of the year of age, rw per woman)`.
    rates: Vec<(f64, f64)>,
}

impl Trilemma {
    /// A society in which `pem` of women marry, on the standard schedule with an onset of 17.
    pub fn new(pem: Proportion, fertility: MaritalFertility) -> Self {
        let years = (15..50).filter_map(|age| AgeGroup::new(age, age + 1).ok());
        let rate = |year| fertility.rate(year, Standard::SingleYear).as_per_woman();
        Self { pem, rates: years.map(|year| (year.middle(), rate(year))).collect() }
    }

    /// Children per woman born within marriage, at a mean age at marriage.
    pub fn within_marriage(&self, age: f64) -> Result<f64, Error> {
        let marriage = FirstMarriage::standard(age, self.pem, ONSET)?;
        Ok(self.rates.iter().map(|(at, rw)| marriage.ever_married(*at) * rw).sum())
    }

    /// The TFR, unless every birth is outside marriage.
    pub fn tfr(&self, age: f64, bu: Proportion) -> Result<f64, Error> {
        check(bu.get(), bu.get() < 1.0, "the share of births outside marriage must be below 1")?;
        Ok(self.within_marriage(age)? / bu.complement().get())
    }

    /// The share of births outside marriage, unless marriages alone exceed `tfr`.
    pub fn bu(&self, age: f64, tfr: f64) -> Result<Proportion, Error> {
        check(tfr, tfr > 0.0, "the TFR must be above zero")?;
        Proportion::new(1.0 - self.within_marriage(age)? / tfr)
            .map_err(|_| Error::Impossible("marriages alone give more children than that"))
    }

    /// The mean age at marriage, if one from 18 to 45 will do.
    pub fn age(&self, bu: Proportion, tfr: f64) -> Result<f64, Error> {
        let wanted = check(tfr, tfr > 0.0, "the TFR must be above zero")? * bu.complement().get();
        let excess = |age| self.within_marriage(age).map_or(f64::NAN, |got| got - wanted);
        root(&excess, 18.0, 45.0).ok_or(Error::Impossible(if excess(18.0) < 0.0 {
            "even marriage at 18 gives too few children"
        } else {
            "even marriage at 45 gives too many children"
        }))
    }
}
