//! Tables as plain CSV, which spreadsheets open safely and which reads back unchanged.

use crate::{grid, number, words};
use nuptia_core::AgeGroup;
use nuptia_core::data::Population;
use serde::Serialize;

/// A file to save.
#[derive(Debug, Serialize)]
pub struct Csv {
    /// Its name.
    pub name: &'static str,
    /// What it holds.
    pub label: &'static str,
    /// UTF-8 with a byte-order mark, without which Excel assumes the local code page.
    pub text: String,
}

enum Cell<'a> {
    Text(&'a str),
    Age(AgeGroup),
    Number(Option<f64>),
}

/// A file's name, its label and its columns.
type Layout = (&'static str, &'static str, &'static str);

const RATES: Layout = ("rates.csv", "Rates", "population,year,age,women,births,W,rw,ru,asfr,bw");
const COUNTS: Layout = ("counts.csv", "Counts", "population,year,age,status,women,births");
const EVER_MARRIED: Layout =
    ("ever-married.csv", "Ever married", "population,year,age,ever_married,ever_married_exact");
const UNIONS: Layout =
    ("first-unions.csv", "First unions", "population,age,age_at_first_union,women");
const SURVIVORS: Layout = ("life-table.csv", "Life table", "population,age,survivors");
const DURATIONS: Layout = ("durations.csv", "Rates by duration", "population,age,duration,rw");

/// One file for each kind of table that the populations have. Read together, they give them back.
pub fn export(populations: &[Population]) -> Vec<Csv> {
    use Cell::{Age, Number, Text};
    let year = |year: Option<i32>| Number(year.map(f64::from));
    let given = |value: f64| Number(Some(value));
    let mut tables: [Vec<Vec<Cell>>; 6] = Default::default();
    for population in populations {
        let mut add = |table: usize, cells: Vec<_>| {
            tables[table].push([Text(&population.name)].into_iter().chain(cells).collect());
        };
        for r in &population.rates {
            let cells = [year(r.year), Age(r.age), Number(r.women), Number(r.births)];
            add(0, cells.into_iter().chain(r.given.to_array().map(Number)).collect());
        }
        for r in &population.states {
            add(
                1,
                vec![year(r.year), Age(r.age), Text(&r.status), Number(r.women), Number(r.births)],
            );
        }
        for r in &population.ever_married {
            let share = |exact| Number((r.exact == exact).then_some(r.share.get()));
            add(2, vec![year(r.year), Age(r.age), share(false), share(true)]);
        }
        for r in &population.unions {
            add(
                3,
                vec![given(r.age.into()), Number(r.age_at_union.map(f64::from)), given(r.women)],
            );
        }
        for (age, alive) in &population.survivors {
            add(4, vec![given(*age), given(*alive)]);
        }
        for r in &population.duration_rates {
            add(5, vec![Age(r.age), Age(r.duration), given(r.rate.as_per_thousand())]);
        }
    }
    let layouts = [RATES, COUNTS, EVER_MARRIED, UNIONS, SURVIVORS, DURATIONS];
    layouts.into_iter().zip(tables).filter(|x| !x.1.is_empty()).map(|x| csv(x.0, &x.1)).collect()
}

fn csv((name, label, columns): Layout, rows: &[Vec<Cell>]) -> Csv {
    let column = |at: usize| rows.iter().map(move |row| &row[at]);
    let headings = columns.split(',').enumerate().map(|(at, heading)| {
        let values =
            column(at).filter_map(|cell| if let Cell::Number(x) = cell { *x } else { None });
        // Rates this low would be taken for rates per woman.
        let low =
            words::is(heading, "rw|ru|asfr") && values.reduce(f64::max).is_some_and(|x| x <= 1.0);
        if low { format!("{heading} per 1000") } else { heading.to_owned() }
    });
    let mut text = format!("\u{feff}{}\r\n", headings.collect::<Vec<_>>().join(","));
    // Single years with none consecutive would be taken for the lower bounds of groups.
    let bare: Vec<_> = (0..rows[0].len())
        .map(|at| {
            let mut single = [false; 257];
            for cell in column(at) {
                if let Cell::Age(age) = cell {
                    single[usize::from(age.start())] |= is_single(*age);
                }
            }
            single[1..].windows(2).any(|pair| pair[0] && pair[1])
        })
        .collect();
    for row in rows {
        for (at, cell) in row.iter().enumerate() {
            let cell = match cell {
                Cell::Text(text) if words::needs_guard(text.trim_start()) => format!("'{text}"),
                Cell::Text(text) => (*text).to_owned(),
                Cell::Number(value) => value.map_or(String::new(), number::write),
                Cell::Age(age) => age_text(*age, bare[at]),
            };
            grid::push_cell(&mut text, &cell);
            text += if at + 1 < row.len() { "," } else { "\r\n" };
        }
    }
    Csv { name, label, text }
}

fn is_single(age: AgeGroup) -> bool {
    age.end().is_some_and(|end| end - age.start() == 1)
}

/// A spreadsheet would turn `10-14` into a date.
fn age_text(age: AgeGroup, bare: bool) -> String {
    match age.end() {
        Some(end) if if is_single(age) { !bare } else { (1..=12).contains(&age.start()) } => {
            format!("{} to {}", age.start(), end - 1)
        }
        _ => age.to_string(),
    }
}

/// A small file of each layout, with invented numbers to overwrite.
pub fn templates() -> Vec<Csv> {
    let all = [
        ("rates.csv", "Rates", include_str!("../templates/rates.csv")),
        ("counts.csv", "Counts", include_str!("../templates/counts.csv")),
        ("ever-married.csv", "Ever married", include_str!("../templates/ever-married.csv")),
        ("first-unions.csv", "First unions", include_str!("../templates/first-unions.csv")),
        ("life-table.csv", "Life table", include_str!("../templates/life-table.csv")),
        ("durations.csv", "Rates by duration", include_str!("../templates/durations.csv")),
        (
            "children-ever-born.csv",
            "Children ever born",
            include_str!("../templates/children-ever-born.csv"),
        ),
        ("own-children.csv", "Own children", include_str!("../templates/own-children.csv")),
    ];
    let csv = |(name, label, text): (_, _, &str)| Csv {
        name,
        label,
        text: format!("\u{feff}{}", text.replace('\n', "\r\n")),
    };
    all.map(csv).into()
}
