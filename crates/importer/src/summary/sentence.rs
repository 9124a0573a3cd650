//! One sentence that says what a population's tables are, with a number to check them by.

use nuptia_core::data::{Population, RateRow};
use nuptia_text::{Amount, Message, Unit, msg};

/// Whether no age at which births are common lacks its rate.
fn has_every_rate(rows: &[RateRow]) -> bool {
    let mut common = rows.iter().filter(|row| (15.0..45.0).contains(&row.age.middle()));
    common.all(|row| row.given.complete().unwrap_or(row.given).asfr.is_some())
}

/// The rows of the latest of the years that have the most kinds of value.
pub fn fullest_year(population: &Population) -> &[RateRow] {
    let fullness = |rows: &&[RateRow]| {
        let has = |test: fn(&RateRow) -> bool| usize::from(rows.iter().any(test));
        has(|row| row.women.is_some())
            + has(|row| row.births.is_some())
            + has(|row| row.given.w.or(row.given.bw).is_some())
            + has(|row| row.given.asfr.or(row.given.rw).is_some())
            + usize::from(has_every_rate(rows))
    };
    population.rates.chunk_by(|a, b| a.year == b.year).max_by_key(fullness).unwrap_or(&[])
}

fn place_in(name: &str, year: Option<i32>) -> Message {
    year.map_or(name.into(), |year| msg!("importer-place-in-year", name, year))
}

fn place(population: &Population) -> Message {
    let years = population.rates.iter().map(|row| row.year);
    let years = years.chain(population.ever_married.iter().map(|row| row.year)).flatten();
    match (years.clone().min(), years.max()) {
        (Some(first), Some(last)) if first < last => {
            msg!("importer-place-in-years", name = &population.name, first, last)
        }
        (year, _) => place_in(&population.name, year),
    }
}

fn total(rows: &[RateRow], of: fn(&RateRow) -> Option<f64>) -> Option<Amount> {
    Unit::Plain(0).of(rows.iter().filter_map(of).reduce(|a, b| a + b)?).ok()
}

fn subject(population: &Population, rows: &[RateRow]) -> Message {
    let (place, has) = (place(population), |test: fn(&RateRow) -> bool| rows.iter().any(test));
    let by_status = has(|row| {
        row.given.w.or(row.given.bw).is_some() || row.given.rw.or(row.given.ru).is_some()
    });
    let rates = has(|row| row.given.asfr.or(row.given.rw).or(row.given.ru).is_some());
    match (has(|row| row.births.is_some()), by_status) {
        (true, true) => msg!("importer-subject.births-by-status", place),
        (true, false) => msg!("importer-subject.births", place),
        (false, true) if rates => msg!("importer-subject.rates-by-status", place),
        (false, false) if rates => msg!("importer-subject.rates", place),
        (false, true) if has(|row| row.given.w.is_none() && row.given.bw.is_some()) => {
            msg!("importer-subject.births-by-status", place)
        }
        (false, true) => msg!("importer-subject.women-by-status", place),
        _ if !population.ever_married.is_empty() => msg!("importer-subject.ever-married", place),
        _ if !population.unions.is_empty() => msg!("importer-subject.unions", place),
        _ if !population.survivors.is_empty() => msg!("importer-subject.survivors", place),
        _ if !population.duration_rates.is_empty() => msg!("importer-subject.durations", place),
        _ => msg!("importer-subject.women", place),
    }
}

fn check(rows: &[RateRow]) -> Option<Message> {
    let (tfr, covered) = nuptia_tables::total_fertility(rows);
    let tfr = Unit::Children.of(tfr).ok().filter(|_| covered && has_every_rate(rows));
    let (from, to) = (rows.first()?.age.years().start, rows.last()?.age.years().end - 1);
    let of_ages = |tfr| match from > 15 || to < 44 {
        true => msg!("importer-check.partial-tfr", tfr, from, to),
        false => msg!("importer-check.tfr", tfr),
    };
    (tfr.map(of_ages))
        .or_else(|| Some(msg!("importer-check.births", births = total(rows, |row| row.births)?)))
        .or_else(|| Some(msg!("importer-check.women", women = total(rows, |row| row.women)?)))
}

pub fn of(population: &Population, others: &[Population]) -> Message {
    let rows = fullest_year(population);
    let several = population
        .rates
        .first()
        .zip(population.rates.last())
        .is_some_and(|(a, b)| a.year != b.year);
    let subject = subject(population, rows);
    let first = match (check(rows), rows.first().and_then(|row| row.year).filter(|_| several)) {
        (Some(check), Some(year)) => msg!("importer-read.in-year", subject, check, year),
        (Some(check), None) => msg!("importer-read.checked", subject, check),
        (None, _) => msg!("importer-read.alone", subject),
    };
    let rest = match others.len() {
        0 => Message::NOTHING,
        1..=3 => {
            msg!("importer-others-named", names = Message::list(others.iter().map(|x| &x.name)))
        }
        count => msg!("importer-others-counted", count),
    };
    Message::sentences([first, rest])
}
