//! Tables as plain CSV, which spreadsheets open safely and which reads back unchanged.

use crate::cells::{grid, number};
use crate::labels::text::needs_guard;
use nuptia_core::AgeGroup;
use nuptia_core::data::Population;
use nuptia_text::{Message, Words, msg};
use serde::{Deserialize, Serialize};

/// A file to save.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Csv {
    /// Its name.
    pub name: String,
    /// What it holds.
    pub label: String,
    /// UTF-8 with a byte-order mark, without which Excel assumes the local code page.
    pub text: String,
}

enum Cell<'a> {
    Text(&'a str),
    Age(AgeGroup),
    Number(Option<f64>),
}

struct Layout {
    name: &'static str,
    label: Message,
    columns: &'static str,
}

fn layouts() -> [Layout; 6] {
    [
        (
            "rates.csv",
            msg!("reading-layout.rates"),
            "population,year,age,women,births,W,rw,ru,asfr,bw",
        ),
        ("counts.csv", msg!("reading-layout.counts"), "population,year,age,status,women,births"),
        (
            "ever-married.csv",
            msg!("reading-layout.ever-married"),
            "population,year,age,ever_married,ever_married_exact",
        ),
        (
            "first-unions.csv",
            msg!("reading-layout.first-unions"),
            "population,age,age_at_first_union,women",
        ),
        ("life-table.csv", msg!("reading-layout.life-table"), "population,age,survivors"),
        ("durations.csv", msg!("reading-layout.durations"), "population,age,duration,rw"),
    ]
    .map(|(name, label, columns)| Layout { name, label, columns })
}

/// One file for each kind of table that the populations have. Read together, they give them back.
pub fn export(populations: &[Population], words: &Words) -> Vec<Csv> {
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
    let filled = layouts().into_iter().zip(tables).filter(|table| !table.1.is_empty());
    let csv = |(layout, rows): (Layout, Vec<_>)| Csv {
        name: layout.name.into(),
        label: words.say(&layout.label),
        text: text(layout.columns, &rows),
    };
    filled.map(csv).collect()
}

fn text(columns: &str, rows: &[Vec<Cell>]) -> String {
    let column = |at: usize| rows.iter().map(move |row| &row[at]);
    let headings = columns.split(',').enumerate().map(|(at, heading)| {
        let values =
            column(at).filter_map(|cell| if let Cell::Number(x) = cell { *x } else { None });
        // Rates this low would be taken for rates per woman.
        let low = ["rw", "ru", "asfr"].contains(&heading)
            && values.reduce(f64::max).is_some_and(|x| x <= 1.0);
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
                Cell::Text(text) if needs_guard(text.trim_start()) => format!("'{text}"),
                Cell::Text(text) => (*text).to_owned(),
                Cell::Number(value) => value.map_or(String::new(), number::write),
                Cell::Age(age) => age_text(*age, bare[at]),
            };
            grid::push_cell(&mut text, &cell);
            text += if at + 1 < row.len() { "," } else { "\r\n" };
        }
    }
    text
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
pub fn templates(words: &Words) -> Vec<Csv> {
    let all = [
        ("rates.csv", msg!("reading-layout.rates"), include_str!("../templates/rates.csv")),
        ("counts.csv", msg!("reading-layout.counts"), include_str!("../templates/counts.csv")),
        (
            "ever-married.csv",
            msg!("reading-layout.ever-married"),
            include_str!("../templates/ever-married.csv"),
        ),
        (
            "first-unions.csv",
            msg!("reading-layout.first-unions"),
            include_str!("../templates/first-unions.csv"),
        ),
        (
            "life-table.csv",
            msg!("reading-layout.life-table"),
            include_str!("../templates/life-table.csv"),
        ),
        (
            "durations.csv",
            msg!("reading-layout.durations"),
            include_str!("../templates/durations.csv"),
        ),
        (
            "children-ever-born.csv",
            msg!("reading-layout.children-ever-born"),
            include_str!("../templates/children-ever-born.csv"),
        ),
        (
            "own-children.csv",
            msg!("reading-layout.own-children"),
            include_str!("../templates/own-children.csv"),
        ),
    ];
    let csv = |(name, label, text): (&str, _, &str)| Csv {
        name: name.into(),
        label: words.say(&label),
        text: format!("\u{feff}{}", text.replace('\n', "\r\n")),
    };
    all.map(csv).into()
}
