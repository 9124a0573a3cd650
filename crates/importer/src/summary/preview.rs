//! The first rows of each kind of table.

use nuptia_core::data::{Population, RateRow};
use nuptia_core::{AgeGroup, Proportion, Rate};
use nuptia_text::{Message, Unit, Words, msg};
use serde::{Deserialize, Serialize};

const ROWS: usize = 100;

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    pub title: String,
    /// What the button that exports it says.
    pub export: String,
    pub headings: Vec<String>,
    pub rows: Vec<Vec<Shown<String>>>,
    /// How many rows there are in all.
    pub size: usize,
}

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub struct Shown<T> {
    pub text: T,
    /// Whether it follows from the other columns.
    pub derived: bool,
}

type Cell = Shown<Message>;

fn text(text: impl Into<Message>) -> Cell {
    Shown { text: text.into(), derived: false }
}

fn amount(unit: Unit, value: Option<f64>) -> Cell {
    let amount = value.and_then(|value| unit.of(value).ok());
    amount.map_or_else(|| text(msg!("importer-unknown")), text)
}

fn count(value: Option<f64>) -> Cell {
    amount(Unit::Plain(if value.is_some_and(|value| value.fract() != 0.0) { 1 } else { 0 }), value)
}

fn year(year: Option<i32>) -> Cell {
    year.map_or_else(|| count(None), text)
}

fn ages(age: AgeGroup) -> Cell {
    match age.end() {
        Some(end) if age.start() == 0 && end > 1 => text(msg!("importer-under", age = end)),
        _ => text(age.to_string()),
    }
}

fn rate_cells(row: &RateRow) -> Vec<Cell> {
    let (given, all) = (row.given, row.given.complete().unwrap_or(row.given));
    let marked = |cell, derived| Shown { derived, ..cell };
    let share = |all: Option<Proportion>, given: Option<_>| {
        marked(amount(Unit::Share, all.map(Proportion::get)), all != given)
    };
    let rate = |all: Option<Rate>, given: Option<_>| {
        marked(amount(Unit::Plain(1), all.map(Rate::as_per_thousand)), all != given)
    };
    vec![
        year(row.year),
        ages(row.age),
        share(all.w, given.w),
        rate(all.rw, given.rw),
        rate(all.ru, given.ru),
        rate(all.asfr, given.asfr),
        share(all.bw, given.bw),
        count(row.women),
        count(row.births),
    ]
}

struct Source<'a> {
    populations: &'a [Population],
    words: &'a Words,
}

impl Source<'_> {
    fn preview<T>(
        &self,
        kind: Message,
        headings: &[Message],
        table: fn(&Population) -> &Vec<T>,
        cells: impl Fn(&T) -> Vec<Cell>,
    ) -> Option<Preview> {
        let rows = self.populations.iter().flat_map(|x| table(x).iter().map(|row| (&x.name, row)));
        let say = |cell: Cell| Shown { text: self.words.say(&cell.text), derived: cell.derived };
        let row = |(name, row)| [text(name)].into_iter().chain(cells(row)).map(say).collect();
        let population = msg!("importer-column.population");
        let size = self.populations.iter().map(|population| table(population).len()).sum();
        (size > 0).then(|| Preview {
            title: self.words.say(&kind),
            export: self.words.say(&kind.attribute("export")),
            headings: [&population]
                .into_iter()
                .chain(headings)
                .map(|x| self.words.say(x))
                .collect(),
            rows: rows.take(ROWS).map(row).collect(),
            size,
        })
    }
}

pub fn all(populations: &[Population], words: &Words) -> Vec<Preview> {
    let source = Source { populations, words };
    let (when, age) = (|| msg!("importer-column.year"), || msg!("importer-column.age"));
    let (women, births) = (|| msg!("importer-column.women"), || msg!("importer-column.births"));
    let [rw, ru, asfr] = ["rw", "ru", "ASFR"].map(Message::from);
    let rates = [
        when(),
        age(),
        msg!("importer-column.w"),
        rw,
        ru,
        asfr,
        msg!("importer-column.bw"),
        women(),
        births(),
    ];
    let previews = [
        source.preview(msg!("importer-rates"), &rates, |x| &x.rates, rate_cells),
        source.preview(
            msg!("importer-counts"),
            &[when(), age(), msg!("importer-column.status"), women(), births()],
            |x| &x.states,
            |x| vec![year(x.year), ages(x.age), text(&x.status), count(x.women), count(x.births)],
        ),
        source.preview(
            msg!("importer-ever-married"),
            &[when(), age(), msg!("importer-column.ever-married")],
            |x| &x.ever_married,
            |x| vec![year(x.year), ages(x.age), amount(Unit::Share, Some(x.share.get()))],
        ),
        source.preview(
            msg!("importer-unions"),
            &[age(), msg!("importer-column.age-at-union"), women()],
            |x| &x.unions,
            |x| vec![text(x.age), count(x.age_at_union.map(f64::from)), count(Some(x.women))],
        ),
        source.preview(
            msg!("importer-survivors"),
            &[age(), msg!("importer-column.survivors")],
            |x| &x.survivors,
            |&(age, alive)| {
                vec![
                    count(Some(age)),
                    amount(Unit::Plain(if alive <= 1.0 { 5 } else { 0 }), Some(alive)),
                ]
            },
        ),
        source.preview(
            msg!("importer-durations"),
            &[age(), msg!("importer-column.duration"), msg!("importer-column.rate")],
            |x| &x.duration_rates,
            |x| {
                vec![
                    ages(x.age),
                    text(x.duration.to_string()),
                    amount(Unit::Plain(1), Some(x.rate.as_per_thousand())),
                ]
            },
        ),
    ];
    previews.into_iter().flatten().collect()
}
