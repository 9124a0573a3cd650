//! The three-state model of reproduction through marriage: Inaba and Konishi (2025), sections 2 to 4.
//!
//! Women are never married, married or formerly married, and only the married bear children. With f1,
//! f2 and f3 the schedules of first marriage, dissolution and remarriage, D the share of marriages
//! intact, m marital fertility and `*` convolution:
//!
//! ```text
//! φ = f1 + f3 * ψ     ψ = f2 * φ     W = φ * D     b(a) = ∫ m(t; a - t) D(t) φ(a - t) dt
//! ```
//!
//! ```
//! use nuptia_core::marriage::{Childbearing, MarriageModel, Stage};
//! use nuptia_core::{Proportion, first_marriage::FirstMarriage, life::LifeTable};
//! use nuptia_core::{linear::FertilityLine, schedule::Schedule};
//!
//! let first = FirstMarriage::standard(27.0, Proportion::new(0.9)?, 17.0)?;
//! let model = MarriageModel::new(first.into(), Stage {
//!     dissolution: Schedule::exponential(Proportion::new(0.35)?, 10.0)?,
//!     remarriage: Schedule::exponential(Proportion::new(0.5)?, 5.0)?,
//!     childbearing: Childbearing::line(FertilityLine::new(3.64, -0.0815)?, Schedule::gamma(4.0)?),
//! })?;
//! assert!((model.tmr() - 1.091).abs() < 0.001);
//! assert!((model.solve(4, &LifeTable::no_deaths())?.tfr - 1.239).abs() < 0.001);
//! # Ok::<(), nuptia_core::Error>(())
//! ```

use crate::AgeGroup;
use crate::error::{Error, check};
use crate::grid::Grid;
use crate::{life::LifeTable, schedule::Schedule, stable::NetMaternity};

pub use crate::stage::{Childbearing, Stage};

/// A schedule of first marriage, and one [`Stage`] that every marriage follows.
pub struct MarriageModel {
    first: Schedule,
    stage: Stage,
}

/// One cell of the age grid. Rates are per woman and year, and are means over the cell.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct AtAge {
    /// The middle of the cell.
    pub age: f64,
    /// The proportion never married.
    pub never_married: f64,
    /// W: the proportion married.
    pub married: f64,
    /// The proportion divorced or widowed.
    pub formerly_married: f64,
    /// The rate of first marriage.
    pub first_marriages: f64,
    /// The rate of remarriage.
    pub remarriages: f64,
    /// ψ: the rate of dissolution.
    pub dissolutions: f64,
    /// b: the birth rate.
    pub births: f64,
    /// GTMFR: the children of a marriage begun at this age, if nothing ends it.
    pub gross_children: f64,
    /// T: the same, allowing for dissolution.
    pub children: f64,
    /// NTMFR: the same, allowing for the wife's death too.
    pub net_children: f64,
}

/// The model worked out by age, from 0 to 110.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct LifeCourse {
    /// One entry a cell.
    pub ages: Vec<AtAge>,
    /// `TFR = ∫ b = TMR ATMF`.
    pub tfr: f64,
    /// Daughters by age, for the NRR and r.
    pub net_maternity: NetMaternity,
}

impl MarriageModel {
    /// Fails if every marriage ends and every woman remarries, which would never stop.
    pub fn new(first: Schedule, stage: Stage) -> Result<Self, Error> {
        let model = Self { first, stage };
        check(model.repeat(), model.repeat() < 1.0, "PED times PER must be below 1")?;
        Ok(model)
    }

    /// q = PED PER: the chance that a marriage is followed by another.
    fn repeat(&self) -> f64 {
        self.stage.dissolution.total() * self.stage.remarriage.total()
    }

    /// Marriages per woman over all ages: `PEM / (1 - q)`.
    pub fn tmr(&self) -> f64 {
        self.first.total() / (1.0 - self.repeat())
    }

    /// Dissolutions per woman: `PED TMR`.
    pub fn tdr(&self) -> f64 {
        self.stage.dissolution.total() * self.tmr()
    }

    /// Remarriages per woman: `TMR - PEM`.
    pub fn trmr(&self) -> f64 {
        self.repeat() * self.tmr()
    }

    /// The mean age over all marriages: that of the first, plus `(duration + wait) q / (1 - q)`.
    pub fn mean_age(&self) -> f64 {
        let cycle = self.stage.dissolution.mean() + self.stage.remarriage.mean();
        self.first.mean() + cycle * self.repeat() / (1.0 - self.repeat())
    }

    /// Solves the renewal equations with `per_year` cells a year, from 1 to 64.
    ///
    /// The error falls with the square of the cell. Four cells a year give r within about 0.1%.
    pub fn solve(&self, per_year: u8, life: &LifeTable) -> Result<LifeCourse, Error> {
        let grid = Grid::new(per_year)?;
        let first = grid.by_age(&self.first);
        let (mut ends, mut returns) =
            (grid.delayed(&self.stage.dissolution), grid.delayed(&self.stage.remarriage));

        let (mut marriages, mut dissolutions) = (first.clone(), vec![0.0; grid.cells]);
        for i in 0..grid.cells {
            // A marriage can end, and be followed by another, within one cell.
            marriages[i] += returns.due(i) + returns.at_once() * ends.due(i);
            marriages[i] /= 1.0 - returns.at_once() * ends.at_once();
            dissolutions[i] = ends.add(i, marriages[i]);
            returns.add(i, dissolutions[i]);
        }
        let born = grid.births(&self.stage, &marriages, life)?;

        let (mut never, mut married, mut formerly) = (1.0, 0.0, 0.0);
        let ages = (0..grid.cells).map(|i| {
            let remarriages = (marriages[i] - first[i]).max(0.0);
            // Each state's mean over the cell is its value after half the cell's net flow.
            let advance = |state: &mut f64, flow: f64| {
                *state += flow;
                *state - flow / 2.0
            };
            let [gross_children, children, net_children] = born.per_marriage[i];
            AtAge {
                age: grid.age(i),
                never_married: advance(&mut never, -first[i]),
                married: advance(&mut married, marriages[i] - dissolutions[i]),
                formerly_married: advance(&mut formerly, dissolutions[i] - remarriages),
                first_marriages: first[i] / grid.step,
                remarriages: remarriages / grid.step,
                dissolutions: dissolutions[i] / grid.step,
                births: born.by_age[i] / grid.step,
                gross_children,
                children,
                net_children,
            }
        });
        let ages: Vec<AtAge> = ages.collect();
        let births: Vec<_> = ages.iter().zip(&born.by_age).map(|(at, b)| (at.age, *b)).collect();
        let net_maternity = NetMaternity::from_births(&births, life)?;
        Ok(LifeCourse { ages, tfr: born.by_age.iter().sum(), net_maternity })
    }
}

/// `c = ∫ k D`: the share of a marriage's children, timed by `timing`, that dissolution leaves it.
///
/// ```
/// use nuptia_core::{Proportion, marriage::share_kept, schedule::Schedule};
///
/// let never_ends = Schedule::exponential(Proportion::new(0.0)?, 10.0)?;
/// assert!((share_kept(&Schedule::gamma(4.0)?, &never_ends) - 1.0).abs() < 1e-12);
/// # Ok::<(), nuptia_core::Error>(())
/// ```
pub fn share_kept(timing: &Schedule, dissolution: &Schedule) -> f64 {
    if let Some(before) = dissolution.decay_rate().and_then(|rate| timing.discounted(rate)) {
        return timing.total() - dissolution.total() * (timing.total() - before);
    }
    // Richardson's extrapolation of two midpoint sums removes their leading error.
    let sum = |step: f64| -> f64 {
        let cells = timing.cells(step, step, (120.0 / step) as usize).into_iter().enumerate();
        cells.map(|(i, k)| k * (1.0 - dissolution.by(step * (i as f64 + 0.5)))).sum()
    };
    (4.0 * sum(0.125) - sum(0.25)) / 3.0
}

/// The children per woman of all weddings up to one age.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ChildrenSoFar {
    /// The exact age.
    pub age: f64,
    /// By the model.
    pub full: f64,
    /// By a line that is carried on below zero.
    pub linear: f64,
}

impl LifeCourse {
    /// At each whole age. `linear` gives the children of a marriage by the age at the wedding.
    pub fn children_so_far(&self, linear: impl Fn(f64) -> f64) -> Vec<ChildrenSoFar> {
        let mut sums = ChildrenSoFar { age: 0.0, full: 0.0, linear: 0.0 };
        let years = self.ages.chunk_by(|a, b| a.age.floor() == b.age.floor()).map(|year| {
            for at in year {
                let weddings = (at.first_marriages + at.remarriages) / year.len() as f64;
                sums.age = at.age.ceil();
                sums.full += weddings * at.children;
                sums.linear += weddings * linear(at.age);
            }
            sums
        });
        years.collect()
    }

    /// Weddings per woman, first or later, before an age.
    pub fn weddings_before(&self, age: f64) -> f64 {
        // The first cell starts at zero, so its middle is half of a cell.
        let width = self.ages.first().map_or(0.0, |first| 2.0 * first.age);
        self.ages
            .iter()
            .filter(|at| at.age < age)
            .map(|at| width * (at.first_marriages + at.remarriages))
            .sum()
    }

    /// The mean of some quantity over an age group.
    pub fn mean_in(&self, group: AgeGroup, quantity: impl Fn(&AtAge) -> f64) -> f64 {
        let years = group.years();
        let from = |age| self.ages.partition_point(|at| (at.age as u8) < age);
        let cells = &self.ages[from(years.start)..from(years.end)];
        cells.iter().map(quantity).sum::<f64>() / cells.len().max(1) as f64
    }
}
