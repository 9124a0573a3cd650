//! One population in the library.

use super::memory::Memory;
use super::need::Need;
use super::schedule;
use nuptia_core::data::Population;
use nuptia_core::{AgeGroup, Rate};
use nuptia_text::{Message, msg};

#[derive(Default)]
pub struct Entry {
    /// Its name in links.
    pub id: String,
    pub name: Message,
    pub table: Population,
    /// `None` for the user's own.
    credit: Option<Credit>,
    met: Vec<Need>,
    memory: Memory,
}

/// Who published a built-in table, and what to watch for in it.
#[derive(Clone)]
pub(super) struct Credit {
    pub publisher: Message,
    pub caveat: Option<Message>,
}

impl Entry {
    fn new(id: String, name: Message, table: Population, credit: Option<Credit>) -> Self {
        let met = Need::ALL.into_iter().filter(|need| need.is_met_by(&table)).collect();
        Self { id, name, table, credit, met, memory: Memory::default() }
    }

    pub(super) fn built_in(table: Population, name: Message, credit: Credit) -> Self {
        Self::new(slug(&table.name), name, table, Some(credit))
    }

    pub(super) fn own(table: Population) -> Self {
        let (id, name) = match (table.name.trim(), slug(&table.name)) {
            ("", _) => ("my-data".into(), msg!("population-unnamed")),
            (_, id) if id.is_empty() => ("unnamed".into(), (&table.name).into()),
            (_, id) => (id, (&table.name).into()),
        };
        Self::new(id, name, table, None)
    }

    pub fn meets(&self, need: Need) -> bool {
        self.met.contains(&need)
    }

    /// A year's birth rates by age, if they are whole enough to give a TFR.
    pub fn asfr(&self, year: Option<i32>) -> Option<Vec<(AgeGroup, Rate)>> {
        schedule::whole(self.table.rates.iter().filter(|row| row.year == year))
    }

    pub(crate) fn publisher(&self) -> Message {
        self.credit.as_ref().map_or(msg!("source-own-table"), |credit| credit.publisher.clone())
    }

    pub fn caveat(&self) -> Option<Message> {
        self.credit.as_ref()?.caveat.clone()
    }

    /// The result of slow work on this table, such as a fit. It is done once for each key and type of result.
    pub fn remember<K: PartialEq + 'static, T: Clone + 'static>(
        &self,
        key: K,
        work: impl FnOnce() -> T,
    ) -> T {
        self.memory.recall(key, work)
    }
}

/// A name as links hold it: `England and Wales` is `england-and-wales`.
pub(crate) fn slug(name: &str) -> String {
    let is_letter =
        |c: char| c.is_ascii_alphanumeric() || (c > '¿' && !('\u{2000}'..'\u{2070}').contains(&c));
    let name: String = name.chars().take(200).map(|c| c.to_ascii_lowercase()).collect();
    name.split(|c| !is_letter(c)).filter(|word| !word.is_empty()).collect::<Vec<_>>().join("-")
}
