//! Reading and writing with every message said in English.

use crate::options::Options;
use crate::reading::{self, File};
use crate::report::{Excerpt, Remark, WordedChoice};
use crate::{limits, write};
use nuptia_core::data::Population;
use nuptia_text::Words;
use serde::Serialize;
use std::sync::LazyLock;

/// Everything about a reading except the data.
#[derive(Debug, Default, Serialize)]
pub struct Report {
    /// Why the reading failed, naming the file, the row, the column and the cause.
    pub error: Option<String>,
    /// Every guess made and every row left out.
    pub notes: Vec<String>,
    /// The guesses as choices that options can correct. They are there after a failure too.
    pub mapping: Vec<WordedChoice>,
    /// Some rows of each file, each as its number and then its cells.
    pub previews: Vec<Vec<Vec<String>>>,
}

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

fn say(remark: &Remark) -> String {
    Words::english().say(&remark.for_scripts())
}

fn preview(excerpt: Excerpt) -> Vec<Vec<String>> {
    let rows = excerpt.rows.into_iter().map(|row| {
        let cells = row.cells.into_iter().map(|(text, _)| text);
        [row.number.to_string()].into_iter().chain(cells).collect()
    });
    rows.collect()
}

/// Reads and joins `files`, handing `each` population over with the share of the work that is done.
///
/// Only one population is held at a time. If the report has an error, discard those handed over.
pub fn read(files: &[File], options: &Options, each: &mut dyn FnMut(Population, f64)) -> Report {
    let report = reading::read(files, options, each);
    Report {
        error: report.error.as_deref().map(say),
        notes: report.notes.iter().map(say).collect(),
        mapping: report.mapping.iter().map(|choice| choice.say(&Words::english())).collect(),
        previews: report.excerpts.into_iter().map(preview).collect(),
    }
}

/// Refuses a file by its size alone.
///
/// # Errors
/// Names the file and the limit.
pub fn check_file_size(name: &str, bytes: u64) -> Result<(), String> {
    limits::check_file_size(name, bytes).map_err(|fault| say(&fault))
}

impl Options {
    /// From a JSON object.
    ///
    /// # Errors
    /// A sentence that names the option or the value that does not exist.
    pub fn from_json(json: &str) -> Result<Self, String> {
        Self::parse(json).map_err(|fault| say(&fault))
    }
}

static TEMPLATES: LazyLock<Vec<write::Csv>> = LazyLock::new(|| write::templates(&Words::english()));

/// A small file of each layout, with invented numbers to overwrite.
pub fn templates() -> Vec<Csv> {
    TEMPLATES.iter().map(|x| Csv { name: &x.name, label: &x.label, text: x.text.clone() }).collect()
}

/// One file for each kind of table that the populations have. Read together, they give them back.
pub fn export(populations: &[Population]) -> Vec<Csv> {
    let files = write::export(populations, &Words::english()).into_iter().map(|file| {
        let template = TEMPLATES.iter().find(|template| template.name == file.name);
        let template = template.expect("every layout has a template");
        Csv { name: &template.name, label: &template.label, text: file.text }
    });
    files.collect()
}
