//! Lotka's renewal equation: from births by age and survival to the growth of a population.
//!
//! ```text
//! NRR = g ∫ b l        g ∫ b(a) l(a) exp(-r a) da = 1        B(t) = g ∫ b(a) l(a) B(t - a) da
//! ```
//!
//! ```
//! let two_daughters_at_30 = nuptia_core::stable::NetMaternity::new(vec![(30.0, 2.0)])?;
//! assert!((two_daughters_at_30.growth_rate()? - 2f64.ln() / 30.0).abs() < 1e-12);
//! # Ok::<(), nuptia_core::Error>(())
//! ```

use crate::error::{Error, check};
use crate::life::LifeTable;

/// g: the share of births that are girls, at 105 boys to 100 girls.
pub const SHARE_OF_GIRLS: f64 = 1.0 / 2.05;

/// The daughters that a newborn girl can expect to bear at each age.
#[derive(Clone, Debug, PartialEq)]
pub struct NetMaternity {
    daughters: Vec<(f64, f64)>,
}

impl NetMaternity {
    /// From `(age, daughters)`, with ages above zero.
    pub fn new(daughters: Vec<(f64, f64)>) -> Result<Self, Error> {
        for &(age, count) in &daughters {
            check(age, age > 0.0, "a mother's age must be above zero")?;
            check(count, count >= 0.0, "daughters must be zero or more")?;
        }
        Ok(Self { daughters })
    }

    /// From `(age, children per woman)` and survival.
    pub fn from_births(births: &[(f64, f64)], life: &LifeTable) -> Result<Self, Error> {
        let net = |&(age, born): &(f64, f64)| (age, SHARE_OF_GIRLS * born * life.surviving(age));
        Self::new(births.iter().map(net).collect())
    }

    /// The net reproduction rate.
    pub fn nrr(&self) -> f64 {
        self.discounted(0.0).0
    }

    /// The mean age of mothers in a population growing at `r`; at zero, that of the cohort.
    pub fn mean_age(&self, r: f64) -> Result<f64, Error> {
        let (total, moment) = self.discounted(r);
        if total > 0.0 {
            Ok(moment / total)
        } else {
            Err(Error::Undetermined("there are no births"))
        }
    }

    /// Lotka's r per year, by Newton's method on the logarithm of the equation, which is convex.
    pub fn growth_rate(&self) -> Result<f64, Error> {
        let mut r = self.nrr().ln() / self.mean_age(0.0)?;
        for _ in 0..100 {
            let (total, moment) = self.discounted(r);
            let step = total.ln() * total / moment;
            r += step;
            if step.abs() < 1e-13 {
                return Ok(r);
            }
        }
        Err(Error::NoConvergence)
    }

    /// Births in each of the next `years` years, if there was one birth a year until now.
    pub fn project(&self, years: usize) -> Vec<f64> {
        let mut by_lag = vec![0.0; years + 2];
        for &(age, count) in &self.daughters {
            let age = age.max(1.0).min(years as f64);
            by_lag[age as usize] += count * (1.0 - age.fract());
            by_lag[age as usize + 1] += count * age.fract();
        }
        let mut births: Vec<f64> = Vec::with_capacity(years);
        for year in 0..years {
            let born = |lag: usize| year.checked_sub(lag).map_or(1.0, |then| births[then]);
            births.push((1..by_lag.len()).map(|lag| by_lag[lag] * born(lag)).sum());
        }
        births
    }

    /// Q in the path `Q exp(r t)` on which [`project`](Self::project) settles: `(NRR - 1) / (r A)`, with
    /// A the mean age of mothers in the stable population.
    pub fn stable_level(&self) -> Result<f64, Error> {
        let r = self.growth_rate()?;
        Ok(if r.abs() < 1e-9 { 1.0 } else { (self.nrr() - 1.0) / (r * self.mean_age(r)?) })
    }

    fn discounted(&self, r: f64) -> (f64, f64) {
        let born = self.daughters.iter().filter(|(_, count)| *count > 0.0);
        born.fold((0.0, 0.0), |(total, moment), &(age, count)| {
            let term = count * (-r * age).exp();
            (total + term, moment + age * term)
        })
    }
}
