//! Fertility by age and duration of marriage, and what postponing marriage does: Leasure (1963).
//!
//! Ages run from 15-19 to 45-49 (i) and durations from 0-4 to 30-34 (d):
//!
//! ```text
//! ASF(i) = Σ ADSF(d, i) marrying(i - d)        TFR = 5 Σ ASF        r = ln(NRR) / A
//! ```
//!
//! ```
//! use nuptia_core::duration::{DurationRates, MarriagePattern};
//!
//! let everyone_at_25 = MarriagePattern::new([0.0, 0.0, 1.0, 0.0, 0.0, 0.0, 0.0])?;
//! let flat = DurationRates::new(|_, _| Some(200.0))?;
//! assert!((5.0 * flat.by_age(everyone_at_25).iter().sum::<f64>() - 5.0).abs() < 1e-12);
//! # Ok::<(), nuptia_core::Error>(())
//! ```

use crate::error::{Error, check};
use crate::{Proportion, Rate, life::LifeTable, stable::NetMaternity};
use std::array::from_fn;

/// The proportions of women marrying at exact ages 15, 20, ... 45.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MarriagePattern([f64; 7]);

impl MarriagePattern {
    /// Checks that none is negative, and that their sum is above zero and at most 1.
    pub fn new(marrying: [f64; 7]) -> Result<Self, Error> {
        for share in marrying {
            check(share, share >= 0.0, "the proportion marrying at an age must be zero or more")?;
        }
        let pem = Self(marrying).pem();
        check(
            pem,
            pem > 0.0 && pem <= 1.0 + 1e-9,
            "the proportion ever marrying must be above 0 and at most 1",
        )?;
        Ok(Self(marrying))
    }

    /// From the proportions single at 15-19 to 45-49: each drop marries at the age between two groups.
    pub fn from_single(single: [Proportion; 7]) -> Result<Self, Error> {
        Self::new(from_fn(|i| i.checked_sub(1).map_or(1.0, |j| single[j].get()) - single[i].get()))
    }

    /// The seven proportions.
    pub fn marrying(self) -> [f64; 7] {
        self.0
    }

    /// The proportion married by 50.
    pub fn pem(self) -> f64 {
        self.0.iter().sum()
    }

    /// SMA: the mean age at marriage.
    pub fn mean_age(self) -> f64 {
        (0..7).map(|i| (15.0 + 5.0 * i as f64) * self.0[i]).sum::<f64>() / self.pem()
    }

    /// The same pattern five years later, without those who would then marry at 50.
    pub fn delayed(self) -> Result<Self, Error> {
        Self::new(from_fn(|i| i.checked_sub(1).map_or(0.0, |j| self.0[j])))
    }

    /// The linear mix of the two `shapes` whose mean ages are nearest on either side of `mean_age`,
    /// scaled to `pem`. It has that mean age, and is one of the shapes when the age is that shape's.
    ///
    /// # Errors
    /// [`Error::Impossible`] if the age lies outside those of the shapes.
    pub fn blend(shapes: &[Self], mean_age: f64, pem: Proportion) -> Result<Self, Error> {
        let nearest = |side: f64| {
            let gap = |shape: &Self| side * (shape.mean_age() - mean_age);
            let on_side = shapes.iter().filter(|shape| gap(shape) > -1e-4);
            on_side
                .reduce(|a, b| if gap(b).abs() < gap(a).abs() { b } else { a })
                .ok_or(Error::Impossible("no mix of the patterns has this mean age"))
        };
        let (early, late) = (nearest(-1.0)?, nearest(1.0)?);
        let span = late.mean_age() - early.mean_age();
        let mix = if span > 0.0 { (mean_age - early.mean_age()) / span } else { 0.0 };
        Self::new(from_fn(|i| {
            pem.get() * ((1.0 - mix) * early.0[i] / early.pem() + mix * late.0[i] / late.pem())
        }))
    }
}

/// ADSF: the birth rates of married women by duration and age.
#[derive(Clone, Debug, PartialEq)]
pub struct DurationRates([[f64; 7]; 7]);

/// What a marriage pattern leads to, with a schedule of rates and of survival.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Outcome {
    /// Children per woman.
    pub tfr: f64,
    /// Daughters per newborn girl.
    pub nrr: f64,
    /// A: the mean age of ASF times survival.
    pub mean_age: f64,
    /// Leasure's growth rate, `ln(NRR) / A`.
    pub r: f64,
    /// The exact root of Lotka's equation.
    pub lotka_r: f64,
}

impl Outcome {
    /// The change in `r` since `base`, in two steps as Leasure takes them: that from the NRR with A
    /// held at the base, and the rest, from the length of a generation.
    pub fn growth_change_from(self, base: Self) -> [f64; 2] {
        let halfway = self.nrr.ln() / base.mean_age;
        [halfway - base.r, self.r - halfway]
    }
}

const MISSING: Error = Error::AgesDiffer(
    "the table has a gap; it needs every five-year duration that fits each age from 15-19 to 45-49",
);

impl DurationRates {
    /// From births per 1,000 at `(duration index, age index)`, asked for wherever the duration fits
    /// the age. `None` is a gap, and an error.
    pub fn new(rate: impl Fn(usize, usize) -> Option<f64>) -> Result<Self, Error> {
        let mut rates = [[0.0; 7]; 7];
        for (d, row) in rates.iter_mut().enumerate() {
            for (i, cell) in row.iter_mut().enumerate().skip(d) {
                *cell = Rate::per_thousand(rate(d, i).ok_or(MISSING)?)?.as_per_woman();
            }
        }
        Ok(Self(rates))
    }

    /// Leasure's appendix I: from children ever born per married woman, indexed as in [`new`](Self::new).
    ///
    /// Following a cohort one group on, in age and duration, gives five years' births. A cell's rate
    /// is the mean of the step into it and the step out of it, with none out of 45-49. He does not
    /// say how a cohort's first cell is entered; here it is from no children, over 2.5 years.
    ///
    /// # Errors
    /// If there is a gap, or children ever born fall so fast along a cohort that a rate is negative.
    pub fn from_children_ever_born(
        born: impl Fn(usize, usize) -> Option<f64>,
    ) -> Result<Self, Error> {
        Self::new(|d, i| {
            let now = born(d, i)?;
            let into = if d == 0 { now / 2.5 } else { (now - born(d - 1, i - 1)?) / 5.0 };
            let out = if i == 6 { 0.0 } else { (born(d + 1, i + 1)? - now) / 5.0 };
            Some(1000.0 * (into + out) / 2.0)
        })
    }

    /// The rate at a duration index and an age index, if the duration fits the age.
    pub fn rate(&self, duration: usize, age: usize) -> Option<Rate> {
        (duration <= age && age < 7).then(|| Rate::known_per_woman(self.0[duration][age]))
    }

    /// ASF: births per woman and year in each age group.
    pub fn by_age(&self, pattern: MarriagePattern) -> [f64; 7] {
        from_fn(|i| (0..=i).map(|d| self.0[d][i] * pattern.0[i - d]).sum())
    }

    /// A row of Leasure's table 2. [`LifeTable::stable_birth_rate`] at `r` gives his birth rate.
    pub fn outcome(&self, pattern: MarriagePattern, life: &LifeTable) -> Result<Outcome, Error> {
        let rates = self.by_age(pattern);
        let births: [_; 7] = from_fn(|i| (17.5 + 5.0 * i as f64, 5.0 * rates[i]));
        let net = NetMaternity::from_births(&births, life)?;
        let (nrr, mean_age) = (net.nrr(), net.mean_age(0.0)?);
        let tfr = births.iter().map(|born| born.1).sum();
        Ok(Outcome { tfr, nrr, mean_age, r: nrr.ln() / mean_age, lotka_r: net.growth_rate()? })
    }
}
