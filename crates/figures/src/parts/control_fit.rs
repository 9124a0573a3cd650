//! Coale and Trussell's M and m, fitted to one population in one year.

use super::controls::Year;
use crate::prelude::*;
use nuptia_core::fertility_control::{MaritalFertility, Standard};

/// One age group's rw, and its married women if they were counted.
#[derive(Clone, Copy)]
pub struct Observed {
    pub age: AgeGroup,
    pub rate: Rate,
    pub w: Option<Proportion>,
    married: Option<f64>,
}

impl Observed {
    /// Married teenagers are few and often pregnant at marriage, and births after 45 are rare.
    pub fn is_fitted(&self) -> bool {
        self.age.start() >= 20 && self.age.end().is_some_and(|end| end <= 45)
    }
}

pub fn observed(entry: &Entry, year: Year) -> Vec<Observed> {
    let rows = entry.table.rates.iter().filter(|row| row.year == year).filter_map(|row| {
        let all = row.given.complete().ok()?;
        let married = row.births.and(row.women).zip(all.w).map(|(women, w)| women * w.get());
        Some(Observed { age: row.age, rate: all.rw?, w: all.w, married })
    });
    rows.collect()
}

/// Whether marriage is early enough for the wives of each age to have been married for most of their adult
/// years, if that is known. Only then does m measure birth control, and the rates sum to a family size.
pub fn marry_early(observed: &[Observed]) -> Option<bool> {
    let married_at =
        |age| observed.iter().find(|row| row.age.years().contains(&age))?.w.map(Proportion::get);
    married_at(22).map(|w| w >= 0.35).or(married_at(27).map(|w| w >= 0.75))
}

pub fn years(entry: &Entry) -> Vec<Year> {
    let by_year = entry.table.rates.chunk_by(|a, b| a.year == b.year);
    let usable = by_year.filter(|rows| {
        rows.iter().any(|row| row.given.complete().is_ok_and(|all| all.rw.is_some()))
    });
    usable.map(|rows| rows[0].year).collect()
}

#[derive(Clone)]
pub struct Fit {
    pub result: Result<MaritalFertility, Error>,
    /// Whether it is by Poisson likelihood on counts, and not by least squares on rates.
    pub on_counts: bool,
}

pub fn fit(entry: &Entry, year: Year, standard: Standard) -> Fit {
    entry.remember((year, standard), || {
        let observed = observed(entry, year);
        let rows = || observed.iter().filter(|row| row.is_fitted());
        let counts = rows()
            .map(|row| row.married.map(|women| (row.age, women * row.rate.as_per_woman(), women)));
        match counts.collect::<Option<Vec<_>>>() {
            Some(counts) => {
                Fit { result: MaritalFertility::fit_counts(&counts, standard), on_counts: true }
            }
            None => {
                let rates: Vec<_> = rows().map(|row| (row.age, row.rate)).collect();
                Fit { result: MaritalFertility::fit_rates(&rates, standard), on_counts: false }
            }
        }
    })
}

/// The slider of M, which starts at a fit that `follows` other parameters.
pub fn level(follows: &'static [&'static str], fit: Fit) -> Slider {
    let slider = Slider::new(msg!("param-level"), Plain(2), 0.05..=3.0, 0.01, 1.0).usual(0.2..=1.5);
    slider.preset(follows, fit.result.ok().map(MaritalFertility::level))
}

/// The same for m.
pub fn control(follows: &'static [&'static str], fit: Fit) -> Slider {
    let slider =
        Slider::new(msg!("param-control"), Plain(2), -1.0..=5.0, 0.01, 0.0).usual(0.0..=3.0);
    slider.preset(follows, fit.result.ok().map(MaritalFertility::control))
}
