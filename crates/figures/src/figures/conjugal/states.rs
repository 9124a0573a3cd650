//! A population's women and births by age and conjugal state.

use crate::parts::controls::Year;
use crate::parts::rates::{self, Coverage, Groups};
use crate::prelude::*;
use nuptia_core::conjugal::{Cell, Conjugal};

/// The statuses that tables give in these words. Any other is the user's own.
pub const MARRIED: &str = "married";
pub const COHABITING: &str = "cohabiting";
pub const ALONE: &str = "alone";
const UNMARRIED: &str = "unmarried";
const UNKNOWN: &str = "unknown";

/// A status as a label, and as it stands inside a sentence.
pub fn names(status: &str) -> [Message; 2] {
    let label = match status {
        MARRIED => msg!("state-married"),
        COHABITING => msg!("state-cohabiting"),
        ALONE => msg!("state-alone"),
        UNMARRIED => msg!("state-unmarried"),
        own => return [own.into(), own.into()],
    };
    [label.clone(), label.attribute("inline")]
}

pub fn label(status: &str) -> Message {
    let [label, _] = names(status);
    label
}

pub struct States {
    pub statuses: Vec<String>,
    pub table: Conjugal,
    pub coverage: Coverage,
    /// Whether some women or births are of unknown status, and left out.
    pub has_unknown: bool,
}

pub fn years(entry: &Entry) -> Vec<Year> {
    let counted = entry.table.states.iter().filter(|row| row.women.and(row.births).is_some());
    let years: Vec<_> = counted.map(|row| row.year).collect();
    if years.is_empty() { rates::years(entry) } else { years }
}

impl States {
    /// From counts by status, or else the married and the unmarried from rates.
    pub fn of(entry: &Entry, year: Year) -> Result<Self, Error> {
        let in_year = || entry.table.states.iter().filter(|row| row.year == year);
        let uncounted = || in_year().filter(|row| row.women.and(row.births).is_none());
        // One unknown count spoils its age group. Births of unknown status never have women.
        let mut spoilt: Vec<_> =
            uncounted().filter(|row| row.status != UNKNOWN).map(|row| row.age).collect();
        spoilt.dedup();
        let whole = in_year().filter(|row| !spoilt.contains(&row.age));
        let counted: Vec<_> = whole
            .filter_map(|row| Some((row, Cell { women: row.women?, births: row.births? })))
            .collect();
        if counted.is_empty() {
            return Self::from_rates(&Groups::of(entry, year));
        }
        let mut statuses: Vec<String> = Vec::new();
        for (row, _) in &counted {
            if !statuses.contains(&row.status) {
                statuses.push(row.status.clone());
            }
        }
        let by_age = counted.chunk_by(|(a, _), (b, _)| a.age == b.age).map(|group| {
            let cell = |status: &String| {
                group.iter().rfind(|(row, _)| row.status == *status).map(|(_, cell)| *cell)
            };
            let (first, _) = group[0];
            (first.age, statuses.iter().map(|status| cell(status).unwrap_or_default()).collect())
        });
        let mut rows: Vec<(AgeGroup, Vec<Cell>)> = by_age.collect();
        nuptia_scenario::trim_strays(&mut rows, |(age, _)| *age);
        let coverage = Coverage::new(rows.iter().map(|(age, _)| *age), spoilt);
        let has_unknown = uncounted().any(|row| row.status == UNKNOWN);
        Ok(Self { table: Conjugal::new(rows)?, statuses, coverage, has_unknown })
    }

    fn from_rates(year: &Groups) -> Result<Self, Error> {
        let cell = |share: Proportion, rate: Rate| Cell {
            women: share.get(),
            births: share.get() * rate.as_per_woman(),
        };
        let rows = year.groups.iter().map(|group| {
            let f = group.fertility;
            (group.age, vec![cell(f.w, f.rw), cell(f.w.complement(), f.ru)])
        });
        let statuses = vec![MARRIED.into(), UNMARRIED.into()];
        Ok(Self {
            statuses,
            table: Conjugal::new(rows.collect())?,
            coverage: year.coverage(),
            has_unknown: false,
        })
    }

    pub fn position(&self, status: &str) -> Option<usize> {
        self.statuses.iter().position(|known| known == status)
    }

    pub fn ages(&self) -> impl Iterator<Item = AgeGroup> {
        self.table.rows().iter().map(|(age, _)| *age)
    }

    pub fn to_table(&self) -> Table {
        let columns = [
            (msg!("axis-share-of-women"), Share),
            (msg!("conjugal-column-rate"), PerThousand),
            (msg!("conjugal-column-contribution"), PerThousand),
        ];
        let mut out = Table::new(msg!("conjugal-table"), msg!("conjugal-column-state"), columns);
        for (state, status) in self.statuses.iter().enumerate() {
            let (shares, parts) = (self.table.shares(state), self.table.contributions(state));
            for ((i, age), rate) in self.ages().enumerate().zip(self.table.conditional_rates(state))
            {
                let cells =
                    [Some(shares[i]), rate.map(|rate| 1000.0 * rate), Some(1000.0 * parts[i])];
                out.row(Message::list([label(status), age.to_string().into()]), cells);
            }
        }
        out
    }
}
