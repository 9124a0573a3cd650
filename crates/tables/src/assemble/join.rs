//! Brings one population's facts together from every table.

use super::facts::{self, Fact, Kind};
use super::places::{Share, place_and_year};
use super::regroup;
use super::women::{Wanted, Women, Years};
use crate::interpret::{Layout, Table, all_ages};
use crate::meaning::Measure;
use crate::options::{AgeDefinition, Ages, Contradictions, Counting, Options};
use crate::report::{Remark, Report, Result};
use nuptia_text::{Message, msg};

pub struct Join<'a> {
    pub tables: &'a [Table<'a>],
    pub contradictions: Contradictions,
    ages: Ages,
    definition: AgeDefinition,
    counting: Counting,
}

impl<'a> Join<'a> {
    #[inline(never)]
    pub fn new(tables: &'a [Table<'a>], options: &Options, report: &mut Report) -> Result<Self> {
        let reached =
            |women: bool| tables.iter().any(|x| x.only_women() == women && x.ages_reached);
        let declared = (reached(false) && !reached(true)).then_some(AgeDefinition::Reached);
        let join = Self {
            tables,
            contradictions: options.contradictions.unwrap_or(Contradictions::Refuse),
            ages: options.ages.unwrap_or(Ages::FiveYear),
            definition: options.age_definition.or(declared).unwrap_or(AgeDefinition::Completed),
            counting: options.counting.unwrap_or(Counting::Unique),
        };
        let mut log = report.all_files();
        if tables.iter().any(|x| !x.is_plain() && x.measures.iter().all(|x| x.is_count())) {
            log.offer_named("ages", msg!("reading-control.ages"), join.ages);
        }
        if tables.iter().any(Table::only_women) && !tables.iter().all(Table::only_women) {
            log.offer_named(
                "ageDefinition",
                msg!("reading-control.age-definition"),
                join.definition,
            );
        }
        if tables.iter().any(|table| table.measures.contains(&Measure::Infants)) {
            log.offer_named("counting", msg!("reading-control.counting"), join.counting);
            log.note(match join.counting {
                Counting::Unique => msg!("reading-own-children.unique"),
                Counting::Multiple => msg!("reading-own-children.multiple"),
            });
        }
        let may_disagree = |x: &Table| x.measures.iter().filter(|x| !x.is_count()).count() > 2;
        if tables.iter().any(|table| table.is_plain() && may_disagree(table)) {
            log.offer_named(
                "contradictions",
                msg!("reading-control.contradictions"),
                join.contradictions,
            );
        }
        join.require_years(report)?;
        Ok(join)
    }

    /// Births and women cannot be joined if only one of them has a year.
    fn require_years(&self, report: &mut Report) -> Result<()> {
        for (index, table) in self.tables.iter().enumerate() {
            let is_partner =
                |other: &Table| other.dated && other.only_women() != table.only_women();
            let counts = table.measures.iter().all(|measure| measure.is_count());
            if !table.dated
                && counts
                && table.layout != Layout::Own
                && self.tables.iter().any(is_partner)
            {
                let question = Remark::fault(table.position.clone(), msg!("reading-year-to-join"));
                report.reopen(index, "year", question)?;
            }
        }
        Ok(())
    }

    /// A population's facts by year.
    #[inline(never)]
    pub fn gather(&self, name: &str, shares: &[Share], report: &mut Report) -> Result<Years> {
        let (mut years, mut women) = (Years::new(), Women::default());
        let has_more = !shares.iter().all(|share| self.tables[share.table].only_women());
        for share in shares {
            let table = &self.tables[share.table];
            let apart = table.only_women() && (!table.is_plain() || has_more);
            let rows = self.rows_to_read(table, &share.rows, report);
            for ((year, moment), mut facts) in
                facts::read(self.tables, share.table, share.place, &rows, self.counting)?
            {
                if table.layout != Layout::Own {
                    self.tidy(&mut facts, table, || place_and_year(name, year), report);
                }
                let into =
                    if apart { women.slot((year, moment)) } else { years.entry(year).or_default() };
                facts::merge(into, facts, self.tables)?;
            }
        }
        if !women.years.is_empty() {
            self.add_women(&mut years, women, name, report)?;
        }
        Ok(years)
    }

    fn add_women(
        &self,
        years: &mut Years,
        mut women: Women,
        name: &str,
        report: &mut Report,
    ) -> Result<()> {
        let needs_women = |facts: &Vec<Fact>| facts.iter().any(|fact| fact.kind <= Kind::Births);
        let alone = !years.values().any(needs_women);
        women.years.sort_unstable();
        women.years.dedup();
        for &year in &women.years {
            if alone {
                years.entry(year).or_default();
            } else if !years.get(&year).is_some_and(needs_women) {
                report.repeat(msg!("reading-no-births-found"), || place_and_year(name, year));
            }
        }
        for (&year, facts) in years {
            if if alone { women.years.contains(&year) } else { needs_women(facts) } {
                let ages_reached = self.definition == AgeDefinition::Reached && !alone;
                let wanted =
                    Wanted { name, year, ages_reached, five_year: self.ages == Ages::FiveYear };
                let found = women.find(facts, &wanted, report);
                facts::merge(facts, found, self.tables)?;
            }
        }
        Ok(())
    }

    fn wants_finest(&self, table: &Table) -> bool {
        table.only_women() || table.is_plain() || self.ages == Ages::AsGiven
    }

    #[inline(never)]
    fn rows_to_read(&self, table: &Table, rows: &[u32], report: &mut Report) -> Vec<u32> {
        if self.wants_finest(table) {
            return rows.to_vec();
        }
        let needed = regroup::without_covered_parts(table, rows);
        if needed.len() < rows.len() {
            report.once(msg!("reading-nested-ages"));
        }
        needed
    }

    /// Leaves each age once in a publisher's table, in five-year groups where it can be added up.
    #[inline(never)]
    fn tidy(
        &self,
        facts: &mut Vec<Fact>,
        table: &Table,
        place: impl Fn() -> Message,
        report: &mut Report,
    ) {
        let is_total = |fact: &Fact| fact.age == all_ages() && self.ages != Ages::Total;
        let total = facts.iter().find(|fact| is_total(fact)).copied();
        facts.retain(|fact| !is_total(fact));
        if regroup::drop_straddling(facts) {
            report.once(msg!("reading-straddling-ages"));
        }
        if regroup::drop_nested(facts, self.wants_finest(table)) {
            report.once(msg!("reading-nested-ages"));
        }
        if let Some(total) = total {
            let sum: f64 =
                facts.iter().filter(|fact| fact.status == total.status).map(|x| x.value).sum();
            if (sum - total.value).abs() > 0.5 {
                report.repeat(msg!("reading-ages-short-of-total"), || {
                    let (sum, total) = ((sum + 0.0).to_string(), total.value.to_string());
                    msg!("reading-sum-of-total", place = place(), sum, total)
                });
            }
        }
        let counts = table.measures.iter().all(|measure| measure.is_count());
        let widened =
            counts && !table.only_women() && !table.is_plain() && self.ages == Ages::FiveYear;
        if widened && regroup::widen(facts, regroup::five_year) {
            report.once(msg!("reading-five-year-groups"));
        }
    }
}
