//! A population's table of rates, as the figures need it: by year, completed, and summed over age.

use crate::library::Entry;
use crate::param::Choice;
use crate::unit::fill;
use crate::{Inputs, View};
use nuptia_core::change::Group;
use nuptia_core::data::RateRow;
use nuptia_core::{AgeGroup, Error};

/// Distinct years, in the order given, as choices.
pub(crate) fn year_choices(years: &mut dyn Iterator<Item = Option<i32>>) -> Vec<Choice> {
    let mut years: Vec<_> = years.collect();
    years.dedup();
    years.into_iter().map(|year| (year_name(year), year_name(year))).collect()
}

pub(crate) fn year_name(year: Option<i32>) -> String {
    year.map_or("undated".into(), |year| year.to_string())
}

/// ` in 2020` for the chosen year, or nothing for a table without years.
pub(crate) fn in_year(inputs: &Inputs) -> String {
    inputs.year("year").map_or(String::new(), |year| fill(" in {}", &[&year.to_string()]))
}

/// The rows of the chosen population.
pub(crate) fn rows(inputs: &Inputs) -> &[RateRow] {
    inputs.entry("population").map_or(&[], |entry| &entry.table.rates)
}

/// The years in which the chosen population has a row that can be completed.
pub(crate) fn years(inputs: &Inputs) -> Vec<Choice> {
    let by_year = rows(inputs).chunk_by(|a, b| a.year == b.year);
    let usable = by_year.filter(|year| year.iter().any(|row| row.given.solve().is_ok()));
    year_choices(&mut usable.map(|year| year[0].year))
}

/// Distinct age groups, in order of age, as choices.
pub(crate) fn age_choices(ages: &mut dyn Iterator<Item = AgeGroup>) -> Vec<Choice> {
    let mut sorted: Vec<AgeGroup> = Vec::new();
    for age in ages {
        if let Err(at) = sorted.binary_search(&age) {
            sorted.insert(at, age);
        }
    }
    let label = |age: &AgeGroup| match age.end().filter(|_| age.start() == 0) {
        Some(end) => fill("Under {}", &[&end.to_string()]),
        None => age.to_string(),
    };
    sorted.iter().map(|age| (age.to_string(), label(age))).collect()
}

/// W, rw, ASFR and bw, if each was measured and there are births.
pub(crate) fn separately_measured(row: &RateRow) -> Option<[f64; 4]> {
    let [w, rw, _, asfr, bw] = row.given.to_array();
    Some([w?, rw?, asfr.filter(|asfr| *asfr > 0.0)?, bw?])
}

/// Which quantities of a row were derived, and any warning about them.
pub(crate) fn provenance(row: &RateRow) -> String {
    let names = ["W", "rw", "ru", "ASFR", "bw"].iter().zip(row.given.to_array());
    let derived: Vec<&str> = names.filter(|(_, given)| given.is_none()).map(|(n, _)| *n).collect();
    let mut text = match derived[..] {
        [] => "All observed".into(),
        _ => fill("Derived: {}", &[&derived.join(", ")]),
    };
    if row.given.rounding_decides() {
        text += ". Rounding decides the answer";
    }
    if let Ok(gap @ 0.005..) = row.given.disagreement() {
        text += &fill(". The columns disagree by {}", &[&crate::Unit::Share.show(gap)]);
    }
    text
}

fn is_fertile(age: AgeGroup) -> bool {
    age.years().start < 50 && age.years().end > 15
}

/// Drops groups under 15 and over 49 if there is a gap. Offices suppress small counts at the edges,
/// and what lies beyond them should not stop a sum over the rest.
pub(crate) fn trim_strays<T>(groups: &mut Vec<T>, age: fn(&T) -> AgeGroup) {
    if AgeGroup::check_contiguous(groups.iter().map(age)).is_err() {
        groups.retain(|group| is_fertile(age(group)));
    }
}

/// Says which ages a sum lacks: in the sentence if they matter, and otherwise in a note.
pub(crate) fn say_left_out(ages: &[AgeGroup], view: &mut View) {
    let text = |ages: Vec<&AgeGroup>| {
        let names: Vec<_> = ages.iter().map(|age| age.to_string()).collect();
        let text = fill("Ages {} are left out, for want of figures.", &[&names.join(", ")]);
        (!names.is_empty()).then_some(text)
    };
    let (fertile, others) = ages.iter().partition(|age| is_fertile(**age));
    view.notes.extend(text(others));
    if let Some(text) = text(fertile) {
        view.say_words("{} ", &[&text]);
    }
}

/// The age groups of one year that can be completed.
#[derive(Clone)]
pub(crate) struct Year {
    pub groups: Vec<Group>,
    /// Whether the age structure is known. If not, every year of age has one woman.
    pub has_women: bool,
    left_out: Vec<AgeGroup>,
}

impl Year {
    pub fn of(entry: &Entry, year: Option<i32>) -> Self {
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

    /// Two years of the chosen population, each cut down to the age groups that both have.
    pub fn pair(inputs: &Inputs, names: [&str; 2]) -> Result<[Self; 2], Error> {
        let entry = inputs.entry("population")?;
        let mut years = names.map(|name| Self::of(entry, inputs.year(name)));
        for (this, other) in [(0, 1), (1, 0)] {
            let shared: Vec<AgeGroup> = years[other].groups.iter().map(|group| group.age).collect();
            let Self { groups, left_out, .. } = &mut years[this];
            left_out.extend(groups.iter().map(|group| group.age).filter(|a| !shared.contains(a)));
            groups.retain(|group| shared.contains(&group.age));
            if !years[other].has_women {
                years[this].forget_women();
            }
        }
        Ok(years)
    }

    /// The ages covered, such as `20-44`.
    pub fn span(&self) -> String {
        let ends = self.groups.first().zip(self.groups.last());
        let span =
            ends.and_then(|(a, b)| AgeGroup::new(a.age.years().start, b.age.years().end).ok());
        span.map_or("none".into(), |span| span.to_string())
    }

    /// Says which ages the sums cover, and which rows were left out.
    pub fn note_coverage(&self, view: &mut View) {
        view.notes.push(fill("Sums over age cover ages {}.", &[&self.span()]));
        say_left_out(&self.left_out, view);
    }
}
