//! One age group of a population, through the years.

use super::controls::{Year, year_name};
use crate::prelude::*;
use nuptia_core::birth_ratio::{Fertility, Known};

#[derive(Clone, Copy)]
pub struct Stop {
    pub year: Year,
    pub fertility: Fertility,
    pub given: Known,
}

#[derive(Clone)]
pub struct Trail {
    pub stops: Vec<Stop>,
}

impl Trail {
    pub fn of(entry: &Entry, ages: Option<AgeGroup>) -> Self {
        entry.remember(ages, || {
            let rows = entry.table.rates.iter().filter(|row| Some(row.age) == ages);
            let stops = rows.filter_map(|row| {
                Some(Stop { year: row.year, fertility: row.given.solve().ok()?, given: row.given })
            });
            Self { stops: stops.collect() }
        })
    }

    pub fn at(&self, year: Year) -> Option<Stop> {
        self.stops.iter().find(|stop| stop.year == year).copied()
    }

    pub fn table(&self, title: Message) -> Table {
        let columns = [
            (msg!("column-w"), Share),
            (msg!("column-rw"), PerThousand),
            (msg!("column-ru"), PerThousand),
            (msg!("column-asfr"), PerThousand),
            (msg!("value-bw"), Share),
        ];
        let mut table = Table::new(title, msg!("column-year"), columns);
        for stop in &self.stops {
            let Fertility { w, rw, ru, asfr, bw } = stop.fertility;
            let cells = [
                w.get(),
                rw.as_per_thousand(),
                ru.as_per_thousand(),
                asfr.as_per_thousand(),
                bw.get(),
            ];
            table.row(year_name(stop.year), cells).remark = provenance(stop.given);
        }
        table
    }
}

/// Which quantities of a row were derived, and any warning about them.
fn provenance(given: Known) -> Message {
    let Known { w, rw, ru, asfr, bw } = given;
    let measured = [
        ("W", w.is_some()),
        ("rw", rw.is_some()),
        ("ru", ru.is_some()),
        ("ASFR", asfr.is_some()),
        ("bw", bw.is_some()),
    ];
    let names =
        Message::list(measured.into_iter().filter(|(_, measured)| !measured).map(|(name, _)| name));
    let origin = if names.is_empty() { msg!("row-observed") } else { msg!("row-derived", names) };
    let rounding = given.rounding_decides().then_some(msg!("row-rounding"));
    let gap =
        given.disagreement().ok().filter(|gap| *gap >= 0.005).and_then(|gap| Share.of(gap).ok());
    Message::sentences(
        [origin].into_iter().chain(rounding).chain(gap.map(|gap| msg!("row-disagrees", gap))),
    )
}
