//! One year's birth rates by age, where they are whole enough to sum.

use nuptia_core::data::RateRow;
use nuptia_core::{AgeGroup, Rate, period};

pub fn is_fertile(age: AgeGroup) -> bool {
    age.years().start < 50 && age.years().end > 15
}

/// Drops groups under 15 and over 49 if there is a gap. Offices suppress small counts at the edges,
/// and what lies beyond them should not stop a sum over the rest.
pub fn trim_strays<T>(groups: &mut Vec<T>, age: impl Fn(&T) -> AgeGroup) {
    if AgeGroup::check_contiguous(groups.iter().map(&age)).is_err() {
        groups.retain(|group| is_fertile(age(group)));
    }
}

/// The ASFR of some rows, if it runs without a gap from 20 or younger to 40 or older.
pub(super) fn whole<'a>(rows: impl Iterator<Item = &'a RateRow>) -> Option<Vec<(AgeGroup, Rate)>> {
    let mut known: Vec<_> =
        rows.filter_map(|row| Some((row.age, row.given.complete().ok()?.asfr?))).collect();
    trim_strays(&mut known, |(age, _)| *age);
    let ((youngest, _), (oldest, _)) = (known.first()?, known.last()?);
    let covers = youngest.start() <= 20 && oldest.years().end >= 40;
    (covers && period::tfr(&known).is_ok_and(|tfr| tfr > 0.0)).then_some(known)
}
