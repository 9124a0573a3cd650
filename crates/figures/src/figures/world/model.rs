//! The axes, the year and the countries that the reader chose.

use super::measures::Variable;
use crate::parts::countries::MOST;
use crate::parts::rates;
use crate::parts::world_tables::{self, COUNTRIES, Country, Measure, Observation, SERIES, YEARS};
use crate::prelude::*;
use nuptia_core::data::RateRow;
use nuptia_core::period;
use nuptia_scenario::{Choice, DataFile, Library};

static FILES: [DataFile; 2] = [COUNTRIES, SERIES];

// A user's birth rates give a TFR and the age of mothers, so with those the figure opens on them.
params! {
    |library|
    countries: Vec<String> = Several::new(msg!("world-countries"), MOST, choices(&library), &["JPN", "SWE", "USA"])
        .with_own(&library, Need::Asfr),
    year: i32 = Menu::new(msg!("world-year"), YEARS.map(|year| (year.to_string(), year.into(), year)))
        .role(Role::Timeline)
        .default_where(|year| *year == own_year(&library).unwrap_or(2010)),
    x: Variable = Menu::new(msg!("world-x"), Variable::options())
        .default_where(|x| x.measure() == own_year(&library).and(Some(Measure::BirthAge)).or(Some(Measure::MarriageAge))),
    y: Variable = Menu::new(msg!("world-y"), Variable::options())
        .default_where(|y| y.measure() == own_year(&library).and(Some(Measure::Tfr)).or(Some(Measure::Bu))),
}

fn world(library: &Library) -> Result<Rc<Vec<Country>>, Failure> {
    world_tables::tables(library, &FILES, |[countries, series]| {
        world_tables::read(countries, series)
    })
}

fn choices(library: &Library) -> Option<Vec<Choice>> {
    Some(world(library).ok()?.iter().map(|country| country.choice.clone()).collect())
}

/// The year on offer that is nearest to the last of the user's first population.
fn own_year(library: &Library) -> Option<i32> {
    let country = as_country(library.own(Need::Asfr).next()?);
    let last = country.all(Measure::Tfr).last()?.year.unwrap_or(*YEARS.end());
    Some(last.clamp(*YEARS.start(), *YEARS.end()))
}

/// The share of a year's births that were outside marriage, if they were all counted.
fn outside_marriage(rows: &[RateRow]) -> Option<f64> {
    let (mut outside, mut all) = (0.0, 0.0);
    for row in rows {
        let known = row.given.complete().ok()?;
        let births = row
            .births
            .or(row.women.zip(known.asfr).map(|(women, asfr)| women * asfr.as_per_woman()))?;
        outside += if births > 0.0 { births * (1.0 - known.bw?.get()) } else { 0.0 };
        all += births;
    }
    (all > 0.0).then_some(outside / all)
}

fn as_country(entry: &Entry) -> Rc<Country> {
    let (counts_outside, by_year) =
        (!rates::assumes_all_marital(entry), entry.table.rates.chunk_by(|a, b| a.year == b.year));
    entry.remember((), || {
        let mut series: [Vec<Observation>; 5] = Default::default();
        for rows in by_year {
            let year = rows[0].year;
            let Some(rates) = entry.asfr(year) else { continue };
            let values = [
                (Measure::Tfr, period::tfr(&rates).ok()),
                (Measure::BirthAge, period::mean_age(&rates)),
                (Measure::Bu, outside_marriage(rows).filter(|_| counts_outside)),
            ];
            for (measure, value) in values {
                series[measure as usize].extend(value.map(|value| Observation { year, value }));
            }
        }
        let choice = Choice {
            id: entry.id.clone(),
            label: msg!("population-own", name = &entry.name),
            aliases: Vec::new(),
        };
        Rc::new(Country { choice, region: None, births: 0.0, series })
    })
}

pub struct Model {
    pub x: Variable,
    pub y: Variable,
    world: Rc<Vec<Country>>,
    own: Vec<Rc<Country>>,
    chosen: Vec<String>,
}

pub fn model(params: &Params, _: &Params) -> Result<Model, Failure> {
    let own = params.library.own(Need::Asfr).filter(|entry| params.countries.contains(&entry.id));
    let is_all_time = (params.x, params.y) == (Variable::Year, Variable::Year);
    Ok(Model {
        x: params.x,
        y: if is_all_time { Variable::Of(Measure::Tfr) } else { params.y },
        world: world(&params.library)?,
        own: own.map(|entry| as_country(entry)).collect(),
        chosen: params.countries.clone(),
    })
}

impl Model {
    /// One if the year is an axis, and otherwise two.
    pub fn measures(&self) -> Vec<Measure> {
        [self.x, self.y].into_iter().filter_map(Variable::measure).collect()
    }

    pub fn count(&self) -> usize {
        self.world.len()
    }

    /// The named countries and populations, in the order chosen.
    pub fn chosen(&self) -> impl Iterator<Item = &Country> {
        let all = || self.own.iter().map(Rc::as_ref).chain(self.world.iter());
        self.chosen.iter().filter_map(move |id| all().find(|country| country.choice.id == *id))
    }

    /// The world's countries that have a value on both axes in a year, those with the most births first.
    pub fn with_values(&self, year: i32) -> impl Iterator<Item = &Country> {
        let measures = self.measures();
        self.world.iter().filter(move |country| {
            measures.iter().all(|measure| country.at(*measure, year).is_some())
        })
    }

    /// Those that have both in any year, and the chosen ones.
    pub fn ever_drawn(&self) -> impl Iterator<Item = &Country> {
        let measures = self.measures();
        let is_known = move |country: &&Country| {
            measures.iter().all(|measure| !country.all(*measure).is_empty())
        };
        self.world.iter().filter(is_known).chain(self.chosen())
    }
}
