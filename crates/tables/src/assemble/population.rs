//! Checks a population's facts and turns them into its tables.

use super::facts::{Fact, Kind, rank};
use super::join::Join;
use super::places::place_and_year;
use super::regroup;
use crate::interpret::Layout;
use crate::report::{Report, Result};
use nuptia_core::data::{DurationRow, EverMarriedRow, Population};
use nuptia_core::{AgeGroup, Proportion, Rate, duration::DurationRates};
use nuptia_core::{first_marriage::UnionCount, life::LifeTable};
use nuptia_text::{Message, msg};

pub struct Assembler<'a> {
    pub population: Population,
    pub join: &'a Join<'a>,
    pub own_words: &'a [String],
    pub report: &'a mut Report,
    pub year: Option<i32>,
    pub has: Has,
}

/// What any row of rates has, given or derived.
#[derive(Default)]
pub struct Has {
    pub w: bool,
    pub bw: bool,
    pub all_five: bool,
}

impl<'a> Assembler<'a> {
    pub fn new(
        name: &str,
        join: &'a Join,
        own_words: &'a [String],
        report: &'a mut Report,
    ) -> Self {
        Self {
            population: Population::new(name),
            join,
            own_words,
            report,
            year: None,
            has: Has::default(),
        }
    }

    /// The population, after a note on what else it needs.
    #[inline(never)]
    pub fn finish(self) -> Population {
        let needs = match self.has {
            _ if self.population.rates.is_empty() => None,
            Has { all_five: true, .. } => None,
            Has { w: false, bw: true, .. } => Some(msg!("reading-needs.women")),
            Has { w: true, bw: false, .. } => Some(msg!("reading-needs.births")),
            _ => Some(msg!("reading-needs.more")),
        };
        if let Some(needs) = needs {
            self.report.repeat(needs, || (&self.population.name).into());
        }
        self.population
    }

    pub fn fail<T>(&self, at: &Fact, why: Message) -> Result<T> {
        Err(at.origin.fault(self.join.tables, why))
    }

    /// Whether a fault in it stops the reading.
    pub fn is_strict(&self, fact: &Fact) -> bool {
        self.join.tables[fact.origin.table as usize].layout == Layout::Own
    }

    pub fn repeat(&mut self, what: Message, age: AgeGroup) {
        let place = || place_and_year(&self.population.name, self.year);
        self.report.repeat(what, || Message::list([place(), age.to_string().into()]));
    }

    #[inline(never)]
    pub fn add_year(&mut self, year: Option<i32>, mut facts: Vec<Fact>) -> Result<()> {
        self.year = year;
        for fact in facts.iter_mut().filter(|fact| fact.value < 0.0) {
            self.repeat(msg!("reading-negative-sum"), fact.age);
            fact.value = f64::NAN;
        }
        facts
            .retain(|fact| !fact.value.is_nan() || matches!(fact.kind, Kind::Women | Kind::Births));
        let table = |fact: &Fact| {
            if fact.kind == Kind::EverMarriedExact {
                Kind::EverMarried
            } else {
                fact.kind.max(Kind::Births)
            }
        };
        let order = |fact: &Fact| (table(fact) as u64) << 16 | rank(fact.age);
        if !facts.is_sorted_by_key(order) {
            facts.sort_by_key(order);
        }
        for facts in facts.chunk_by(|a, b| table(a) == table(b)) {
            let clash = |pair: &&[Fact]| {
                pair[0].age != pair[1].age && regroup::overlap(pair[0].age, pair[1].age)
            };
            if let Some([first, second]) = facts.windows(2).find(clash) {
                let there = first.origin.beside(second.origin, self.join.tables);
                let (ages, others) = (second.age.to_string(), first.age.to_string());
                return self.fail(second, msg!("reading-overlap", ages, others, there));
            }
            match table(&facts[0]) {
                Kind::Births => self.add_rates(facts)?,
                Kind::EverMarried => self.add_ever_married(facts),
                Kind::Unions => self.add_unions(facts)?,
                Kind::Survivors => self.add_survivors(facts)?,
                Kind::DurationRate | Kind::ChildrenEverBorn => self.add_durations(facts)?,
                _ => {}
            }
        }
        Ok(())
    }

    #[inline(never)]
    fn add_ever_married(&mut self, facts: &[Fact]) {
        // Proportions that are given replace those that follow from the year's counts.
        let rows = &mut self.population.ever_married;
        rows.truncate(rows.partition_point(|row| row.year < self.year));
        self.population.ever_married.extend(facts.chunk_by(|a, b| a.age == b.age).filter_map(
            |same| {
                let (exact, share) =
                    (same[0].kind == Kind::EverMarriedExact, Proportion::new(same[0].value).ok()?);
                Some(EverMarriedRow { year: self.year, age: same[0].age, exact, share })
            },
        ));
    }

    /// Unions, life tables and durations have no year, so a later one replaces an earlier.
    fn replace(&mut self, had_one: bool) {
        if had_one {
            self.report.once(msg!("reading-latest-year-kept"));
        }
    }

    #[inline(never)]
    fn add_unions(&mut self, facts: &[Fact]) -> Result<()> {
        self.replace(!self.population.unions.is_empty());
        let counts = facts.iter().map(|fact| {
            let (age, age_at_union) = (fact.age.start(), fact.second.map(AgeGroup::start));
            if fact.age.width() > 1.0 || fact.second.is_some_and(|at| at.width() > 1.0) {
                return self.fail(fact, msg!("reading-unions-need-single-years"));
            }
            if age_at_union > Some(age) && fact.value > 0.0 {
                return self.fail(fact, msg!("reading-union-too-late", age));
            }
            Ok(UnionCount { age, age_at_union, women: fact.value })
        });
        self.population.unions = counts.collect::<Result<_>>()?;
        Ok(())
    }

    #[inline(never)]
    fn add_survivors(&mut self, facts: &[Fact]) -> Result<()> {
        self.replace(!self.population.survivors.is_empty());
        self.population.survivors =
            facts.iter().map(|fact| (fact.age.start().into(), fact.value)).collect();
        let rising = facts.windows(2).find(|pair| pair[1].value > pair[0].value);
        let at = rising.map_or(&facts[0], |pair| &pair[1]);
        LifeTable::new(&self.population.survivors).map(drop).or_else(|error| {
            self.fail(at, msg!("reading-bad-life-table", cause = error.to_string()))
        })
    }

    #[inline(never)]
    fn add_durations(&mut self, facts: &[Fact]) -> Result<()> {
        self.replace(!self.population.duration_rates.is_empty());
        let row = |age, duration, rate| Some(DurationRow { age, duration: duration?, rate: rate? });
        if facts[0].kind == Kind::DurationRate {
            let rows =
                facts.iter().filter_map(|x| row(x.age, x.second, Rate::per_thousand(x.value).ok()));
            self.population.duration_rates = rows.collect();
            return Ok(());
        }
        let group = |start: usize| AgeGroup::new(start as u8, start as u8 + 5).ok();
        let born = |duration: usize, age: usize| {
            let starts = (Some(5 * duration as u8), 15 + 5 * age as u8);
            let fact = facts
                .iter()
                .find(|x| (x.second.map(AgeGroup::start), x.age.years().start) == starts);
            fact.map(|fact| fact.value)
        };
        let rates = DurationRates::from_children_ever_born(born).or_else(|error| {
            self.fail(&facts[0], msg!("reading-bad-children-ever-born", cause = error.to_string()))
        })?;
        let cells = (0..7).flat_map(|age| (0..=age).map(move |duration| (age, duration)));
        let rows =
            cells.filter_map(|(i, d)| row(group(15 + 5 * i)?, group(5 * d), rates.rate(d, i)));
        self.population.duration_rates = rows.collect();
        self.report.once(msg!("reading-durations-derived"));
        Ok(())
    }
}
