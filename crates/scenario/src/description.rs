//! What a figure says about one state.

use crate::citation::Citation;
use crate::formula::Formula;
use crate::library::Entry;
use crate::reading::{Reading, Values};
use crate::table::Table;
use nuptia_chart::Span;
use nuptia_text::{Message, Sum, msg};
use std::marker::PhantomData;

/// What a figure has to say about one of its sliders.
#[derive(Clone, Default, PartialEq)]
pub struct Hint {
    /// The value in effect, when other parameters decide it.
    pub shown: Option<f64>,
    /// Why the slider has no effect just now.
    pub locked: Option<Message>,
    /// The span that matches the chart's axis.
    pub span: Option<Span>,
}

/// A link to another figure.
#[derive(Clone, PartialEq)]
pub struct Pointer {
    pub label: Message,
    /// The part of an address after `#`.
    pub link: String,
}

/// The values `V` of a figure, and its words, tables and formulas.
pub struct Description<V> {
    pub(crate) parts: Parts,
    values: PhantomData<V>,
}

pub(crate) enum Sentence {
    /// True whether or not a slider has moved.
    Plain(Message),
    /// About what was observed. Its attribute `would` takes its place once a slider has moved.
    Tensed(Message),
}

#[derive(Default)]
pub(crate) struct Parts {
    pub readings: Vec<Reading>,
    pub sentences: Vec<Sentence>,
    pub hypothetical: bool,
    pub warnings: Vec<Message>,
    pub pointers: Vec<Pointer>,
    pub tables: Vec<Table>,
    pub formulas: Vec<Formula>,
    pub notes: Vec<Message>,
    pub sources: Vec<Citation>,
    pub hints: Vec<(&'static str, Hint)>,
}

impl<V: Values> Description<V> {
    pub fn new(values: V) -> Self {
        Self {
            parts: Parts { readings: values.readings(), ..Parts::default() },
            values: PhantomData,
        }
    }
}

impl<V> Description<V> {
    /// Adds a whole sentence to what the picture shows.
    pub fn say(&mut self, sentence: Message) {
        self.parts.sentences.push(Sentence::Plain(sentence));
    }

    /// Adds a sentence in the past tense, which is for observations. It must have the attribute `would`,
    /// which is said in its place once a slider has moved.
    pub fn tell(&mut self, sentence: Message) {
        self.parts.sentences.push(Sentence::Tensed(sentence));
    }

    /// Marks the state as a what-if even before a slider moves, so that it says what is held fixed.
    pub fn hypothetical(&mut self) {
        self.parts.hypothetical = true;
    }

    /// Says so, if the parts of a sum that is shown do not add up once rounded.
    pub fn add_up(&mut self, sums: impl IntoIterator<Item = Sum>) {
        if sums.into_iter().any(|sum| !sum.adds_up) {
            self.say(msg!("parts-rounded"));
        }
    }

    /// Says, beside the picture, that it does not mean what it seems to.
    pub fn warn(&mut self, warning: Message) {
        self.parts.warnings.push(warning);
    }

    /// Adds a caveat, for those who look.
    pub fn note(&mut self, note: Message) {
        self.parts.notes.push(note);
    }

    pub fn point_to(&mut self, label: Message, link: impl Into<String>) {
        self.parts.pointers.push(Pointer { label, link: link.into() });
    }

    pub fn table(&mut self, table: Table) {
        self.parts.tables.push(table);
    }

    /// `notation` is described at [`Formula`].
    pub fn formula(&mut self, caption: Message, notation: impl Into<String>) {
        self.parts.formulas.push(Formula { caption, notation: notation.into() });
    }

    pub fn cite(&mut self, source: Citation) {
        self.parts.sources.push(source);
    }

    /// Adds the source and the caveat of a table, once.
    pub fn credit(&mut self, entry: &Entry) {
        let source = Citation::new(msg!(
            "source-of-table",
            name = &entry.name,
            publisher = entry.publisher()
        ));
        if !self.parts.sources.contains(&source) {
            self.cite(source);
            self.parts.notes.extend(entry.caveat());
        }
    }

    pub fn hint(&mut self, param: &'static str, hint: Hint) {
        self.parts.hints.push((param, hint));
    }

    /// Says why a slider has no effect just now.
    pub fn lock(&mut self, param: &'static str, why: Message) {
        self.hint(param, Hint { locked: Some(why), ..Hint::default() });
    }

    /// Has a slider span the same stretch as its axis.
    pub fn match_axis(&mut self, param: &'static str, span: Span) {
        self.hint(param, Hint { span: Some(span), ..Hint::default() });
    }
}
