//! When an event happens, and to how many: first marriage by age, dissolution by duration of
//! marriage, remarriage by time since dissolution, or births by duration.
//!
//! ```
//! use nuptia_core::schedule::Schedule;
//!
//! // A hazard of 0.1 a year for ten years.
//! let divorce = Schedule::from_hazard(10.0, &[0.1])?;
//! assert!((divorce.total() - (1.0 - (-1f64).exp())).abs() < 1e-12);
//! # Ok::<(), nuptia_core::Error>(())
//! ```

use crate::Proportion;
use crate::error::{Error, check};
use crate::first_marriage::FirstMarriage;

/// A distribution over time whose total may be below one.
#[derive(Clone, Debug, PartialEq)]
pub struct Schedule(Kind);

#[derive(Clone, Debug, PartialEq)]
enum Kind {
    Model(FirstMarriage),
    Exponential {
        total: f64,
        mean: f64,
    },
    Gamma {
        mean: f64,
    },
    /// The running integral of a stepped density or hazard, at each multiple of `width`.
    Steps {
        width: f64,
        integral: Vec<f64>,
        hazard: bool,
    },
}

impl From<FirstMarriage> for Schedule {
    fn from(model: FirstMarriage) -> Self {
        Self(Kind::Model(model))
    }
}

impl Schedule {
    /// `total` times the exponential density with this mean.
    pub fn exponential(total: Proportion, mean: f64) -> Result<Self, Error> {
        Ok(Self(Kind::Exponential { total: total.get(), mean: positive(mean)? }))
    }

    /// The gamma density of shape 2 with this mean: it rises from zero and then decays.
    pub fn gamma(mean: f64) -> Result<Self, Error> {
        Ok(Self(Kind::Gamma { mean: positive(mean)? }))
    }

    /// A density per year that is constant in steps of `width` from zero. Its integral is at most 1.
    pub fn from_density(width: f64, density: &[f64]) -> Result<Self, Error> {
        let schedule = Self::steps(width, density, false)?;
        let total = schedule.total();
        check(total, total <= 1.0 + 1e-9, "a density must sum to at most 1")?;
        Ok(schedule)
    }

    /// A hazard per year that is constant in steps of `width` from zero, and zero after the last.
    pub fn from_hazard(width: f64, hazard: &[f64]) -> Result<Self, Error> {
        Self::steps(width, hazard, true)
    }

    fn steps(width: f64, values: &[f64], hazard: bool) -> Result<Self, Error> {
        let (width, mut integral) = (positive(width)?, vec![0.0]);
        for (i, &value) in values.iter().enumerate() {
            let rule = "a schedule needs a value of zero or more at every step, with no gap";
            integral.push(integral[i] + width * check(value, value >= 0.0, rule)?);
        }
        Ok(Self(Kind::Steps { width, integral, hazard }))
    }

    /// The share to whom it has happened by time `t`.
    pub fn by(&self, t: f64) -> f64 {
        let t = t.max(0.0);
        match &self.0 {
            Kind::Model(model) => model.ever_married(t),
            Kind::Exponential { total, mean } => -total * (-t / mean).exp_m1(),
            Kind::Gamma { mean } => 1.0 - (1.0 + 2.0 * t / mean) * (-2.0 * t / mean).exp(),
            Kind::Steps { width, integral, hazard } => {
                let last = integral.len() - 1;
                let at = (t / width).min(last as f64);
                let (from, to) = (integral[at as usize], integral[(at as usize + 1).min(last)]);
                let sum = from + (to - from) * at.fract();
                if *hazard { -(-sum).exp_m1() } else { sum }
            }
        }
    }

    /// The share to whom it ever happens.
    pub fn total(&self) -> f64 {
        match &self.0 {
            Kind::Model(model) => model.pem(),
            Kind::Exponential { total, .. } => *total,
            Kind::Gamma { .. } => 1.0,
            Kind::Steps { .. } => self.by(f64::MAX),
        }
    }

    /// The mean time among those to whom it happens; zero if there are none.
    pub fn mean(&self) -> f64 {
        match &self.0 {
            Kind::Model(model) => model.mean(),
            Kind::Exponential { mean, .. } | Kind::Gamma { mean } => *mean,
            Kind::Steps { width, integral, hazard } => {
                let total = self.total();
                // The mean is the area between the total and the curve, over the total.
                let under = integral.windows(2).map(|step| match (hazard, step[1] - step[0]) {
                    (false, _) => (step[0] + step[1]) / 2.0,
                    (true, 0.0) => -(-step[0]).exp_m1(),
                    (true, rise) => 1.0 + (-step[0]).exp() * (-rise).exp_m1() / rise,
                });
                let area: f64 = under.map(|under| width * (total - under)).sum();
                if total > 0.0 { area / total } else { 0.0 }
            }
        }
    }

    /// The rate at which an exponential density falls.
    pub(crate) fn decay_rate(&self) -> Option<f64> {
        if let Kind::Exponential { mean, .. } = self.0 { Some(1.0 / mean) } else { None }
    }

    /// `∫ f(t) exp(-rate t) dt`, where it has a closed form.
    pub(crate) fn discounted(&self, rate: f64) -> Option<f64> {
        match self.0 {
            Kind::Exponential { total, mean } => Some(total / (1.0 + rate * mean)),
            Kind::Gamma { mean } => Some((1.0 + rate * mean / 2.0).powi(-2)),
            _ => None,
        }
    }

    /// The probability of each of `count` cells, the first of which ends at `first_end`.
    pub(crate) fn cells(&self, first_end: f64, step: f64, count: usize) -> Vec<f64> {
        let mut before = 0.0;
        let cells = (0..count).map(|i| {
            let by_now = self.by(first_end + step * i as f64).max(before);
            by_now - std::mem::replace(&mut before, by_now)
        });
        cells.collect()
    }
}

fn positive(years: f64) -> Result<f64, Error> {
    check(years, years > 0.0, "a length of time must be above zero")
}
