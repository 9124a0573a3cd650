//! A population's indices in one year, in a base year, and in all its years.

use super::china::{CHINA, China, Dated};
use super::other::Other;
use super::sets::{self, Set};
use crate::parts::compare;
use crate::parts::controls::{self, Year};
use crate::parts::rates::{self, Coverage, Groups};
use crate::prelude::*;
use nuptia_core::change::Group;
use nuptia_core::indices::{Indices, tilted};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tab {
    #[default]
    Indices,
    Change,
    World,
}

params! {
    |library|
    view: Tab = Menu::tabs([
        ("indices", msg!("coale-tab-indices"), Tab::Indices),
        ("change", msg!("coale-tab-change"), Tab::Change),
        ("world", msg!("coale-tab-world"), Tab::World),
    ]),
    population: Source<China> = Populations::new(msg!("coale-population"), Need::Rates, "germany")
        .or_printed([printed_china()])
        .shown_if(view != Tab::World),
    year: Year = controls::years(msg!("coale-year"), years(&population)).shown_if(view != Tab::World),
    base: Year = Menu::new(msg!("coale-base"), controls::year_options(years(&population))).shown_if(view == Tab::Change),
    compare: Option<Source<China>> = compare::populations(Need::Rates)
        .or_printed([printed_china()])
        .second()
        .shown_if(view != Tab::World),
    compare_year: Year = compare::year(compare.as_ref().map(years), year).shown_if(view != Tab::World),
    tilt: f64 = Slider::new(msg!("coale-tilt"), Plain(2), -1.0..=1.0, 0.01, 0.0).shown_if(view == Tab::Indices),
    set: Set = sets::menu().shown_if(view == Tab::World),
    countries: Vec<String> = sets::picker(&library, set, view == Tab::World).follows(&[Name::set]),
    until: i32 = sets::years().shown_if(view == Tab::World && set == Set::Europe),
}

fn printed_china() -> (&'static str, Message, China) {
    ("china", msg!("place-china"), China)
}

fn years(source: &Source<China>) -> Vec<Year> {
    match source {
        Source::Table(entry) => rates::years(entry),
        Source::Printed(China) => CHINA.map(|row| row.year).into(),
        Source::Pending(_) => Vec::new(),
    }
}

pub struct Model {
    pub place: Message,
    pub improved: Indices,
    /// The classic indices and the age structure behind them, where that is known.
    pub classic: Option<Indices>,
    pub structure: Option<Vec<Group>>,
    /// The improved indices of the base year and the year, over the ages that both have.
    pub start: Indices,
    pub end: Indices,
    /// Every year that has all of those ages, over those ages alone.
    pub history: Vec<Dated>,
    pub years_left_out: usize,
    pub all_marital: bool,
    /// The ages of the year, and those that it shares with the base year.
    pub coverage: Option<[Coverage; 2]>,
    pub other: Option<Other>,
}

pub fn model(params: &Params) -> Result<Model, Failure> {
    let mut model = alone(params)?;
    let ages = model.ages(params.view);
    model.other =
        params.compare.as_ref().map(|source| Other::new(source, params.compare_year, ages));
    Ok(model)
}

fn alone(params: &Params) -> Result<Model, Failure> {
    match &params.population {
        Source::Table(entry) => from_table(entry, params),
        Source::Printed(China) => {
            let at = |year| CHINA.iter().find(|row| row.year == year).unwrap_or(&CHINA[0]).indices;
            let (start, end, history) = (at(params.base), at(params.year), CHINA.into());
            let place = msg!("place-china");
            Ok(Model {
                place,
                improved: end,
                classic: None,
                structure: None,
                start,
                end,
                history,
                coverage: None,
                years_left_out: 0,
                all_marital: true,
                other: None,
            })
        }
        Source::Pending(files) => Err(Failure::NotLoaded(files)),
    }
}

fn from_table(entry: &Entry, params: &Params) -> Result<Model, Failure> {
    // Beside a second population, both cover the ages that both have.
    let others = match &params.compare {
        Some(Source::Table(other)) => Groups::of(other, params.compare_year).coverage().span,
        _ => None,
    };
    let span = others.filter(|_| !Groups::of(entry, params.year).within(others).groups.is_empty());
    let year = Groups::of(entry, params.year).within(span);
    let [start, end] =
        Groups::pair(entry, [params.base, params.year]).map(|year| year.within(span));
    let structure = year.has_women.then(|| tilted(&year.groups, params.tilt));
    let (years, ages) = (rates::years(entry), start.ages().collect::<Vec<_>>());
    let history: Vec<_> = entry.remember(ages.clone(), || {
        let dated = |&year| {
            let shared = Groups::of(entry, year).shared_with(&start);
            let indices = Indices::improved(&shared.groups)
                .ok()
                .filter(|_| shared.ages().eq(ages.iter().copied()))?;
            Some(Dated { year, indices })
        };
        years.iter().filter_map(dated).collect()
    });
    Ok(Model {
        place: entry.name.clone(),
        improved: Indices::improved(&year.groups)?,
        classic: structure.as_deref().map(Indices::classic).transpose()?,
        structure,
        start: Indices::improved(&start.groups)?,
        end: Indices::improved(&end.groups)?,
        years_left_out: years.len() - history.len(),
        all_marital: rates::assumes_all_marital(entry),
        history,
        other: None,
        coverage: Some([year.coverage(), start.coverage()]),
    })
}

impl Model {
    /// The population in a year, at the ages that a tab covers.
    pub fn about(&self, year: Year, tab: Tab) -> Message {
        self.at_ages(controls::place_and_year(&self.place, year), tab)
    }

    pub fn at_ages(&self, whom: Message, tab: Tab) -> Message {
        self.coverage_of(tab).map_or(whom.clone(), |coverage| coverage.of(whom))
    }

    pub fn ages(&self, tab: Tab) -> Option<AgeGroup> {
        self.coverage_of(tab)?.span
    }

    pub fn coverage_of(&self, tab: Tab) -> Option<&Coverage> {
        self.coverage.as_ref().map(|[own, shared]| if tab == Tab::Change { shared } else { own })
    }
}
