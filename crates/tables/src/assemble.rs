//! Checks a population's facts and turns them into its tables.

use crate::counts::Counts;
use crate::facts::{Fact, Kind, rank};
use crate::join::{Join, place_and_year};
use crate::meaning::Status;
use crate::options::Contradictions;
use crate::{Report, Result, regroup};
use nuptia_core::birth_ratio::Known;
use nuptia_core::data::{DurationRow, EverMarriedRow, Population, RateRow, StateRow};
use nuptia_core::{AgeGroup, Proportion, Rate, duration::DurationRates};
use nuptia_core::{first_marriage::UnionCount, life::LifeTable};

/// Published sources for the same women are sometimes a fifth apart. Beyond this, one is a slip.
const CONTRADICTION: f64 = 0.25;
const DISAGREEMENT: f64 = 0.02;

pub struct Assembler<'a> {
    pub population: Population,
    join: &'a Join<'a>,
    own_words: &'a [String],
    report: &'a mut Report,
    year: Option<i32>,
    /// Whether any row has each of W, rw, ru, ASFR and bw, given or derived.
    has: [bool; 5],
}

fn known(value: f64) -> Option<f64> {
    value.is_finite().then_some(value)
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
            has: [false; 5],
        }
    }

    /// The population, after a note on what else it needs.
    #[inline(never)]
    pub fn finish(self) -> Population {
        let counts = |of: fn(&RateRow) -> Option<f64>| {
            self.population.rates.iter().any(|row| of(row).is_some())
        };
        let needs = match self.has {
            _ if self.population.rates.is_empty() => None,
            [true, true, true, true, true] => None,
            [false, _, _, _, true] => Some(
                "The share of births within marriage is known, but W, rw and ru also need women by age and marital status, for",
            ),
            [true, _, _, _, false] => Some(
                "The proportion married is known, but rw, ru and bw also need births by age and marital status, for",
            ),
            _ if counts(|row| row.births)
                || counts(|row| row.women)
                || self.has.contains(&true) =>
            {
                Some(
                    "The contour needs births and women by marital status, or three of W, rw, ru, ASFR and bw, for",
                )
            }
            _ => None,
        };
        if let Some(needs) = needs {
            self.report.repeat(needs, || self.population.name.clone());
        }
        self.population
    }

    fn fail<T>(&self, at: &Fact, why: impl std::fmt::Display) -> Result<T> {
        Err(format!("{}: {why}.", at.origin.describe(self.join.tables)))
    }

    fn is_plain(&self, fact: &Fact) -> bool {
        self.join.tables[fact.origin.table as usize].plain
    }

    fn repeat(&mut self, what: &'static str, age: AgeGroup) {
        self.report.repeat(what, || {
            format!("{}, {age}", place_and_year(&self.population.name, self.year))
        });
    }

    #[inline(never)]
    pub fn add_year(&mut self, year: Option<i32>, mut facts: Vec<Fact>) -> Result<()> {
        self.year = year;
        for fact in facts.iter_mut().filter(|fact| fact.value < 0.0) {
            self.repeat("A count is negative even when added up, and so unknown, in", fact.age);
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
                return self.fail(
                    second,
                    format!("ages {} overlap ages {} in {there}", second.age, first.age),
                );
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
    fn add_rates(&mut self, facts: &[Fact]) -> Result<()> {
        let first_state = self.population.states.len();
        for facts in facts.chunk_by(|a, b| a.age == b.age) {
            self.add_age(facts)?;
        }
        let states = &mut self.population.states[first_state..];
        if states.iter().any(|row| row.status == "cohabiting") {
            states
                .iter_mut()
                .filter(|row| row.status == "unmarried")
                .for_each(|row| row.status = "alone".into());
        }
        Ok(())
    }

    fn add_age(&mut self, facts: &[Fact]) -> Result<()> {
        // The largest tables have an ASFR alone, which has nothing to disagree with.
        if let &[Fact { kind: Kind::Asfr, age, value: value @ 0.0..=1000.0, .. }] = facts
            && let Ok(given) = Known::from_array([None, None, None, Some(value), None])
        {
            self.has[Kind::Asfr as usize] = true;
            let row = RateRow { year: self.year, age, women: None, births: None, given };
            self.population.rates.push(row);
            return Ok(());
        }
        let mut given = [None; 5];
        for fact in facts.iter().filter(|fact| fact.kind < Kind::Women) {
            given[fact.kind as usize] = Some(fact.value);
        }
        let (mut women, mut births) = (None, None);
        if facts.iter().any(|fact| fact.kind >= Kind::Women) {
            (women, births) = self.add_counts(facts, &mut given)?;
        }
        let (age, last) = (facts[0].age, &facts[facts.len() - 1]);
        let check = |given: [Option<f64>; 5]| {
            let known = Known::from_array(given)?;
            let enough = given.iter().flatten().count() > 2;
            Ok::<_, nuptia_core::Error>((known, if enough { known.complete()? } else { known }))
        };
        if let Some((births, women)) = births.zip(women)
            && check(given).is_ok_and(|both| both.1.asfr.is_none())
        {
            given[3] = known(1000.0 * births / women);
        }
        if given == [None; 5] && women.or(births).is_none() {
            return Ok(());
        }
        let rounding = || {
            let smallest = given[1..4].iter().flatten().copied().fold(f64::MAX, f64::min);
            0.1 / smallest.max(0.1)
        };
        let keep = self.join.contradictions == Contradictions::Keep;
        let outcome = check(given).map_err(|error| error.to_string()).and_then(|(known, complete)| {
            let gap = if given.iter().flatten().count() > 3 { known.disagreement().unwrap_or(0.0) - rounding() } else { 0.0 };
            if gap > CONTRADICTION && !keep {
                let gap = 100.0 * (gap + rounding());
                return Err(format!("one is {gap:.0}% from what the others imply; to compare sources, keep such rows (option `contradictions`)"));
            }
            Ok((known, complete, gap))
        });
        match outcome {
            Ok((known, complete, gap)) => {
                if gap > DISAGREEMENT {
                    self.repeat("The columns disagree by more than 2% in", age);
                }
                if given[1..4].iter().flatten().any(|rate| *rate > 1000.0) {
                    self.repeat(
                        "There are more births than women (are women in thousands?) in",
                        age,
                    );
                }
                if given.iter().flatten().count() == 3
                    && given[0].is_none()
                    && known.rounding_decides()
                {
                    self.repeat("Rounding decides the derived values in", age);
                }
                self.has
                    .iter_mut()
                    .zip(complete.to_array())
                    .for_each(|(has, x)| *has |= x.is_some());
                self.population.rates.push(RateRow {
                    year: self.year,
                    age,
                    women,
                    births,
                    given: known,
                });
            }
            Err(why) if self.is_plain(last) && !keep => {
                let names = ["W", "rw", "ru", "asfr", "bw"].iter().zip(given);
                let values: Vec<_> =
                    names.filter_map(|(name, x)| Some(format!("{name} {}", x?))).collect();
                let why = why.trim_end_matches('.');
                return self.fail(
                    last,
                    format!("the columns contradict each other ({}): {why}", values.join(", ")),
                );
            }
            Err(_) => self.repeat("Left out, because their values contradict each other", age),
        }
        Ok(())
    }

    /// Adds the states, and fills in what the counts measure. Returns all women and all births.
    #[inline(never)]
    fn add_counts(
        &mut self,
        facts: &[Fact],
        given: &mut [Option<f64>; 5],
    ) -> Result<(Option<f64>, Option<f64>)> {
        let age = facts[0].age;
        let (mut women, mut births) =
            (Counts::new(facts, Kind::Women), Counts::new(facts, Kind::Births));
        for (total, sum) in [women.mismatch(), births.mismatch()].into_iter().flatten() {
            if self.is_plain(&total) {
                return self.fail(
                    &total,
                    format!(
                        "the total {} contradicts its parts, which add up to {sum}",
                        total.value
                    ),
                );
            }
            self.repeat("The marital statuses do not add up to their total in", age);
        }
        let lacks = |a: &Counts, b: &Counts| {
            !b.parts.is_empty() && a.known_statuses().any(|x| b.known_statuses().all(|y| x != y))
        };
        if lacks(&women, &births) || lacks(&births, &women) {
            self.report.once("Women and births have different statuses, so both are reduced to married and unmarried.");
            women.collapse();
            births.collapse();
        }
        let mut totals = (known(women.total()), known(births.total()));
        let motherless = |fact: &&Fact| {
            fact.status != Status::Unknown && fact.value > 0.0 && women.of(fact.status) == 0.0
        };
        let none_at_all = totals.0 == Some(0.0) && totals.1 > Some(0.0);
        if let Some(fact) =
            births.parts.iter().find(motherless).copied().or(births.first().filter(|_| none_at_all))
        {
            if self.is_plain(&fact) {
                return self.fail(&fact, format!("there are {} births but no women", fact.value));
            }
            self.repeat("A status has births but no women, so W, rw and ru are unknown in", age);
            women.parts.clear();
            totals.0 = totals.0.filter(|_| !none_at_all);
        }
        if women.of(Status::Unknown) > 0.0 || births.of(Status::Unknown) > 0.0 {
            self.report.once("Women and births of unknown status count in the totals, but not in W, rw, ru or bw.");
        }
        let w = known(women.married() / (women.married() + women.unmarried()));
        let rw = known(1000.0 * births.married() / women.married());
        let ru = known(1000.0 * births.unmarried() / women.unmarried());
        let bw = known(births.married() / (births.married() + births.unmarried()))
            .filter(|_| w.is_none());
        for (given, counted) in given.iter_mut().zip([w, rw, ru, None, bw]) {
            *given = given.or(counted);
        }
        let name = |status| match status {
            Status::Married => (0, "married"),
            Status::Cohabiting => (1, "cohabiting"),
            Status::All | Status::Unmarried => (2, "unmarried"),
            Status::Other(word) => (3, self.own_words[usize::from(word)].as_str()),
            Status::Unknown => (4, "unknown"),
        };
        let mut statuses: Vec<_> =
            women.parts.iter().chain(&births.parts).map(|fact| fact.status).collect();
        statuses.sort_by_key(|status| name(*status));
        statuses.dedup();
        for status in statuses {
            let (women, births) = (known(women.of(status)), known(births.of(status)));
            if women.or(births).is_some() {
                let status = name(status).1.to_owned();
                self.population.states.push(StateRow {
                    year: self.year,
                    age,
                    status,
                    women,
                    births,
                });
            }
        }
        Ok(totals)
    }

    #[inline(never)]
    fn add_ever_married(&mut self, facts: &[Fact]) {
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
            self.report.once("A population has one life table, one table of unions and one of durations: the latest year's is kept.");
        }
    }

    #[inline(never)]
    fn add_unions(&mut self, facts: &[Fact]) -> Result<()> {
        self.replace(!self.population.unions.is_empty());
        let counts = facts.iter().map(|fact| {
            let (age, age_at_union) = (fact.age.start(), fact.second.map(AgeGroup::start));
            if fact.age.width() > 1.0 || fact.second.is_some_and(|at| at.width() > 1.0) {
                return self.fail(fact, "ages at first union need single years of age");
            }
            if age_at_union > Some(age) && fact.value > 0.0 {
                return self.fail(
                    fact,
                    format!("women aged {age} cannot have had a union at a later age"),
                );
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
        LifeTable::new(&self.population.survivors).map(drop).or_else(|error| self.fail(at, error))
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
        let rates = DurationRates::from_children_ever_born(born)
            .or_else(|error| self.fail(&facts[0], error))?;
        let cells = (0..7).flat_map(|age| (0..=age).map(move |duration| (age, duration)));
        let rows =
            cells.filter_map(|(i, d)| row(group(15 + 5 * i)?, group(5 * d), rates.rate(d, i)));
        self.population.duration_rates = rows.collect();
        self.report.once("Birth rates by duration are derived from children ever born, by differencing along cohorts.");
        Ok(())
    }
}
