//! Survivorship by age.

use crate::error::{Error, check};

/// l(a), linear between the ages of a table and zero after its last age.
///
/// ```
/// let life = nuptia_core::life::LifeTable::new(&[(0.0, 1000.0), (50.0, 800.0), (100.0, 0.0)])?;
/// assert_eq!(life.surviving(25.0), 0.9);
/// # Ok::<(), nuptia_core::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct LifeTable {
    /// `(exact age, proportion surviving)`; empty when nobody dies.
    points: Vec<(f64, f64)>,
}

impl LifeTable {
    /// From `(exact age, survivors)` on any radix. Ages must rise from 0 to at least 50, and survivors
    /// must not rise.
    pub fn new(survivors: &[(f64, f64)]) -> Result<Self, Error> {
        let (Some(&(0.0, radix)), Some(&(50.0.., _))) = (survivors.first(), survivors.last())
        else {
            return Err(Error::AgesDiffer("a life table must run from age 0 to at least 50"));
        };
        check(radix, radix > 0.0, "survivors at age 0 must be above zero")?;
        for pair in survivors.windows(2) {
            let ((age, alive), (next_age, next)) = (pair[0], pair[1]);
            check(next_age, next_age > age, "each age must be above the one before")?;
            check(next, (0.0..=alive).contains(&next), "survivors must fall towards zero")?;
        }
        Ok(Self { points: survivors.iter().map(|(age, alive)| (*age, alive / radix)).collect() })
    }

    /// A table in which nobody dies.
    pub fn no_deaths() -> Self {
        Self { points: Vec::new() }
    }

    /// The proportion alive at an exact age.
    pub fn surviving(&self, age: f64) -> f64 {
        if self.points.is_empty() || age <= 0.0 {
            return 1.0;
        }
        let next = self.points.partition_point(|point| point.0 < age).max(1);
        self.points.get(next).map_or(0.0, |&(to, after)| {
            let (from, before) = self.points[next - 1];
            before + (after - before) * (age - from) / (to - from)
        })
    }

    /// The birth rate per person of the stable population that grows at `r`: `1 / ∫ exp(-r a) l(a) da`.
    ///
    /// # Errors
    /// [`Error::Undetermined`] if the table ends while more than half are still alive.
    pub fn stable_birth_rate(&self, r: f64) -> Result<f64, Error> {
        check(r, r.abs() <= 1.0, "a growth rate must be from -1 to 1")?;
        if self.points.last().is_none_or(|last| last.1 > 0.5) {
            return Err(Error::Undetermined("the life table must run to old age"));
        }
        let years = self.points.windows(2).map(|pair| {
            let ((from, before), (to, after)) = (pair[0], pair[1]);
            let x = r * (to - from);
            // The means over the interval of exp(-x t) and t exp(-x t), for t from 0 to 1.
            let (flat, rising) = if x.abs() < 1e-5 {
                (1.0 - x / 2.0, 0.5 - x / 3.0)
            } else {
                let flat = -(-x).exp_m1() / x;
                (flat, (flat - (-x).exp()) / x)
            };
            (to - from) * (-r * from).exp() * (before * flat + (after - before) * rising)
        });
        Ok(1.0 / years.sum::<f64>())
    }
}
