//! Progression through marriages: Inaba and Konishi (2025), section 6.
//!
//! Marity is the number of marriages entered. With `p1 = PEM` and `p(n+1) = PED(n) PER(n)`,
//!
//! ```text
//! TFR = Σ p1 ... pn ATMF(n)
//! ```
//!
//! ```
//! use nuptia_core::{Proportion, linear::FertilityLine, marity::linear_progression};
//!
//! let steps = [(Proportion::new(0.809)?, 29.6), (Proportion::new(0.2)?, 38.0)];
//! let marities = linear_progression(&steps, FertilityLine::new(3.58, -0.0748)?)?;
//! assert!((marities.iter().map(|m| m.births).sum::<f64>() - 1.224).abs() < 0.001);
//! # Ok::<(), nuptia_core::Error>(())
//! ```

use crate::grid::Grid;
use crate::marriage::Stage;
use crate::{Error, Proportion, life::LifeTable, linear::FertilityLine, schedule::Schedule};

/// What the n-th marriages add.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Marity {
    /// The proportion of all women who enter one: `p1 ... pn`.
    pub reached: f64,
    /// Their births per woman, which is their part of the TFR. ATMF(n) is `births / reached`.
    pub births: f64,
}

/// Each marity with its own schedules, on a grid of `per_year` cells a year. Nobody marries again
/// after the last stage.
pub fn progression(first: &Schedule, stages: &[Stage], per_year: u8) -> Result<Vec<Marity>, Error> {
    let grid = Grid::new(per_year)?;
    let (mut marriages, mut reached) = (grid.by_age(first), first.total());
    let mut marities = Vec::new();
    for stage in stages {
        let births = grid.births(stage, &marriages, &LifeTable::no_deaths())?.by_age.iter().sum();
        marities.push(Marity { reached, births });
        marriages = grid.after(&grid.after(&marriages, &stage.dissolution), &stage.remarriage);
        reached *= stage.dissolution.total() * stage.remarriage.total();
    }
    Ok(marities)
}

/// The linear form, their equation 6.18, from each marity's `(pn, mean age)`: `ATMF(n) = α + β age(n)`.
///
/// # Errors
/// [`Error::PastLastBirth`] if the line is negative at the mean age of a marity that anyone reaches.
pub fn linear_progression(
    steps: &[(Proportion, f64)],
    line: FertilityLine,
) -> Result<Vec<Marity>, Error> {
    let mut reached = 1.0;
    let marities = steps.iter().map(|(ratio, age)| {
        reached *= ratio.get();
        let children = if reached > 0.0 { line.children_at(*age)? } else { 0.0 };
        Ok(Marity { reached, births: reached * children })
    });
    marities.collect()
}
