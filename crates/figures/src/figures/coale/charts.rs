//! The indices as bars, the age structure, the plane of Ig and Im, and the split of a change.

use super::model::{Dated, Model, Params, Tab};
use crate::parts::controls::{place_and_year, year_name};
use crate::parts::waterfall::{Part, Waterfall};
use crate::prelude::*;
use nuptia_core::change::Group;
use nuptia_core::indices::Indices;

/// In the order of [`four`].
pub const NAMES: [Message; 4] =
    [msg!("coale-all-women"), msg!("coale-ig"), msg!("coale-ih"), msg!("coale-im")];

/// The place of Ih among them.
const UNMARRIED: f64 = 2.0;

pub fn four(indices: Indices) -> [f64; 4] {
    [indices.overall(), indices.marital, indices.nonmarital, indices.married]
}

pub fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    Ok(match params.view {
        Tab::Indices => [side_by_side(model)?]
            .into_iter()
            .chain(model.structure.as_deref().map(structure))
            .collect(),
        Tab::Change => {
            let split = split(params, model);
            let mut charts = vec![history(model, split.sum()?)?, split.chart()?];
            let subtitle =
                Basis::Derived.of(model.at_ages(model.place.clone(), Tab::Change)).caption();
            charts.iter_mut().for_each(|chart| chart.subtitle = subtitle.clone());
            charts
        }
    })
}

fn side_by_side(model: &Model) -> Result<Chart, Failure> {
    let highest = peak(model.classic.into_iter().chain([model.improved]).flat_map(four));
    let top = room_for(1.08 * highest, round_up(1.8 * peak(four(model.improved))).min(1.1));
    let mut chart = Chart::new(
        msg!("coale-chart-four"),
        Axis::names(NAMES),
        Axis::up_to(msg!("coale-axis-index"), top),
    );
    if model.classic.is_some() {
        chart.key(msg!("coale-classic"), Shape::Area, Ink::Tint(1));
    }
    chart.key(msg!("coale-improved"), Shape::Area, Ink::Tint(0));
    for (indices, left, tint) in [(model.classic, -0.44, 1), (Some(model.improved), 0.02, 0)] {
        for (x, value) in (0..).map(f64::from).zip(indices.into_iter().flat_map(four)) {
            if model.all_marital && x == UNMARRIED {
                continue;
            }
            chart
                .bar(Span::new(x + left, x + left + 0.42), Span::new(0.0, value), Ink::Tint(tint))
                .live();
            chart.note(Point::new(x + left + 0.21, value), Plain(2).of(value)?).front();
        }
    }
    if model.all_marital {
        chart.note(Point::new(UNMARRIED, 0.0), msg!("coale-assumed-none"));
    }
    Ok(chart)
}

fn structure(groups: &[Group]) -> Chart {
    let y = Axis::up_to(msg!("coale-axis-structure"), 0.12).percent().fitted();
    let mut chart = Chart::new(
        msg!("coale-chart-structure"),
        Axis::new(msg!("axis-age"), Span::new(15.0, 50.0)),
        y,
    );
    for Group { age, women, .. } in groups {
        let across =
            Span::new(f64::from(age.years().start) + 0.1, f64::from(age.years().end) - 0.1);
        chart.bar(across, Span::new(0.0, women / age.width()), Ink::Tint(1)).live();
    }
    chart
}

/// Ig against Im, with lines on which their product is the same. Those are true of any population.
pub fn plane(title: Message, x: Axis, y: Axis) -> Result<Chart, Failure> {
    let (across, step) = (x.span, round_up(y.span.high / 7.0));
    let mut chart = Chart::new(title, x, y);
    chart.set_background(1e-9, |at| Some(at.x * at.y));
    for level in (1..7).map(|i| step * f64::from(i)) {
        let curve = sample(Span::new(across.low.max(0.02), across.high), 49, |im| level / im);
        chart
            .line(curve, Ink::Muted)
            .shaped(Shape::Contour)
            .size(0.5)
            .label(Plain(3).of(level)?.at_most(3));
    }
    Ok(chart)
}

pub fn place(indices: Indices) -> Point {
    Point::new(indices.married, indices.marital)
}

fn history(model: &Model, sum: Sum) -> Result<Chart, Failure> {
    let top = round_up(1.3 * peak(model.history.iter().map(|row| row.indices.marital)));
    let (x, y) =
        (Axis::up_to(msg!("coale-im-star"), 1.0), Axis::up_to(msg!("coale-axis-ig-star"), top));
    let mut chart = plane(msg!("coale-chart-plane"), x, y)?;
    trail(&mut chart, &model.place, &model.history, Ink::Text, Symbol::Circle)?;
    let end = place(model.end);
    if let Some(dot) = chart.observed(end, end.x * end.y, Ink::Live) {
        dot.size(6.0).live().label(msg!("coale-if-star-of", index = sum.of(model.end.overall())?));
    }
    Ok(chart)
}

fn trail(
    chart: &mut Chart,
    name: &Message,
    history: &[Dated],
    ink: Ink,
    symbol: Symbol,
) -> Result<(), Failure> {
    chart.key(name, Shape::Dot(symbol), ink);
    chart.line(history.iter().map(|row| place(row.indices)).collect(), ink).size(1.0).guide();
    for &Dated { year, indices } in history {
        let value = msg!("coale-if-star-of", index = Plain(4).of(indices.overall())?);
        let tip = msg!("named-value", name = place_and_year(name, year), value);
        if let Some(dot) = chart.observed(place(indices), indices.marital * indices.married, ink) {
            dot.symbol(symbol).size(3.0).label_if_room(year_name(year)).tip(tip);
        }
    }
    Ok(())
}

pub fn split(params: &Params, model: &Model) -> Waterfall {
    let change = model.end.change_from(model.start);
    Waterfall {
        title: msg!("coale-chart-split", base = year_name(params.base)),
        y_title: msg!("coale-axis-if-star"),
        unit: Plain(3),
        start: Some(Part::new(year_name(params.base), model.start.overall())),
        steps: [
            Some(Part::new(msg!("coale-part-ig"), change.by_marital)),
            (!model.all_marital).then(|| Part::new(msg!("coale-part-ih"), change.by_nonmarital)),
            Some(Part::new(msg!("coale-part-im"), change.by_married)),
            Some(Part::new(msg!("coale-cross"), change.cross)),
        ]
        .into_iter()
        .flatten()
        .collect(),
        end: year_name(params.year),
    }
}
