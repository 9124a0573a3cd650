//! What a figure computes: plain data, ready for a canvas, an SVG, a table or a voice.

use crate::library::Entry;
use crate::unit::{fill, fill_numbers};
use crate::{Chart, Unit};
use nuptia_core::Error;

#[derive(Clone, Default)]
pub struct View {
    /// Each value, or why it does not exist.
    pub(crate) values: Vec<(&'static str, Result<f64, String>)>,
    pub charts: Vec<Chart>,
    /// What the picture shows.
    pub sentence: String,
    pub tables: Vec<Table>,
    pub formulas: Vec<Formula>,
    pub notes: Vec<String>,
    pub sources: Vec<String>,
    pub(crate) hints: Vec<(&'static str, Hint)>,
}

/// What a figure has to say about one of its sliders.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Hint {
    /// The value in effect, when other parameters decide it.
    pub shown: Option<f64>,
    /// Why the slider has no effect just now.
    pub locked: Option<&'static str>,
    /// The span that matches the chart's axis.
    pub span: Option<(f64, f64)>,
}

/// Why there is no value, in words that fit its place on a phone.
pub(crate) fn in_brief(error: &Error) -> &'static str {
    match error {
        Error::PastLastBirth => "past the line",
        Error::Impossible(_) => "no solution",
        Error::Undetermined(_) => "no single answer",
        _ => "no result",
    }
}

impl View {
    pub fn value(&self, name: &str) -> Result<f64, &str> {
        match self.values.iter().find(|value| value.0 == name) {
            Some((_, value)) => value.as_ref().copied().map_err(String::as_str),
            None => Err("not available"),
        }
    }

    pub fn hint(&self, name: &str) -> Hint {
        self.hints.iter().find(|hint| hint.0 == name).map_or(Hint::default(), |hint| hint.1)
    }

    pub(crate) fn set(&mut self, name: &'static str, value: f64) {
        debug_assert!(value.is_finite(), "{name} is {value}");
        self.set_or(name, Some(value + 0.0).filter(|x| x.is_finite()), "too large to work out");
    }

    pub(crate) fn set_all(&mut self, values: &[(&'static str, f64)]) {
        values.iter().for_each(|(name, value)| self.set(name, *value));
    }

    pub(crate) fn set_or(&mut self, name: &'static str, value: Option<f64>, why: &str) {
        self.values.push((name, value.ok_or_else(|| why.into())));
    }

    pub(crate) fn set_result(&mut self, name: &'static str, value: &Result<f64, Error>) {
        match value {
            Ok(value) => self.set(name, *value),
            Err(error) => self.set_or(name, None, in_brief(error)),
        }
    }

    /// Adds to the sentence, with the numbers rounded for their units.
    pub(crate) fn say(&mut self, template: &str, numbers: &[(f64, Unit)]) {
        self.say_words(&fill_numbers(template, numbers), &[]);
    }

    /// Adds to the sentence. Users' text belongs in `words`, never in the template.
    pub(crate) fn say_words(&mut self, template: &str, words: &[&str]) {
        self.sentence += &fill(template, words);
    }

    pub(crate) fn formula(
        &mut self,
        caption: &'static str,
        template: &str,
        numbers: &[(f64, Unit)],
    ) {
        self.formulas.push(Formula { caption, source: fill_numbers(template, numbers) });
    }

    pub(crate) fn lock(&mut self, name: &'static str, shown: Option<f64>, why: &'static str) {
        self.hints.push((name, Hint { shown, locked: Some(why), span: None }));
    }

    /// Adds the source and the caveat of a table.
    pub(crate) fn credit(&mut self, entry: &Entry) {
        let publisher =
            entry.credit.map_or("a table loaded by the user", |credit| credit.publisher);
        self.sources.push(fill("{}: {}", &[&entry.table.name, publisher]));
        if let Some(credit) = entry.credit.filter(|credit| !credit.caveat.is_empty()) {
            self.notes.push(credit.caveat.into());
        }
    }
}

#[derive(Clone)]
pub struct Formula {
    pub caption: &'static str,
    /// In the notation of the `mathml` module.
    pub(crate) source: String,
}

#[derive(Clone)]
pub struct Table {
    pub title: String,
    /// The heading of the rows' labels.
    pub corner: &'static str,
    pub columns: Vec<(String, Unit)>,
    /// A label, a number or nothing for each column, and a remark.
    pub rows: Vec<(String, Vec<Option<f64>>, String)>,
}

impl Table {
    pub(crate) fn new(title: &str, corner: &'static str, columns: &[(&str, Unit)]) -> Self {
        let columns = columns.iter().map(|(label, unit)| ((*label).into(), *unit)).collect();
        Self { title: title.into(), corner, columns, rows: Vec::new() }
    }

    pub(crate) fn row(&mut self, label: &str, cells: &[f64]) {
        self.rows.push((label.into(), cells.iter().copied().map(Some).collect(), String::new()));
    }

    pub(crate) fn row_with(&mut self, label: &str, cells: &[Option<f64>], remark: &str) {
        self.rows.push((label.into(), cells.into(), remark.into()));
    }

    pub fn has_remarks(&self) -> bool {
        self.rows.iter().any(|row| !row.2.is_empty())
    }
}
