//! Coale and Trussell's (1974) model of fertility within marriage.
//!
//! ```text
//! rw(a) = M n(a) exp(m v(a))
//! ```
//!
//! n is natural fertility and v the usual pattern of departure from it. M is the level and m the
//! degree of control.
//!
//! ```
//! use nuptia_core::AgeGroup;
//! use nuptia_core::fertility_control::{MaritalFertility, Standard};
//!
//! let natural = MaritalFertility::new(1.0, 0.0)?;
//! let rate = natural.rate(AgeGroup::new(20, 25)?, Standard::FiveYear);
//! assert!((rate.as_per_thousand() - 460.0).abs() < 1e-9);
//! # Ok::<(), nuptia_core::Error>(())
//! ```

use crate::error::{Error, check};
use crate::numeric::{Moments, root};
use crate::{AgeGroup, Rate};

/// n and v for ages 15-19 to 45-49.
const FIVE_YEAR: [[f64; 7]; 2] = [
    [0.411, 0.460, 0.431, 0.395, 0.322, 0.167, 0.024],
    [0.0, 0.0, -0.279, -0.667, -1.042, -1.414, -1.671],
];

/// n and v for ages 12 to 49.
const SINGLE_YEAR: [[f64; 38]; 2] = [
    [
        0.175, 0.225, 0.275, 0.325, 0.375, 0.421, 0.46, 0.475, 0.477, 0.475, 0.47, 0.465, 0.46,
        0.455, 0.449, 0.442, 0.435, 0.428, 0.42, 0.41, 0.4, 0.389, 0.375, 0.36, 0.343, 0.325,
        0.305, 0.28, 0.247, 0.207, 0.167, 0.126, 0.087, 0.055, 0.035, 0.021, 0.011, 0.003,
    ],
    [
        0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, -0.004, -0.03, -0.06, -0.1, -0.15, -0.2, -0.25,
        -0.31, -0.37, -0.44, -0.52, -0.6, -0.68, -0.76, -0.83, -0.9, -0.97, -1.04, -1.11, -1.18,
        -1.25, -1.32, -1.39, -1.46, -1.53, -1.59, -1.64, -1.67, -1.69, -1.7,
    ],
];

/// Which published table gives n and v. The five-year means of the single years are not the
/// five-year standard, so a fit differs between the two.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Standard {
    /// Ages 15-19 to 45-49.
    FiveYear,
    /// Ages 12 to 49.
    SingleYear,
}

impl Standard {
    /// The means of n and v over a group. Outside the table's ages n is zero.
    fn at(self, group: AgeGroup) -> (f64, f64) {
        let column = |which: usize| {
            group.mean(|age| {
                let age = usize::from(age);
                let value = match self {
                    Self::FiveYear => FIVE_YEAR[which].get((age / 5).wrapping_sub(3)),
                    Self::SingleYear => SINGLE_YEAR[which].get(age.wrapping_sub(12)),
                };
                value.copied().unwrap_or(0.0)
            })
        };
        (column(0), column(1))
    }

    /// n and v of each group of a schedule to be fitted.
    fn columns(self, groups: Vec<AgeGroup>) -> Result<Vec<(f64, f64)>, Error> {
        AgeGroup::check_contiguous(groups.iter().copied())?;
        let columns: Vec<_> = groups.into_iter().map(|group| self.at(group)).collect();
        if columns.iter().any(|(n, _)| *n == 0.0) {
            return Err(Error::AgesDiffer("the standard does not cover every age group"));
        }
        if columns.iter().all(|(_, v)| *v == columns[0].1) {
            return Err(Error::Undetermined("a fit needs two age groups, one of them past 25"));
        }
        Ok(columns)
    }
}

/// A level M and a degree of control m.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MaritalFertility {
    level: f64,
    control: f64,
}

impl MaritalFertility {
    /// Checks that the level is from 0 to 100 and the control from -20 to 20.
    pub fn new(level: f64, control: f64) -> Result<Self, Error> {
        check(level, (0.0..=100.0).contains(&level), "the level must be from 0 to 100")?;
        check(control, control.abs() <= 20.0, "the control must be from -20 to 20")?;
        Ok(Self { level, control })
    }

    /// M.
    pub fn level(self) -> f64 {
        self.level
    }

    /// m.
    pub fn control(self) -> f64 {
        self.control
    }

    /// The birth rate of married women in an age group.
    pub fn rate(self, group: AgeGroup, standard: Standard) -> Rate {
        let (n, v) = standard.at(group);
        Rate::known_per_woman(self.level * n * (self.control * v).exp())
    }

    /// Least squares on `ln(rw / n) = ln M + m v`.
    ///
    /// # Errors
    /// If a rate is zero, the groups have a gap or lie outside the standard, or v does not vary.
    pub fn fit_rates(rates: &[(AgeGroup, Rate)], standard: Standard) -> Result<Self, Error> {
        let columns = standard.columns(rates.iter().map(|r| r.0).collect())?;
        let mut points = Vec::new();
        for ((_, rate), (n, v)) in rates.iter().zip(columns) {
            let rate = rate.as_per_woman();
            check(rate, rate > 0.0, "a rate must be above zero to be fitted on a log scale")?;
            points.push((v, (rate / n).ln()));
        }
        let m = Moments::of(&points);
        let control = m.xy / m.xx;
        Self::new((m.mean_y - control * m.mean_x).exp(), control)
    }

    /// Poisson maximum likelihood on `(age group, births, married woman-years)` (Broström 1985).
    ///
    /// # Errors
    /// As [`fit_rates`](Self::fit_rates), and [`Error::NoConvergence`] if no finite m is best.
    pub fn fit_counts(counts: &[(AgeGroup, f64, f64)], standard: Standard) -> Result<Self, Error> {
        let columns = standard.columns(counts.iter().map(|c| c.0).collect())?;
        let (mut births, mut moment) = (0.0, 0.0);
        for (&(_, born, years), (_, v)) in counts.iter().zip(&columns) {
            check(years, years > 0.0, "woman-years must be above zero")?;
            births += check(born, born >= 0.0, "births must be zero or more")?;
            moment += born * v;
        }
        // At the maximum, expected births have the same total and the same mean v as observed ones.
        let expected = |m: f64| {
            counts.iter().zip(&columns).fold((0.0, 0.0), |(sum, moment), (count, (n, v))| {
                let births = count.2 * n * (m * v).exp();
                (sum + births, moment + births * v)
            })
        };
        let score = |m: f64| {
            let (sum, first) = expected(m);
            first / sum - moment / births
        };
        let control = root(&score, -19.0, 19.0).ok_or(Error::NoConvergence)?;
        Self::new(births / expected(control).0, control)
    }
}
