//! The figures that can show some tables, and the one table that would let most others.

use nuptia_core::birth_ratio::Known;
use nuptia_core::data::{Population, RateRow};
use nuptia_core::{Proportion, Rate};
use nuptia_figures::Use;
use nuptia_scenario::{Library, Need};
use nuptia_text::{Message, msg};

/// What a population lacks for all of W, rw and ru.
fn missing_table(population: &Population) -> Message {
    let has = |test: fn(&RateRow) -> bool| population.rates.iter().any(test);
    if has(|row| row.given.w.is_some() && (row.women.is_some() || row.given.asfr.is_some())) {
        msg!("importer-table.births")
    } else if has(|x| x.given.bw.is_some() && (x.births.is_some() || x.given.asfr.is_some())) {
        msg!("importer-table.women")
    } else {
        msg!("importer-table.both")
    }
}

/// The same years and ages with some W, rw and ru, to find which figures would then take them.
fn with_rates(population: &Population) -> Population {
    let (w, rate) = (Proportion::new(0.5).ok(), |x| Rate::per_thousand(x).ok());
    let given = Known { w, rw: rate(100.0), ru: rate(50.0), ..Known::default() };
    let mut filled = Population::new(&population.name);
    filled.rates = population.rates.iter().map(|row| RateRow { given, ..*row }).collect();
    filled
}

/// `uses` are those of all the tables, of which `first` is one.
pub fn next_table(first: &Population, uses: &[Use]) -> Option<Message> {
    let lacked: Vec<_> = uses.iter().filter_map(|one| one.lacks).collect();
    if lacked.contains(&Need::Rates) && !first.rates.is_empty() {
        let then = nuptia_figures::uses(&Library::new(vec![with_rates(first)]));
        let gained = uses.iter().zip(&then).filter(|x| x.0.lacks.is_some() && x.1.lacks.is_none());
        let (table, count) = (missing_table(first), gained.count());
        return Some(msg!("importer-next-table", table, count));
    }
    let count = |need: &Need| lacked.iter().filter(|other| *other == need).count();
    let need = lacked.iter().rev().max_by_key(|need| count(need))?;
    Some(msg!("importer-next-table", table = need.table(), count = count(need)))
}
