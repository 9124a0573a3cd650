//! Brings one population's facts together from every table, and finds the women for its births.

use crate::facts::{self, Fact, Kind, When};
use crate::mapping::{Table, all_ages};
use crate::meaning::{Measure, Moment, Status};
use crate::options::{AgeDefinition, Ages, Contradictions, Counting};
use crate::{Options, Report, Result, regroup, words};
use foldhash::HashMap;
use nuptia_core::AgeGroup;
use std::collections::BTreeMap;

/// The name of a population that its file does not name.
pub const UNNAMED: &str = "My population";

const NESTED: &str =
    "Where a file has an age group and also its parts, only one of the two is used.";

/// The rows of one table that are about one place.
pub struct Share {
    table: usize,
    place: Option<u32>,
    rows: Vec<u32>,
}

/// Each population with its rows, in order of appearance. A table that names no population is
/// about the one that the others name, if they name just one.
#[inline(never)]
pub fn populations(tables: &[Table]) -> Vec<(String, Vec<Share>)> {
    let mut shares = Vec::new();
    for (index, table) in tables.iter().enumerate() {
        let mut by_place = vec![Vec::new(); table.places.len() + 1];
        for (row, (down, across)) in
            (0..table.cube.rows.len()).filter_map(|row| Some((row as u32, table.row(row)?)))
        {
            let columns = if down.place.is_some() { &[Some(down)][..] } else { across };
            for address in columns.iter().flatten() {
                let rows = &mut by_place[address.place.map_or(table.places.len(), |x| x as usize)];
                if rows.last() != Some(&row) {
                    rows.push(row);
                }
            }
        }
        for (place, rows) in by_place.into_iter().enumerate().filter(|entry| !entry.1.is_empty()) {
            let name = table.places.get(place).or(table.population.as_ref());
            let place = (place < table.places.len()).then_some(place as u32);
            shares.push((name, Share { table: index, place, rows }));
        }
    }
    let mut names = shares.iter().filter_map(|share| share.0);
    let only = names.next().filter(|first| names.all(|name| name == *first));
    let (mut all, mut positions) = (Vec::<(String, Vec<Share>)>::new(), HashMap::default());
    for (name, share) in shares {
        let name = name.or(only).map_or(UNNAMED, String::as_str);
        let at = *positions.entry(words::identity(name)).or_insert(all.len());
        if at == all.len() {
            all.push((name.to_owned(), Vec::new()));
        }
        all[at].1.push(share);
    }
    all
}

pub struct Join<'a> {
    pub tables: &'a [Table<'a>],
    pub contradictions: Contradictions,
    ages: Ages,
    definition: AgeDefinition,
    counting: Counting,
}

type Years = BTreeMap<Option<i32>, Vec<Fact>>;

/// Women from tables of their own. A count at the end of a year is kept as the start of the next.
#[derive(Default)]
struct Women {
    at_start: Years,
    in_middle: Years,
    /// The years as the files give them.
    years: Vec<Option<i32>>,
}

pub fn place_and_year(name: &str, year: Option<i32>) -> String {
    year.map_or(name.to_owned(), |year| format!("{name} {year}"))
}

impl<'a> Join<'a> {
    #[inline(never)]
    pub fn new(tables: &'a [Table<'a>], options: &Options, report: &mut Report) -> Self {
        let join = Self {
            tables,
            contradictions: options.contradictions.unwrap_or(Contradictions::Refuse),
            ages: options.ages.unwrap_or(Ages::FiveYear),
            definition: options.age_definition.unwrap_or(AgeDefinition::Completed),
            counting: options.counting.unwrap_or(Counting::Unique),
        };
        let mut log = report.all_files();
        if tables.iter().any(|table| !table.plain && table.measures.iter().all(|x| x.is_count())) {
            log.offer_named("ages", "Age groups", Some(join.ages));
        }
        if tables.iter().any(Table::only_women) && !tables.iter().all(Table::only_women) {
            log.offer_named("ageDefinition", "The mother's age is", Some(join.definition));
        }
        if tables.iter().any(|table| table.measures.contains(&Measure::Infants)) {
            log.offer_named("counting", "Count a mother of twins", Some(join.counting));
            let how =
                if join.counting == Counting::Unique { "once" } else { "once for each child" };
            log.note(format!("Own children under one stand for a year's births, counting a mother {how}. Records outside ages 15-49 are left out."));
        }
        if tables
            .iter()
            .any(|table| table.plain && table.measures.iter().filter(|x| !x.is_count()).count() > 2)
        {
            log.offer_named(
                "contradictions",
                "Rows whose columns disagree",
                Some(join.contradictions),
            );
        }
        join
    }

    /// A population's facts by year.
    #[inline(never)]
    pub fn gather(&self, name: &str, shares: &[Share], report: &mut Report) -> Result<Years> {
        let (mut years, mut women) = (Years::new(), Women::default());
        for share in shares {
            let table = &self.tables[share.table];
            let apart = table.only_women()
                && (!table.plain
                    || shares.len() > 1
                        && !shares.iter().all(|x| self.tables[x.table].only_women()));
            let rows = self.rows_to_read(table, &share.rows, report);
            for ((year, moment), mut facts) in
                facts::read(self.tables, share.table, share.place, &rows, self.counting)?
            {
                if !table.plain {
                    self.tidy(&mut facts, table, || place_and_year(name, year), report);
                }
                let into =
                    if apart { women.slot((year, moment)) } else { years.entry(year).or_default() };
                self.merge(into, facts)?;
            }
        }
        if women.years.is_empty() {
            return Ok(years);
        }
        let needs_women = |facts: &Vec<Fact>| facts.iter().any(|fact| fact.kind <= Kind::Births);
        let alone = !years.values().any(needs_women);
        women.years.sort_unstable();
        women.years.dedup();
        for &year in &women.years {
            if alone {
                self.add_women(years.entry(year).or_default(), &women, (name, year), report)?;
            } else if !years.get(&year).is_some_and(needs_women) {
                report.repeat("Years with women but no births have no rows", || {
                    place_and_year(name, year)
                });
            }
        }
        for (year, facts) in years.iter_mut().filter(|entry| !alone && needs_women(entry.1)) {
            self.add_women(facts, &women, (name, *year), report)?;
        }
        Ok(years)
    }

    fn wants_finest(&self, table: &Table) -> bool {
        table.only_women() || self.ages == Ages::AsGiven
    }

    #[inline(never)]
    fn rows_to_read(&self, table: &Table, rows: &[u32], report: &mut Report) -> Vec<u32> {
        if table.plain || self.wants_finest(table) {
            return rows.to_vec();
        }
        let needed = regroup::without_covered_parts(table, rows);
        if needed.len() < rows.len() {
            report.once(NESTED);
        }
        needed
    }

    /// Leaves each age once in a publisher's table, in five-year groups where it can be added up.
    #[inline(never)]
    fn tidy(
        &self,
        facts: &mut Vec<Fact>,
        table: &Table,
        place: impl Fn() -> String,
        report: &mut Report,
    ) {
        let is_total = |fact: &Fact| fact.age == all_ages() && self.ages != Ages::Total;
        let total = facts.iter().find(|fact| is_total(fact)).copied();
        facts.retain(|fact| !is_total(fact));
        if regroup::drop_nested(facts, self.wants_finest(table)) {
            report.once(NESTED);
        }
        if let Some(total) = total {
            let sum: f64 =
                facts.iter().filter(|fact| fact.status == total.status).map(|x| x.value).sum();
            if (sum - total.value).abs() > 0.5 {
                let what = "The ages that were read do not add up to the file's total of births";
                report.repeat(what, || format!("{}, {} of {}", place(), sum + 0.0, total.value));
            }
        }
        let counts = table.measures.iter().all(|measure| measure.is_count()) && !table.only_women();
        if counts && self.ages == Ages::FiveYear && regroup::widen(facts, regroup::five_year) {
            report.once("Single years of age are added into five-year groups.");
        }
    }

    /// Two files may repeat a value, but not disagree about it.
    fn merge(&self, into: &mut Vec<Fact>, facts: Vec<Fact>) -> Result<()> {
        if into.is_empty() {
            *into = facts;
            return Ok(());
        }
        into.extend(facts);
        into.sort_by_key(|fact| (fact.key(), fact.value.is_nan()));
        let clash = |pair: &&[Fact]| {
            pair[0].key() == pair[1].key() && (pair[0].value - pair[1].value).abs() > 0.0
        };
        if let Some([first, second]) = into.windows(2).find(clash) {
            return Err(format!(
                "{}: this duplicate, for age {}, contradicts {}. If the files are about different populations, name them.",
                second.origin.describe(self.tables),
                second.age,
                first.origin.beside(second.origin, self.tables)
            ));
        }
        into.dedup_by_key(|fact| fact.key());
        Ok(())
    }

    #[inline(never)]
    fn add_women(
        &self,
        facts: &mut Vec<Fact>,
        women: &Women,
        (name, year): (&str, Option<i32>),
        report: &mut Report,
    ) -> Result<()> {
        let shift = u8::from(self.definition == AgeDefinition::Reached);
        let ends = [year, year.map(|year| year + 1)].map(|year| women.at_start.get(&year));
        let place = || place_and_year(name, year);
        // Each count, with how much younger its women are than the mothers.
        let counts: Vec<(&Vec<Fact>, u8)> = match (women.in_middle.get(&year), ends) {
            (Some(_), _) if shift > 0 => {
                return Err("Age reached during the year needs women counted at the start and the end of each year.".into());
            }
            (Some(middle), _) => vec![(middle, 0)],
            (None, [Some(start), Some(end)]) => {
                report.once([
                    "Women are the mean of those of the same age at the start and at the end of the year.",
                    "Mothers' ages are those reached during the year: women are the mean of those a year younger at its start and those of that age at its end.",
                ][usize::from(shift)]);
                vec![(start, shift), (end, 0)]
            }
            (None, [None, None]) => {
                report.repeat("No women were found for the births of", place);
                return Ok(());
            }
            (None, [start, end]) => {
                report.repeat("Women were counted at only one end of the year, which stands for all of it, in", place);
                start
                    .map(|start| (start, shift))
                    .into_iter()
                    .chain(end.map(|end| (end, 0)))
                    .collect()
            }
        };
        let theirs = counts[0].0;
        let mut groups: Vec<_> = if facts.iter().any(|fact| fact.kind <= Kind::Births) {
            let wider = |age| {
                theirs.iter().map(|fact| fact.age).find(|group| regroup::contains(*group, age))
            };
            if facts.iter().all(|fact| fact.kind == Kind::Births) && regroup::widen(facts, wider) {
                report.once("Births are added into the age groups of the women.");
            }
            facts.iter().filter(|fact| fact.kind <= Kind::Births).map(|fact| fact.age).collect()
        } else {
            report.once("With no births to join them to, only women aged 15-49 are kept.");
            let group = |age| {
                regroup::five_year(age).filter(|_| self.ages == Ages::FiveYear).unwrap_or(age)
            };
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
                report.repeat("The women's ages do not fit the births of", || {
                    format!("{}, {age}", place())
                });
            } else if age.start() == 0 || age.end().is_none() {
                report.once("The women of an open age group are those of the years it stands for: 15-19 for under 20, 45-49 for 45 and over, and one year further out.");
            }
        }
        self.merge(facts, found)
    }
}

impl Women {
    fn slot(&mut self, (year, moment): When) -> &mut Vec<Fact> {
        self.years.push(year);
        match (year, moment) {
            (Some(year), Some(Moment::Start)) => self.at_start.entry(Some(year)),
            (Some(year), Some(Moment::End)) => self.at_start.entry(Some(year + 1)),
            _ => self.in_middle.entry(year),
        }
        .or_default()
    }
}

/// The women of one status whose ages, `younger` years on, make up exactly the group `age`.
fn sum((women, younger): (&Vec<Fact>, u8), age: AgeGroup, status: Status) -> Option<Fact> {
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
