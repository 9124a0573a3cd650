//! The text in which tables travel inside links and saved figures. The built-in examples use it too.
//!
//! Version 1 is the line `nuptia 1` and then CSV tables, each recognised by its header. Names are
//! percent-escaped, so no cell is quoted. Released links hold this text: never change version 1.

use nuptia_core::birth_ratio::Known;
use nuptia_core::data::{DurationRow, EverMarriedRow, Population, RateRow, StateRow};
use nuptia_core::first_marriage::UnionCount;
use nuptia_core::{AgeGroup, Proportion, Rate};
use nuptia_text::{Message, msg};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const VERSION: &str = "nuptia 1";
const RATES: &str = "population,year,age,women,births,W,rw,ru,asfr,bw";
const STATES: &str = "population,year,age,status,women,births";
const EVER_MARRIED: &str = "population,year,age,exact,ever_married";
const UNIONS: &str = "population,age,age_at_first_union,women";
const SURVIVORS: &str = "population,age,survivors";
const DURATIONS: &str = "population,age,duration,rate";
const HEADERS: [&str; 6] = [RATES, STATES, EVER_MARRIED, UNIONS, SURVIVORS, DURATIONS];

const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

/// Why stored text could not be read.
#[derive(Debug, PartialEq)]
pub enum Unreadable {
    UnknownFormat,
    Damaged { line: usize },
}

impl From<Unreadable> for Message {
    fn from(fault: Unreadable) -> Self {
        match fault {
            Unreadable::UnknownFormat => msg!("stored-unknown-format"),
            Unreadable::Damaged { line } => msg!("stored-damaged", line),
        }
    }
}

fn escaped(name: &str) -> String {
    utf8_percent_encode(name, ESCAPED).to_string()
}

fn unescaped(cell: &str) -> String {
    percent_decode_str(cell).decode_utf8_lossy().into_owned()
}

/// The stored form of `populations`. Every number reads back exactly.
pub fn write(populations: &[Population]) -> String {
    let mut out = format!("{VERSION}\n");
    let number = |x: Option<f64>| x.map_or(String::new(), |x| x.to_string());
    let year = |year: Option<i32>| number(year.map(f64::from));
    for population in populations {
        let name = escaped(&population.name);
        let mut current = "";
        let mut row = |header: &'static str, cells: &[String]| {
            if std::mem::replace(&mut current, header) != header {
                out += header;
                out += "\n";
            }
            out += &format!("{name},{}\n", cells.join(","));
        };
        for r in &population.rates {
            let mut cells =
                vec![year(r.year), r.age.to_string(), number(r.women), number(r.births)];
            let Known { w, rw, ru, asfr, bw } = r.given;
            let share = |share: Option<Proportion>| number(share.map(Proportion::get));
            let rate = |rate: Option<Rate>| number(rate.map(Rate::as_per_thousand));
            cells.extend([share(w), rate(rw), rate(ru), rate(asfr), share(bw)]);
            row(RATES, &cells);
        }
        for r in &population.states {
            let (age, status) = (r.age.to_string(), escaped(&r.status));
            row(STATES, &[year(r.year), age, status, number(r.women), number(r.births)]);
        }
        for r in &population.ever_married {
            let exact = u8::from(r.exact).to_string();
            row(EVER_MARRIED, &[year(r.year), r.age.to_string(), exact, r.share.get().to_string()]);
        }
        for r in &population.unions {
            let at = number(r.age_at_union.map(f64::from));
            row(UNIONS, &[r.age.to_string(), at, r.women.to_string()]);
        }
        for (age, alive) in &population.survivors {
            row(SURVIVORS, &[age.to_string(), alive.to_string()]);
        }
        for r in &population.duration_rates {
            let rate = r.rate.as_per_thousand().to_string();
            row(DURATIONS, &[r.age.to_string(), r.duration.to_string(), rate]);
        }
    }
    out
}

/// Reads what [`write`] wrote.
pub fn read(text: &str) -> Result<Vec<Population>, Unreadable> {
    match text.split_once('\n') {
        Some((VERSION, tables)) => read_tables(tables),
        _ => Err(Unreadable::UnknownFormat),
    }
}

pub(crate) fn read_tables(text: &str) -> Result<Vec<Population>, Unreadable> {
    let (mut populations, mut header) = (Vec::<Population>::new(), "");
    for (index, line) in text.lines().enumerate() {
        if HEADERS.contains(&line) {
            header = line;
            continue;
        }
        let cells: Vec<&str> = line.split(',').collect();
        let name = unescaped(cells[0]);
        let at = populations.iter().rposition(|known| known.name == name).unwrap_or_else(|| {
            populations.push(Population::new(&name));
            populations.len() - 1
        });
        read_row(header, &cells[1..], &mut populations[at])
            .ok_or(Unreadable::Damaged { line: index + 2 })?;
    }
    Ok(populations)
}

fn read_row(header: &str, cells: &[&str], into: &mut Population) -> Option<()> {
    let number = |cell: &str| cell.parse().ok().filter(|x: &f64| x.is_finite() && *x >= 0.0);
    let optional = |cell: &str| if cell.is_empty() { Some(None) } else { number(cell).map(Some) };
    let year = |cell: &str| Some(optional(cell)?.map(|year| year as i32));
    match (header, cells) {
        (RATES, &[when, age, women, births, w, rw, ru, asfr, bw]) => {
            let given =
                [optional(w)?, optional(rw)?, optional(ru)?, optional(asfr)?, optional(bw)?];
            into.rates.push(RateRow {
                year: year(when)?,
                age: age_group(age)?,
                women: optional(women)?,
                births: optional(births)?,
                given: Known::from_array(given).ok()?,
            });
        }
        (STATES, &[when, age, status, women, births]) => into.states.push(StateRow {
            year: year(when)?,
            age: age_group(age)?,
            status: unescaped(status),
            women: optional(women)?,
            births: optional(births)?,
        }),
        (EVER_MARRIED, &[when, age, exact, share]) => into.ever_married.push(EverMarriedRow {
            year: year(when)?,
            age: age_group(age)?,
            exact: exact == "1",
            share: Proportion::new(number(share)?).ok()?,
        }),
        (UNIONS, &[age, at, women]) => into.unions.push(UnionCount {
            age: number(age)? as u8,
            age_at_union: optional(at)?.map(|at| at as u8),
            women: number(women)?,
        }),
        (SURVIVORS, &[age, alive]) => into.survivors.push((number(age)?, number(alive)?)),
        (DURATIONS, &[age, duration, rate]) => into.duration_rates.push(DurationRow {
            age: age_group(age)?,
            duration: age_group(duration)?,
            rate: Rate::per_thousand(number(rate)?).ok()?,
        }),
        _ => return None,
    }
    Some(())
}

/// Reads what `AgeGroup` displays: `25-29`, `25` or `45+`.
fn age_group(text: &str) -> Option<AgeGroup> {
    if let Some(start) = text.strip_suffix('+') {
        return start.parse().ok().map(AgeGroup::open);
    }
    let (first, last) = text.split_once('-').unwrap_or((text, text));
    AgeGroup::new(first.parse().ok()?, last.parse::<u8>().ok()?.checked_add(1)?).ok()
}
