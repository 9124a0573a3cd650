//! Later is not fewer: the period TFR while births are postponed (Ryder 1964; Bongaarts and Feeney 1998).
//!
//! The whole schedule of births moves `delay` years later over `span` years, and each year of delay
//! costs `loss` children. With u = t / `span` held between 0 and 1, and N the normal density with
//! mean 26 and standard deviation 5:
//!
//! ```text
//! R(t) = delay (1 - cos(pi u)) / 2        q(t) = children - loss R(t)
//! f(a, t) = TFR(t) N(a - R(t))            TFR(t) = q(t) (1 - R'(t))
//! ```
//!
//! ```
//! use nuptia_core::tempo::Postponement;
//!
//! let later = Postponement::new(2.0, 4.0, 25.0, 0.0)?;
//! assert!(later.tfr(12.5) < 1.5);
//! assert!((later.completed(12.5) - 2.0).abs() < 1e-12);
//! # Ok::<(), nuptia_core::Error>(())
//! ```

use crate::error::{Error, check};
use std::f64::consts::{PI, TAU};

/// The mean age of mothers before any postponement.
pub const MEAN_AGE: f64 = 26.0;
const SPREAD: f64 = 5.0;

/// A schedule of births on the move. Time is in years from when it starts to move.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Postponement {
    children: f64,
    delay: f64,
    span: f64,
    loss: f64,
}

impl Postponement {
    /// From children per woman at the start, the years of delay, the years that it takes, and the
    /// children lost for each year of delay.
    ///
    /// # Errors
    /// If a number is negative, the schedule would move by more than a year a year, or the loss would
    /// take every child.
    pub fn new(children: f64, delay: f64, span: f64, loss: f64) -> Result<Self, Error> {
        check(span, span > 0.0, "a length of time must be above zero")?;
        check(delay, (0.0..=2.0 * span / PI).contains(&delay), "a delay must be slower than time")?;
        check(loss, loss >= 0.0, "a loss must be zero or more")?;
        check(children, children > loss * delay, "there must be more children than are lost")?;
        Ok(Self { children, delay, span, loss })
    }

    fn phase(self, t: f64) -> f64 {
        PI * (t / self.span).clamp(0.0, 1.0)
    }

    /// R(t): how much later the schedule is.
    pub fn shift(self, t: f64) -> f64 {
        self.delay * (1.0 - self.phase(t).cos()) / 2.0
    }

    /// 1 - R'(t): the share of a year's births that is not put off to later years.
    fn kept(self, t: f64) -> f64 {
        let moving = t > 0.0 && t < self.span;
        if moving { 1.0 - self.delay * PI / (2.0 * self.span) * self.phase(t).sin() } else { 1.0 }
    }

    /// q: the children that are left once the schedule is `shift` years later.
    fn quantum(self, shift: f64) -> f64 {
        self.children - self.loss * shift
    }

    /// The period TFR.
    pub fn tfr(self, t: f64) -> f64 {
        self.quantum(self.shift(t)) * self.kept(t)
    }

    /// f(a, t): births per woman and year, at an exact age.
    pub fn rate(self, age: f64, t: f64) -> f64 {
        self.tfr(t) * normal(age - self.shift(t))
    }

    /// The period TFR once the schedule has come to rest.
    pub fn final_tfr(self) -> f64 {
        self.tfr(self.span)
    }

    /// When the period TFR is lowest.
    pub fn lowest_at(self) -> f64 {
        // It falls and then rises, so a third of the range can be dropped at each turn.
        let (mut from, mut to) = (0.0, self.span);
        for _ in 0..60 {
            let third = (to - from) / 3.0;
            if self.tfr(from + third) < self.tfr(to - third) { to -= third } else { from += third }
        }
        (from + to) / 2.0
    }

    /// The children in all of the women who are 26 at time `t`, to within a part in 10,000.
    pub fn completed(self, t: f64) -> f64 {
        // Along a cohort the weights (1 - R') N integrate to 1. Dividing by their sum keeps that exact.
        let (mut births, mut weights) = (0.0, 0.0);
        for age in (0..130).map(|half| 0.25 + f64::from(half) / 2.0) {
            let then = t + age - MEAN_AGE;
            let shift = self.shift(then);
            let weight = self.kept(then) * normal(age - shift);
            births += self.quantum(shift) * weight;
            weights += weight;
        }
        births / weights
    }
}

fn normal(age: f64) -> f64 {
    (-((age - MEAN_AGE) / SPREAD).powi(2) / 2.0).exp() / (SPREAD * TAU.sqrt())
}

#[cfg(test)]
mod tests {
    use super::*;

    fn integral(f: impl Fn(f64) -> f64) -> f64 {
        (0..8000).map(|i| f((f64::from(i) + 0.5) / 100.0 - 5.0) / 100.0).sum()
    }

    #[test]
    fn with_no_loss_every_cohort_has_all_its_children() {
        for (delay, span) in [(4.0, 25.0), (8.0, 15.0), (0.0, 60.0)] {
            let later = Postponement::new(3.0, delay, span, 0.0).unwrap();
            for born in (-60..60).step_by(7).map(f64::from) {
                assert!((integral(|age| later.rate(age, born + age)) - 3.0).abs() < 1e-6);
                assert!((later.completed(born + MEAN_AGE) - 3.0).abs() < 1e-12);
            }
        }
    }

    #[test]
    fn the_rates_sum_to_the_tfr_across_a_year_and_to_completed_fertility_along_a_cohort() {
        let later = Postponement::new(2.0, 8.0, 15.0, 0.2).unwrap();
        for t in [-3.0, 4.0, 7.5, 14.0, 30.0] {
            assert!((integral(|age| later.rate(age, t)) - later.tfr(t)).abs() < 1e-6);
            let along = integral(|age| later.rate(age, t + age - MEAN_AGE));
            assert!((later.completed(t) / along - 1.0).abs() < 1e-4, "{t}");
        }
    }

    #[test]
    fn no_year_is_lower_than_the_lowest() {
        for (delay, span, loss) in [(4.0, 25.0, 0.0), (8.0, 15.0, 0.12), (4.9, 60.0, 0.2)] {
            let later = Postponement::new(1.0, delay, span, loss).unwrap();
            let lowest = later.tfr(later.lowest_at());
            assert!((0..=700).all(|i| later.tfr(f64::from(i) / 10.0) >= lowest - 1e-12));
        }
    }

    #[test]
    fn a_loss_that_takes_every_child_is_refused() {
        assert!(Postponement::new(1.0, 5.0, 25.0, 0.2).is_err());
    }
}
