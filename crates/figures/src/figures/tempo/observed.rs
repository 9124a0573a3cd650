//! One country's period TFR, beside the children that its women had in the end.

use super::declared::{COHORTS, PERIOD, Params, Values};
use crate::parts::countries::rows;
use crate::parts::sources;
use crate::parts::world_tables::{self, COUNTRIES, Measure, SERIES, YEARS};
use crate::prelude::*;
use nuptia_scenario::DataFile;

static FILES: [DataFile; 3] = [COUNTRIES, SERIES, DataFile("world_cohorts.csv")];

/// A cohort is drawn this many years after its birth, near the middle of its childbearing.
const DRAWN_AT: i32 = 30;

/// A change in family size that is smaller than this is called holding steady.
const STEADY: f64 = 0.2;

#[derive(Clone, Copy)]
struct Dated {
    year: i32,
    value: f64,
}

impl Dated {
    fn point(self) -> Point {
        Point::new(self.year.into(), self.value)
    }
}

fn least(series: impl IntoIterator<Item = Dated>) -> Option<Dated> {
    series.into_iter().min_by(|a, b| a.value.total_cmp(&b.value))
}

#[derive(Clone)]
pub struct Observed {
    code: String,
    name: Message,
    period: Vec<Dated>,
    birth_age: Vec<Dated>,
    /// By year of birth.
    cohorts: Vec<Dated>,
    /// The first and the last cohort, and the smallest.
    oldest: Dated,
    youngest: Dated,
    smallest: Dated,
    /// The lowest TFR of the years at which cohorts are drawn, and the latest of all.
    lowest: Dated,
    latest: Dated,
}

fn read([countries, series, cohorts]: [&str; 3]) -> Vec<Observed> {
    let cohorts: Vec<[&str; 3]> = rows(cohorts).collect();
    let observed = world_tables::read(countries, series).into_iter().filter_map(|country| {
        let own = cohorts.iter().filter(|[code, ..]| *code == country.choice.id);
        let cohorts: Vec<_> = own
            .filter_map(|[_, born, value]| {
                Some(Dated { year: born.parse().ok()?, value: value.parse().ok()? })
            })
            .collect();
        let [period, birth_age] = [Measure::Tfr, Measure::BirthAge].map(|measure| {
            let all = country.all(measure).iter();
            all.filter_map(|seen| Some(Dated { year: seen.year?, value: seen.value }))
                .collect::<Vec<_>>()
        });
        let (oldest, youngest) = (*cohorts.first()?, *cohorts.last()?);
        let shared = oldest.year + DRAWN_AT..=youngest.year + DRAWN_AT;
        Some(Observed {
            code: country.choice.id,
            name: country.choice.label,
            oldest,
            youngest,
            smallest: least(cohorts.iter().copied())?,
            lowest: least(period.iter().copied().filter(|tfr| shared.contains(&tfr.year)))?,
            latest: *period.last()?,
            period,
            birth_age,
            cohorts,
        })
    });
    observed.collect()
}

impl Observed {
    pub fn new(params: &Params) -> Result<Self, Failure> {
        let all = world_tables::tables(&params.library, &FILES, read)?;
        all.iter().find(|country| country.code == params.country).cloned().ok_or(Failure::Damaged)
    }

    pub fn charts(&self) -> Result<Vec<Chart>, Failure> {
        let years = || Axis::new(msg!("column-year"), Span::new((*YEARS.start()).into(), 2025.0));
        let y = Axis::up_to(msg!("axis-tfr"), 4.0).fitted();
        let mut births = Chart::new(msg!("tempo-chart-country", name = &self.name), years(), y);
        births.subtitle = msg!("tempo-observed-cohorts-at", age = DRAWN_AT);
        let drawn = |cohort: &Dated| Dated { year: cohort.year + DRAWN_AT, ..*cohort }.point();
        let points = self.period.iter().copied().map(Dated::point).collect();
        births.series(Series { name: msg!("tempo-period"), points }, PERIOD).live();
        let points = self.cohorts.iter().map(drawn).collect();
        births.series(Series { name: msg!("tempo-cohorts"), points }, COHORTS).size(3.0).live();
        for tfr in &self.period {
            let tip = msg!("tempo-tip-period", year = tfr.year, tfr = Children.of(tfr.value)?);
            births.dot(tfr.point(), PERIOD).size(0.0).tip(tip);
        }
        for cohort in &self.cohorts {
            let tip =
                msg!("tempo-tip-cohort", born = cohort.year, children = Children.of(cohort.value)?);
            births.dot(drawn(cohort), COHORTS).size(0.0).tip(tip);
        }

        let mut ages = Chart::new(
            msg!("tempo-chart-mothers"),
            years(),
            Axis::new(msg!("world-birth-age"), Span::new(24.0, 34.0)),
        );
        ages.subtitle = Basis::Observed.of(&self.name).caption();
        let points = self.birth_age.iter().copied().map(Dated::point).collect();
        ages.series(Series { name: self.name.clone(), points }, Ink::Series(2)).live();
        Ok(vec![births, ages])
    }

    pub fn describe(&self) -> Result<Description<Values>, Failure> {
        let Self { name, oldest, youngest, smallest, lowest, latest, .. } = self;
        let in_year = |tfr: &Dated| {
            Basis::Observed
                .of(msg!("place-and-year", place = name, year = tfr.year))
                .value(tfr.value)
        };
        let (from, to) = (oldest.year + DRAWN_AT, youngest.year + DRAWN_AT);
        let mut out = Description::new(Values {
            lowest_tfr: in_year(lowest).labelled(Some(msg!("tempo-lowest-between", from, to))),
            completed: Basis::Derived
                .of(msg!("tempo-born-in", name, born = youngest.year))
                .value(youngest.value),
            final_tfr: in_year(latest).labelled(Some(msg!("tempo-latest"))),
        });
        let (first, last) = (Children.of(oldest.value)?, Children.of(youngest.value)?);
        let (from, to) = (oldest.year, youngest.year);
        match youngest.value - oldest.value {
            change if change.abs() < STEADY => {
                out.say(msg!("tempo-families-held", name, first, from, last, to))
            }
            change if change < 0.0 => {
                out.say(msg!("tempo-families-shrank", name, first, from, last, to))
            }
            _ => {}
        }
        if lowest.value < smallest.value {
            let (tfr, fewest) = (Children.of(lowest.value)?, Children.of(smallest.value)?);
            out.say(msg!("tempo-dipped", tfr, year = lowest.year, fewest));
        }
        out.say(msg!("tempo-unfinished"));
        out.cite(sources::PROSPECTS);
        out.note(msg!("world-caveat-estimates"));
        out.note(msg!("tempo-caveat-cohorts"));
        if self.code == "JPN" {
            out.cite(sources::INABA);
            out.note(msg!("tempo-japan-couples"));
        }
        out.formula(msg!("tempo-formula-cohort"), "∑ ASFR ( a , c + a )");

        let columns = [
            (msg!("tempo-period"), Children),
            (msg!("tempo-column-cohort", age = DRAWN_AT), Children),
            (msg!("world-birth-age"), Age),
        ];
        let mut table = Table::new(name.clone(), msg!("column-year"), columns);
        let of = |series: &[Dated], year| {
            series.iter().find(|row| row.year == year).map(|row| row.value)
        };
        for &Dated { year, value } in &self.period {
            table.row(
                year,
                [Some(value), of(&self.cohorts, year - DRAWN_AT), of(&self.birth_age, year)],
            );
        }
        out.table(table);
        Ok(out)
    }
}
