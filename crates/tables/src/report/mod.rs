//! What the reader tells the user: its guesses, what it left out, and why it stopped.

mod excerpt;
mod remark;
mod worded;

pub use excerpt::{Excerpt, ExcerptRow, Use};
pub use remark::{
    Fault, Position, Remark, Result, Spot, letters, quote, quote_all, row_list, shorten,
};
pub use worded::WordedChoice;

use crate::meaning::Named;
use nuptia_text::{Message, Words, msg};
use remark::{EXAMPLES, and_more};

/// Everything about a reading except the data.
#[derive(Debug, Default)]
pub struct Report {
    /// Why the reading failed, or what it needs to know.
    pub error: Option<Fault>,
    /// Every guess made and every row left out.
    pub notes: Vec<Remark>,
    /// The guesses as choices that options can correct. They are there after a failure too.
    pub mapping: Vec<Choice>,
    /// Part of each file, with the cells that were used.
    pub excerpts: Vec<Excerpt>,
    general: Vec<Message>,
    repeats: Vec<Repeat>,
}

#[derive(Debug)]
struct Repeat {
    what: Message,
    count: usize,
    examples: Vec<Message>,
}

/// One guess, and the option that overrides it.
#[derive(Debug, Default)]
pub struct Choice {
    /// `None` for an option of the whole reading.
    pub file: Option<usize>,
    /// The option's name.
    pub option: &'static str,
    /// The entry, where the option is a table.
    pub key: Option<String>,
    /// What a control for it is called.
    pub label: Message,
    /// `None` for an open question.
    pub value: Option<String>,
    /// Values and their labels; empty where any text will do.
    pub choices: Vec<(String, Message)>,
}

impl Choice {
    pub(crate) fn new(option: &'static str, label: Message, choices: Menu) -> Self {
        Self { option, label, choices, ..Self::default() }
    }

    pub(crate) fn of(self, key: &str) -> Self {
        Self { key: Some(key.into()), ..self }
    }

    /// In one language.
    pub fn say(&self, words: &Words) -> WordedChoice {
        let choices = self.choices.iter().map(|(value, label)| (value.clone(), words.say(label)));
        WordedChoice {
            file: self.file,
            option: self.option.into(),
            key: self.key.clone(),
            label: words.say(&self.label),
            value: self.value.clone(),
            choices: choices.collect(),
        }
    }
}

pub type Menu = Vec<(String, Message)>;

/// A menu whose labels are its values.
pub fn menu<'a>(labels: impl Iterator<Item = &'a str>) -> Menu {
    labels.take(1000).map(|label| (label.to_owned(), label.into())).collect()
}

impl Report {
    pub(crate) fn file<'a>(&'a mut self, index: usize, name: &str) -> Log<'a> {
        self.excerpts.push(Excerpt::default());
        let position = Position { file: Some(name.into()), ..Position::default() };
        Log { report: self, file: Some(index), position }
    }

    pub(crate) fn all_files(&mut self) -> Log<'_> {
        Log { report: self, file: None, position: Position::default() }
    }

    /// Turns a file's guess into a question, if it had one for this option.
    pub(crate) fn reopen(
        &mut self,
        file: usize,
        option: &'static str,
        mut question: Fault,
    ) -> Result<()> {
        let is_it = |choice: &Choice| choice.file == Some(file) && choice.option == option;
        let Some(at) = self.mapping.iter().position(is_it) else { return Ok(()) };
        (self.mapping[at].value, question.choice) = (None, Some(at));
        Err(question.settled_by(option))
    }

    /// A note that may hold in thousands of places: it is written once, with a count and examples.
    pub(crate) fn repeat(&mut self, what: Message, place: impl FnOnce() -> Message) {
        let at = self.repeats.iter().position(|known| known.what == what).unwrap_or_else(|| {
            self.repeats.push(Repeat { what, count: 0, examples: Vec::new() });
            self.repeats.len() - 1
        });
        let repeat = &mut self.repeats[at];
        repeat.count += 1;
        if repeat.examples.len() < EXAMPLES {
            repeat.examples.push(place());
        }
    }

    /// A note that is written once, however often it holds.
    pub(crate) fn once(&mut self, note: Message) {
        if !self.general.contains(&note) {
            self.general.push(note);
        }
    }

    pub(crate) fn finish(&mut self) {
        let repeats = self.repeats.drain(..).map(|Repeat { what, count, examples }| {
            let more = count - examples.len();
            msg!("reading-repeated", what, places = and_more(Message::clauses(examples), more))
        });
        let texts = self.general.drain(..).chain(repeats);
        self.notes.extend(texts.map(|text| Remark { text, ..Remark::default() }));
    }
}

/// The report as one file writes to it.
pub struct Log<'a> {
    report: &'a mut Report,
    file: Option<usize>,
    pub position: Position,
}

impl Log<'_> {
    /// Names this file in a fault that names none.
    pub fn place(&self, mut fault: Fault) -> Fault {
        if fault.position.file.is_none() {
            fault.position = Position { spot: fault.position.spot, ..self.position.clone() };
        }
        fault
    }

    pub fn note(&mut self, text: Message) {
        let position = self.position.clone();
        self.report.notes.push(Remark { position, text, ..Remark::default() });
    }

    pub fn left_out(&mut self, rows: &[u32], why: Message) {
        if !rows.is_empty() {
            self.note(msg!("reading-left-out-rows", rows = row_list(rows), why));
        }
    }

    pub fn show(&mut self, excerpt: Excerpt) {
        if let Some(own) = self.file.and_then(|file| self.report.excerpts.get_mut(file)) {
            *own = excerpt;
        }
    }

    pub fn offer(&mut self, choice: Choice, value: &str) {
        self.report.mapping.push(Choice { file: self.file, value: Some(value.into()), ..choice });
    }

    pub fn offer_named<T: Named>(&mut self, option: &'static str, label: Message, value: T) {
        self.offer(Choice::new(option, label, T::menu()), value.name());
    }

    /// Leaves a choice open, and returns the question that it answers.
    pub fn ask<S: AsRef<str>>(
        &mut self,
        choice: Choice,
        text: Message,
        samples: impl IntoIterator<Item = S>,
    ) -> Fault {
        let question = Remark {
            position: self.position.clone(),
            text,
            option: Some(choice.option),
            choice: Some(self.report.mapping.len()),
            samples: samples.into_iter().take(8).map(|x| shorten(x.as_ref(), 60)).collect(),
        };
        self.report.mapping.push(Choice { file: self.file, value: None, ..choice });
        Box::new(question)
    }
}
