//! The indices as bars, the age structure, the plane of Ig and Im, and the split of a change.

use super::china::Dated;
use super::model::{Model, Params, Tab};
use super::plane::{place, plane};
use crate::parts::compare;
use crate::parts::controls::{Year, place_and_year, year_name};
use crate::parts::waterfall::{Part, Waterfall};
use crate::prelude::*;
use nuptia_core::change::Group;
use nuptia_core::indices::Indices;

/// In the order of [`four`].
pub const NAMES: [Message; 4] =
    [msg!("coale-all-women"), msg!("coale-bar-ig"), msg!("coale-bar-ih"), msg!("coale-im")];

/// The place of Ih among them.
const UNMARRIED: f64 = 2.0;

pub fn four(indices: Indices) -> [f64; 4] {
    [indices.overall(), indices.marital, indices.nonmarital, indices.married]
}

pub fn charts(params: &Params, model: &Model) -> Result<Vec<Chart>, Failure> {
    Ok(match params.view {
        Tab::Indices | Tab::World => [side_by_side(model, params.year)?]
            .into_iter()
            .chain(model.structure.as_deref().map(structure))
            .collect(),
        Tab::Change => {
            let split = split(params, model);
            let mut charts = vec![history(model)?, split.chart()?];
            let subtitle =
                Basis::Derived.of(model.at_ages(model.place.clone(), Tab::Change)).caption();
            charts.iter_mut().for_each(|chart| chart.subtitle = subtitle.clone());
            charts
        }
    })
}

/// One set of four bars.
struct Bars {
    name: Message,
    indices: Option<Indices>,
    all_marital: bool,
    tint: u8,
}

fn side_by_side(model: &Model, year: Year) -> Result<Chart, Failure> {
    let other = model.other.as_ref().and_then(|other| Some((other, other.indices()?)));
    let improved =
        || [model.improved].into_iter().chain(other.map(|(_, indices)| indices)).flat_map(four);
    let highest = peak(model.classic.into_iter().flat_map(four).chain(improved()));
    let top = room_for(1.08 * highest, round_up(1.8 * peak(improved())).min(1.1));
    let mut chart = Chart::new(
        msg!("coale-chart-four"),
        Axis::names(NAMES),
        Axis::up_to(msg!("coale-axis-index"), top),
    );
    // Beside a second population, the classic indices would compare two age structures as well.
    let bars = match other {
        Some((other, indices)) => [
            Bars {
                name: model.about(year, Tab::Indices),
                indices: Some(model.improved),
                all_marital: model.all_marital,
                tint: 0,
            },
            Bars {
                name: other.name(true),
                indices: Some(indices),
                all_marital: other.all_marital,
                tint: 3,
            },
        ],
        None => [
            Bars {
                name: msg!("coale-classic"),
                indices: model.classic,
                all_marital: model.all_marital,
                tint: 1,
            },
            Bars {
                name: msg!("coale-improved"),
                indices: Some(model.improved),
                all_marital: model.all_marital,
                tint: 0,
            },
        ],
    };
    if other.is_some() {
        chart.subtitle = Basis::Derived.of(msg!("coale-improved-only")).caption();
    }
    let both_assumed = bars.iter().all(|bars| bars.all_marital);
    for (Bars { name, indices, all_marital, tint }, left) in bars.into_iter().zip([-0.44, 0.02]) {
        let Some(indices) = indices else { continue };
        chart.key(name, Shape::Area, Ink::Tint(tint));
        for (x, value) in (0..).map(f64::from).zip(four(indices)) {
            let middle = x + left + 0.21;
            if !all_marital || x != UNMARRIED {
                chart
                    .bar(Span::around(middle, 0.21), Span::new(0.0, value), Ink::Tint(tint))
                    .live();
                chart.note(Point::new(middle, value), Plain(2).of(value)?).front();
            } else if !both_assumed {
                chart.note(Point::new(middle, 0.0), msg!("coale-assumed-none"));
            }
        }
    }
    if both_assumed {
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

fn history(model: &Model) -> Result<Chart, Failure> {
    let rows = model.history.iter().chain(model.other.iter().flat_map(|other| &other.history));
    let top = round_up(1.3 * peak(rows.map(|row| row.indices.marital)));
    let (x, y) =
        (Axis::up_to(msg!("coale-im-star"), 1.0), Axis::up_to(msg!("coale-axis-ig-star"), top));
    let mut chart = plane(msg!("coale-chart-plane"), x, y)?;
    trail(&mut chart, &model.place, &model.history, Ink::Text, Symbol::Circle)?;
    if let Some(other) = model.other.as_ref().filter(|other| !other.history.is_empty()) {
        trail(&mut chart, &other.name(false), &other.history, compare::INK, compare::SYMBOL)?;
    }
    let end = place(model.end);
    // Not If*, which also counts births outside marriage and so belongs to another grey line.
    let product = end.x * end.y;
    if let Some(dot) = chart.observed(end, product, Ink::Live) {
        dot.size(6.0).live().label(Plain(3).of(product)?);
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
