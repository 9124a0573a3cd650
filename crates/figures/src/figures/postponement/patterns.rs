//! Leasure's five marriage patterns (his table 3) and what he printed for them (his table 2).

use crate::prelude::*;
use nuptia_core::duration::MarriagePattern;

/// A row of his table 2.
#[derive(Clone, Copy)]
pub struct Summary {
    pub sma: f64,
    pub mean_age: f64,
    pub tfr: f64,
    pub nrr: f64,
    /// The crude rates per 1,000, which need deaths up to old age.
    pub cbr: Option<f64>,
    pub cdr: Option<f64>,
    pub r: f64,
}

pub struct Pattern {
    pub id: &'static str,
    pub name: Message,
    /// Per cent marrying at 15, 20, ... 45.
    marrying: [f64; 7],
    pub printed: Summary,
    /// For one that he made up, the id of the census that it delays.
    delays: Option<&'static str>,
}

const fn printed([sma, mean_age, tfr, nrr, cbr, cdr, r]: [f64; 7]) -> Summary {
    Summary { sma, mean_age, tfr, nrr, cbr: Some(cbr), cdr: Some(cdr), r }
}

static BOLIVIA_LATE: Pattern = Pattern {
    id: "bolivia-late",
    name: msg!("pattern-bolivia-late"),
    marrying: [1.0, 16.0, 36.0, 21.0, 10.0, 3.2, 1.7],
    printed: printed([27.2, 31.8, 4.51, 1.76, 30.0, 12.0, 0.018]),
    delays: Some("bolivia-1950"),
};

pub static PATTERNS: [&Pattern; 5] = [
    &Pattern {
        id: "bolivia-1950",
        name: msg!("pattern-bolivia"),
        marrying: [14.2, 40.0, 20.5, 8.3, 3.4, 1.0, 1.5],
        printed: printed([22.5, 28.7, 5.92, 2.36, 41.0, 11.0, 0.030]),
        delays: None,
    },
    &BOLIVIA_LATE,
    &Pattern {
        id: "turkey-1945",
        name: msg!("pattern-turkey"),
        marrying: [26.6, 54.8, 12.7, 2.5, 0.8, 0.0, 0.0],
        printed: printed([19.7, 27.5, 7.40, 2.98, 50.0, 10.0, 0.040]),
        delays: None,
    },
    &Pattern {
        id: "turkey-middle",
        name: msg!("pattern-turkey-middle"),
        marrying: [15.6, 43.9, 22.5, 9.0, 3.7, 1.6, 1.1],
        printed: printed([22.5, 28.7, 6.50, 2.59, 44.0, 10.0, 0.033]),
        delays: Some("turkey-1945"),
    },
    &Pattern {
        id: "turkey-late",
        name: msg!("pattern-turkey-late"),
        marrying: [1.1, 17.5, 39.5, 23.1, 11.0, 3.6, 1.6],
        printed: printed([27.2, 31.8, 4.94, 1.93, 33.0, 12.0, 0.021]),
        delays: Some("turkey-1945"),
    },
];

impl Pattern {
    /// The observed pattern that it delays, or itself.
    pub fn census(&'static self) -> &'static Self {
        PATTERNS.into_iter().find(|other| Some(other.id) == self.delays).unwrap_or(self)
    }

    pub fn shape(&self) -> Result<MarriagePattern, Error> {
        MarriagePattern::new(self.marrying.map(|per_cent| per_cent / 100.0))
    }
}

/// What the slider of age mixes: his five, his latest five years later still, and the `chosen` one.
pub fn shapes(chosen: Option<MarriagePattern>) -> Result<Vec<MarriagePattern>, Error> {
    let his = PATTERNS.iter().map(|pattern| pattern.shape());
    his.chain([BOLIVIA_LATE.shape()?.delayed()]).chain(chosen.map(Ok)).collect()
}
