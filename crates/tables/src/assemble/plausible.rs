//! Checks a result as a demographer would. What fails here was more likely misread than observed.

use super::places::place_and_year;
use nuptia_core::data::{Population, RateRow};
use nuptia_core::{Rate, birth_ratio::Known};
use nuptia_text::{Message, Unit, msg};

const LOWEST_TFR: f64 = 0.5;
const HIGHEST_TFR: f64 = 10.0;
/// Per 1,000, of all women and of those of one status from age 20. The Hutterites' married women,
/// the usual standard of high fertility, reached 550.
const HIGHEST_ASFR: f64 = 600.0;
const HIGHEST_RATE_BY_STATUS: f64 = 800.0;
/// Fewer than these can give any rate by chance.
const FEW_BIRTHS: f64 = 20.0;
const FEW_WOMEN: f64 = 1000.0;

fn asfr(row: &RateRow) -> Option<f64> {
    let completed = || row.given.rw.or(row.given.ru).and_then(|_| row.given.complete().ok()?.asfr);
    row.given.asfr.or_else(completed).map(Rate::as_per_thousand)
}

/// The total fertility rate of one year's rows, over the ages that have a rate, and whether those
/// cover 20-39.
pub fn total_fertility(rows: &[RateRow]) -> (f64, bool) {
    let (mut tfr, mut covered) = (0.0, 0);
    for (years, rate) in rows.iter().filter_map(|row| Some((row.age.years(), asfr(row)?))) {
        tfr += rate / 1000.0 * years.len() as f64;
        covered += years.end.min(40).saturating_sub(years.start.max(20));
    }
    (tfr, covered >= 20)
}

/// The first reason to doubt a population.
pub fn doubt(population: &Population) -> Option<Message> {
    population.rates.chunk_by(|a, b| a.year == b.year).find_map(|rows| {
        let place = || place_and_year(&population.name, rows[0].year);
        unlikely_total(rows, place)
            .or_else(|| unlikely_rate(rows, place))
            .or_else(|| unlikely_ages(rows, place))
            .or_else(|| unlikely_births(rows, place))
    })
}

fn unlikely_total(rows: &[RateRow], place: impl Fn() -> Message) -> Option<Message> {
    let (tfr, covered) = total_fertility(rows);
    let few = |of: fn(&RateRow) -> Option<f64>, least| {
        rows.iter().filter_map(of).reduce(|a, b| a + b).is_some_and(|sum| sum < least)
    };
    let high = tfr > HIGHEST_TFR && !few(|row| row.births, FEW_BIRTHS);
    let low = tfr < LOWEST_TFR
        && covered
        && !(few(|row| row.women, FEW_WOMEN) && few(|row| row.births, FEW_BIRTHS));
    let tfr = Unit::Plain(if tfr < 0.01 { 4 } else { 2 }).of(tfr).ok().filter(|_| high || low)?;
    Some(msg!("reading-unlikely-tfr", place = place(), tfr))
}

fn unlikely_rate(rows: &[RateRow], place: impl Fn() -> Message) -> Option<Message> {
    rows.iter().filter(|row| row.births.is_none_or(|births| births >= FEW_BIRTHS)).find_map(|row| {
        let Known { rw, ru, asfr, .. } = row.given;
        let mothers = |share: f64| {
            row.women
                .is_none_or(|women| women * share >= 100.0 || women < row.births.unwrap_or(0.0))
        };
        let w = row.given.w.map_or(0.5, |w| w.get());
        let by_status = [rw.filter(|_| mothers(w)), ru.filter(|_| mothers(1.0 - w))];
        let by_status = by_status.into_iter().flatten().filter(|_| row.age.start() >= 20);
        let over = |most: f64| move |rate: &Rate| rate.as_per_thousand() > most;
        let rate = asfr
            .filter(over(HIGHEST_ASFR))
            .or(by_status.clone().find(over(HIGHEST_RATE_BY_STATUS)))?;
        let rate = Unit::Plain(0).of(rate.as_per_thousand()).ok()?;
        Some(msg!("reading-unlikely-rate", place = place(), ages = row.age.to_string(), rate))
    })
}

/// Fathers, or people of every age, taken for mothers.
fn unlikely_ages(rows: &[RateRow], place: impl Fn() -> Message) -> Option<Message> {
    let is_barren =
        |row: &&RateRow| row.age.start() >= 60 || row.age.end().is_some_and(|end| end <= 10);
    let barren = || rows.iter().filter(is_barren);
    let births: f64 = barren().filter_map(|row| row.births).sum();
    let many = births >= FEW_BIRTHS
        && births > 0.001 * rows.iter().filter_map(|row| row.births).sum::<f64>();
    let frequent =
        barren().any(|row| row.births.is_none() && asfr(row).is_some_and(|rate| rate > 0.5));
    (many || frequent).then(|| msg!("reading-unlikely-ages", place = place()))
}

/// Rates or shares taken for counts.
fn unlikely_births(rows: &[RateRow], place: impl Fn() -> Message) -> Option<Message> {
    let births = || rows.iter().filter_map(|row| row.births);
    let fractions = births().filter(|births| births.fract() != 0.0).count();
    let all: f64 = births().sum();
    let is_distribution = (all - 100.0).abs() < 0.5;
    (fractions > 2 && (all < FEW_BIRTHS || is_distribution))
        .then(|| msg!("reading-unlikely-births", place = place()))
}
