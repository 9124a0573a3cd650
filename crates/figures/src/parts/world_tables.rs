//! The countries of the world and what was observed in them, from the files of `data/large`.

use super::controls::Year;
use super::countries::{self, rows};
use crate::prelude::*;
use nuptia_scenario::{Choice, DataFile, Library};
use std::ops::RangeInclusive;

pub const YEARS: RangeInclusive<i32> = 1950..=2023;

pub const COUNTRIES: DataFile = DataFile("world_countries.csv");
pub const SERIES: DataFile = DataFile("world.csv");

/// In the order of the columns of `world.csv`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Measure {
    #[default]
    Tfr,
    BirthAge,
    Bu,
    MarriageAge,
    Smam,
}

impl Measure {
    /// A value counts until it is this many years old.
    pub fn lasts(self) -> i32 {
        if self == Self::Smam { 10 } else { 5 }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Observation {
    pub year: Year,
    pub value: f64,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Region {
    Africa,
    Asia,
    Europe,
    LatinAmerica,
    NorthernAmerica,
    Oceania,
}

pub struct Country {
    pub choice: Choice,
    /// None for a population of the user's.
    pub region: Option<Region>,
    /// Thousands, in 2023.
    pub births: f64,
    /// For each measure, in order of year.
    pub series: [Vec<Observation>; 5],
}

impl Country {
    pub fn all(&self, measure: Measure) -> &[Observation] {
        &self.series[measure as usize]
    }

    /// The latest value that is not later than `year` and still counts.
    /// A user's table from beyond the years on offer counts at the nearest of them, and an undated one always.
    pub fn at(&self, measure: Measure, year: i32) -> Option<Observation> {
        let age = |own: i32| year - own.clamp(*YEARS.start(), *YEARS.end());
        let holds = |seen: &&Observation| {
            seen.year.is_none_or(|own| (0..measure.lasts()).contains(&age(own)))
        };
        self.all(measure).iter().rfind(holds).copied()
    }
}

fn region(name: &str) -> Option<Region> {
    Some(match name {
        "Africa" => Region::Africa,
        "Asia" => Region::Asia,
        "Europe" => Region::Europe,
        "Latin America and the Caribbean" => Region::LatinAmerica,
        "Northern America" => Region::NorthernAmerica,
        "Oceania" => Region::Oceania,
        _ => return None,
    })
}

/// The countries of `world_countries.csv`, with nothing observed yet.
pub fn read_countries(text: &str) -> Vec<Country> {
    let countries = rows(text).map(|[code, name, area, births, aliases]| Country {
        choice: countries::choice(code, name, aliases),
        region: region(area),
        births: births.parse().unwrap_or(0.0),
        series: Default::default(),
    });
    countries.collect()
}

/// The same with the rows of `world.csv`, those with the most births first.
pub fn read(countries: &str, series: &str) -> Vec<Country> {
    let mut countries = read_countries(countries);
    let rows: Vec<[&str; 7]> = rows(series).collect();
    for rows in rows.chunk_by(|[a, ..], [b, ..]| a == b) {
        let [code, ..] = rows[0];
        let Some(country) = countries.iter_mut().find(|country| country.choice.id == code) else {
            continue;
        };
        for [_, year, values @ ..] in rows {
            for (series, value) in country.series.iter_mut().zip(values) {
                series.extend(
                    value.parse().map(|value| Observation { year: year.parse().ok(), value }),
                );
            }
        }
    }
    countries.sort_by(|a, b| b.births.total_cmp(&a.births));
    countries
}

/// What `parse` makes of some large files, or which of them are awaited.
pub fn tables<const N: usize, T: 'static>(
    library: &Library,
    files: &'static [DataFile; N],
    parse: impl FnOnce([&str; N]) -> T,
) -> Result<Rc<T>, Failure> {
    match library.tables(files, parse) {
        Source::Table(tables) => Ok(tables),
        Source::Pending(files) => Err(Failure::NotLoaded(files)),
        Source::Printed(never) => match never {},
    }
}
