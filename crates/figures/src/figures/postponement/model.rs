//! A marriage pattern, the rates of wives, and the stable population that they lead to.

use super::patterns::{self, PATTERNS, Pattern, Summary};
use crate::parts::controls;
use crate::prelude::*;
use nuptia_core::duration::{DurationRates, MarriagePattern, Outcome};
use nuptia_core::ever_married;
use nuptia_core::life::LifeTable;

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tab {
    #[default]
    Pattern,
    Growth,
    Rates,
}

const PATTERN: &[&str] = &[Name::pattern];

params! {
    view: Tab = Menu::tabs([
        ("pattern", msg!("postponement-tab-pattern"), Tab::Pattern),
        ("growth", msg!("postponement-tab-growth"), Tab::Growth),
        ("rates", msg!("postponement-tab-rates"), Tab::Rates),
    ]),
    pattern: Source<&'static Pattern> = Populations::new(msg!("postponement-pattern"), Need::Pattern, "bolivia-1950")
        .or_printed(PATTERNS.map(|pattern| (pattern.id, pattern.name.clone(), pattern))),
    age: f64 = Slider::new(msg!("postponement-age"), Age, 19.6663..=31.8, 0.1, 22.5)
        .preset(PATTERN, shape(&pattern).map(MarriagePattern::mean_age)),
    pem: f64 = controls::pem(0.889).preset(PATTERN, shape(&pattern).map(MarriagePattern::pem)),
    rates: Rc<Entry> = Populations::new(msg!("postponement-rates"), Need::DurationRates, "leasure"),
    life: Option<Rc<Entry>> = controls::life("us-1920-stand-in"),
}

fn shape(source: &Source<&Pattern>) -> Option<MarriagePattern> {
    match source {
        Source::Table(entry) => entry.remember((), || ever_married::pattern(&entry.table)),
        Source::Printed(pattern) => pattern.shape().ok(),
        Source::Pending(_) => None,
    }
}

/// Everything but the mean age at marriage.
pub struct Society {
    pub rates: DurationRates,
    life: LifeTable,
    shapes: Vec<MarriagePattern>,
    pem: Proportion,
}

impl Society {
    fn new(params: &Params) -> Result<Self, Error> {
        let rows = &params.rates.table.duration_rates;
        let rates = DurationRates::new(|duration, age| {
            let of_age = |group: AgeGroup| {
                usize::from(group.start()) == 15 + 5 * age && group.width() == 5.0
            };
            let row = rows
                .iter()
                .find(|row| of_age(row.age) && usize::from(row.duration.start()) == 5 * duration);
            row.map(|row| row.rate.as_per_thousand())
        })?;
        let life = controls::life_table(params.life.as_deref())?;
        Ok(Self {
            rates,
            life,
            shapes: patterns::shapes(shape(&params.pattern))?,
            pem: Proportion::new(params.pem)?,
        })
    }

    fn marrying_at(&self, age: f64) -> Result<MarriagePattern, Error> {
        MarriagePattern::blend(&self.shapes, age, self.pem)
    }

    pub fn outcome_at(&self, age: f64) -> Result<Outcome, Error> {
        self.rates.outcome(self.marrying_at(age)?, &self.life)
    }

    pub fn summary(&self, pattern: MarriagePattern) -> Result<Summary, Error> {
        let Outcome { tfr, nrr, mean_age, r, .. } = self.rates.outcome(pattern, &self.life)?;
        let cbr = self.life.stable_birth_rate(r).ok().map(|rate| 1000.0 * rate);
        Ok(Summary {
            sma: pattern.mean_age(),
            mean_age,
            tfr,
            nrr,
            cbr,
            cdr: cbr.map(|cbr| cbr - 1000.0 * r),
            r,
        })
    }
}

pub struct Model {
    pub society: Society,
    pub pattern: MarriagePattern,
    pub outcome: Outcome,
    /// What the change in growth is measured from, and its name.
    pub start: Outcome,
    pub start_name: Message,
    /// The name of the pattern, and how many years later than its census women marry.
    pub name: Message,
    pub delay: f64,
}

pub fn model(params: &Params, baseline: &Params) -> Result<Model, Failure> {
    let (society, before) = (Society::new(params)?, Society::new(baseline)?);
    let pattern = society.marrying_at(params.age)?;
    let (name, census_name, census) = match &params.pattern {
        Source::Table(entry) => {
            (entry.name.clone(), entry.name.clone(), shape(&params.pattern).unwrap_or(pattern))
        }
        Source::Printed(his) => {
            (his.name.clone(), his.census().name.clone(), his.census().shape()?)
        }
        Source::Pending(files) => return Err(Failure::NotLoaded(files)),
    };
    // A pattern is its own baseline until another is pinned, and would show no change, so it is held against
    // its census.
    let is_own_baseline = shape(&params.pattern)
        .is_some_and(|own| (own.mean_age(), own.pem()) == (baseline.age, baseline.pem));
    let (start, start_name) = match is_own_baseline {
        true => (before.rates.outcome(census, &before.life)?, census_name),
        false => (before.outcome_at(baseline.age)?, msg!("chart-baseline")),
    };
    let (outcome, delay) = (society.outcome_at(params.age)?, params.age - census.mean_age());
    Ok(Model { society, pattern, outcome, start, start_name, name, delay })
}
