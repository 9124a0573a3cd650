//! One dimension of a cube: its labels, and whatever its file declares about them.

use crate::labels::names;
use crate::labels::vocabulary::Said;
use crate::meaning::Role;
use crate::report::{letters, quote};
use foldhash::HashMap;
use nuptia_text::{Message, msg};
use std::cell::OnceCell;

#[derive(Clone, Debug, Default)]
pub struct Label {
    pub text: String,
    /// The same in English, where the file has it.
    pub translation: Option<String>,
    /// Its unit, or its date.
    pub note: String,
    /// The power of ten in which its values are given.
    pub power: Option<i8>,
    /// The label of which it is a part.
    pub parent: Option<usize>,
    said: OnceCell<Said>,
}

impl Label {
    pub fn new(text: String) -> Self {
        Self { text, ..Self::default() }
    }

    /// The text to understand it by.
    pub fn gloss(&self) -> &str {
        self.translation.as_ref().unwrap_or(&self.text)
    }

    pub fn said(&self) -> &Said {
        self.said.get_or_init(|| Said::new(self.gloss()))
    }

    /// What it says together with its note.
    pub fn said_in_full(&self) -> Said {
        Said::together([self.said(), &Said::new(&self.note)])
    }

    pub fn is_total(&self) -> bool {
        names::is_total(self.said())
    }
}

/// The distinct texts as labels, and the label of each text.
pub fn number<S: AsRef<str>>(texts: impl IntoIterator<Item = S>) -> (Vec<Label>, Vec<u32>) {
    let (mut labels, mut known) = (Vec::new(), HashMap::<String, u32>::default());
    let keys = texts.into_iter().map(|text| {
        let text = text.as_ref();
        known.get(text).copied().unwrap_or_else(|| {
            labels.push(Label::new(text.into()));
            known.insert(text.into(), labels.len() as u32 - 1);
            labels.len() as u32 - 1
        })
    });
    let keys = keys.collect();
    (labels, keys)
}

/// Where a dimension's labels stand in the file.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Source {
    /// In a list of the format's own.
    #[default]
    Declared,
    /// In a column with a heading.
    Column(usize),
    /// In a column without one.
    BareColumn(usize),
    /// In the one row of headings, each of which names a column of its own kind.
    Names(usize),
    /// In a row of headings above a cross-table.
    Headings(usize),
    /// Between the rows.
    Captions,
}

#[derive(Clone, Debug, Default)]
pub struct Dimension {
    /// Its key in the options.
    pub name: String,
    pub source: Source,
    pub labels: Vec<Label>,
    /// Further words for it: a translation, a code, or a heading that spans it.
    pub hint: String,
    /// The role that the file declares.
    pub role: Option<Role>,
    /// The label that the file declares to be the total of all others.
    pub whole: Option<usize>,
    /// Whether the file declares that its labels add up.
    pub additive: bool,
}

impl Dimension {
    pub fn new(name: String, source: Source) -> Self {
        // Released options have these keys, so they are the same in every language.
        let name = match source {
            _ if !name.is_empty() => name,
            Source::Column(at) | Source::BareColumn(at) => format!("Column {}", letters(at)),
            Source::Names(row) | Source::Headings(row) => format!("Headings in row {}", row + 1),
            Source::Declared | Source::Captions => "Captions".into(),
        };
        Self { name, source, ..Self::default() }
    }

    /// The name, if it is the file's own.
    pub fn own_name(&self) -> &str {
        if matches!(self.source, Source::Declared | Source::Column(_)) { &self.name } else { "" }
    }

    /// Everything that the file says of it as a whole.
    pub fn described(&self) -> Said {
        Said::together([&Said::new(self.own_name()), &Said::new(&self.hint)])
    }

    /// What messages call it.
    pub fn title(&self) -> Message {
        match self.source {
            Source::Declared | Source::Column(_) => quote(&self.name),
            Source::BareColumn(at) => msg!("reading-bare-column", column = letters(at)),
            Source::Names(row) | Source::Headings(row) => msg!("reading-headings", row = row + 1),
            Source::Captions => msg!("reading-captions"),
        }
    }

    /// What a control for it is called.
    pub fn caption(&self) -> Message {
        if self.own_name().is_empty() { self.title() } else { self.own_name().into() }
    }

    pub fn column(&self) -> Option<usize> {
        match self.source {
            Source::Column(at) | Source::BareColumn(at) => Some(at),
            _ => None,
        }
    }

    pub fn is_names(&self) -> bool {
        matches!(self.source, Source::Names(_))
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        self.labels.iter().map(|label| label.text.as_str())
    }

    /// Enough labels to judge it by, without the blank one.
    pub fn sample(&self) -> impl Iterator<Item = &Label> + Clone {
        self.labels.iter().filter(|label| !label.text.is_empty()).take(300)
    }
}
