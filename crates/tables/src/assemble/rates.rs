//! One age group's facts as a row of rates, with its states and its proportion ever married.

use super::counts::Counts;
use super::facts::{Fact, Kind};
use super::population::Assembler;
use crate::meaning::Status;
use crate::options::Contradictions;
use crate::report::Result;
use nuptia_core::birth_ratio::Known;
use nuptia_core::data::{EverMarriedRow, RateRow, StateRow};
use nuptia_core::{AgeGroup, Proportion, Rate};
use nuptia_text::{Message, msg};

/// Published sources for the same women are sometimes a fifth apart. Beyond this, one is a slip.
const CONTRADICTION: f64 = 0.25;
const DISAGREEMENT: f64 = 0.02;

fn known(value: f64) -> Option<f64> {
    value.is_finite().then_some(value)
}

/// What was read for one row, before any check. Rates are per 1,000.
#[derive(Clone, Copy, Default)]
struct Given {
    w: Option<f64>,
    rw: Option<f64>,
    ru: Option<f64>,
    asfr: Option<f64>,
    bw: Option<f64>,
    women: Option<f64>,
    births: Option<f64>,
}

/// A row whose quantities can all be true.
struct Checked {
    given: Known,
    complete: Known,
    /// How far one is from what the others imply, beyond rounding.
    gap: f64,
}

impl Given {
    fn named(self) -> [(&'static str, Option<f64>); 5] {
        [("W", self.w), ("rw", self.rw), ("ru", self.ru), ("asfr", self.asfr), ("bw", self.bw)]
    }

    fn count(self) -> usize {
        self.named().iter().filter(|quantity| quantity.1.is_some()).count()
    }

    fn rates(self) -> impl Iterator<Item = f64> {
        [self.rw, self.ru, self.asfr].into_iter().flatten()
    }

    /// The relative error of the smallest rate, if it has one decimal.
    fn rounding(self) -> f64 {
        0.1 / self.rates().fold(f64::MAX, f64::min).max(0.1)
    }

    fn check(self) -> std::result::Result<Checked, nuptia_core::Error> {
        let given = Known::from_array([self.w, self.rw, self.ru, self.asfr, self.bw])?;
        let complete = if self.count() > 2 { given.complete()? } else { given };
        let gap = (self.count() > 3).then(|| given.disagreement().unwrap_or(0.0) - self.rounding());
        Ok(Checked { given, complete, gap: gap.unwrap_or(0.0) })
    }
}

impl Assembler<'_> {
    #[inline(never)]
    pub fn add_rates(&mut self, facts: &[Fact]) -> Result<()> {
        let (first_state, first_share) =
            (self.population.states.len(), self.population.ever_married.len());
        for facts in facts.chunk_by(|a, b| a.age == b.age) {
            self.add_age(facts)?;
        }
        let states = &mut self.population.states[first_state..];
        let cohabiting = || states.iter().filter(|row| row.status == "cohabiting");
        if cohabiting().any(|row| row.women.is_some_and(|women| women > 0.0)) {
            self.population.ever_married.truncate(first_share);
        }
        if cohabiting().next().is_some() {
            let unmarried = states.iter_mut().filter(|row| row.status == "unmarried");
            unmarried.for_each(|row| row.status = "alone".into());
        }
        if self.population.ever_married.len() > first_share {
            self.report.once(msg!("reading-ever-married-derived"));
        }
        Ok(())
    }

    fn add_age(&mut self, facts: &[Fact]) -> Result<()> {
        let (year, age) = (self.year, facts[0].age);
        // The largest tables have an ASFR alone, which has nothing to disagree with.
        if let &[Fact { kind: Kind::Asfr, value: value @ 0.0..=1000.0, .. }] = facts {
            let given = Known { asfr: Rate::per_thousand(value).ok(), ..Known::default() };
            self.population.rates.push(RateRow { year, age, women: None, births: None, given });
            return Ok(());
        }
        let of = |kind| facts.iter().find(|fact| fact.kind == kind).map(|fact| fact.value);
        let [w, rw, ru, asfr, bw] = [Kind::W, Kind::Rw, Kind::Ru, Kind::Asfr, Kind::Bw].map(of);
        let mut given = Given { w, rw, ru, asfr, bw, ..Given::default() };
        if facts.iter().any(|fact| fact.kind >= Kind::Women) {
            self.add_counts(facts, &mut given)?;
        }
        if let Some((births, women)) = given.births.zip(given.women)
            && given.check().is_ok_and(|checked| checked.complete.asfr.is_none())
        {
            given.asfr = known(1000.0 * births / women);
        }
        if given.count() == 0 && given.women.or(given.births).is_none() {
            return Ok(());
        }
        let (keep, last) =
            (self.join.contradictions == Contradictions::Keep, &facts[facts.len() - 1]);
        let checked = match given.check() {
            Ok(checked) if checked.gap <= CONTRADICTION || keep => checked,
            outcome if self.is_strict(last) && !keep => return self.refuse(last, given, outcome),
            _ => {
                self.repeat(msg!("reading-contradictory-rows"), age);
                return Ok(());
            }
        };
        self.remark_on(given, &checked, age);
        let Known { w, rw, ru, asfr, bw } = checked.complete;
        (self.has.w, self.has.bw) = (self.has.w || w.is_some(), self.has.bw || bw.is_some());
        self.has.all_five |= w.and(bw).is_some() && rw.and(ru).and(asfr).is_some();
        let Given { women, births, .. } = given;
        self.population.rates.push(RateRow { year, age, women, births, given: checked.given });
        Ok(())
    }

    fn refuse(
        &self,
        at: &Fact,
        given: Given,
        outcome: std::result::Result<Checked, nuptia_core::Error>,
    ) -> Result<()> {
        let values =
            given.named().into_iter().filter_map(|(name, x)| Some(format!("{name} {}", x?)));
        let values = Message::list(values);
        match outcome {
            Err(error) => {
                self.fail(at, msg!("reading-impossible-row", values, cause = error.to_string()))
            }
            Ok(Checked { gap, .. }) => {
                let percent = (100.0 * (gap + given.rounding())).round() as u64;
                let fault = at
                    .origin
                    .fault(self.join.tables, msg!("reading-contradictory-row", values, percent));
                Err(fault.settled_by("contradictions"))
            }
        }
    }

    fn remark_on(&mut self, given: Given, checked: &Checked, age: AgeGroup) {
        if checked.gap > DISAGREEMENT {
            self.repeat(msg!("reading-columns-disagree"), age);
        }
        if given.rates().any(|rate| rate > 1000.0) {
            self.repeat(msg!("reading-more-births-than-women"), age);
        }
        if given.count() == 3 && given.w.is_none() && checked.given.rounding_decides() {
            self.repeat(msg!("reading-rounding-decides"), age);
        }
    }

    /// Adds the states, and fills in what the counts measure.
    #[inline(never)]
    fn add_counts(&mut self, facts: &[Fact], given: &mut Given) -> Result<()> {
        let (year, age) = (self.year, facts[0].age);
        let (mut women, mut births) =
            (Counts::new(facts, Kind::Women), Counts::new(facts, Kind::Births));
        for (total, sum) in [women.mismatch(), births.mismatch()].into_iter().flatten() {
            if self.is_strict(&total) {
                let text = msg!(
                    "reading-total-contradicts",
                    total = total.value.to_string(),
                    sum = sum.to_string()
                );
                return self.fail(&total, text);
            }
            self.repeat(msg!("reading-statuses-short-of-total"), age);
        }
        if let Some(Ok(share)) = women.share_ever_married().map(Proportion::new) {
            self.population.ever_married.push(EverMarriedRow { year, age, exact: false, share });
        }
        let lacks = |a: &Counts, b: &Counts| {
            !b.parts.is_empty() && a.known_statuses().any(|x| b.known_statuses().all(|y| x != y))
        };
        if lacks(&women, &births) || lacks(&births, &women) {
            self.report.once(msg!("reading-statuses-reduced"));
            women.collapse();
            births.collapse();
        }
        (given.women, given.births) = (known(women.total()), known(births.total()));
        let motherless = |fact: &&Fact| {
            fact.status != Status::Unknown && fact.value > 0.0 && women.of(fact.status) == 0.0
        };
        let none_at_all = given.women == Some(0.0) && given.births > Some(0.0);
        if let Some(fact) =
            births.parts.iter().find(motherless).copied().or(births.first().filter(|_| none_at_all))
        {
            if self.is_strict(&fact) {
                return self.fail(
                    &fact,
                    msg!("reading-births-without-women", births = fact.value.to_string()),
                );
            }
            self.repeat(msg!("reading-status-without-women"), age);
            women.parts.clear();
            given.women = given.women.filter(|_| !none_at_all);
        }
        if women.of(Status::Unknown) > 0.0 || births.of(Status::Unknown) > 0.0 {
            self.report.once(msg!("reading-unknown-status"));
        }
        let w = known(women.married() / (women.married() + women.unmarried()));
        let bw = known(births.married() / (births.married() + births.unmarried()));
        given.w = given.w.or(w);
        given.rw = given.rw.or(known(1000.0 * births.married() / women.married()));
        given.ru = given.ru.or(known(1000.0 * births.unmarried() / women.unmarried()));
        given.bw = given.bw.or(bw.filter(|_| w.is_none()));
        self.add_states(&women, &births, age);
        Ok(())
    }

    fn add_states(&mut self, women: &Counts, births: &Counts, age: AgeGroup) {
        let name = |status| match status {
            Status::Married => (0, "married"),
            Status::Cohabiting => (1, "cohabiting"),
            Status::Other(word) => (3, self.own_words[usize::from(word)].as_str()),
            Status::Unknown => (4, "unknown"),
            _ => (2, "unmarried"),
        };
        let mut statuses: Vec<_> =
            women.parts.iter().chain(&births.parts).map(|x| x.status).collect();
        statuses.sort_by_key(|status| name(*status));
        statuses.dedup();
        for status in statuses {
            let (women, births) = (known(women.of(status)), known(births.of(status)));
            if women.or(births).is_some() {
                let (year, status) = (self.year, name(status).1.to_owned());
                self.population.states.push(StateRow { year, age, status, women, births });
            }
        }
    }
}
