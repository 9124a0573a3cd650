//! The year of each value, and when in it women were counted.

use super::context::Dated;
use super::parts::is_of_months;
use super::plan::Plan;
use super::reading::Reading;
use super::table::{Address, Addresses, Layout};
use crate::cube::Label;
use crate::labels::measures;
use crate::labels::vocabulary::Term;
use crate::labels::years::{self, Span, Time};
use crate::meaning::{Measure, Moment, Role};
use crate::report::{Choice, Log, Result, quote_all, row_list};
use foldhash::{HashMap, HashSet};
use nuptia_text::msg;

/// How far into its year a count was made, from 0 to 1. `None` for a whole year or several.
fn progress(span: Span, plan: &Plan) -> Option<f64> {
    let all = &plan.context.all;
    let before_end = match () {
        () if all.has(Term::StartOfPeriod) => 1.0,
        () if all.has(Term::EndOfPeriod) => 0.0,
        () => 0.5,
    };
    match span {
        Span::Year | Span::Period { .. } => None,
        Span::MidYear => Some(0.5),
        Span::Day { month, day } => {
            Some((f64::from(month) - 1.0 + f64::from(day.min(31)) / 31.0) / 12.0)
        }
        Span::Part { number, of } => Some((f64::from(number) - before_end) / f64::from(of)),
    }
}

fn moment(span: Span, progress: f64) -> Moment {
    let margin = if matches!(span, Span::Day { .. }) { 0.01 } else { 0.13 };
    match () {
        () if progress < margin => Moment::Start,
        () if progress > 1.0 - margin => Moment::End,
        () => Moment::Middle,
    }
}

/// 2005-2009 has five years, and so has 2005-2010 if it runs from mid-year to mid-year.
fn length(first: i32, last: i32, all: &[Option<Time>]) -> u8 {
    let follows = |year: i32| {
        all.iter()
            .flatten()
            .any(|x| x.year == year || x.span == Span::Period { last: first + last - year })
    };
    let between = last - first;
    let end_to_end = between == 1 || follows(last) || between % 5 == 0 && !follows(last + 1);
    (between + i32::from(!end_to_end)) as u8
}

impl Reading<'_, '_> {
    pub fn years(&mut self) -> Result<Addresses> {
        let labels = &self.dimension.labels;
        let times = years::parse_all(labels.iter().map(Label::gloss));
        let address = |(label, time): (&Label, &Option<Time>)| match time {
            Some(time) => Some(self.address_of(*time, &times)),
            None => label.text.is_empty().then(Address::default),
        };
        let addresses: Addresses = labels.iter().zip(&times).map(address).collect();
        let undated = self.rows(|label| labels[label].text.is_empty());
        if !undated.is_empty() && self.plan.options.year.is_none() {
            self.log.note(msg!("reading-no-year-in", rows = row_list(&undated)));
        }
        let is_period =
            |x: &(&str, &Option<Time>)| matches!(x.1, Some(Time { span: Span::Period { .. }, .. }));
        let periods: Vec<_> =
            self.dimension.texts().zip(&times).filter(is_period).map(|x| x.0).collect();
        if !periods.is_empty() {
            self.log.note(msg!("reading-periods", periods = quote_all(periods)));
        }
        if addresses.iter().flatten().any(|address| address.years.is_some()) {
            self.log.note(msg!("reading-period-totals"));
        }
        self.refuse_unread(&addresses, |label| msg!("reading-not-a-year", label))?;
        let mut addresses = self.report(addresses, msg!("reading-why.not-a-year"));
        self.settle_parts_of_years(&times, &mut addresses);
        let unfinished = self.years_that_lack_months();
        if !unfinished.is_empty() {
            unfinished.iter().for_each(|at| addresses[*at] = None);
            let labels = quote_all(unfinished.iter().map(|at| &labels[*at].text));
            let (name, why) = (self.dimension.title(), msg!("reading-why.part-of-year"));
            self.log.note(msg!("reading-left-out-labels", labels, name, why));
        }
        Ok(addresses)
    }

    /// Where a column of months is added up, the years that have rows for fewer than twelve.
    fn years_that_lack_months(&self) -> Vec<usize> {
        let (plan, cube) = (self.plan, self.plan.cube);
        let is_months = |at: &usize| {
            let dimension = &cube.dimensions[*at];
            plan.roles[*at] == Role::Sum && dimension.labels.len() >= 12 && is_of_months(dimension)
        };
        let Some(months) = (0..cube.down).find(is_months).filter(|_| self.at < cube.down) else {
            return Vec::new();
        };
        let mut found = vec![HashSet::default(); self.dimension.labels.len()];
        for key in (0..cube.rows.len()).map(|row| cube.key(row)) {
            found[key[self.at] as usize].insert(key[months]);
        }
        (0..found.len()).filter(|year| found[*year].len() < 12).collect()
    }

    fn address_of(&self, Time { year, span }: Time, all: &[Option<Time>]) -> Address {
        let plan = self.plan;
        let Span::Period { last } = span else {
            let moment = progress(span, plan).map(|x| plan.options.date.unwrap_or(moment(span, x)));
            return Address { year: Some(year), moment, ..Address::default() };
        };
        let lived = plan.all_measures(Measure::is_women) && plan.context.all.has(Term::Exposure);
        let is_total = (plan.all_measures(Measure::is_births) || lived)
            && self.layout != Layout::Own
            && !plan.context.all.has(Term::AnnualAverage);
        let years = is_total.then(|| length(year, last, all)).filter(|years| *years > 1);
        Address { year: Some((year + last) / 2), years, ..Address::default() }
    }

    /// A year's births are those of all its months or quarters. Its women are those counted nearest
    /// to its middle.
    fn settle_parts_of_years(&mut self, times: &[Option<Time>], addresses: &mut Addresses) {
        let mut by_year: HashMap<i32, Vec<(usize, Span)>> = HashMap::default();
        for (at, time) in times.iter().enumerate().filter_map(|x| Some((x.0, (*x.1)?))) {
            by_year.entry(time.year).or_default().push((at, time.span));
        }
        let (plan, mut left_out) = (self.plan, Vec::new());
        let stocks = !plan.measures.iter().any(|measure| measure.is_of_mothers());
        let births = plan.all_measures(Measure::is_births);
        for labels in by_year.values() {
            let inside = |x: &&(usize, Span)| match x.1 {
                Span::Part { .. } => true,
                Span::Day { .. } if births => labels.len() == 12,
                day => {
                    stocks && progress(day, plan).is_some_and(|x| moment(day, x) == Moment::Middle)
                }
            };
            let parts: Vec<_> = labels.iter().filter(inside).collect();
            let from_middle = |x: &(usize, Span)| {
                (1e6 * (progress(x.1, plan).unwrap_or(0.5) - 0.5).abs()).round() as u32
            };
            let whole_year = labels.iter().any(|label| label.1 == Span::Year);
            let complete = parts.iter().all(|x| match x.1 {
                Span::Part { of, .. } => of as usize == parts.len(),
                _ => true,
            });
            let nearest = parts.iter().min_by_key(|x| (from_middle(x), x.0)).map(|x| x.0);
            let stands_for_year = stocks || parts.len() == 1 && self.layout == Layout::Own;
            for &&(at, _) in &parts {
                match &mut addresses[at] {
                    Some(address) if births && complete && !whole_year => {
                        address.part = Address::part(self.at, at).part;
                    }
                    _ if stands_for_year && nearest == Some(at) && !whole_year => {}
                    address => {
                        *address = None;
                        left_out.push(at);
                    }
                }
            }
        }
        if !left_out.is_empty() {
            left_out.sort_unstable();
            let labels = quote_all(left_out.iter().map(|at| &self.dimension.labels[*at].text));
            let why = if stocks {
                msg!("reading-why.far-from-middle")
            } else {
                msg!("reading-why.part-of-year")
            };
            self.log.note(msg!(
                "reading-left-out-labels",
                labels,
                name = self.dimension.title(),
                why
            ));
        }
    }
}

fn year_choice() -> Choice {
    Choice::new("year", msg!("reading-control.year"), Vec::new())
}

/// The year of values whose labels give none.
pub fn default_year(plan: &Plan, log: &mut Log) -> Result<Option<i32>> {
    let timeless = plan.has(Role::Duration)
        || plan.has(Role::AgeAtUnion)
        || plan.measures == [Measure::Survivors];
    if plan.has(Role::Year) || timeless {
        return Ok(plan.options.year);
    }
    let published = plan.layout() != Layout::Own;
    let of_title = match plan.context.dated(published).filter(|_| plan.options.year.is_none()) {
        Some(Dated::Year(year)) => Some(year),
        Some(Dated::Period { first, last })
            if published && plan.measures.iter().any(|x| x.is_count()) =>
        {
            return Err(log.ask(year_choice(), msg!("reading-which-year", first, last), [""; 0]));
        }
        Some(Dated::Period { first, last }) if published => Some((first + last) / 2),
        _ => None,
    };
    if let Some(year) = of_title {
        log.note(msg!("reading-year-of-title", year));
    }
    let year = plan.options.year.or(of_title);
    log.offer(year_choice(), &year.map_or(String::new(), |year| year.to_string()));
    Ok(year)
}

/// When in the year women were counted, where their labels do not say.
pub fn default_moment(plan: &Plan, labels: &[Addresses], dated: bool, log: &mut Log) -> Moment {
    let labelled = labels.iter().flatten().flatten().find_map(|label| label.moment);
    let stated = || plan.context.lines.iter().find_map(measures::moment);
    let usual = if plan.is_eurostat() { Moment::Start } else { Moment::Middle };
    let moment = plan.options.date.or(labelled).or_else(stated).unwrap_or(usual);
    if dated {
        log.offer_named("date", msg!("reading-control.date"), moment);
        log.note(match moment {
            Moment::Start => msg!("reading-counted.start"),
            Moment::Middle => msg!("reading-counted.middle"),
            Moment::End => msg!("reading-counted.end"),
        });
    }
    moment
}
