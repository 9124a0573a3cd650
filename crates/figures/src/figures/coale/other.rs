//! A second population's improved indices, over the ages of the first as far as it has them.

use super::china::{CHINA, China, Dated};
use crate::parts::controls::{Year, place_and_year, year_name};
use crate::parts::rates::{self, Groups};
use crate::prelude::*;
use nuptia_core::indices::Indices;

pub struct Other {
    place: Message,
    year: Year,
    /// The ages that its indices cover, unless they are printed.
    ages: Option<AgeGroup>,
    /// Every year that covers those ages.
    pub history: Vec<Dated>,
    pub all_marital: bool,
}

impl Other {
    pub fn new(source: &Source<China>, year: Year, within: Option<AgeGroup>) -> Self {
        let Source::Table(entry) = source else {
            return Self {
                place: msg!("place-china"),
                year,
                ages: None,
                history: CHINA.into(),
                all_marital: true,
            };
        };
        let cut = |year| {
            let groups = Groups::of(entry, year).within(within);
            (groups.coverage().span, groups.groups)
        };
        let (ages, _) = cut(year);
        let dated = |year| {
            let (span, groups) = cut(year);
            Some(Dated { year, indices: Indices::improved(&groups).ok().filter(|_| span == ages)? })
        };
        let history = entry.remember((ages, within), || {
            rates::years(entry).into_iter().filter_map(dated).collect()
        });
        Self {
            place: entry.name.clone(),
            year,
            ages,
            history,
            all_marital: rates::assumes_all_marital(entry),
        }
    }

    /// In the year chosen for it.
    pub fn indices(&self) -> Option<Indices> {
        self.history.iter().find(|row| row.year == self.year).map(|row| row.indices)
    }

    /// Its name and ages, with its year if `dated`.
    pub fn name(&self, dated: bool) -> Message {
        let place = place_and_year(&self.place, self.year.filter(|_| dated));
        self.ages
            .map_or(place.clone(), |ages| msg!("place-and-ages", place, ages = ages.to_string()))
    }

    /// `first` is the span of ages of the first population.
    pub fn describe<V>(
        &self,
        first: Option<AgeGroup>,
        out: &mut Description<V>,
    ) -> Result<(), Failure> {
        let Some(indices) = self.indices() else {
            out.warn(msg!("coale-other-lacks", name = &self.place));
            return Ok(());
        };
        let [overall, marital, married] =
            [indices.overall(), indices.marital, indices.married].map(|index| Plain(3).of(index));
        out.say(msg!(
            "coale-other",
            whom = self.name(true),
            overall = overall?,
            marital = marital?,
            married = married?
        ));
        if self.ages.is_none() || first.is_none() {
            out.warn(msg!("coale-other-printed"));
        } else if self.ages != first {
            out.warn(msg!("coale-other-ages"));
        }
        if self.all_marital {
            out.warn(msg!("coale-other-all-marital", name = &self.place));
        }
        let columns = [msg!("coale-if-star"), msg!("coale-ig-star"), msg!("coale-im-star")];
        let mut table = Table::new(
            msg!("coale-table", whom = self.name(false)),
            msg!("column-year"),
            columns.map(|name| (name, Plain(5))),
        );
        for &Dated { year, indices } in &self.history {
            table.row(year_name(year), [indices.overall(), indices.marital, indices.married]);
        }
        out.table(table);
        Ok(())
    }
}
