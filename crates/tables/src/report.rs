//! What the reader tells the user: its guesses, what it left out, and why it stopped.

use crate::meaning::Named;
use serde::Serialize;

/// Everything about a reading except the data.
#[derive(Debug, Default, Serialize)]
pub struct Report {
    /// Why the reading failed, naming the file, the row, the column and the cause.
    pub error: Option<String>,
    /// Every guess made and every row left out.
    pub notes: Vec<String>,
    /// The guesses as choices that options can correct. They are there after a failure too.
    pub mapping: Vec<Choice>,
    /// The first rows of each file, as it was split into cells.
    pub previews: Vec<Vec<Vec<String>>>,
    #[serde(skip)]
    general: Vec<&'static str>,
    #[serde(skip)]
    repeats: Vec<(&'static str, usize, Vec<String>)>,
}

/// One guess, and the option that overrides it.
#[derive(Debug, Serialize)]
pub struct Choice {
    /// `None` for an option of the whole reading.
    file: Option<usize>,
    option: &'static str,
    /// The entry, where the option is a table.
    key: Option<String>,
    label: String,
    /// `None` for an open question.
    value: Option<String>,
    /// Values and their labels; empty where any text will do.
    choices: Vec<(String, String)>,
}

const EXAMPLES: usize = 12;

impl Report {
    pub(crate) fn file<'a>(&'a mut self, index: usize, name: &str) -> Log<'a> {
        self.previews.push(Vec::new());
        Log { report: self, file: Some(index), name: name.to_owned() }
    }

    pub(crate) fn all_files(&mut self) -> Log<'_> {
        Log { report: self, file: None, name: String::new() }
    }

    /// A note that may hold in thousands of places: it is written once, with a count and examples.
    pub(crate) fn repeat(&mut self, what: &'static str, place: impl FnOnce() -> String) {
        let at = self.repeats.iter().position(|known| known.0 == what).unwrap_or_else(|| {
            self.repeats.push((what, 0, Vec::new()));
            self.repeats.len() - 1
        });
        let (_, count, examples) = &mut self.repeats[at];
        *count += 1;
        if examples.len() < EXAMPLES {
            examples.push(place());
        }
    }

    /// A note that is written once, however often it holds.
    pub(crate) fn once(&mut self, note: &'static str) {
        if !self.general.contains(&note) {
            self.general.push(note);
        }
    }

    pub(crate) fn finish(&mut self) {
        self.notes.extend(self.general.drain(..).map(String::from));
        for (what, count, examples) in self.repeats.drain(..) {
            let more = count - examples.len();
            let more = if more > 0 { format!("; and {more} more") } else { String::new() };
            self.notes.push(format!("{what}: {}{more}.", examples.join("; ")));
        }
    }
}

/// The report as one file writes to it.
pub struct Log<'a> {
    report: &'a mut Report,
    pub file: Option<usize>,
    pub name: String,
}

impl Log<'_> {
    pub fn say(&self, text: impl AsRef<str>) -> String {
        let text = text.as_ref();
        if self.file.is_some() { format!("{}: {text}", self.name) } else { text.to_owned() }
    }

    pub fn note(&mut self, text: impl AsRef<str>) {
        let note = self.say(text);
        self.report.notes.push(note);
    }

    pub fn left_out(&mut self, rows: &[u32], why: &str) {
        if !rows.is_empty() {
            self.note(format!("left out {}: {why}.", row_list(rows)));
        }
    }

    pub fn preview(&mut self, rows: Vec<Vec<String>>) {
        if let Some(last) = self.report.previews.last_mut() {
            *last = rows;
        }
    }

    pub fn offer(
        &mut self,
        (option, key): (&'static str, Option<&str>),
        label: &str,
        value: Option<&str>,
        choices: Vec<(String, String)>,
    ) {
        let (key, value) = (key.map(String::from), value.map(String::from));
        let choice = Choice { file: self.file, option, key, label: label.into(), value, choices };
        self.report.mapping.push(choice);
    }

    pub fn offer_named<T: Named>(&mut self, option: &'static str, label: &str, value: Option<T>) {
        self.offer((option, None), label, value.map(T::name), T::menu());
    }
}

/// A menu whose labels are its values.
pub fn menu(labels: &[String]) -> Vec<(String, String)> {
    labels.iter().take(1000).map(|label| (label.clone(), label.clone())).collect()
}

/// `row 3`, or `rows 3, 7-9`.
pub fn row_list(rows: &[u32]) -> String {
    const MOST: usize = 60;
    let mut runs = rows.chunk_by(|a, b| b.wrapping_sub(*a) <= 1);
    let shown = runs.by_ref().take(MOST).map(|run| match (run[0], run[run.len() - 1]) {
        (first, last) if first == last => first.to_string(),
        (first, last) => format!("{first}-{last}"),
    });
    let shown = shown.collect::<Vec<_>>().join(", ");
    match (rows.len(), runs.map(<[u32]>::len).sum::<usize>()) {
        (1, _) => format!("row {shown}"),
        (_, 0) => format!("rows {shown}"),
        (_, more) => format!("rows {shown} and {more} more like them"),
    }
}

/// The user's text in quotation marks, cut short if it is long.
pub fn quote(text: &str) -> String {
    match text.char_indices().nth(80) {
        Some((end, _)) => format!("\"{}…\"", &text[..end]),
        None => format!("\"{text}\""),
    }
}

pub fn quote_all<S: AsRef<str>>(texts: &[S]) -> String {
    let shown: Vec<_> = texts.iter().take(EXAMPLES).map(|text| quote(text.as_ref())).collect();
    let more = texts.len() - shown.len();
    shown.join(", ") + &if more > 0 { format!(" and {more} more") } else { String::new() }
}

/// A column's letters in a spreadsheet.
pub fn letters(column: usize) -> String {
    let before = if column >= 26 { letters(column / 26 - 1) } else { String::new() };
    format!("{before}{}", char::from(b'A' + (column % 26) as u8))
}
