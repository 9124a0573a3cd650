//! The two years, and their splits.

use crate::parts::controls::{self, Year};
use crate::parts::rates::{self, Coverage, Groups};
use crate::parts::trail::Trail;
use crate::prelude::*;
use nuptia_core::birth_ratio::Fertility;
use nuptia_core::change::{FirstOrder, Measure, Split, first_order, pool, relative_changes, split};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Tab {
    #[default]
    Share,
    Rate,
}

params! {
    view: Tab = Menu::tabs([("share", msg!("change-tab-share"), Tab::Share), ("rate", msg!("change-tab-rate"), Tab::Rate)]),
    population: Rc<Entry> = Populations::new(msg!("change-population"), Need::Rates, "germany"),
    from: Year = Menu::new(msg!("change-from"), controls::year_options(rates::years(&population))),
    to: Year = controls::years(msg!("change-to"), rates::years(&population)),
    ages: Option<AgeGroup> = ages_menu(&population, [from, to]),
}

fn ages_menu(entry: &Entry, years: [Year; 2]) -> Menu<Option<AgeGroup>> {
    let [start, _] = Groups::pair(entry, years);
    let all = ("all".into(), msg!("change-all-ages"), None);
    Menu::new(msg!("change-ages"), controls::age_options(start.ages()).chain([all]))
        .default_where(controls::starts_at_25)
}

/// Relative changes since the year before.
pub struct Step {
    pub year: Year,
    pub asfr: Option<f64>,
    pub rw: Option<f64>,
    pub w: Option<f64>,
}

pub struct Model {
    /// What is shown. A table that counts every birth as within marriage has no share to split.
    pub tab: Tab,
    pub all_marital: bool,
    pub coverage: Coverage,
    pub has_women: bool,
    pub share: Split,
    pub rate: Split,
    /// The ages of the second chart.
    pub ages: Message,
    pub terms: Option<FirstOrder>,
    /// Smith's table 1.
    pub steps: Vec<Step>,
}

pub fn model(params: &Params, _: &Params) -> Result<Model, Failure> {
    let [start, end] = Groups::pair(&params.population, [params.from, params.to]);
    let share = split(Measure::BirthsOutsideMarriage, &start.groups, &end.groups)?;
    let rate = split(Measure::GeneralFertilityRate, &start.groups, &end.groups)?;
    let chosen = |year: &Groups| {
        let group = year.groups.iter().find(|group| Some(group.age) == params.ages);
        group.map_or_else(|| pool(&year.groups), |group| Ok(group.fertility))
    };
    let (first, last, coverage) = (chosen(&start)?, chosen(&end)?, start.coverage());
    let all_marital = rates::assumes_all_marital(&params.population);
    Ok(Model {
        tab: if all_marital { Tab::Rate } else { params.view },
        all_marital,
        ages: params.ages.map_or(coverage.ages(), |ages| ages.to_string().into()),
        coverage,
        has_women: start.has_women,
        share,
        rate,
        terms: first_order(first, last).ok(),
        steps: steps(params, first, last),
    })
}

fn steps(params: &Params, first: Fertility, last: Fertility) -> Vec<Step> {
    let step = |year, before, after| {
        let [asfr, rw, w] = relative_changes(before, after);
        Step { year, asfr, rw, w }
    };
    let mut stops = Trail::of(&params.population, params.ages).stops;
    stops.retain(|stop| (params.from..=params.to).contains(&stop.year));
    if stops.len() < 2 {
        return vec![step(params.to, first, last)];
    }
    stops
        .iter()
        .zip(&stops[1..])
        .map(|(before, after)| step(after.year, before.fertility, after.fertility))
        .collect()
}

impl Model {
    pub fn split(&self, tab: Tab) -> Split {
        match tab {
            Tab::Share => self.share,
            Tab::Rate => self.rate,
        }
    }
}
