//! The curve over the observations, its density, and what it misses.

use super::model::{Model, Other, Params, Tab};
use crate::parts::compare;
use crate::prelude::*;
use nuptia_core::first_marriage::{FirstMarriage, Observation};

const AGES: Span = Span::new(10.0, 55.0);

fn by_age(title: Message, y: Axis) -> Chart {
    Chart::new(title, Axis::new(msg!("axis-age"), AGES), y)
}

pub fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    let mut married = by_age(
        msg!("nuptiality-chart-married"),
        Axis::up_to(msg!("nuptiality-axis-married"), 1.0).percent(),
    );
    married.subtitle = msg!("nuptiality-dots-and-curve");
    dots(&mut married, &model.name, &model.observed, Ink::Text, Symbol::Circle)?;
    if let Some(Other { name, observed, curve }) = &model.other {
        dots(&mut married, name, observed, compare::INK, compare::SYMBOL)?;
        if let Some(curve) = curve {
            let points = sample(AGES, 90, |age| curve.ever_married(age));
            married.line(points, compare::INK).size(1.25).label(msg!("nuptiality-best-fit"));
        }
    }
    let Ok(curve) = model.curve else { return Ok(vec![married]) };
    let points = sample(AGES, 90, |age| curve.ever_married(age));
    married.series(Series { name: msg!("model"), points }, Ink::Live).live();
    let second = match params.view {
        Tab::Schedule => weddings(curve, model.other.as_ref()),
        Tab::Residuals => residuals(curve, &model.observed),
    };
    Ok(vec![married, second])
}

fn dots(
    chart: &mut Chart,
    name: &Message,
    observed: &[Observation],
    ink: Ink,
    symbol: Symbol,
) -> Result<(), Failure> {
    chart.key(name, Shape::Dot(symbol), ink);
    for &Observation { age, share } in observed {
        let tip = msg!(
            "nuptiality-tip",
            name,
            age = Age.of(age)?.digits(),
            share = Share.of(share.get())?
        );
        chart.dot(Point::new(age, share.get()), ink).symbol(symbol).size(2.5).tip(tip);
    }
    Ok(())
}

fn weddings(curve: FirstMarriage, other: Option<&Other>) -> Chart {
    let mut chart = by_age(
        msg!("nuptiality-chart-weddings"),
        Axis::up_to(msg!("nuptiality-axis-weddings"), 150.0).fitted(),
    );
    let (density, mean) = (sample(AGES, 135, |age| 1000.0 * curve.density(age)), curve.mean());
    chart.between(&chart.across(0.0), &density, Ink::Band(1)).front().guide();
    chart.series(Series { name: msg!("model"), points: density }, Ink::Series(0)).live();
    if let Some(Other { name, curve: Some(curve), .. }) = other {
        let points = sample(AGES, 135, |age| 1000.0 * curve.density(age));
        chart
            .series(Series { name: msg!("nuptiality-fit-to", name), points }, compare::INK)
            .size(1.5)
            .front();
    }
    let points = vec![Point::new(mean, 0.0), Point::new(mean, 1000.0 * curve.density(mean))];
    chart
        .series(Series { name: msg!("nuptiality-mean"), points }, Ink::Live)
        .size(1.5)
        .dashed()
        .front();
    chart
}

fn residuals(curve: FirstMarriage, observed: &[Observation]) -> Chart {
    let y =
        Axis::new(msg!("nuptiality-axis-residuals"), Span::around(0.0, 0.025)).percent().fitted();
    let mut chart = by_age(msg!("nuptiality-chart-residuals"), y);
    for &Observation { age, share } in observed {
        chart
            .bar(
                Span::around(age, 0.4),
                Span::new(0.0, share.get() - curve.ever_married(age)),
                Ink::Tint(0),
            )
            .front();
    }
    chart
}
