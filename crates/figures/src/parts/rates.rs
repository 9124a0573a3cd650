//! A population's table of rates, as sums over age need it: one year at a time, and completed.

use super::controls::Year;
use crate::prelude::*;
use nuptia_core::change::Group;
use nuptia_scenario::{is_fertile, trim_strays};

/// The years that have a row which can be completed.
pub fn years(entry: &Entry) -> Vec<Year> {
    let by_year = entry.table.rates.chunk_by(|a, b| a.year == b.year);
    let usable = by_year.filter(|rows| rows.iter().any(|row| row.given.solve().is_ok()));
    usable.map(|rows| rows[0].year).collect()
}

/// Whether the table counts every birth as within marriage. That is an assumption, and no finding.
pub fn assumes_all_marital(entry: &Entry) -> bool {
    entry.remember((), || {
        let rates = entry.table.rates.iter().filter_map(|row| row.given.complete().ok()?.ru);
        let counted =
            entry.table.states.iter().any(|row| row.status != "married" && row.births.is_some());
        !counted && rates.map(Rate::as_per_thousand).reduce(f64::max) == Some(0.0)
    })
}

/// The ages that a sum covers, and those that it lacks.
#[derive(Clone, Default)]
pub struct Coverage {
    pub span: Option<AgeGroup>,
    pub left_out: Vec<AgeGroup>,
}

impl Coverage {
    pub fn new(
        mut covered: impl DoubleEndedIterator<Item = AgeGroup> + Clone,
        left_out: Vec<AgeGroup>,
    ) -> Self {
        let ends = covered.clone().next().zip(covered.next_back());
        let span = ends
            .and_then(|(first, last)| AgeGroup::new(first.years().start, last.years().end).ok());
        Self { span, left_out }
    }

    /// Whether a sum over these ages can be called a TFR.
    pub fn is_whole(&self) -> bool {
        self.span.is_some_and(|span| span.start() <= 16 && span.years().end >= 45)
    }

    /// A population at these ages, in a few words.
    pub fn of(&self, whom: impl Into<Message>) -> Message {
        msg!("place-and-ages", place = whom, ages = self.ages())
    }

    /// Such as `20-44`.
    pub fn ages(&self) -> Message {
        self.span.map_or(msg!("ages-none"), |span| span.to_string().into())
    }

    /// Says which ages are lacking: beside the picture if they matter, and otherwise in a note.
    pub fn describe<V>(&self, out: &mut Description<V>) {
        let lacking = |fertile: bool| {
            let ages = self.left_out.iter().filter(|age| is_fertile(**age) == fertile);
            let ages = Message::list(ages.map(|age| age.to_string()));
            (!ages.is_empty()).then(|| msg!("ages-left-out", ages))
        };
        out.note(msg!("ages-covered", ages = self.ages()));
        lacking(false).into_iter().for_each(|note| out.note(note));
        lacking(true).into_iter().for_each(|warning| out.warn(warning));
    }
}

/// The age groups of one year that can be completed.
#[derive(Clone)]
pub struct Groups {
    pub groups: Vec<Group>,
    /// Whether the age structure is known. If not, every year of age has one woman.
    pub has_women: bool,
    left_out: Vec<AgeGroup>,
}

impl Groups {
    pub fn of(entry: &Entry, year: Year) -> Self {
        let mut this = Self { groups: Vec::new(), has_women: true, left_out: Vec::new() };
        for row in entry.table.rates.iter().filter(|row| row.year == year) {
            match row.given.solve() {
                Ok(fertility) => {
                    this.has_women &= row.women.is_some();
                    this.groups.push(Group {
                        age: row.age,
                        women: row.women.unwrap_or(0.0),
                        fertility,
                    });
                }
                Err(_) => this.left_out.push(row.age),
            }
        }
        trim_strays(&mut this.groups, |group| group.age);
        if !this.has_women {
            this.forget_women();
        }
        this
    }

    fn forget_women(&mut self) {
        self.has_women = false;
        self.groups.iter_mut().for_each(|group| group.women = group.age.width());
    }

    pub fn ages(&self) -> impl DoubleEndedIterator<Item = AgeGroup> + Clone {
        self.groups.iter().map(|group| group.age)
    }

    /// Cut down to what `other` knows too.
    pub fn shared_with(mut self, other: &Self) -> Self {
        let (kept, dropped) =
            self.groups.iter().partition(|group| other.ages().any(|age| age == group.age));
        self.groups = kept;
        self.left_out.extend(dropped.iter().map(|group: &Group| group.age));
        if !other.has_women {
            self.forget_women();
        }
        self
    }

    /// Cut down to the groups whose middle lies in `span`, if there is one.
    pub fn within(mut self, span: Option<AgeGroup>) -> Self {
        let holds = |group: &Group| {
            span.is_none_or(|span| span.years().contains(&(group.age.middle() as u8)))
        };
        self.left_out
            .extend(self.groups.iter().filter(|group| !holds(group)).map(|group| group.age));
        self.groups.retain(holds);
        self
    }

    /// Two years, each cut down to what both know.
    pub fn pair(entry: &Entry, years: [Year; 2]) -> [Self; 2] {
        let [first, second] = years.map(|year| Self::of(entry, year));
        let first = first.shared_with(&second);
        let second = second.shared_with(&first);
        [first, second]
    }

    pub fn coverage(&self) -> Coverage {
        Coverage::new(self.ages(), self.left_out.clone())
    }
}
