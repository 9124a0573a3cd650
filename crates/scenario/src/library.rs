//! The tables on offer: the user's own, the built-in examples, and the large files that come later.

mod entry;
mod examples;
mod memory;
mod need;
mod schedule;
mod source;

pub use entry::Entry;
pub use need::Need;
pub use schedule::{is_fertile, trim_strays};
pub use source::{DataFile, Source};

pub(crate) use entry::slug;

use memory::Memory;
use nuptia_core::data::Population;
use nuptia_text::{Message, msg};
use std::convert::Infallible;
use std::rc::Rc;

/// The prefix that names a built-in table even when the user's own has taken its name.
const BUILT_IN: &str = "built-in-";

pub struct Library {
    own: Vec<Rc<Entry>>,
    examples: Rc<[Rc<Entry>]>,
    /// The text of the large files that have arrived, by name.
    files: Vec<(String, Rc<str>)>,
    parsed: Memory,
}

impl Library {
    /// The built-in examples, after the user's `populations`.
    pub fn new(populations: Vec<Population>) -> Rc<Self> {
        let mut own: Vec<Rc<Entry>> = Vec::new();
        for table in populations {
            let mut entry = Entry::own(table);
            while own.iter().any(|other| other.id == entry.id) {
                entry.id += "-2";
            }
            own.push(Rc::new(entry));
        }
        Rc::new(Self {
            own,
            examples: examples::all(),
            files: Vec::new(),
            parsed: Memory::default(),
        })
    }

    /// The same library, once one of the large files has arrived.
    pub fn with_file(&self, name: &str, text: &str) -> Rc<Self> {
        let files = self.files.iter().cloned().chain([(name.into(), text.into())]).collect();
        Rc::new(Self {
            own: self.own.clone(),
            examples: self.examples.clone(),
            files,
            parsed: Memory::default(),
        })
    }

    /// The same files, with other populations of the user's.
    pub fn with_own(&self, populations: Vec<Population>) -> Rc<Self> {
        let (own, examples) = (Self::new(populations).own.clone(), self.examples.clone());
        Rc::new(Self { own, examples, files: self.files.clone(), parsed: Memory::default() })
    }

    /// What `parse` makes of some large files, which it does only once, or that they have not all arrived.
    pub fn tables<const N: usize, T: 'static>(
        &self,
        files: &'static [DataFile; N],
        parse: impl FnOnce([&str; N]) -> T,
    ) -> Source<Infallible, Rc<T>> {
        let texts =
            files.map(|DataFile(wanted)| self.files.iter().find(|(name, _)| name == wanted));
        if texts.iter().any(Option::is_none) {
            return Source::Pending(files);
        }
        let texts = texts.map(|found| found.map_or("", |(_, text)| text));
        Source::Table(self.parsed.recall(files, || Rc::new(parse(texts))))
    }

    /// The built-in examples alone.
    pub fn examples() -> Rc<Self> {
        thread_local!(static SHARED: Rc<Library> = Library::new(Vec::new()));
        SHARED.with(Rc::clone)
    }

    /// The user's populations that meet `need`.
    pub fn own(&self, need: Need) -> impl Iterator<Item = &Rc<Entry>> {
        self.own.iter().filter(move |entry| entry.meets(need))
    }

    pub(crate) fn built_in(&self, need: Need) -> impl Iterator<Item = &Rc<Entry>> {
        self.examples.iter().filter(move |entry| entry.meets(need))
    }

    /// The id of a built-in table that none of the user's can take.
    pub fn built_in_id(id: &str) -> String {
        format!("{BUILT_IN}{}", Self::short_id(id))
    }

    pub(crate) fn short_id(id: &str) -> &str {
        id.trim_start_matches(BUILT_IN)
    }

    /// Why the user's population `id` cannot be used; without an id, why none of them can.
    pub fn lack(&self, need: Need, id: Option<&str>) -> Option<Message> {
        if id.is_none() && self.own(need).next().is_some() {
            return None;
        }
        let entry = self.own.iter().find(|entry| id.is_none_or(|id| id == entry.id))?;
        let (name, table, columns) =
            (&entry.name, need.table(), need.missing_columns(&entry.table));
        (!entry.meets(need)).then(|| match columns.is_empty() {
            true => msg!("population-lacks", name, table),
            false => {
                msg!("population-lacks-columns", name, table, columns = Message::list(columns))
            }
        })
    }
}
