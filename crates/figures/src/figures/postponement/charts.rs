//! When women marry, the births that follow, the growth, and the rates behind it all.

use super::model::{Model, Name, Params, Tab};
use super::patterns::PATTERNS;
use crate::parts::waterfall::{Part, Waterfall};
use crate::prelude::*;
use nuptia_core::duration::DurationRates;

const AGES: Span = Span::new(15.0, 50.0);

pub fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    Ok(match params.view {
        Tab::Pattern => vec![weddings(model)?, births(model)?],
        Tab::Growth => growth(params, model)?,
        Tab::Rates => vec![by_wedding_age(&params.rates.name, &model.society.rates)],
    })
}

/// The middle of the five-year age group with this number, from 15-19.
fn middle(group: usize) -> f64 {
    17.5 + 5.0 * group as f64
}

fn weddings(model: &Model) -> Result<Chart, Failure> {
    let x = Axis::new(msg!("postponement-axis-wedding"), Span::new(12.0, 48.0));
    let y = Axis::up_to(msg!("postponement-axis-marrying"), 0.65).percent().fitted();
    let mut chart = Chart::new(msg!("postponement-chart-weddings"), x, y);
    for (age, share) in (15..).step_by(5).map(f64::from).zip(model.pattern.marrying()) {
        chart.bar(Span::around(age, 2.0), Span::new(0.0, share), Ink::Tint(0)).live();
        chart.note(Point::new(age, share), Share.of(share)?.digits()).front();
    }
    Ok(chart)
}

fn births(model: &Model) -> Result<Chart, Failure> {
    let rates = model.society.rates.by_age(model.pattern).into_iter().enumerate();
    let curve: Vec<_> =
        rates.map(|(group, rate)| Point::new(middle(group), 1000.0 * rate)).collect();
    let y = Axis::up_to(msg!("axis-asfr"), 500.0).fitted();
    let mut chart =
        Chart::new(msg!("postponement-chart-births"), Axis::new(msg!("axis-age"), AGES), y);
    chart
        .series(Series { name: msg!("model"), points: curve.clone() }, Ink::Live)
        .size(2.75)
        .live();
    for point in curve {
        chart.dot(point, Ink::Live).front().tip(PerThousand.of(point.y)?);
    }
    Ok(chart)
}

/// One line for each age at marriage.
fn by_wedding_age(name: &Message, rates: &DurationRates) -> Chart {
    let falls = |age, duration| {
        rates.rate(duration + 1, age).is_none_or(|longer| Some(longer) <= rates.rate(duration, age))
    };
    let title = match (0..7).all(|age| (0..age).all(|duration| falls(age, duration))) {
        true => msg!("postponement-chart-newer"),
        false => msg!("postponement-chart-rates"),
    };
    let y = Axis::up_to(msg!("axis-rw"), 600.0).fitted();
    let mut chart = Chart::new(title, Axis::new(msg!("axis-age"), AGES), y);
    chart.subtitle = Basis::Assumed.of(msg!("postponement-rates-of", name)).caption();
    for (first, series) in (0..7).zip(0..) {
        let point =
            |age| Some(Point::new(middle(age), rates.rate(age - first, age)?.as_per_thousand()));
        if let Some(start) = point(first) {
            chart
                .dot(start, Ink::Series(series))
                .label(msg!("postponement-wed-at", age = 15 + 5 * first));
        }
        chart.line((first..7).filter_map(point).collect(), Ink::Series(series)).size(2.0);
    }
    chart
}

fn growth(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    let ages = (0..=24).map(|i| 19.7 + 12.1 * f64::from(i) / 24.0);
    let curve: Vec<_> = ages
        .filter_map(|age| Some(Point::new(age, model.society.outcome_at(age).ok()?.r)))
        .collect();
    let lowest = peak(curve.iter().map(|point| -point.y));
    let low = if lowest > 0.0 { -room_for(lowest, 0.03) } else { 0.0 };
    let heights = Span::new(low, room_for(peak(curve.iter().map(|point| point.y)), 0.05));
    let (x, y) = (
        Axis::new(msg!("param-age"), Span::new(19.0, 32.0)),
        Axis::new(msg!("postponement-axis-r"), heights),
    );
    let slows = curve.is_sorted_by(|earlier, later| later.y < earlier.y);
    let title =
        if slows { msg!("postponement-chart-slows") } else { msg!("postponement-chart-growth") };
    let mut slope = Chart::new(title, x, y.percent());
    slope.key(msg!("postponement-printed"), Shape::Dot(Symbol::Diamond), Ink::Text);
    for pattern in PATTERNS {
        let tip = msg!("named-value", name = &pattern.name, value = Growth.of(pattern.printed.r)?);
        let at = Point::new(pattern.printed.sma, pattern.printed.r);
        slope.dot(at, Ink::Text).symbol(Symbol::Diamond).label_if_room(&pattern.name).tip(tip);
    }
    slope.key(msg!("model"), Shape::Line, Ink::Series(0));
    slope.line(curve, Ink::Series(0)).live();
    let moves = |to: Point| vec![Move { param: Name::age, to: to.x }];
    slope
        .handle(Point::new(params.age, model.outcome.r), moves)
        .label(split(model).sum()?.of(model.outcome.r)?.digits());

    let mut split = split(model).chart()?;
    split.y.span =
        Span::new(split.y.span.low.min(heights.low), split.y.span.high.max(heights.high));
    Ok(vec![slope, split])
}

pub fn split(model: &Model) -> Waterfall {
    let [by_nrr, by_generation] = model.outcome.growth_change_from(model.start);
    Waterfall {
        title: msg!("postponement-chart-split"),
        y_title: msg!("postponement-axis-r"),
        unit: Growth,
        start: Some(Part::new(model.start_name.clone(), model.start.r)),
        steps: vec![
            Part::new(msg!("postponement-part-nrr"), by_nrr),
            Part::new(msg!("postponement-part-generation"), by_generation),
        ],
        end: msg!("postponement-now"),
    }
}
