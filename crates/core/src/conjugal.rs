//! What each conjugal state adds to fertility: Laplante and Fostik (2015), *Demographic Research* 32(14).
//!
//! For state s at age x, with b births and w women:
//!
//! ```text
//! conditional rate f = b(s,x) / w(s,x)        contribution CASFR = b(s,x) / w(x)
//! CTFR(s) = Σ width(x) CASFR                  TFR = Σ CTFR(s)
//! ```
//!
//! ```
//! use nuptia_core::{AgeGroup, conjugal::{Cell, Conjugal}};
//!
//! let married = Cell { women: 600.0, births: 90.0 };
//! let alone = Cell { women: 400.0, births: 10.0 };
//! let table = Conjugal::new(vec![(AgeGroup::new(25, 30)?, vec![married, alone])])?;
//! assert!((table.ctfr(0) - 0.45).abs() < 1e-12 && (table.tfr() - 0.5).abs() < 1e-12);
//! # Ok::<(), nuptia_core::Error>(())
//! ```

use crate::error::{Error, check};
use crate::{AgeGroup, Proportion};

/// The women of one age group and state, and their births in a year.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Cell {
    /// Women.
    pub women: f64,
    /// Births.
    pub births: f64,
}

/// One woman in a census.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CensusRecord {
    /// Her completed age.
    pub age: u8,
    /// The index of her conjugal state.
    pub state: usize,
    /// Her own children under one.
    pub infants: u8,
    /// Her sampling weight.
    pub weight: f64,
}

/// How the own-children method counts a mother with several infants.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Counting {
    /// Once.
    #[default]
    Unique,
    /// Once for each child.
    Multiple,
}

/// Women and births by age group and state. States are numbered; one out of range has nobody in it.
#[derive(Clone, Debug, PartialEq)]
pub struct Conjugal {
    rows: Vec<(AgeGroup, Vec<Cell>)>,
}

impl Conjugal {
    /// From each age group's cells, one for each state.
    ///
    /// # Errors
    /// If the ages have a gap, a group has other states or no women, or births have no women.
    pub fn new(rows: Vec<(AgeGroup, Vec<Cell>)>) -> Result<Self, Error> {
        AgeGroup::check_contiguous(rows.iter().map(|row| row.0))?;
        for (_, cells) in &rows {
            if cells.len() != rows[0].1.len() {
                return Err(Error::AgesDiffer("every age group needs the same states"));
            }
            for &Cell { women, births } in cells {
                check(women, women >= 0.0, "women must be zero or more")?;
                check(births, births >= 0.0, "births must be zero or more")?;
                if births > 0.0 && women == 0.0 {
                    return Err(Error::Impossible("there are births in a state with no women"));
                }
            }
            if cells.iter().all(|cell| cell.women == 0.0) {
                return Err(Error::Undetermined("an age group has no women"));
            }
        }
        Ok(Self { rows })
    }

    /// The own-children method: infants living with their mothers stand for the last year's births.
    /// Records outside `groups` are not counted.
    pub fn from_own_children(
        records: &[CensusRecord],
        groups: &[AgeGroup],
        counting: Counting,
    ) -> Result<Self, Error> {
        let highest = records.iter().map(|record| record.state).max().unwrap_or(0);
        check(highest as f64, highest < 1000, "a state's index must be below 1,000")?;
        let mut rows: Vec<_> =
            groups.iter().map(|g| (*g, vec![Cell::default(); highest + 1])).collect();
        for record in records {
            let weight =
                check(record.weight, record.weight >= 0.0, "a weight must be zero or more")?;
            let infants =
                record.infants.min(if counting == Counting::Unique { 1 } else { u8::MAX });
            if let Some((_, cells)) =
                rows.iter_mut().find(|row| row.0.years().contains(&record.age))
            {
                cells[record.state].women += weight;
                cells[record.state].births += weight * f64::from(infants);
            }
        }
        Self::new(rows)
    }

    /// The age groups, each with its cells.
    pub fn rows(&self) -> &[(AgeGroup, Vec<Cell>)] {
        &self.rows
    }

    fn by_age<T>(&self, state: usize, f: impl Fn(Cell, f64) -> T) -> Vec<T> {
        let rows = self.rows.iter().map(|(_, cells)| {
            f(cells.get(state).copied().unwrap_or_default(), cells.iter().map(|c| c.women).sum())
        });
        rows.collect()
    }

    /// p: the proportion of women in a state, by age.
    pub fn shares(&self, state: usize) -> Vec<f64> {
        self.by_age(state, |cell, all| cell.women / all)
    }

    /// f: births per woman in a state, by age; `None` where it has no women. Their sum over age, the
    /// conditional TFR, is not a family size that anyone reaches.
    pub fn conditional_rates(&self, state: usize) -> Vec<Option<f64>> {
        self.by_age(state, |cell, _| (cell.women > 0.0).then(|| cell.births / cell.women))
    }

    /// CASFR: a state's births per woman of any state, by age.
    pub fn contributions(&self, state: usize) -> Vec<f64> {
        self.by_age(state, |cell, all| cell.births / all)
    }

    /// CTFR: a state's part of the TFR.
    pub fn ctfr(&self, state: usize) -> f64 {
        self.contributions(state)
            .iter()
            .zip(&self.rows)
            .map(|(rate, row)| rate * row.0.width())
            .sum()
    }

    /// The TFR.
    pub fn tfr(&self) -> f64 {
        (0..self.rows.first().map_or(0, |row| row.1.len())).map(|state| self.ctfr(state)).sum()
    }

    /// Moves a share of the women in one state to another at every age. They take its birth rate.
    ///
    /// # Errors
    /// [`Error::Undetermined`] if that state has no women at some age, and so no rate.
    pub fn moved(&self, from: usize, to: usize, share: Proportion) -> Result<Self, Error> {
        let mut rows = self.rows.clone();
        for (_, cells) in &mut rows {
            let movers = cells.get(from).map_or(0.0, |cell| cell.women * share.get());
            if movers == 0.0 || from == to {
                continue;
            }
            let target = cells.get_mut(to).filter(|cell| cell.women > 0.0);
            let target =
                target.ok_or(Error::Undetermined("the new state has no rate at some age"))?;
            target.births *= 1.0 + movers / target.women;
            target.women += movers;
            cells[from].women -= movers;
            cells[from].births *= share.complement().get();
        }
        Ok(Self { rows })
    }
}
