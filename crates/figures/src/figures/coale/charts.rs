//! The indices as bars, the age structure, the plane of Ig and Im, and the split of a change.

use super::model::{Dated, Model, Params, Tab};
use crate::parts::controls::year_name;
use crate::parts::waterfall::{Part, Waterfall};
use crate::prelude::*;
use nuptia_core::change::Group;
use nuptia_core::indices::Indices;

/// In the order of [`four`].
pub const NAMES: [Message; 4] =
    [msg!("coale-all-women"), msg!("coale-ig"), msg!("coale-ih"), msg!("coale-im")];

pub fn four(indices: Indices) -> [f64; 4] {
    [indices.overall(), indices.marital, indices.nonmarital, indices.married]
}

pub fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    Ok(match params.view {
        Tab::Indices => [side_by_side(model)?]
            .into_iter()
            .chain(model.structure.as_deref().map(structure))
            .collect(),
        Tab::Change => vec![plane(&model.history, model.improved)?, split(params, model).chart()?],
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
    chart.key(msg!("coale-classic"), Shape::Area, Ink::Tint(1));
    chart.key(msg!("coale-improved"), Shape::Area, Ink::Tint(0));
    for (indices, left, tint) in [(model.classic, -0.44, 1), (Some(model.improved), 0.02, 0)] {
        for (x, value) in (0..).map(f64::from).zip(indices.into_iter().flat_map(four)) {
            chart
                .bar(Span::new(x + left, x + left + 0.42), Span::new(0.0, value), Ink::Tint(tint))
                .live();
            chart.note(Point::new(x + left + 0.21, value), Plain(2).of(value)?).front();
        }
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

fn plane(history: &[Dated], current: Indices) -> Result<Chart, Failure> {
    let place = |indices: Indices| Point::new(indices.married, indices.marital);
    let top =
        round_up(1.3 * peak(history.iter().map(|row| row.indices.marital)).max(current.marital));
    let (x, y) =
        (Axis::up_to(msg!("coale-im-star"), 1.0), Axis::up_to(msg!("coale-axis-ig-star"), top));
    let mut chart = Chart::new(msg!("coale-chart-plane"), x, y);
    let step = round_up(top / 6.0);
    for level in (1..6).map(|i| step * f64::from(i)).filter(|level| *level > current.nonmarital) {
        let curve =
            sample(Span::new(0.02, 1.0), 49, |im| (level - current.nonmarital * (1.0 - im)) / im);
        let label = msg!("coale-if-star-of", index = Plain(3).of(level)?.at_most(3));
        chart.line(curve, Ink::Series(0)).shaped(Shape::Contour).size(0.75).label(label);
    }
    chart.line(history.iter().map(|row| place(row.indices)).collect(), Ink::Text).size(1.0);
    for &Dated { year, indices } in history {
        let value = msg!("coale-if-star-of", index = Plain(4).of(indices.overall())?);
        let tip = msg!("named-value", name = year_name(year), value);
        chart.dot(place(indices), Ink::Text).size(3.0).label_if_room(year_name(year)).tip(tip);
    }
    chart.dot(place(current), Ink::Live).size(6.0).live();
    Ok(chart)
}

pub fn split(params: &Params, model: &Model) -> Waterfall {
    let change = model.end.change_from(model.start);
    Waterfall {
        title: msg!("coale-chart-split", base = year_name(params.base)),
        y_title: msg!("coale-axis-if-star"),
        unit: Plain(3),
        start: Some(Part::new(year_name(params.base), model.start.overall())),
        steps: vec![
            Part::new(msg!("coale-ig"), change.by_marital),
            Part::new(msg!("coale-ih"), change.by_nonmarital),
            Part::new(msg!("coale-im"), change.by_married),
            Part::new(msg!("coale-cross"), change.cross),
        ],
        end: year_name(params.year),
    }
}
