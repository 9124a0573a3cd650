//! The populations on offer: the user's own, then the built-in examples.

use crate::param::Choice;
use crate::sources::{self, Credit};
use crate::store;
use crate::unit::fill;
use nuptia_core::data::Population;
use std::cell::RefCell;
use std::rc::Rc;

/// What a figure needs of a population.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Need {
    Rates,
    SeparateSources,
    MaritalRates,
    States,
    Nuptiality,
    Pattern,
    Survivors,
    DurationRates,
}

impl Need {
    const ALL: [Self; 8] = [
        Self::Rates,
        Self::SeparateSources,
        Self::MaritalRates,
        Self::States,
        Self::Nuptiality,
        Self::Pattern,
        Self::Survivors,
        Self::DurationRates,
    ];

    /// What `population` lacks, if anything.
    fn missing(self, population: &Population) -> Option<String> {
        const COLUMNS: [&str; 5] = ["W", "rw", "ru", "asfr", "bw"];
        let rates = &population.rates;
        let absent = |wanted: &[usize]| {
            let unseen = |i: &&usize| rates.iter().all(|row| row.given.to_array()[**i].is_none());
            wanted.iter().filter(unseen).map(|i| COLUMNS[*i]).collect::<Vec<_>>().join(", ")
        };
        let complete = || rates.iter().any(|row| row.given.solve().is_ok());
        let (met, what) = match self {
            Self::Rates => (
                complete(),
                fill(
                    "three of W, rw, ru, asfr and bw in one row, or women and births by status; the columns missing are {}",
                    &[&absent(&[0, 1, 2, 3, 4])],
                ),
            ),
            Self::SeparateSources => (
                rates.iter().any(|row| crate::rates::separately_measured(row).is_some()),
                fill(
                    "W, rw, asfr and bw, each measured and not derived; the columns missing are {}",
                    &[&absent(&[0, 1, 3, 4])],
                ),
            ),
            Self::MaritalRates => (
                rates.iter().any(|row| row.given.complete().is_ok_and(|all| all.rw.is_some())),
                "the column rw, or married women and their births".into(),
            ),
            Self::States => (
                complete() || population.states.iter().any(|r| r.women.and(r.births).is_some()),
                "the columns status, women and births".into(),
            ),
            Self::Nuptiality => (
                !population.ever_married.is_empty() || !population.unions.is_empty(),
                "a column of proportions single or ever married, or of age at first union".into(),
            ),
            Self::Pattern => (crate::ever_married::pattern(population).is_some(), String::new()),
            Self::Survivors => (!population.survivors.is_empty(), String::new()),
            Self::DurationRates => (!population.duration_rates.is_empty(), String::new()),
        };
        (!met).then_some(what)
    }
}

pub(crate) struct Entry {
    pub id: String,
    pub table: Population,
    /// `None` for the user's own.
    pub credit: Option<&'static Credit>,
    /// What it lacks for each need.
    missing: [Option<String>; 8],
}

impl Entry {
    fn new(table: Population, credit: Option<&'static Credit>) -> Self {
        let missing = Need::ALL.map(|need| need.missing(&table));
        Self { id: slug(&table.name), table, credit, missing }
    }

    fn meets(&self, need: Need) -> bool {
        self.missing[need as usize].is_none()
    }
}

thread_local! {
    /// One name can have several tables. A figure takes the first that meets its need.
    static EXAMPLES: Rc<Vec<Entry>> = {
        let files: [(&str, &'static [Credit]); 6] = [
            (include_str!("../data/conjugal.csv"), &sources::CONJUGAL),
            (include_str!("../data/populations.csv"), &sources::POPULATIONS),
            (include_str!("../data/consistency.csv"), &sources::CONSISTENCY),
            (include_str!("../data/ever_married.csv"), &sources::EVER_MARRIED),
            (include_str!("../data/life_tables.csv"), &sources::LIFE_TABLES),
            (include_str!("../data/duration_rates.csv"), &sources::DURATION_RATES),
        ];
        let mut entries = Vec::new();
        for (text, credits) in files {
            for table in store::read_tables(text).unwrap_or_default() {
                let credit = credits.iter().find(|credit| credit.name == table.name);
                entries.push(Entry::new(table, credit));
            }
        }
        Rc::new(entries)
    };
}

pub struct Library {
    own: Vec<Entry>,
    examples: Rc<Vec<Entry>>,
    fits: RefCell<Vec<(String, Rc<dyn std::any::Any>)>>,
}

impl Library {
    /// The prefix that names a built-in table even when the user's own has taken its name.
    pub(crate) const BUILT_IN: &str = "built-in-";

    /// The built-in examples, after the user's `populations`.
    pub fn new(populations: Vec<Population>) -> Rc<Self> {
        let mut own: Vec<Entry> = Vec::new();
        for mut table in populations {
            if table.name.trim().is_empty() {
                table.name = "My data".into();
            }
            let mut entry = Entry::new(table, None);
            while entry.id.is_empty() || own.iter().any(|other| other.id == entry.id) {
                entry.id += if entry.id.is_empty() { "unnamed" } else { "-2" };
            }
            own.push(entry);
        }
        Rc::new(Self { own, examples: EXAMPLES.with(Rc::clone), fits: RefCell::default() })
    }

    /// The built-in examples alone. Every caller shares one, so that each fit is made once.
    pub fn examples() -> Rc<Self> {
        thread_local!(static SHARED: Rc<Library> = Library::new(Vec::new()));
        SHARED.with(Rc::clone)
    }

    pub(crate) fn choices(&self, need: Need, more: &[(&str, &str)]) -> Vec<Choice> {
        let own = self.own.iter().filter(|entry| entry.meets(need));
        let mut choices: Vec<Choice> =
            own.map(|e| (e.id.clone(), fill("{} (your data)", &[&e.table.name]))).collect();
        let own = choices.len();
        let examples = self.examples.iter().filter(|entry| entry.meets(need));
        for (id, name) in examples.map(|e| (&*e.id, &*e.table.name)).chain(more.iter().copied()) {
            let taken = choices[..own].iter().any(|choice| choice.0 == id);
            let id = fill("{}{}", &[if taken { Self::BUILT_IN } else { "" }, id]);
            if choices.iter().all(|choice| choice.0 != id) {
                choices.push((id, name.into()));
            }
        }
        choices
    }

    pub(crate) fn own_first(&self, need: Need) -> Option<String> {
        self.own.iter().find(|entry| entry.meets(need)).map(|entry| entry.id.clone())
    }

    pub(crate) fn find(&self, need: Need, id: &str) -> Option<&Entry> {
        let short = id.trim_start_matches(Self::BUILT_IN);
        let own = self.own.iter().filter(|entry| entry.id == id);
        own.chain(self.examples.iter().filter(|entry| entry.id == short)).find(|e| e.meets(need))
    }

    /// Why the user's population `id` cannot be used; without an id, why none of them can.
    pub(crate) fn lacks(&self, need: Need, id: Option<&str>) -> Option<String> {
        if id.is_none() && self.own_first(need).is_some() {
            return None;
        }
        let entry = self.own.iter().find(|entry| id.is_none_or(|id| id == entry.id))?;
        let what = entry.missing[need as usize].as_ref().filter(|what| !what.is_empty())?;
        let what = what.trim_end_matches("; the columns missing are ");
        Some(fill("To show {}, this figure needs {}.", &[&entry.table.name, what]))
    }

    /// The result of a slow fit, worked out once for each `key`.
    pub(crate) fn remember<T: Clone + 'static>(&self, key: String, fit: impl FnOnce() -> T) -> T {
        let known = self.fits.borrow().iter().find(|fit| fit.0 == key).map(|fit| fit.1.clone());
        known.and_then(|any| any.downcast_ref::<T>().cloned()).unwrap_or_else(|| {
            let result = fit();
            self.fits.borrow_mut().push((key, Rc::new(result.clone())));
            result
        })
    }
}

/// A name as links hold it: `England and Wales` is `england-and-wales`.
pub(crate) fn slug(name: &str) -> String {
    let mut slug = String::new();
    for c in name.chars().take(200) {
        if c.is_ascii_alphanumeric() || (c > '¿' && !('\u{2000}'..'\u{2070}').contains(&c)) {
            slug.push(c.to_ascii_lowercase());
        } else if !slug.is_empty() && !slug.ends_with('-') {
            slug.push('-');
        }
    }
    slug.trim_end_matches('-').into()
}
