//! The curve over the observations, its density, and what it misses.

use super::model::{Model, Params, Tab};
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
    married.key(&model.name, Shape::Dot(Symbol::Circle), Ink::Text);
    for &Observation { age, share } in &model.observed {
        let tip =
            msg!("nuptiality-tip", age = Years.of(age)?.digits(), share = Share.of(share.get())?);
        married.dot(Point::new(age, share.get()), Ink::Text).size(2.5).tip(tip);
    }
    let Ok(curve) = model.curve else { return Ok(vec![married]) };
    let points = sample(AGES, 90, |age| curve.ever_married(age));
    married.series(Series { name: msg!("model"), points }, Ink::Live).live();
    let second = match params.view {
        Tab::Schedule => weddings(curve),
        Tab::Residuals => residuals(curve, &model.observed),
    };
    Ok(vec![married, second])
}

fn weddings(curve: FirstMarriage) -> Chart {
    let mut chart = by_age(
        msg!("nuptiality-chart-weddings"),
        Axis::up_to(msg!("nuptiality-axis-weddings"), 150.0).fitted(),
    );
    let (density, mean) = (sample(AGES, 135, |age| 1000.0 * curve.density(age)), curve.mean());
    chart.between(&chart.across(0.0), &density, Ink::Band(1)).front().guide();
    chart.series(Series { name: msg!("model"), points: density }, Ink::Series(0)).live();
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
