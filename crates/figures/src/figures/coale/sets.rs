//! Two sets of countries with their indices, and the controls that choose among them.

use crate::parts::countries::{self, MOST, rows};
use crate::parts::world_tables;
use crate::prelude::*;
use nuptia_core::indices::Indices;
use nuptia_scenario::{Choice, DataFile, Library};

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Set {
    /// Improved indices, with every birth counted to a woman in a union.
    #[default]
    World,
    /// Classic indices, by legal marriage.
    Europe,
}

static WORLD: [DataFile; 2] = [world_tables::COUNTRIES, DataFile("world_indices.csv")];
static EUROPE: [DataFile; 1] = [DataFile("europe_indices.csv")];

#[derive(Clone, Copy)]
pub struct Row {
    pub year: i32,
    pub indices: Indices,
    /// As published, where that is not worked out from the other three.
    pub overall: f64,
}

pub struct Country {
    pub choice: Choice,
    pub rows: Vec<Row>,
}

fn read_world([names, text]: [&str; 2]) -> Vec<Country> {
    let table: Vec<[&str; 4]> = rows(text).collect();
    let countries = world_tables::read_countries(names).into_iter().map(|country| {
        let own = table.iter().filter(|[code, ..]| *code == country.choice.id);
        let rows = own.filter_map(|[_, year, overall, married]| {
            let (overall, married): (f64, f64) = (overall.parse().ok()?, married.parse().ok()?);
            Some(Row {
                year: year.parse().ok()?,
                indices: Indices { marital: overall / married, nonmarital: 0.0, married },
                overall,
            })
        });
        Country { rows: rows.collect(), choice: country.choice }
    });
    countries.filter(|country| !country.rows.is_empty()).collect()
}

fn read_europe([text]: [&str; 1]) -> Vec<Country> {
    let table: Vec<[&str; 7]> = rows(text).collect();
    let countries = table.chunk_by(|[a, ..], [b, ..]| a == b).map(|own| {
        let [code, name, ..] = own[0];
        let rows = own.iter().filter_map(|[_, _, year, indices @ ..]| {
            let [overall, marital, nonmarital, married] = indices.map(|index| index.parse().ok());
            let indices = Indices { marital: marital?, nonmarital: nonmarital?, married: married? };
            Some(Row { year: year.parse().ok()?, indices, overall: overall? })
        });
        Country { choice: countries::choice(code, name, ""), rows: rows.collect() }
    });
    countries.collect()
}

pub fn all(library: &Library, set: Set) -> Result<Rc<Vec<Country>>, Failure> {
    match set {
        Set::World => world_tables::tables(library, &WORLD, read_world),
        Set::Europe => world_tables::tables(library, &EUROPE, read_europe),
    }
}

pub fn menu() -> Menu<Set> {
    let options = [
        ("world", msg!("coale-set-world"), Set::World),
        ("europe", msg!("coale-set-europe"), Set::Europe),
    ];
    Menu::new(msg!("coale-set"), options)
}

pub fn picker(library: &Library, set: Set, shown: bool) -> Several {
    let all = shown.then(|| all(library, set).ok()).flatten();
    let choices = all.map(|all| all.iter().map(|country| country.choice.clone()).collect());
    let default: &[&str] =
        if set == Set::Europe { &["FRA", "IRL"] } else { &["CHN", "NER", "FRA"] };
    Several::new(msg!("world-countries"), MOST, choices, default).shown_if(shown)
}

pub fn years() -> Menu<i32> {
    let options = (1831..=1970).map(|year: i32| (year.to_string(), year.into(), year));
    Menu::new(msg!("coale-until"), options).role(Role::Timeline).default_where(|year| *year == 1901)
}
