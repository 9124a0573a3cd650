//! An imaginary population that puts off its births.

use super::declared::{COHORTS, PERIOD, Params, Values};
use crate::prelude::*;
use nuptia_core::tempo::{MEAN_AGE, Postponement};

const TIME: Span = Span::new(-10.0, 70.0);
const AGES: Span = Span::new(10.0, 52.0);

pub struct Imagined {
    /// The population if nothing were put off.
    before: Postponement,
    /// There is none if the loss would take every child.
    later: Option<Postponement>,
}

impl Imagined {
    pub fn new(&Params { children, delay, span, loss, .. }: &Params) -> Result<Self, Failure> {
        Ok(Self {
            before: Postponement::new(children, 0.0, span, 0.0)?,
            later: Postponement::new(children, delay, span, loss).ok(),
        })
    }

    pub fn charts(&self, params: &Params) -> Result<Vec<Chart>, Failure> {
        Ok(vec![self.through_time(params)?, self.by_age(params)])
    }

    fn through_time(&self, params: &Params) -> Result<Chart, Failure> {
        let y = Axis::up_to(msg!("axis-tfr"), room_for(1.1 * params.children, 2.5));
        let mut chart =
            Chart::new(msg!("tempo-chart-time"), Axis::new(msg!("tempo-axis-time"), TIME), y);
        chart.subtitle = msg!("tempo-cohorts-at", age = MEAN_AGE as u8);
        let Some(later) = self.later else { return Ok(chart) };
        let points = sample(TIME, 40, |t| later.completed(t));
        chart.series(Series { name: msg!("tempo-cohorts"), points }, COHORTS).size(3.0).live();
        let points = sample(TIME, 160, |t| later.tfr(t));
        chart.series(Series { name: msg!("tempo-period"), points }, PERIOD).live();
        let (now, year) = (f64::from(params.elapsed), params.elapsed);
        let label = msg!("tempo-now", year, tfr = Children.of(later.tfr(now))?);
        chart.dot(Point::new(now, later.tfr(now)), PERIOD).size(5.0).front().label(label);
        Ok(chart)
    }

    fn by_age(&self, params: &Params) -> Chart {
        let y = Axis::up_to(msg!("axis-asfr"), 80.0 * room_for(1.1 * params.children, 2.5));
        let mut chart = Chart::new(msg!("tempo-chart-ages"), Axis::new(msg!("axis-age"), AGES), y);
        chart.subtitle = msg!("tempo-area");
        let schedule = |of: Postponement, t| sample(AGES, 84, |age| 1000.0 * of.rate(age, t));
        if let Some(later) = self.later {
            let points = schedule(later, params.elapsed.into());
            chart.between(&chart.across(0.0), &points, Ink::Tint(1)).front().guide();
            let after = Series { name: msg!("tempo-after"), points: schedule(later, params.span) };
            chart.series(after, Ink::Series(2)).size(1.5).dashed().front();
            chart
                .series(Series { name: msg!("tempo-year", year = params.elapsed), points }, PERIOD)
                .front();
        }
        let before = Series { name: msg!("tempo-before"), points: schedule(self.before, 0.0) };
        chart.series(before, Ink::Muted).size(1.5).dashed().front();
        chart
    }

    pub fn describe(&self, params: &Params) -> Result<Description<Values>, Failure> {
        let (halfway, age) = (params.span / 2.0, MEAN_AGE as u8);
        let reading = |about, value: &dyn Fn(Postponement) -> f64| {
            Basis::Modelled.of(about).value_or(self.later.map(value), msg!("tempo-none"))
        };
        let mut out = Description::new(Values {
            lowest_tfr: reading(msg!("tempo-imaginary"), &|later| later.tfr(later.lowest_at())),
            completed: reading(msg!("tempo-halfway", age), &|later| later.completed(halfway)),
            final_tfr: reading(msg!("tempo-imaginary"), &Postponement::final_tfr),
        });
        out.hypothetical();
        out.formula(
            msg!("tempo-formula-tfr"),
            "TFR ( t ) = ( children − loss × R ( t ) ) ( 1 − R′ ( t ) )",
        );
        out.formula(
            msg!("tempo-formula-shift"),
            "R ( t ) = delay × [ 1 − cos ( π t / span ) | 2 ]",
        );
        out.note(msg!("tempo-caveat-loss"));
        let (delay, children) = (Years.of(params.delay)?.at_most(2), Children.of(params.children)?);
        let Some(later) = self.later else {
            out.say(msg!(
                "tempo-all-lost",
                delay,
                children,
                lost = Children.of(params.loss * params.delay)?
            ));
            return Ok(out);
        };
        let (lowest, last) =
            (Children.of(later.tfr(later.lowest_at()))?, Children.of(later.final_tfr())?);
        let (span, completed) =
            (Years.of(params.span)?.at_most(2), Children.of(later.completed(halfway))?);
        out.say(match (params.delay, params.loss) {
            (0.0, _) => msg!("tempo-no-delay", children),
            (_, 0.0) => msg!("tempo-later", delay, span, lowest, children),
            _ => msg!("tempo-fewer", delay, span, lowest, last, completed, children),
        });

        let columns = [
            (msg!("tempo-period"), Plain(3)),
            (msg!("tempo-column-cohort", age), Plain(3)),
            (msg!("world-birth-age"), Age),
        ];
        let mut table = Table::new(msg!("tempo-chart-time"), msg!("tempo-axis-time"), columns);
        for year in (-10..=70).step_by(5) {
            let t = f64::from(year);
            table.row(year, [later.tfr(t), later.completed(t), MEAN_AGE + later.shift(t)]);
        }
        out.table(table);
        Ok(out)
    }
}
