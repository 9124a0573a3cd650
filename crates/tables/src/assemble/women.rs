//! Women from tables of their own, matched to each year's births.

use super::facts::{Fact, Kind, When};
use super::places::place_and_year;
use super::regroup;
use crate::meaning::{Moment, Status};
use crate::report::Report;
use nuptia_core::AgeGroup;
use nuptia_text::{Message, msg};
use std::collections::BTreeMap;

pub type Years = BTreeMap<Option<i32>, Vec<Fact>>;

/// A count at the end of a year is kept as the start of the next.
#[derive(Default)]
pub struct Women {
    at_start: Years,
    in_middle: Years,
    /// The years as the files give them.
    pub years: Vec<Option<i32>>,
}

/// One count of women, with how much younger they are than the mothers.
type Count<'a> = (&'a Vec<Fact>, u8);

/// One population's year, and how its women are to be found.
pub struct Wanted<'a> {
    pub name: &'a str,
    pub year: Option<i32>,
    /// Whether mothers' ages are those reached during the year.
    pub ages_reached: bool,
    pub five_year: bool,
}

impl Women {
    pub fn slot(&mut self, (year, moment): When) -> &mut Vec<Fact> {
        self.years.push(year);
        match (year, moment) {
            (Some(year), Some(Moment::Start)) => self.at_start.entry(Some(year)),
            (Some(year), Some(Moment::End)) => self.at_start.entry(Some(year + 1)),
            _ => self.in_middle.entry(year),
        }
        .or_default()
    }

    /// The one count, or the two, whose mean stands for the year.
    fn counts(&self, wanted: &Wanted, report: &mut Report) -> Vec<Count<'_>> {
        let year = wanted.year;
        let ends = [year, year.map(|year| year + 1)].map(|year| self.at_start.get(&year));
        let middle = self.in_middle.get(&year);
        let mut facts = ends.into_iter().chain([middle]).flatten().flatten();
        let shift = u8::from(
            wanted.ages_reached
                && facts
                    .any(|x| x.age.width() == 1.0 && x.age.start() > 15 && x.age.end().is_some()),
        );
        let place = || place_and_year(wanted.name, year);
        if wanted.ages_reached
            && shift == 0
            && (middle.is_some() || ends.iter().any(Option::is_some))
        {
            report.once(msg!("reading-reached-needs-single-years"));
        }
        match (middle, ends) {
            (Some(middle), _) if shift > 0 => {
                report.once(msg!("reading-mean-of-ages"));
                vec![(middle, 1), (middle, 0)]
            }
            (Some(middle), _) => vec![(middle, 0)],
            (None, [Some(start), Some(end)]) => {
                report.once(if shift > 0 {
                    msg!("reading-mean-of-cohort")
                } else {
                    msg!("reading-mean-of-ends")
                });
                vec![(start, shift), (end, 0)]
            }
            (None, [None, None]) => {
                report.repeat(msg!("reading-no-women-found"), place);
                Vec::new()
            }
            (None, [start, end]) => {
                report.repeat(msg!("reading-one-end"), place);
                start.map(|x| (x, shift)).into_iter().chain(end.map(|x| (x, 0))).collect()
            }
        }
    }

    /// The women of each age group of a year's `facts`, whose births may be added into wider groups.
    #[inline(never)]
    pub fn find(&self, facts: &mut Vec<Fact>, wanted: &Wanted, report: &mut Report) -> Vec<Fact> {
        let counts = self.counts(wanted, report);
        let Some(&(theirs, _)) = counts.first() else { return Vec::new() };
        let mut groups: Vec<_> = if facts.iter().any(|fact| fact.kind <= Kind::Births) {
            let wider = |age| {
                theirs.iter().map(|fact| fact.age).find(|group| regroup::contains(*group, age))
            };
            if facts.iter().all(|fact| fact.kind == Kind::Births) && regroup::widen(facts, wider) {
                report.once(msg!("reading-births-widened"));
            }
            facts.iter().filter(|fact| fact.kind <= Kind::Births).map(|fact| fact.age).collect()
        } else {
            report.once(msg!("reading-only-fertile-women"));
            let group = |age| regroup::five_year(age).filter(|_| wanted.five_year).unwrap_or(age);
            let fertile = |age: &AgeGroup| (15..50).contains(&age.years().start);
            theirs.iter().map(|fact| group(fact.age)).filter(fertile).collect()
        };
        groups.sort_unstable();
        groups.dedup();
        let mut statuses: Vec<_> = theirs.iter().map(|fact| fact.status).collect();
        statuses.sort_unstable();
        statuses.dedup();
        let mut found = Vec::new();
        for age in groups {
            let before = found.len();
            found.extend(statuses.iter().filter_map(|status| {
                let mut mean = sum(counts[0], age, *status)?;
                if let Some(other) = counts.get(1) {
                    mean.value = (mean.value + sum(*other, age, *status)?.value) / 2.0;
                }
                Some(mean)
            }));
            if found.len() == before {
                let place = || {
                    Message::list([
                        place_and_year(wanted.name, wanted.year),
                        age.to_string().into(),
                    ])
                };
                report.repeat(msg!("reading-ages-do-not-fit"), place);
            } else if age.start() == 0 || age.end().is_none() {
                report.once(msg!("reading-open-groups"));
            }
        }
        found
    }
}

/// The women of one status whose ages, `younger` years on, make up exactly the group `age`.
fn sum((women, younger): Count, age: AgeGroup, status: Status) -> Option<Fact> {
    let years = age.years();
    let wanted = AgeGroup::new(years.start.checked_sub(younger)?, years.end - younger).ok()?;
    let of_status = || women.iter().filter(|fact| fact.status == status);
    let parts = || of_status().filter(|fact| regroup::contains(wanted, fact.age));
    let reach = parts().try_fold(wanted.start(), |reach, part| {
        part.age.end().filter(|_| part.age.start() == reach)
    });
    if reach != wanted.end() {
        return of_status().find(|fact| fact.age == age && younger == 0).copied();
    }
    let mut total = *parts().next()?;
    (total.age, total.value) = (age, parts().map(|fact| fact.value).sum());
    Some(total)
}
